"""Dictation with a language model that knows the phrases of some sets."""

from collections.abc import Iterator, Sequence

from saydial.phrasebook.meaning.likeness import Query
from saydial.phrasebook.meaning.wordings import Gap, Spoken, Wordings, Words
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Result
from saydial_recognizer.dictation import load_language_model
from saydial_recognizer.language_model.adaptation import adapted

# The sets' share of the language model. Much more, and it hears their phrases in other sentences.
SET_WEIGHT = 0.5
# A phrase's text is learnt with every value of its slots, and each variant with this many.
_VALUES_IN_A_VARIANT = 3
_LEAST_CHANCE = 0.02


class SetDictation:
    def __init__(self, engine: SpeechSetup, sets: Sequence[Wordings]) -> None:
        self._engine = engine
        spoken = (each for wordings in sets for each in (*wordings.fixed, *wordings.slotted))
        sentences = (words for turn, each in enumerate(spoken) for words in _filled(each, turn))
        everyday = load_language_model(engine.language)
        self._dictation = engine.dictation(adapted(everyday, sentences, SET_WEIGHT, engine.lexicon))

    def hear(self, result: Result) -> Query:
        """The words of the utterance that a grammar has given this result for."""
        draft = self._dictation.recognize_again(result, self._engine.transform, keep_graph=True)
        if not (draft.best and draft.graph):
            return Query(())
        chances = draft.graph.word_chances()
        likely = {word: chance for word, chance in chances.items() if chance >= _LEAST_CHANCE}
        return Query(self._engine.lexicon.words(draft.best.text), likely)


def _filled(spoken: Spoken, turn: int) -> Iterator[Words]:
    """`turn` makes different wordings start at different values."""
    count = max((len(gap.fillers.choices) for gap in spoken.gaps), default=1)
    for number in range(min(count, _VALUES_IN_A_VARIANT) if spoken.is_variant else count):
        parts = (_filler(p, turn + number) if isinstance(p, Gap) else p for p in spoken.parts)
        yield tuple(word for part in parts for word in part)


def _filler(gap: Gap, number: int) -> Words:
    is_left_out = gap.is_optional and number % 3 == len(gap.slot) % 3
    return () if is_left_out else gap.fillers.choices[number % len(gap.fillers.choices)][0]

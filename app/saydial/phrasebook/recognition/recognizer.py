"""From speech to a phrase or a command, and the decision whether to act on it."""

import threading
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from saydial.decision import MAX_CHOICES, Decision, by_meaning
from saydial.phrasebook.meaning.nearest import PhraseFinder
from saydial.phrasebook.meaning.telling_differences import Difference
from saydial.phrasebook.meaning.wordings import OwnWording, Wordings, run_together
from saydial.phrasebook.recognition import commands
from saydial.phrasebook.recognition.candidates import Candidate, Meaning, PhraseDecision
from saydial.phrasebook.recognition.commands import Command
from saydial.phrasebook.recognition.grammar import COMMANDS, PHRASES, PhraseGrammar, Scope
from saydial.phrasebook.recognition.own_words import offers
from saydial.phrasebook.recognition.set_dictation import SetDictation
from saydial.phrasebook.sets.catalog import OpenSet, PhraseKey, Sentence, open_set
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.phrasebook.sets.slots import slots_of
from saydial.speech_setup import SpeechSetup
from saydial.translation import Message
from saydial_recognizer import Entry, Grammar, Hypothesis, Lexicon, Result
from saydial_recognizer.result import Change
from saydial_recognizer.search.transcript import join_words

if TYPE_CHECKING:
    from saydial.learning.nicknames import Nickname
    from saydial_recognizer.verification.rescorer import Rescorer

__all__ = ["Candidate", "Meaning", "PhraseDecision", "PhraseRecognizer", "open_phrases"]

# A runner-up is close when it has this share of the best one's confidence. Between critical
# phrases, or two values of a slot, a question is worth asking long before that.
_CLOSE = 0.1
_CLOSE_AND_CRITICAL = 0.01
# With this confidence in what a question would offer, the grammar fits, and nothing is dictated.
_FITS = 0.8
_COMMAND_FITS = 0.4
# The chance of a rival from which a question names the word in doubt.
_WORTH_A_MENTION = 0.1
# In nats: a rival to a slot's value that is no further behind draws a question, however sure the
# rest of the sentence makes it. "Fifty" is one weak sound from "fifteen".
_LEAST_LEAD_ON_A_VALUE = -1.0


class PhraseRecognizer:
    """Listens for the phrases of some sets in the engine's language.

    Decode with `recognizer`, and give the result to `understand`.
    """

    def __init__(self, engine: SpeechSetup, sets: Sequence[OpenSet]) -> None:
        self.engine = engine
        self.language = engine.language
        self.lexicon = engine.lexicon
        self.wordings = [Wordings(source, self.lexicon) for source in sets]
        self._grammar = PhraseGrammar(self.wordings, self.lexicon)
        self._standing: dict[str, Meaning] = {}
        self._answers: dict[str, Meaning] = {}
        self._standing_entries: list[Entry] = []
        self._asked: tuple[int, Sentence | None] | None = None
        self._twins = {key for source in sets for key in _twins(source, self.language)}
        self._own_wordings: tuple[OwnWording, ...] = ()
        self._dictation: SetDictation | None = None
        self._finder: PhraseFinder | None = None
        self._preparing = threading.Lock()
        self._nicknames: list[Nickname] = []
        grammar = Grammar.from_jsgf(self._grammar.jsgf, replaceable=(PHRASES, COMMANDS))
        self.recognizer = engine.recognizer(grammar, of_sentences=True)
        self.focus(Scope())

    def prepare_own_words(self) -> tuple[SetDictation, PhraseFinder]:
        """It takes a few seconds the first time. Any thread may call it."""
        with self._preparing:
            self._dictation = self._dictation or SetDictation(self.engine, self.wordings)
            own = self._own_wordings
            if not self._finder or self._finder.own != own:
                self._finder = PhraseFinder(self.wordings, self.engine.spoken, own)
            return self._dictation, self._finder

    def use_own_wordings(self, wordings: Iterable[OwnWording]) -> None:
        """They bring phrases nearer, and stay out of the grammar: dictation may have erred."""
        self._own_wordings = tuple(wordings)

    def focus(self, scope: Scope) -> None:
        """Listen only for the phrases in `scope`, from the next utterance on."""
        self.scope = scope
        recorded = self._recorded()
        self.recognizer.replace_rule(PHRASES, [*self._grammar.entries(scope), *recorded])
        self.recognizer.rescorers = [self._rescorer(recorded)] if recorded else []
        self.recognizer.activate(self._grammar.public_rules(scope))

    def use_nicknames(self, nicknames: "Iterable[Nickname]") -> None:
        """The user's recorded ways of saying phrases. It is quick if nothing has changed."""
        if (given := list(nicknames)) != self._nicknames:
            self._nicknames = given
            self.focus(self.scope)

    def listen_for_commands(
        self, choice_count: int = 0, unfinished: Sentence | None = None
    ) -> None:
        """Take voice commands too, the answer to a question with this many choices, and a value
        by itself for an open slot of the `unfinished` sentence."""
        if (choice_count, unfinished) == self._asked:
            return
        self._asked = choice_count, unfinished
        if not self._standing:
            sets = [wordings.source for wordings in self.wordings]
            said = commands.standing_commands(sets, self.language)
            self._standing, self._standing_entries = self._spoken(said)
        answers: list[tuple[str, Meaning]] = [*commands.answers(choice_count, self.language)]
        answers += commands.completions(unfinished, self.language) if unfinished else []
        self._answers, entries = self._spoken(answers)
        self.recognizer.replace_rule(
            COMMANDS, list(dict.fromkeys(self._standing_entries + entries))
        )

    def understand(self, result: Result, *, confirm_all: bool = False) -> PhraseDecision:
        """By the grammar if that fits, and otherwise by the meaning of the dictated words."""
        heard = self.interpret(result, confirm_all=confirm_all)
        if self._fits(heard) or not len(result.samples):
            return heard
        dictation, finder = self.prepare_own_words()
        query = dictation.hear(result)
        nearest = finder.nearest(query, lambda s: self.scope.has_phrase(s.source.id, s.phrase))
        offered = offers(heard, nearest, self.lexicon, lambda each: self._key(each.meaning))
        return replace(offered, said=join_words(query.words))

    def interpret(self, result: Result, *, confirm_all: bool = False) -> PhraseDecision:
        """By the grammar alone."""
        policy = self.engine.policy
        candidates = by_meaning(self._candidates(result), lambda each: self._key(each.meaning))
        confidences = [candidate.confidence for candidate in candidates]
        decision = policy.decide(confidences, result)
        choice_count = policy.choice_count(confidences) if decision is not Decision.REJECT else 0
        if decision is Decision.ACCEPT:
            best, *others = candidates
            close = [rank for rank, other in enumerate(others, 2) if _is_close(best, other)]
            choice_count = max([choice_count, *close])
            must_confirm = confirm_all and isinstance(best.meaning, Sentence)
            if (other_value := self._other_value(best, result)) and not best.doubt:
                candidates[0] = replace(best, doubt=other_value)
            if close or must_confirm or other_value:
                decision = Decision.ASK
        return PhraseDecision(
            decision, tuple(candidates), tuple(candidates[: min(choice_count, MAX_CHOICES)])
        )

    @staticmethod
    def _fits(heard: PhraseDecision) -> bool:
        if heard.decision is not Decision.ASK:
            return heard.decision is Decision.ACCEPT
        least = _COMMAND_FITS if isinstance(heard.choices[0].meaning, Command) else _FITS
        return sum(each.confidence for each in heard.choices) >= least

    def _candidates(self, result: Result) -> Iterator[Candidate]:
        for hypothesis in result.hypotheses:
            meanings = self._meanings(hypothesis.text)
            for meaning in meanings:
                text = meaning.text(self.language) if isinstance(meaning, Sentence) else None
                share = hypothesis.confidence / len(meanings)
                doubt = self._doubt(hypothesis, meaning)
                yield Candidate(
                    meaning, text or hypothesis.text, share, (result, hypothesis), doubt
                )

    def _doubt(self, hypothesis: Hypothesis, meaning: Meaning) -> Difference | None:
        """A word of a slot's value is asked about with all of it: "two tablets", not "two"."""
        doubt = hypothesis.doubt
        if not doubt or doubt.chance < _WORTH_A_MENTION:
            return None
        if not (doubt.word if doubt.change is Change.DROPPED else doubt.heard):
            return None
        holding = self._values_with(doubt.word, meaning)
        return Difference(holding[0] if len(holding) == 1 else doubt.word, doubt.heard)

    def _other_value(self, best: Candidate, result: Result) -> Difference | None:
        """Another number in the place of one of the sentence's own."""
        if not result.rival or result.rival.lead < _LEAST_LEAD_ON_A_VALUE:
            return None
        doubt = result.rival.doubt
        holding = self._values_with(doubt.word, best.meaning)
        is_number = doubt.heard in _number_words(self.language)
        return Difference(holding[0], doubt.heard) if holding and is_number else None

    def _values_with(self, word: str, meaning: Meaning) -> list[str]:
        texts = _value_texts(meaning, self.language) if isinstance(meaning, Sentence) else ()
        return [text for text in texts if word in self.lexicon.words(text)]

    def _meanings(self, text: str) -> Sequence[Meaning]:
        """Where words mean several things: an answer, a phrase's text, a command, a variant."""
        said = run_together([text])
        if said in self._answers:
            return [self._answers[said]]
        matches = [
            match
            for wordings in self.wordings
            for match in wordings.matches([said])
            if self.scope.has_phrase(wordings.source.id, match.sentence.phrase)
        ]
        exact = [match for match in matches if not match.is_variant]
        if not exact and said in self._standing:
            return [self._standing[said]]
        sentences = [match.sentence for match in exact or matches]
        return list({self._key(each): each for each in reversed(sentences)}.values())[::-1]

    def _key(self, meaning: Meaning) -> Hashable:
        """Two sets may both have "Thank you". Within a set, equal texts differ on purpose."""
        if isinstance(meaning, Command):
            return meaning
        twin = meaning.key if meaning.key in self._twins else None
        return _plain(meaning.text(self.language)), twin, *sorted(meaning.values.values())

    def _spoken(
        self, said: Iterable[tuple[str, Meaning]]
    ) -> tuple[dict[str, Meaning], list[Entry]]:
        meanings: dict[str, Meaning] = {}
        entries = []
        for text, command in said:
            words = tuple(self.lexicon.words(text))
            if run_together(words) not in meanings:
                meanings[run_together(words)] = command
                entries.append(Entry(words))
        return meanings, entries

    def _recorded(self) -> "dict[Entry, list[Nickname]]":
        """An entry for each phrase in scope that the user has recorded. None has slots."""
        by_phrase = defaultdict(list)
        for each in self._nicknames:
            assert not isinstance(each.owner, int)
            by_phrase[each.owner.set_id, each.owner.phrase_id].append(each)
        return {
            Entry(spoken.fixed_words, f"{set_id} {spoken.phrase.id}", pronunciations=ways): own
            for wordings in (self.wordings if by_phrase else ())
            for spoken in wordings.fixed
            if not spoken.is_variant
            and self.scope.has_phrase(set_id := wordings.source.id, spoken.phrase)
            and (own := by_phrase.get((set_id, spoken.phrase.id)))
            and (ways := tuple(way for each in own for way in each.spellings))
        }

    def _rescorer(self, recorded: "Mapping[Entry, Sequence[Nickname]]") -> "Rescorer":
        from saydial_recognizer.speaker.baseforms import rescorer_of

        return rescorer_of(self.engine.model, PHRASES, recorded, may_gain=False)


def _is_close(best: Candidate, other: Candidate) -> bool:
    sentences = (each.meaning for each in (best, other) if isinstance(each.meaning, Sentence))
    is_critical = any(each.phrase.critical for each in sentences) or any(
        other.slots.get(slot, value) != value for slot, value in best.slots.items()
    )
    return other.confidence >= (_CLOSE_AND_CRITICAL if is_critical else _CLOSE) * best.confidence


@cache
def _number_words(language: str) -> frozenset[str]:
    lexicon = Lexicon(language)
    numbers = (lexicon.words(lexicon.rules.cardinal(number)) for number in (*range(101), 1000))
    return frozenset(word for words in numbers for word in words)


def _value_texts(sentence: Sentence, language: str) -> Iterator[str]:
    for slot in slots_of(sentence.phrase.text[language]):
        if text := sentence.slot_texts(slot, language).get(sentence.values.get(slot.name, "")):
            yield text


def _twins(source: OpenSet, language: str) -> list[PhraseKey]:
    """The phrases whose text another of the same set has too."""
    texts = {each.id: _plain(each.text.get(language, "")) for each in source.content.phrases}
    counts = Counter(texts.values())
    return [(source.id, phrase_id) for phrase_id, text in texts.items() if counts[text] > 1]


def _plain(text: str) -> str:
    return text.casefold().rstrip(".!。！")


def open_phrases(name: str, engine: SpeechSetup) -> PhraseRecognizer:
    """A recognizer for a set's name or folder, or for a text file with one phrase a line."""
    phrases = PhraseRecognizer(engine, [open_set(name, engine.language)])
    if not any(wordings.fixed or wordings.slotted for wordings in phrases.wordings):
        language = engine.spoken.name
        raise PhraseSetError(
            Message(
                "phrasebook_recognition.nothing_to_say",
                "{name}: it has no phrase that can be said in {language}",
                name=name,
                language=language,
            )
        )
    return phrases

"""The phrases that are nearest in meaning to a text, with the values that it gives their slots."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from saydial.languages import Language
from saydial.phrasebook.meaning.likeness import Floats, Likeness, Measures, Query
from saydial.phrasebook.meaning.slot_values import fill_slots, unlisted_amount
from saydial.phrasebook.meaning.telling_differences import Difference, Statement, difference
from saydial.phrasebook.meaning.wordings import OwnWording, Spoken, Wordings
from saydial.phrasebook.sets.catalog import PhraseKey, Sentence
from saydial_recognizer.search.transcript import join_words

# Nearness is in nats: the log odds that a phrase was meant, against none at all. It is a weighted
# sum of the evidence, fitted by `python -m tests.benchmarks.own_words --fit`.
WEIGHTS = {
    "gist": 0.8,
    "explained": 0.3,
    "covered": 3.4,
    "letters": 3.2,
    "explained_by_phrase": 5.3,
    "gist_of_phrase": 4.2,
    "same_mood": 1.6,
    "filled_slots": 0.9,
    "open_slots": -2.1,
    "differs": -1.9,
    "always": -10.3,
}
_SHORTLIST = 12
_LEAST_WORDS_AFTER_PREFACE = 3


@dataclass(frozen=True)
class Near:
    sentence: Sentence
    evidence: dict[str, float]
    difference: Difference | None
    wording: OwnWording
    """The text without its slot values, to remember if this turns out to be what it meant."""

    @property
    def nearness(self) -> float:
        return sum(WEIGHTS[name] * value for name, value in self.evidence.items())

    @property
    def is_contrary(self) -> bool:
        return bool(self.difference and self.difference.is_contrary)


class PhraseFinder:
    """Immutable, so any thread may ask it."""

    def __init__(
        self, sets: Sequence[Wordings], language: Language, own: tuple[OwnWording, ...] = ()
    ) -> None:
        self.own = own
        self._language = language
        self._phrases: dict[PhraseKey, Sentence] = {}
        self._ways: dict[PhraseKey, list[Spoken]] = defaultdict(list)
        for each in sets:
            for spoken in (*each.fixed, *each.slotted):
                sentence = Sentence(each.source, spoken.phrase)
                self._phrases[sentence.key] = sentence
                self._ways[sentence.key].append(spoken)
        self._keys = list(self._ways)
        indexed = {key: list(ways) for key, ways in self._ways.items()}
        for wording in own:
            if wording.key in indexed and wording.language == language.code:
                words = sets[0].lexicon.words(wording.text)
                indexed[wording.key] += [indexed[wording.key][0].reworded(words)] * bool(words)
        numbers = [number for number, ways in enumerate(indexed.values()) for _ in ways]
        self._starts = np.searchsorted(numbers, range(len(indexed)))
        wordings = [spoken for ways in indexed.values() for spoken in ways]
        self.likeness = Likeness(wordings, numbers, language) if wordings else None

    def nearest(
        self, query: Query, admits: Callable[[Sentence], bool] = lambda _: True
    ) -> list[Near]:
        """A dozen at most, nearest first, however far they are."""
        if not (self.likeness and query.words):
            return []
        query = _without_preface(query, self._language)
        measures = np.array(self.likeness.measure(query))
        heard = Statement.of(query.words, self._language)
        shortlist = islice(self._ranked(measures, admits), _SHORTLIST)
        found = [self._examined(*each, heard) for each in shortlist]
        return sorted(found, key=lambda near: -near.nearness)

    def _ranked(
        self, measures: Floats, admits: Callable[[Sentence], bool]
    ) -> Iterator[tuple[PhraseKey, Floats]]:
        """Each phrase, with the measures of its wordings."""
        scores = _scores(measures)
        ends = [*self._starts[1:], len(scores)]
        for number in np.argsort(-np.maximum.reduceat(scores, self._starts), kind="stable"):
            if admits(self._phrases[key := self._keys[number]]):
                yield key, measures[:, self._starts[number] : ends[number]]

    def _examined(self, key: PhraseKey, measures: Floats, heard: Statement) -> Near:
        """The user's own wordings count for nearness only: the set says what a phrase means."""
        language, blank = self._language, self._phrases[key]
        scores = _scores(measures)
        order = np.argsort(-scores[: len(self._ways[key])], kind="stable")
        ways = [self._ways[key][number] for number in order]
        filled = fill_slots(heard.tokens, ways[0].gaps, language)
        sentence = Sentence(blank.source, blank.phrase, filled.values)
        rest = heard.without(filled.places)
        differs = difference(rest, [Statement.of(way.fixed_words, language) for way in ways])
        open_slots = blank.phrase.slots.keys() - filled.values.keys() - blank.phrase.optional
        for gap in (each for each in ways[0].gaps if each.slot not in filled.values):
            if amount := unlisted_amount(rest.tokens, gap.fillers, language):
                differs = Difference("", amount, is_contrary=True)
                open_slots.discard(gap.slot)
        evidence = dict(zip(Measures._fields, measures[:, scores.argmax()].tolist(), strict=True))
        evidence |= {
            "filled_slots": len(filled.values),
            "open_slots": len(open_slots),
            # A contrary phrase stays as near as it is, or a far one would be offered in its place.
            "differs": bool(differs and not differs.is_contrary),
            "always": 1,
        }
        text = join_words(token.text for token in rest.tokens)
        return Near(sentence, evidence, differs, OwnWording(key, language.code, text))


def _without_preface(query: Query, language: Language) -> Query:
    """ "Excuse me" is a phrase too, but not the one that a longer sentence is after."""
    words = query.words
    preface = re.match(language.telling_words.preface, join_words(words))
    for size in range(1, len(words) - _LEAST_WORDS_AFTER_PREFACE + 1):
        if preface and join_words(words[:size]) == preface[0]:
            gone = {*words[:size]} - {*words[size:]}
            others = {word: chance for word, chance in query.others.items() if word not in gone}
            return _without_preface(Query(words[size:], others), language)
    return query


def _scores(measures: Floats) -> Floats:
    return np.array([WEIGHTS[name] for name in Measures._fields], np.float32) @ measures

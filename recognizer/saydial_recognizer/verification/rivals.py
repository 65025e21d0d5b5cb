"""Sets the best sentence against its rivals outside the grammar: the same, but for one word.

A rival's *lead* is how much better it fits the sound, less a prior for how unlikely its change
is. The sentence that was really said seldom has a rival that leads. All costs are in 1/64 nat.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import takewhile
from typing import NamedTuple

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.grammar.compiler import CompiledGrammar
from saydial_recognizer.result import Doubt, Hypothesis, Result, Rival
from saydial_recognizer.verification.alignment import Alignment
from saydial_recognizer.verification.passes import Pass, blend
from saydial_recognizer.verification.rival_words import RivalWords
from saydial_recognizer.verification.sentence import (
    Piece,
    doubt_about,
    doubt_about_dropping,
    pieces_of,
)

# A rival further behind than this is no threat, and is not sought.
LEAST_LEAD = -4 * NAT
# A word before or after the sentence that leads by this much was said, whatever else is in doubt.
_MORE_SPEECH_LEAD = NAT
_DROP_PRIOR = 3 * NAT
# Sounds that are no word of any vocabulary: for there being any, and for each.
_UNKNOWN_PRIOR = 7 * NAT
_UNKNOWN_UNIT_PRIOR = NAT
# Words are sought in the last pass, without their context. Those this near the best are then
# judged in both passes, and in their context.
_WIDTH = 2 * NAT
_MOST_WORDS_FOR_A_GAP = 4


class Gap(NamedTuple):
    """The pieces from `start` up to `end`: one to replace or drop, or none, to add a word."""

    start: int
    end: int


def strongest_rival(
    result: Result, passes: Sequence[Pass], grammar: CompiledGrammar
) -> Rival | None:
    """`passes` has the last one first."""
    best = result.hypotheses[0]
    return _Contest(best, result.hypotheses[1:], passes, grammar).strongest()


class _Contest:
    def __init__(
        self,
        best: Hypothesis,
        others: Sequence[Hypothesis],
        passes: Sequence[Pass],
        grammar: CompiledGrammar,
    ) -> None:
        vocabulary = grammar.vocabulary
        self._pieces = pieces = pieces_of(best, vocabulary)
        self._words = RivalWords(vocabulary.lexicon.rules, pieces)
        self._alignments = [
            Alignment(each.trellis, each.model.step_ms, pieces, grammar.asides) for each in passes
        ]
        self._cost = blend([each.cost for each in self._alignments])
        # The sounds that are no rivals in each gap. No sounds at all stand for dropping its word.
        self._barred: defaultdict[Gap, set[bytes]] = defaultdict(set)
        for index, piece in enumerate(pieces):
            self._barred[Gap(index, index + 1)] |= piece.sounds
        for other in {each.units: each for each in others if each.units != best.units}.values():
            self._bar(pieces_of(other, vocabulary))
        self._vouched = [piece.word_index in best.voucher.words for piece in pieces]
        self._lead = LEAST_LEAD
        self._doubt: Doubt | None = None

    def strongest(self) -> Rival | None:
        count = len(self._pieces)
        self._fill_all([Gap(0, 0), Gap(count, count)])
        has_more_speech = self._lead > _MORE_SPEECH_LEAD
        for index in range(count if count > 1 else 0):
            if not self._vouched[index] and b"" not in self._barred[Gap(index, index + 1)]:
                costs = [each.cost_without(index) for each in self._alignments]
                self._enter(costs, _DROP_PRIOR, doubt_about_dropping(self._pieces[index]))
        replaced = [Gap(index, index + 1) for index in range(count)]
        self._fill_all(replaced + [Gap(index, index) for index in range(1, count)])
        return Rival(self._doubt, self._lead / NAT, has_more_speech) if self._doubt else None

    def _fill_all(self, gaps: Iterable[Gap]) -> None:
        """The most promising first, so that the rest can often be left out."""
        last, gaps = self._alignments[0], filter(self._is_open, gaps)
        for least, gap in sorted((last.least_cost(*gap), gap) for gap in gaps):
            if least >= self._limit:
                break
            self._fill(gap)

    def _is_open(self, gap: Gap) -> bool:
        """Words may be added around those that a recording vouches for, and that is all."""
        if gap.start == len(self._pieces) or not self._vouched[gap.start]:
            return True
        return gap.start == gap.end and self._pieces[gap.start].start == 0

    @property
    def _limit(self) -> int:
        """A rival that costs more than this in the last pass, with its prior, is not sought."""
        return self._alignments[0].cost - self._lead + _WIDTH

    def _fill(self, gap: Gap) -> None:
        last = self._alignments[0]
        unknown = [each.cost_with_any(*gap, _UNKNOWN_UNIT_PRIOR) for each in self._alignments]
        limit = min(self._limit, unknown[0] + _UNKNOWN_PRIOR + _WIDTH)
        around = last.before[gap.start], last.after[gap.end]
        for tree in self._words.trees(*gap):
            found = tree.fill(last.trellis, *around, limit, _WIDTH, self._barred[gap])
            for _, cost, word, units in found[:_MOST_WORDS_FOR_A_GAP]:
                earlier = (each.cost_with(*gap, [(units, 0)]) for each in self._alignments[1:])
                doubt = doubt_about(self._pieces, *gap, tree.model.word(word))
                self._enter([cost, *earlier], self._words.prior(*gap, tree, word), doubt)
            limit = min([limit, *(total + _WIDTH for total, *_ in found[:1])])
        self._enter(unknown, _UNKNOWN_PRIOR, doubt_about(self._pieces, *gap, ""))

    def _enter(self, costs: Sequence[int], prior: int, doubt: Doubt) -> None:
        if (lead := self._cost - blend(costs) - prior) > self._lead:
            self._lead, self._doubt = lead, doubt

    def _bar(self, other: Sequence[Piece]) -> None:
        """A sentence of the grammar is no rival: it has its own place among the hypotheses."""
        own = self._pieces
        start = _count_alike(own, other)
        ending = _count_alike(own[start:][::-1], other[start:][::-1])
        instead = other[start : len(other) - ending]
        if len(instead) <= 1:
            sounds = instead[0].sounds if instead else {b""}
            self._barred[Gap(start, len(own) - ending)] |= sounds


def _count_alike(one: Sequence[Piece], other: Sequence[Piece]) -> int:
    pairs = zip(one, other, strict=False)
    return sum(1 for _ in takewhile(lambda pair: pair[0].sounds & pair[1].sounds, pairs))

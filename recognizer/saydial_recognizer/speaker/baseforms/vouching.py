"""Judges recorded entries by their imprints, which know them better than their spellings do."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from saydial_recognizer.acoustic.base import CarefulModel, Imprint
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.result import Hypothesis, Result, Voucher
from saydial_recognizer.speaker.baseforms.imprints import Takes
from saydial_recognizer.speaker.baseforms.rescoring import (
    recorded_in,
    room_for,
    told_apart,
    words_of,
)
from saydial_recognizer.verification.rescorer import Rescorer

# Distances are those of imprints.py, and costs are in 1/64 nat for each thousandth of them.
# What an entry pays for being further away than the nearest.
_FURTHER = 16
# What the nearest gains on written words for being nearer than a word that merely resembles it.
_RESEMBLING = 285
_NEARER = 10
# Noise takes a word up to this far from its own takes. Beyond it, the nearest loses at that rate.
_OTHER_WORD = 330
# The odds that it was said, and not something else, are as the spelling has them at this distance.
_EVEN = 260
_ODDS = 5


class ImprintRescorer(Rescorer):
    """For a model with two passes. The arguments are as for `rescorer_of`."""

    def __init__(
        self,
        model: CarefulModel,
        rule: str,
        recorded: Mapping[Entry, Sequence[Takes]],
        may_gain: bool,
    ) -> None:
        super().__init__(rule)
        self._step_ms, self._may_gain = model.step_ms, may_gain
        self._entries = {entry.value: entry for entry in recorded}
        self._words = {entry.value: words for entry, words in recorded.items()}

    def overlooked(self, result: Result) -> Entry | None:
        if result.imprint is None or not self._words:
            return None
        distances = {value: self._distance(value, result.imprint) for value in self._words}
        nearest = min(distances, key=distances.__getitem__)
        is_heard = nearest in recorded_in(result, self.rule, self._words).values()
        return None if is_heard or distances[nearest] > _RESEMBLING else self._entries[nearest]

    def rescored(self, result: Result) -> Result:
        values = recorded_in(result, self.rule, self._words)
        if result.imprint is None or not values:
            return result
        distances = {}
        for number, value in values.items():
            room = room_for(result.hypotheses[number], self.rule, result.hypotheses[0])
            start, end = (ms // self._step_ms for ms in room)
            distances[number] = self._distance(value, result.imprint[start:end])
        nearest = min(distances.values())
        amended = [
            self._amended(each, distances[number], nearest) if number in distances else each
            for number, each in enumerate(result.hypotheses)
        ]
        return told_apart(result, amended)

    def _distance(self, value: str | None, speech: Imprint) -> int:
        return min(takes.distance(speech) for takes in self._words[value])

    def _amended(self, hypothesis: Hypothesis, distance: int, nearest: int) -> Hypothesis:
        gain, odds = _NEARER * max(_RESEMBLING - nearest, 0), _ODDS * (_EVEN - distance)
        if not self._may_gain:
            gain, odds = 0, min(odds, 0)
        extra = _FURTHER * (distance - nearest) + _NEARER * max(nearest - _OTHER_WORD, 0) - gain
        words = words_of(hypothesis, self.rule) if distance < _RESEMBLING else range(0)
        voucher = Voucher(words, odds / NAT)
        cost = hypothesis.acoustic_cost + extra / NAT
        return replace(hypothesis, acoustic_cost=cost, voucher=voucher)

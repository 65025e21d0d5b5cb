"""Reorders hypotheses by how much the speech is like the takes behind their entries."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace

from saydial_recognizer.acoustic.model import AcousticModel
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.result import Hypothesis, Result, Voucher
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.speaker.baseforms.templates import DISTANCE_ONE, Spectrogram, distance
from saydial_recognizer.verification.rescorer import Rescorer

# What a distance of DISTANCE_ONE is worth.
_WORTH = 70 * NAT
# Nearer than the first is evidence for a name against names that have no takes, and nearer than
# the second is evidence for it against "none of these".
_NEUTRAL = 260
_CONVINCING = 240
# Where nothing is nearer than this, as in noise or on another microphone, it all counts for less.
_VAGUE = 300
_LEAST_WORTH = _WORTH // 4
# Of two entries with the same units, one this many nats behind is no longer a homophone.
_TOLD_APART = 3.0
# The search's times are this far off next to another word, and a word may trail off for longer.
_SLACK_MS = 60
_TRAIL_MS = 300


def for_rescoring(settings: SearchSettings) -> SearchSettings:
    """Spellings made from takes are rough, so the right one may be far down the list."""
    return replace(settings, alternatives=24, alternatives_beam=20.0)


class SpectrumRescorer(Rescorer):
    """For a model with one pass. The arguments are as for `rescorer_of`."""

    def __init__(
        self,
        model: AcousticModel,
        rule: str,
        recorded: Mapping[Entry, Sequence[Sequence[Spectrogram]]],
        may_gain: bool,
    ) -> None:
        super().__init__(rule)
        self._tables, self._may_gain = model.tables, may_gain
        self._words = {entry.value: words for entry, words in recorded.items()}

    def rescored(self, result: Result) -> Result:
        distances = self._distances(result)
        if not distances:
            return result
        nearest = min(distances.values())
        vagueness = min(max(nearest, _NEUTRAL), _VAGUE) - _NEUTRAL
        worth = _WORTH - (_WORTH - _LEAST_WORTH) * vagueness // (_VAGUE - _NEUTRAL)

        # The nearest is never worse off in the ranking for having takes.
        level = max(nearest, _NEUTRAL) if self._may_gain else nearest
        hypotheses = list(result.hypotheses)
        for number, far in distances.items():
            each = _dearer(hypotheses[number], worth * (far - level) // DISTANCE_ONE)
            words = words_of(each, self.rule) if far < _VAGUE else range(0)
            hypotheses[number] = replace(each, voucher=Voucher(words))
        best = min(range(len(hypotheses)), key=lambda number: hypotheses[number].cost)
        is_doubted = self._may_gain and best in distances
        doubt = worth * (_NEUTRAL - _CONVINCING) // DISTANCE_ONE if is_doubted else 0
        return told_apart(result, [_dearer(each, doubt) for each in hypotheses])

    def _distances(self, result: Result) -> dict[int, int]:
        """By the number of each hypothesis that has takes."""
        places = {
            number: (value, room_for(result.hypotheses[number], self.rule, result.hypotheses[0]))
            for number, value in recorded_in(result, self.rule, self._words).items()
        }
        if not places:
            return {}
        whole = Spectrogram.of(self._tables, result.samples)
        found = {
            (value, room): min(distance(word, whole.between(*room)) for word in self._words[value])
            for value, room in set(places.values())
        }
        return {number: found[place] for number, place in places.items()}


def recorded_in(result: Result, rule: str, values: Container[str | None]) -> dict[int, str]:
    """By the number of each hypothesis whose first match of the rule has one of these values."""
    return {
        number: node.value
        for number, each in enumerate(result.hypotheses)
        for node in each.tree.find(rule)[:1]
        if node.value and node.value in values
    }


def told_apart(result: Result, amended: Sequence[Hypothesis]) -> Result:
    """With these hypotheses, but for the homophones that their takes have ruled out."""
    ranked = sorted(amended, key=lambda each: each.cost)
    cheapest = {each.units: each.cost for each in reversed(ranked)}
    return result.ranked(h for h in ranked if h.cost < cheapest[h.units] + _TOLD_APART)


def room_for(hypothesis: Hypothesis, rule: str, best: Hypothesis) -> tuple[int, int]:
    """Where the rule's first match may lie, in ms: up to its neighbours, or the speech's edges."""
    words, at = hypothesis.words, words_of(hypothesis, rule)
    before, own, after = words[: at.start], words[at.start : at.stop], words[at.stop :]
    start = before[-1].end_ms + _SLACK_MS if before else best.words[0].start_ms - _TRAIL_MS
    end = after[0].start_ms - _SLACK_MS if after else best.words[-1].end_ms + _TRAIL_MS
    return max(min(start, own[0].start_ms), 0), max(end, own[-1].end_ms)


def words_of(hypothesis: Hypothesis, rule: str) -> range:
    """Which of its words are the rule's first match."""
    own = hypothesis.tree.find(rule)[0].words
    first = hypothesis.words.index(own[0])
    return range(first, first + len(own))


def _dearer(hypothesis: Hypothesis, extra: int) -> Hypothesis:
    return replace(hypothesis, acoustic_cost=hypothesis.acoustic_cost + extra / NAT)

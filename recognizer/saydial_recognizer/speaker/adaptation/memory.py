"""Remembers how names sounded, so that one said again is judged on all the times it was said.

Noise and chance mislead differently each time, and the average of like utterances is steadier than
any one. A name gains nothing from having been said, only from sounding as it did then.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import AcousticModel, Imprint
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.result import Hypothesis, Result
from saydial_recognizer.speaker.adaptation.traces import (
    DISTANCE_ONE,
    Trace,
    trace_distances,
    trace_of,
)
from saydial_recognizer.speaker.baseforms.imprints import imprint_distance
from saydial_recognizer.speaker.baseforms.rescoring import room_for
from saydial_recognizer.verification.rescorer import Rescorer

_MOST_MEMORIES = 120
_MOST_FOR_A_NAME = 4
_MOST_NAMES = 24
_MOST_MARGIN = 100.0
# In nats: no name counts as further behind than the first, and a confirmation is worth the second.
_FAR_BEHIND = 10.0
_CONFIRMED = 6.0

# A unit is marked near its start, so a word's sound goes on after its last mark.
_BEFORE_MS, _AFTER_MS = 30, 150
_MOST_STEPS = 80
# The weight of the utterance itself, and the most that a memory has.
_WHOLE = 256


class _Scale(NamedTuple):
    """How a memory's weight follows from its distance."""

    # It counts for nothing from this distance on, if the utterance is sure.
    unlike: int
    # A wholly unsure one is allowed this much more: what made it so, such as noise, has also taken
    # it further from everything.
    leeway: int
    # This much nearer, it counts as much as the utterance itself.
    doubtful: int
    # Nor does it count if it is this much further away than the nearest.
    outdone: int


_BY_IMPRINT = _Scale(240, 140, 100, 50)
_BY_TRACE = _Scale(*(DISTANCE_ONE * tenths // 10 for tenths in (8, 3, 5, 2)))


@dataclass(frozen=True, eq=False)
class Memory:
    """One saying of a name. No speech can be played from it."""

    trace: Trace
    # For each name that it could have been: how many nats it was behind.
    margins: Mapping[str, float]
    # It tells names apart better than the trace, but only for the model with this checksum.
    imprint: Imprint | None = None
    imprinted_by: int = 0

    def __post_init__(self) -> None:
        tables = (each for each in (self.trace, self.imprint) if each is not None)
        if not all(each.ndim == 2 and 0 < len(each) <= _MOST_STEPS for each in tables):
            raise ValueError("the trace or the imprint is empty or too long")
        if not self.margins or not all(0 <= m <= _MOST_MARGIN for m in self.margins.values()):
            raise ValueError("a margin is missing or out of range")

    @cached_property
    def name(self) -> str:
        return min(self.margins, key=self.margins.__getitem__)


def name_in(hypothesis: Hypothesis, rule: str) -> str:
    """The words of the rule's first match, or ""."""
    return " ".join(word.text for node in hypothesis.tree.find(rule)[:1] for word in node.words)


def memorised(
    model: AcousticModel,
    costs: NDArray[np.int32],
    result: Result,
    meant: Hypothesis,
    rule: str,
    is_confirmed: bool,
) -> Memory:
    """From the unadapted `costs`. What memories added to the result is left out, lest it echo."""
    heard: dict[str, float] = {}
    for each in sorted(result.hypotheses, key=lambda h: h.cost - h.memory_cost):
        if name := name_in(each, rule):
            heard.setdefault(name, each.cost - each.memory_cost)
    if is_confirmed:
        heard = {name_in(meant, rule): 0.0} | heard
        heard[name_in(meant, rule)] = min(heard.values()) - _CONFIRMED
    least = min(heard.values())
    margins = [(name, round(cost - least, 2)) for name, cost in heard.items()]
    words = meant.tree.find(rule)[0].words
    start_ms, end_ms = max(words[0].start_ms - _BEFORE_MS, 0), words[-1].end_ms + _AFTER_MS
    memory = Memory(
        trace_of(model, costs, start_ms, end_ms)[:_MOST_STEPS],
        {name: margin for name, margin in margins[:_MOST_NAMES] if margin < _FAR_BEHIND},
    )
    if not (careful := model.careful):
        return memory
    whole = careful.hear(result.samples).imprint if result.imprint is None else result.imprint
    imprint = whole[start_ms // careful.step_ms : end_ms // careful.step_ms][:_MOST_STEPS]
    return replace(memory, imprint=imprint.copy(), imprinted_by=careful.checksum)


def newest(memories: Sequence[Memory]) -> tuple[Memory, ...]:
    """Those worth keeping, of memories that have the newest first."""
    kept, counts = [], Counter[str]()
    for memory in memories:
        counts[memory.name] += 1
        if counts[memory.name] <= _MOST_FOR_A_NAME:
            kept.append(memory)
    return tuple(kept[:_MOST_MEMORIES])


class MemoryRescorer(Rescorer):
    """Ranks the entries of a rule by their mean cost in this utterance and in those like it.

    The winner keeps its own cost, so no name gains on "none of these" or on another command.
    """

    def __init__(self, model: AcousticModel, rule: str, memories: Sequence[Memory]) -> None:
        super().__init__(rule)
        self._model, self._memories = model, memories

    def rescored(self, result: Result) -> Result:
        names = [name_in(each, self.rule) for each in result.hypotheses]
        named = [(each, name) for each, name in zip(result.hypotheses, names, strict=True) if name]
        relevant = [each for each in self._memories if not each.margins.keys().isdisjoint(names)]
        if not relevant:
            return result
        weights = self._weights(
            result, relevant, room_for(named[0][0], self.rule, result.hypotheses[0])
        )
        if not any(weights.values()):
            return result

        def mean_cost(hypothesis: Hypothesis, name: str) -> int:
            earlier = sum(
                weight * _whole_cost(memory.margins.get(name, _FAR_BEHIND))
                for memory, weight in weights.items()
            )
            return (_WHOLE * _whole_cost(hypothesis.cost) + earlier) // (
                _WHOLE + sum(weights.values())
            )

        winner = min(named, key=lambda pair: mean_cost(*pair))
        shift = _whole_cost(winner[0].cost) - mean_cost(*winner)

        def amended(each: Hypothesis, name: str) -> Hypothesis:
            added = mean_cost(each, name) + shift - _whole_cost(each.cost)
            return replace(each, memory_cost=added / NAT) if name else each

        return result.ranked(map(amended, result.hypotheses, names))

    def _weights(
        self, result: Result, memories: Sequence[Memory], room: tuple[int, int]
    ) -> dict[Memory, int]:
        """By imprint where the memory has one of this model's, and otherwise by trace."""
        weights: dict[Memory, int] = {}
        if (careful := self._model.careful) and result.imprint is not None:
            speech = result.imprint[room[0] // careful.step_ms : room[1] // careful.step_ms]
            distances = {
                each: imprint_distance(each.imprint, speech)
                for each in memories
                if each.imprint is not None
                and (each.imprinted_by, each.imprint.shape[1])
                == (careful.checksum, speech.shape[1])
            }
            weights = _weighed(result, distances, _BY_IMPRINT)
        if others := [each for each in memories if each not in weights]:
            weights |= self._weights_by_trace(result, others, room)
        return weights

    def _weights_by_trace(
        self, result: Result, memories: Sequence[Memory], room: tuple[int, int]
    ) -> dict[Memory, int]:
        speech = trace_of(self._model, self._model.costs(result.samples), *room)
        known = [each.trace for each in self._memories]
        distances = trace_distances([each.trace for each in memories], speech, known)
        return _weighed(result, dict(zip(memories, distances, strict=True)), _BY_TRACE)


def _weighed(result: Result, distances: Mapping[Memory, int], scale: _Scale) -> dict[Memory, int]:
    best, nearest = result.hypotheses[0], min(distances.values(), default=0)
    sure = sum(each.confidence for each in result.hypotheses if each.units == best.units)
    unlike = scale.unlike + scale.leeway * round(_WHOLE * (1 - sure)) // _WHOLE
    return {
        memory: _WHOLE
        * min(max(unlike - distance, 0), scale.doubtful)
        * max(scale.outdone - (distance - nearest), 0)
        // (scale.doubtful * scale.outdone)
        for memory, distance in distances.items()
    }


def _whole_cost(nats: float) -> int:
    return round(nats * NAT)

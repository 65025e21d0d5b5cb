"""Remembers how names sounded, so that one said again is judged on all the times it was said.

Noise and chance mislead differently each time, and the average of like utterances is steadier than
any one. A name gains nothing from having been said, only from sounding as it did then.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.model import AcousticModel
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.result import Hypothesis, Result
from saydial_recognizer.speaker.baseforms.rescoring import room_for
from saydial_recognizer.speaker.baseforms.warping import best_match

_MOST_MEMORIES = 120
_MOST_FOR_A_NAME = 4
_MOST_NAMES = 24
_MOST_MARGIN = 100.0
# In nats: no name counts as further behind than the first, and a confirmation is worth the second.
_FAR_BEHIND = 10.0
_CONFIRMED = 6.0

_STEP_MS = 30
# A unit is marked near its start, so a word's sound goes on after its last mark.
_BEFORE_MS, _AFTER_MS = 30, 150
_MOST_STEPS = 80
# A trace's unit is a quarter of a nat, so its costs fit in seven bits.
_TRACE_ONE = NAT // 4
_MOST_COST = 30 * NAT
# The sum of the sizes of a step's values, once they are scaled for `best_match`.
_SIZE = 1 << 15
_DISTANCE_ONE = _SIZE >> 3
# A memory counts for nothing from this distance on, for a sure utterance and for a wholly unsure
# one: whatever made it unsure, such as noise, has also taken it further from everything.
_UNLIKE_IF_SURE, _UNLIKE_IF_UNSURE = 0.8, 1.1
# This much nearer, it counts as much as the utterance itself.
_DOUBTFUL = 0.5
# Nor does it count if it is this much further away than the nearest.
_OUTDONE = 0.2


@dataclass(frozen=True, eq=False)
class Memory:
    """One saying of a name. No speech can be played from it."""

    # For every 30 ms: how much worse than the best silence fitted, and then each unit.
    trace: NDArray[np.uint8]
    # For each name that it could have been: how many nats it was behind.
    margins: Mapping[str, float]

    def __post_init__(self) -> None:
        if self.trace.ndim != 2 or not 0 < len(self.trace) <= _MOST_STEPS:
            raise ValueError("the trace is empty or too long")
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
    trace = _trace(model, costs, words[0].start_ms - _BEFORE_MS, words[-1].end_ms + _AFTER_MS)
    return Memory(
        trace[:_MOST_STEPS],
        {name: margin for name, margin in margins[:_MOST_NAMES] if margin < _FAR_BEHIND},
    )


def newest(memories: Sequence[Memory]) -> tuple[Memory, ...]:
    """Those worth keeping, of memories that have the newest first."""
    kept, counts = [], Counter[str]()
    for memory in memories:
        counts[memory.name] += 1
        if counts[memory.name] <= _MOST_FOR_A_NAME:
            kept.append(memory)
    return tuple(kept[:_MOST_MEMORIES])


def recalled(model: AcousticModel, rule: str, memories: Sequence[Memory], result: Result) -> Result:
    """Rank the entries of `rule` by their mean cost in this utterance and in those like it.

    The winner keeps its own cost, so no name gains on "none of these" or on another command.
    """
    names = [name_in(each, rule) for each in result.hypotheses]
    named = [(each, name) for each, name in zip(result.hypotheses, names, strict=True) if name]
    relevant = [memory for memory in memories if not memory.margins.keys().isdisjoint(names)]
    if not relevant:
        return result
    best = result.hypotheses[0]
    trace = _trace(model, model.costs(result.samples), *room_for(named[0][0], rule, best))
    usual = np.concatenate([memory.trace for memory in memories])
    sure = sum(each.confidence for each in result.hypotheses if each.units == best.units)
    weights = _weights(trace, relevant, usual.sum(axis=0, dtype=np.int32) // len(usual), sure)
    if not any(weights):
        return result

    def mean_cost(hypothesis: Hypothesis, name: str) -> float:
        margins = (memory.margins.get(name, _FAR_BEHIND) for memory in relevant)
        earlier = sum(weight * margin for weight, margin in zip(weights, margins, strict=True))
        return (hypothesis.cost + earlier) / (1 + sum(weights))

    winner = min(named, key=lambda pair: mean_cost(*pair))
    shift = winner[0].cost - mean_cost(*winner)
    amended = (
        replace(each, memory_cost=mean_cost(each, name) + shift - each.cost) if name else each
        for each, name in zip(result.hypotheses, names, strict=True)
    )
    return result.ranked(amended)


def _weights(
    trace: NDArray[np.uint8], memories: Sequence[Memory], usual: NDArray[np.int32], sure: float
) -> list[float]:
    """How much each memory counts, where the utterance itself counts 1."""
    unlike = _UNLIKE_IF_UNSURE + sure * (_UNLIKE_IF_SURE - _UNLIKE_IF_UNSURE)
    speech = _shape(trace, usual)
    matches = (best_match(_shape(memory.trace, usual), speech) for memory in memories)
    distances = [match[0] / _DISTANCE_ONE if match else unlike for match in matches]
    nearest = min(distances)
    return [
        min(max((unlike - distance) / _DOUBTFUL, 0), 1)
        * max(1 - (distance - nearest) / _OUTDONE, 0)
        for distance in distances
    ]


def _trace(
    model: AcousticModel, costs: NDArray[np.int32], start_ms: int, end_ms: int
) -> NDArray[np.uint8]:
    times = np.arange(max(start_ms, 0), end_ms, _STEP_MS) // model.step_ms
    steps = costs[times[times < len(costs)]]
    topology = model.topology
    units = np.column_stack(
        [steps[:, topology.silence].min(axis=1), topology.unit_costs(steps).min(axis=2)]
    )
    units -= units.min(axis=1, keepdims=True)
    return (np.minimum(units, _MOST_COST) // _TRACE_ONE).astype(np.uint8)


def _shape(trace: NDArray[np.uint8], usual: NDArray[np.int32]) -> NDArray[np.int16]:
    """How each step departs from the speaker's usual one, at one size, since noise flattens it."""
    # Under 2^9 times the width of at most 2^8; and values that sum to zero are each under half.
    values = (trace - usual).astype(np.int64)
    values = values * values.shape[1] - values.sum(axis=1, keepdims=True)
    sizes = np.abs(values).sum(axis=1, keepdims=True)
    return (values * _SIZE // np.maximum(sizes, 1)).astype(np.int16, order="C")

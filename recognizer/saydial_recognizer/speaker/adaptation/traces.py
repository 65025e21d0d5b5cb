"""A name as the first pass heard it, in terms of units, which outlast any one model."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.model import AcousticModel
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.speaker.baseforms.warping import best_match

# For every 30 ms: how much worse than the best silence fitted, and then each unit.
Trace = NDArray[np.uint8]

_STEP_MS = 30
# A trace's unit is a quarter of a nat, so its costs fit in seven bits.
_TRACE_ONE = NAT // 4
_MOST_COST = 30 * NAT
# The sum of the sizes of a step's values, once they are scaled for `best_match`.
_SIZE = 1 << 15
# A step that is this far from another differs from it by as much as its own size.
DISTANCE_ONE = _SIZE >> 3


def trace_of(model: AcousticModel, costs: NDArray[np.int32], start_ms: int, end_ms: int) -> Trace:
    times = np.arange(max(start_ms, 0), end_ms, _STEP_MS) // model.step_ms
    steps = costs[times[times < len(costs)]]
    topology = model.topology
    units = np.column_stack(
        [steps[:, topology.silence].min(axis=1), topology.unit_costs(steps).min(axis=2)]
    )
    units -= units.min(axis=1, keepdims=True)
    return (np.minimum(units, _MOST_COST) // _TRACE_ONE).astype(np.uint8)


def trace_distances(earlier: Sequence[Trace], speech: Trace, known: Sequence[Trace]) -> list[int]:
    """All the `known` traces together tell what is usual for the speaker."""
    steps = np.concatenate(known)
    usual = steps.sum(axis=0, dtype=np.int32) // len(steps)
    shape = _shape(speech, usual)
    matches = (best_match(_shape(each, usual), shape) for each in earlier)
    return [match[0] if match else 2 * DISTANCE_ONE for match in matches]


def _shape(trace: Trace, usual: NDArray[np.int32]) -> NDArray[np.int16]:
    """How each step departs from the speaker's usual one, at one size, since noise flattens it."""
    # Under 2^9 times the width of at most 2^8; and values that sum to zero are each under half.
    values = (trace - usual).astype(np.int64)
    values = values * values.shape[1] - values.sum(axis=1, keepdims=True)
    sizes = np.abs(values).sum(axis=1, keepdims=True)
    return (values * _SIZE // np.maximum(sizes, 1)).astype(np.int16, order="C")

"""Slows speech down and keeps its pitch, so that Mandarin keeps its tones."""

import numpy as np
from numpy.typing import NDArray

from saydial.audio.samples import Samples, to_samples

_HOP_SECONDS = 0.015
# Half the period of a 50 Hz voice: within this reach there is always a frame that is in phase.
_REACH_SECONDS = 0.01


def stretch(samples: Samples, rate: int, speed: float) -> Samples:
    """`samples` spoken at `speed` times their tempo, by waveform-similarity overlap-add.

    Frames are laid down at a fixed hop and taken from about the matching time in the input. Each
    is moved to where it best continues the one before, so that pitch periods stay whole.
    """
    if speed == 1 or len(samples) == 0:
        return samples
    hop, reach = round(_HOP_SECONDS * rate), round(_REACH_SECONDS * rate)
    size = 2 * hop
    window = np.sin(np.pi * np.arange(size, dtype=np.float32) / size) ** 2
    length = round(len(samples) / speed)
    count = length // hop + 2
    source = np.pad(samples.astype(np.float32), (hop + reach, 3 * size + 2 * reach))
    stretched = np.zeros((count + 1) * hop, np.float32)
    continuation = reach
    for index in range(count):
        earliest = round(index * hop * speed)
        candidates = source[earliest : earliest + size + 2 * reach]
        start = earliest + _best_match(candidates, source[continuation : continuation + size])
        stretched[index * hop : index * hop + size] += source[start : start + size] * window
        continuation = start + hop
    return to_samples(stretched[hop : hop + length])


def _best_match(candidates: NDArray[np.float32], wanted: NDArray[np.float32]) -> int:
    """The offset in `candidates` of the stretch whose shape is most like `wanted`."""
    energy = np.cumsum(np.square(np.pad(candidates, (1, 0)), dtype=np.float64))
    loudness = np.sqrt(energy[len(wanted) :] - energy[: -len(wanted)] + 1)
    return int(np.argmax(np.correlate(candidates, wanted) / loudness))

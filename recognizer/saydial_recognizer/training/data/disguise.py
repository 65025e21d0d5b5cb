"""Other voices, microphones and gaps, laid on a cut and on its bands."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.training.data.cuts import Cut

_DB = 85
_CURVE_SPREAD_DB = np.array([4, 3, 2.5, 2, 1.5, 1.2, 1, 1])
# The cut-offs and masks below are counted in bands of a filterbank of this size.
_BANDS = 40


def with_silence(cut: Cut, rng: np.random.Generator) -> Cut:
    before, after = (int(rng.exponential(rng.choice([0, 0, 10, 50]))) for _ in range(2))
    return Cut.joined([Cut.silence(before), cut, Cut.silence(after + 3)])


def voice(raised_share: float, rng: np.random.Generator) -> tuple[float, float]:
    """Playing faster raises pitch and formants alike; the warp then moves formants alone."""
    if rng.random() < raised_share:
        speed, formants = rng.uniform(1.2, 1.6), rng.uniform(1.08, 1.22)
    else:
        speed = rng.uniform(0.88, 1.12)
        formants = speed * rng.uniform(0.95, 1.05)
    return speed, round(formants / speed, 2)


def frame_times(cut: Cut, rng: np.random.Generator) -> NDArray[np.float64]:
    """Where in the cut each frame falls, at another tempo."""
    tempo = rng.uniform(0.65, 1.0) if cut.hurried else rng.uniform(0.85, 1.15)
    return np.arange(0, len(cut.states), tempo)


def equaliser(bands: int, rng: np.random.Generator) -> NDArray[np.int16]:
    places = np.arange(bands) * _BANDS / bands
    decibels = rng.normal(0, _CURVE_SPREAD_DB * rng.uniform(0, 1.2)) @ _curves(bands)
    if rng.random() < 0.2:
        decibels -= np.maximum(rng.uniform(1, 6) - places, 0) * rng.uniform(2, 6)
    if rng.random() < 0.15:
        decibels -= np.maximum(places - rng.uniform(30, 39), 0) * rng.uniform(2, 6)
    return (decibels * _DB).astype(np.int16)


def mask(frames: NDArray[np.integer], bands: int, blank: int, rng: np.random.Generator) -> None:
    """Hide a few runs of the first `bands` features, and a few runs of whole frames."""
    for _ in range(rng.choice([0, 0, 0, 1, 2])):
        low = rng.integers(bands - 2)
        hidden = frames[:, :bands][:, low : low + rng.integers(1, 7) * bands // _BANDS]
        hidden[:] = hidden.mean()
    for start in rng.integers(len(frames), size=rng.poisson(len(frames) / 300)):
        frames[start : start + rng.integers(1, 8)] = blank


@cache
def _curves(bands: int) -> NDArray[np.float64]:
    return np.cos(np.pi / bands * np.outer(np.arange(1, 9), np.arange(bands) + 0.5))

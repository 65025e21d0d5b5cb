"""An endless supply of augmented features, packed end to end into batches of one size."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import soxr
from numpy.typing import NDArray

from saydial_recognizer.acoustic.network.architecture import (
    FEATURE_ONE,
    FRAMES_PER_STEP,
    INPUT_FRAMES,
    TAPS,
)
from saydial_recognizer.frontend.analyser import FEATURES, Analyser
from saydial_recognizer.frontend.level import normalise
from saydial_recognizer.frontend.tables import BANDS, SAMPLE_RATE, frontend_tables
from saydial_recognizer.languages import LANGUAGES
from saydial_recognizer.training.data.cuts import Cut, Cutter
from saydial_recognizer.training.data.dataset import Example
from saydial_recognizer.training.data.surroundings import Surroundings

BATCH_STEPS = 2048
NO_STATE = -100

_DB = 85
_CURVES = np.cos(np.pi / BANDS * np.outer(np.arange(1, 9), np.arange(BANDS) + 0.5))
_CURVE_SPREAD_DB = np.array([4, 3, 2.5, 2, 1.5, 1.2, 1, 1])


@dataclass(frozen=True)
class Disguised:
    steps: NDArray[np.float32]
    units: NDArray[np.int16]
    states: NDArray[np.int16]


@dataclass(frozen=True)
class Batch:
    steps: NDArray[np.float32]
    states: NDArray[np.int64]  # NO_STATE in the gaps between utterances
    starts: list[int]
    utterances: list[Disguised]


def stack_frames(frames: NDArray[np.int16]) -> NDArray[np.float32]:
    """The network's input: each step's frames and their neighbours, side by side."""
    steps = -(-len(frames) // FRAMES_PER_STEP)
    padded = np.zeros((steps * FRAMES_PER_STEP + 2, FEATURES), np.float32)
    padded[1 : len(frames) + 1] = frames
    padded /= FEATURE_ONE
    return np.hstack([padded[n::FRAMES_PER_STEP][:steps] for n in range(INPUT_FRAMES)])


class Batches:
    def __init__(
        self,
        language: str,
        examples: Sequence[Example],
        noises: Sequence[NDArray[np.int16]],
        rng: np.random.Generator,
    ) -> None:
        self.language = language
        self._tonal, self._rng = LANGUAGES[language].tonal, rng
        self._cutter = Cutter(examples, rng)
        self._surroundings = Surroundings(noises, [e.recording.samples for e in examples], rng)
        self._waiting: list[Disguised] = []

    def next(self) -> Batch:
        while sum(len(heard.steps) for heard in self._waiting) < 2 * BATCH_STEPS:
            self._waiting.append(self._hear(self._cutter.cut()))
        batch = Batch(
            np.zeros((BATCH_STEPS, INPUT_FRAMES * FEATURES), np.float32),
            np.full(BATCH_STEPS, NO_STATE),
            [],
            [],
        )
        candidates, self._waiting, start = self._waiting, [], 0
        for heard in candidates:
            end = start + len(heard.steps)
            if end > BATCH_STEPS:
                self._waiting += [heard] if len(heard.steps) <= BATCH_STEPS else []
                continue
            batch.steps[start:end], batch.states[start:end] = heard.steps, heard.states
            batch.starts.append(start)
            batch.utterances.append(heard)
            start = end + TAPS - 1
        return batch

    def _hear(self, cut: Cut) -> Disguised:
        rng = self._rng
        before, after = (int(rng.exponential(rng.choice([0, 0, 10, 50]))) for _ in range(2))
        cut = Cut.joined([Cut.silence(before), cut, Cut.silence(after + 3)])
        speed, warp = self._voice()
        audio = soxr.resample(cut.audio, SAMPLE_RATE * speed, SAMPLE_RATE, "QQ")
        # A tonal model sometimes goes without pitch, as it must in noise or a whisper.
        analyser = Analyser(frontend_tables(warp), self._tonal and rng.random() < 0.9)
        frames = analyser.analyse(self._surroundings.record(audio))

        tempo = rng.uniform(0.65, 1.0) if cut.hurried else rng.uniform(0.85, 1.15)
        times = np.arange(0, len(cut.states), tempo)
        frames = frames[np.minimum(times / speed, len(frames) - 1).astype(int)]
        frames[:, :BANDS] += self._equaliser()
        normalise(frames)
        self._mask(frames)
        steps = stack_frames(frames)
        middles = np.minimum(np.arange(len(steps)) * FRAMES_PER_STEP + 1, len(times) - 1)
        return Disguised(steps, cut.units, cut.states[times[middles].astype(int)])

    def _voice(self) -> tuple[float, float]:
        """Playing faster raises pitch and formants alike; the warp then moves formants alone."""
        rng = self._rng
        if rng.random() < (0.3 if self._tonal else 0.08):
            speed, formants = rng.uniform(1.2, 1.6), rng.uniform(1.08, 1.22)
        else:
            speed = rng.uniform(0.88, 1.12)
            formants = speed * rng.uniform(0.95, 1.05)
        return speed, round(formants / speed, 2)

    def _equaliser(self) -> NDArray[np.int16]:
        rng = self._rng
        decibels = rng.normal(0, _CURVE_SPREAD_DB * rng.uniform(0, 1.2)) @ _CURVES
        if rng.random() < 0.2:
            decibels -= np.maximum(rng.uniform(1, 6) - np.arange(BANDS), 0) * rng.uniform(2, 6)
        if rng.random() < 0.15:
            decibels -= np.maximum(np.arange(BANDS) - rng.uniform(30, 39), 0) * rng.uniform(2, 6)
        return (decibels * _DB).astype(np.int16)

    def _mask(self, frames: NDArray[np.int16]) -> None:
        rng, bands = self._rng, frames[:, :BANDS]
        for _ in range(rng.choice([0, 0, 0, 1, 2])):
            low = rng.integers(BANDS - 2)
            hidden = bands[:, low : low + rng.integers(1, 7)]
            hidden[:] = hidden.mean()
        for start in rng.integers(len(frames), size=rng.poisson(len(frames) / 300)):
            frames[start : start + rng.integers(1, 8)] = 0

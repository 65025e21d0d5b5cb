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
from saydial_recognizer.training.data import disguise
from saydial_recognizer.training.data.cuts import Cut, Cutter
from saydial_recognizer.training.data.dataset import Example
from saydial_recognizer.training.data.surroundings import Surroundings

BATCH_STEPS = 2048
NO_STATE = -100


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
        cut = disguise.with_silence(cut, rng)
        speed, warp = disguise.voice(0.3 if self._tonal else 0.08, rng)
        audio = soxr.resample(cut.audio, SAMPLE_RATE * speed, SAMPLE_RATE, "QQ")
        # A tonal model sometimes goes without pitch, as it must in noise or a whisper.
        analyser = Analyser(frontend_tables(warp), self._tonal and rng.random() < 0.9)
        frames = analyser.analyse(self._surroundings.record(audio))

        times = disguise.frame_times(cut, rng)
        frames = frames[np.minimum(times / speed, len(frames) - 1).astype(int)]
        frames[:, :BANDS] += disguise.equaliser(BANDS, rng)
        normalise(frames)
        disguise.mask(frames, BANDS, 0, rng)
        steps = stack_frames(frames)
        middles = np.minimum(np.arange(len(steps)) * FRAMES_PER_STEP + 1, len(times) - 1)
        return Disguised(steps, cut.units, cut.states[times[middles].astype(int)])

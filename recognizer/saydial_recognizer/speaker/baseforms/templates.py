"""Compares speech with recorded takes directly, for what a string of units cannot tell apart.

It needs only the front end, so it is the same for every scorer. All of it is in integers.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Self

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.frontend.tables import BANDS, FRAME_MS, VOICE_BANDS, FrontendTables
from saydial_recognizer.speaker.baseforms.warping import best_match

# A frame here is two of the front end's.
STEP_MS = 2 * FRAME_MS
# A distance of this size is as far as a take's own frames are from their mean.
DISTANCE_ONE = 256
FAR = 4 * DISTANCE_ONE

_DB = 85
_NOTHING = 1 << 20
_CEPSTRA = 16
_DEEPEST = 60 * _DB
_QUIETEST_SPEECH = 25 * _DB
_STANDS_OUT = 14 * _DB
_ABOVE_NOISE = 3 * _DB
# In frames: the longest gap within a name, and how far beyond its loud part a match may reach.
_LONGEST_GAP = 15
_REACH = 12


@dataclass(frozen=True, eq=False)
class Spectrogram:
    """Log-mel bands, measured from the speech's level. The speech is from `start` up to `end`."""

    bands: NDArray[np.int32]
    noise: NDArray[np.int32]
    start: int
    end: int

    @classmethod
    def of(cls, tables: FrontendTables, samples: NDArray[np.int16]) -> Self:
        frames = Analyser(tables).analyse(np.pad(samples, (0, max(640 - len(samples), 0))))
        pairs = frames[: len(frames) // 2 * 2, :BANDS].reshape(-1, 2, BANDS)
        bands = pairs.sum(axis=1, dtype=np.int32) // 2
        return cls._around_speech(bands, _quantile(bands, 20))

    @classmethod
    def _around_speech(cls, bands: NDArray[np.int32], noise: NDArray[np.int32]) -> Self:
        """The speech is the weightiest run of loud frames, so that a click is left out."""
        heard, floor = bands[:, VOICE_BANDS.start :], noise[VOICE_BANDS.start :]
        # The third loudest of the bands that stand out from their own noise.
        loudness = np.sort(np.where(heard > floor + _STANDS_OUT, heard, -_NOTHING), axis=1)[:, -3]
        threshold = np.sort(loudness)[-3:][0] - _QUIETEST_SPEECH
        loud = np.flatnonzero(loudness >= threshold)
        runs = np.split(loud, np.flatnonzero(np.diff(loud) > _LONGEST_GAP) + 1)
        run = max(runs, key=lambda frames: (loudness[frames] - threshold).sum())
        start, end = int(run[0]), int(run[-1]) + 1
        level = _quantile(bands[start:end, VOICE_BANDS].max(axis=1), 75)
        return cls(bands - level, noise - level, start, end)

    @property
    def speech_ms(self) -> int:
        return (self.end - self.start) * STEP_MS

    @property
    def decibels_over_noise(self) -> int:
        return -int(self.noise[VOICE_BANDS].max()) // _DB

    def between(self, start_ms: int, end_ms: int) -> Self:
        first = min(max(start_ms, 0) // STEP_MS, len(self.bands) - 1)
        last = max(end_ms // STEP_MS, first + 1)
        return self._around_speech(self.bands[first:last], self.noise)

    def cepstra(self, noise: NDArray[np.int32], margin: int) -> NDArray[np.int16]:
        """With their slopes. What `noise` would hide is hidden, and the mean is taken away."""
        first = max(self.start - margin, 0)
        bands = np.maximum(self.bands[first : self.end + margin], noise + _ABOVE_NOISE)
        # Bands are within 2^14 and 40 cosines under 2^9 each, so the sums are under 2^29.
        cepstra = bands.clip(-_DEEPEST, _DEEPEST) @ _cosines() >> 11
        speech = cepstra[self.start - first : self.end - first]
        cepstra -= speech.sum(axis=0, dtype=np.int32) // len(speech)
        padded = np.vstack([cepstra[:1], cepstra, cepstra[-1:]])
        features = np.hstack([cepstra, padded[2:] - padded[:-2] >> 1])
        return features.clip(-32767, 32767).astype(np.int16)


def distance(takes: Sequence[Spectrogram], speech: Spectrogram) -> int:
    """How unlike the takes of one name the speech is: between the nearest take and their mean."""
    distances = [_distance(take, speech) for take in takes]
    return (min(distances) + sum(distances) // len(distances)) // 2


def _distance(take: Spectrogram, speech: Spectrogram) -> int:
    # Both are heard through the noise of both, or the quieter would differ by its silences.
    noise = np.maximum(take.noise, speech.noise)
    template = take.cepstra(noise, margin=1)
    match = best_match(template, speech.cepstra(noise, margin=_REACH))
    if match is None:
        return FAR
    mean, start, end = match
    spread = int(np.abs(template, dtype=np.int32).sum()) // len(template) >> 3
    # A short take must not win by matching one syllable of a long name.
    uncovered = max(speech.end - speech.start - (end - start) * 4 // 3, 0)
    return min(mean * DISTANCE_ONE // max(spread, 1) + DISTANCE_ONE * uncovered // 64, FAR)


def _quantile(values: NDArray[np.int32], percent: int) -> NDArray[np.int32]:
    return np.sort(values, axis=0)[len(values) * percent // 100]


@cache
def _cosines() -> NDArray[np.int32]:
    """In Q11. Higher cepstra are smaller, so they are lifted; the loudness counts for little."""
    order = np.arange(_CEPSTRA)
    cosines = np.cos(np.pi / BANDS * np.outer(np.arange(BANDS) + 0.5, order)) * 2 / BANDS
    return np.rint(cosines * np.maximum(order**0.4, 0.5) * 2048).astype(np.int32)

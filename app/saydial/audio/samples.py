"""The one form in which audio travels through the application: mono 16-bit samples."""

import math

import numpy as np
from numpy.typing import NDArray

SAMPLE_RATE = 16_000
FULL_SCALE = 32_768
SILENT_DB = -120.0

Samples = NDArray[np.int16]


def join(blocks: list[Samples]) -> Samples:
    return np.concatenate(blocks) if blocks else np.empty(0, np.int16)


def to_samples(values: NDArray[np.floating]) -> Samples:
    """Round values on the 16-bit scale, saturating those beyond it."""
    return np.clip(np.rint(np.nan_to_num(values)), -FULL_SCALE, FULL_SCALE - 1).astype(np.int16)


def decibels(samples: Samples) -> float:
    """RMS level against full scale, without the constant offset that cheap converters add."""
    deviation = float(samples.std()) if len(samples) else 0.0
    return 20 * math.log10(deviation / FULL_SCALE) if deviation else SILENT_DB


def meter_level(samples: Samples) -> float:
    """What a level meter shows, from 0 (-60 dB, a quiet room) to 1 (-10 dB, close to clipping)."""
    return min(1.0, max(0.0, (decibels(samples) + 60) / 50))


class Converter:
    """Turns a stream of frames, of any rate and channel count, into mono samples."""

    def __init__(self, source_rate: float, rate: int = SAMPLE_RATE) -> None:
        self._resampler = None
        if source_rate != rate:
            import soxr

            self._resampler = soxr.ResampleStream(source_rate, rate, 1, dtype="float32")

    def convert(self, frames: NDArray[np.number]) -> Samples:
        """`frames` has one column a channel and is on the 16-bit scale, whatever its type."""
        if frames.dtype == np.int16 and frames.shape[1] == 1 and self._resampler is None:
            return frames[:, 0].astype(np.int16)
        mono = np.nan_to_num(frames.mean(axis=1, dtype=np.float32), posinf=0, neginf=0)
        return to_samples(self._resampler.resample_chunk(mono) if self._resampler else mono)

    def flush(self) -> Samples:
        """The last few milliseconds, which the resampler's filter still holds."""
        if self._resampler is None:
            return join([])
        return to_samples(self._resampler.resample_chunk(np.empty(0, np.float32), last=True))

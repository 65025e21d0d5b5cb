"""Whisper's 80 log-mel bands, from our own integer filterbank.

Whisper has no pre-emphasis and gives its filters equal areas. Both differences are a constant in
each band's logarithm, so one offset for each band makes up for them.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.frontend.tables import SAMPLE_RATE, FrontendTables, filter_tables

MEL_BANDS = 80
# A feature is 7 bits, over the 80 dB below the loudest band: 6,803 in the filterbank's 1/256 bit.
FEATURE_MAX = 127
_RANGE = 6803


@cache
def encoder_tables(warp: float = 1.0) -> FrontendTables:
    return filter_tables(_corner_hertz(), 1.0, warp)


@cache
def band_offsets() -> NDArray[np.int16]:
    corners = _corner_hertz()
    emphasis = np.abs(32 - 31 * np.exp(-2j * np.pi * corners[1:-1] / SAMPLE_RATE)) ** 2
    widths = corners[2:] - corners[:-2]
    bits = -np.log2(emphasis * widths)
    return np.round(256 * (bits - bits.max())).astype(np.int16)


def features(bands: NDArray[np.int16], offsets: NDArray[np.int16]) -> NDArray[np.uint8]:
    """Against the loudest band of these frames, so that the microphone's level is of no account."""
    levels = bands.astype(np.int32) + offsets
    above_floor = np.maximum(levels - levels.max() + _RANGE, 0)
    return ((above_floor * FEATURE_MAX + _RANGE // 2) // _RANGE).astype(np.uint8)


def _corner_hertz() -> NDArray[np.float64]:
    """Slaney's mel scale: even up to 1 kHz, and logarithmic above."""
    octave = 27 / np.log(6.4)
    mels = np.linspace(0, 15 + octave * np.log(SAMPLE_RATE / 2000), MEL_BANDS + 2)
    return np.where(mels < 15, mels * 200 / 3, 1000 * np.exp((mels - 15) / octave))

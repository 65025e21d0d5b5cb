"""The front end's tables. They are built once, with floats, and then travel inside the model."""

from dataclasses import asdict, dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.container import Container

SAMPLE_RATE = 16000
FRAME_SAMPLES = 160
FRAME_MS = 10
BANDS = 40
# Bands 3 to 28 cover the telephone's 300 to 3,400 Hz, which every microphone passes.
VOICE_BANDS = slice(3, 29)

_WINDOW = 400
_BINS = 256
_LOWEST_HZ, _HIGHEST_HZ = 60, 7600


@dataclass(frozen=True)
class FrontendTables:
    window: NDArray[np.int32]  # Q15
    twiddles: NDArray[np.int32]  # cosine and sine of each bin's angle, Q15
    band_edges: NDArray[np.int32]  # band b rises from bin edges[b] and falls from edges[b + 1]
    rising_weights: NDArray[np.int32]  # a bin's share, of 64, in the band that rises over it

    @classmethod
    def read(cls, file: Container, bands: int = BANDS) -> "FrontendTables":
        tables = cls(
            file.array("window", np.int32, _WINDOW),
            file.array("twiddles", np.int32, 2, _BINS),
            file.array("band_edges", np.int32, bands + 2),
            file.array("rising_weights", np.int32, _BINS),
        )
        if not tables._within_headroom():
            raise file.damaged("its front-end tables are out of range")
        return tables

    def arrays(self) -> dict[str, NDArray[np.int32]]:
        return asdict(self)

    def _within_headroom(self) -> bool:
        edges, standard = self.band_edges, frontend_tables()
        return bool(
            np.all(np.diff(edges, prepend=1, append=_BINS) >= 0)
            and np.all((edges >= 1) & (edges <= _BINS))
            and np.all((self.rising_weights >= 0) & (self.rising_weights <= 64))
            and np.all((self.window >= 0) & (self.window <= standard.window + 1))
            and np.allclose(self.twiddles, standard.twiddles, rtol=0, atol=1)
        )


@cache
def frontend_tables(warp: float = 1.0) -> FrontendTables:
    """A `warp` above 1 makes a voice look higher, as if from a shorter vocal tract."""
    mels = np.linspace(np.log1p(_LOWEST_HZ / 700), np.log1p(_HIGHEST_HZ / 700), BANDS + 2)
    return filter_tables(700 * np.expm1(mels), 0.85, warp)


def filter_tables(
    corner_hertz: NDArray[np.float64], window_power: float, warp: float
) -> FrontendTables:
    """For triangular filters with these corners, and a Hann window raised to `window_power`."""
    angles = np.pi * np.arange(_BINS) / _BINS
    knee = 5000
    hertz = np.interp(corner_hertz, [0, knee, 8000], [0, knee / warp, 8000])
    corners = hertz * 2 * _BINS / SAMPLE_RATE
    position = np.interp(np.arange(_BINS), corners, np.arange(len(corners)))
    return FrontendTables(
        window=_fixed(np.hanning(_WINDOW + 2)[1:-1] ** window_power, 1 << 15),
        twiddles=_fixed(np.stack([np.cos(angles), np.sin(angles)]), 1 << 15),
        band_edges=np.ceil(corners).clip(1, _BINS).astype(np.int32),
        rising_weights=_fixed(position % 1, 64),
    )


def _fixed(values: NDArray[np.float64], one: int) -> NDArray[np.int32]:
    return np.round(values * one).astype(np.int32)

"""The careful model: one encoder for all languages, which gives CTC posteriors every 20 ms."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.arithmetic import KERNELS
from saydial_recognizer.acoustic.base import CarefulModel, Hearing
from saydial_recognizer.acoustic.calibration import identity, read_calibration
from saydial_recognizer.acoustic.encoder.features import (
    MEL_BANDS,
    band_offsets,
    encoder_tables,
    features,
)
from saydial_recognizer.acoustic.encoder.scorer import EncoderScorer
from saydial_recognizer.acoustic.encoder.transformer import Transformer, Window
from saydial_recognizer.acoustic.encoder.weights import Weights, read_weights
from saydial_recognizer.acoustic.encoder.windows import STEP_SAMPLES, Windows
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.acoustic.transform import FeatureTransform
from saydial_recognizer.container import read_container, write_container
from saydial_recognizer.frontend.filterbank import Filterbank
from saydial_recognizer.frontend.tables import FRAME_MS, FrontendTables
from saydial_recognizer.units import UNITS

ENCODER_KIND = "speech encoder"
ENCODER_VERSION = 1


class EncoderModel(CarefulModel):
    step_ms = 2 * FRAME_MS

    def __init__(self, path: Path, language: str, kernel: str = KERNELS[0]) -> None:
        file = read_container(path, ENCODER_KIND, ENCODER_VERSION)
        if file.settings.get(f"units.{language}") != list(UNITS[language]):
            raise file.damaged("its language or its units are unknown")
        self.language, self.checksum = language, identity(file)
        self.calibration = read_calibration(file, language)
        self.topology = Topology.ctc(UNITS[language])
        self._tables = FrontendTables.read(file, MEL_BANDS)
        self._offsets = file.array("band_offsets", np.int16, MEL_BANDS)
        self._states = self.topology.state_count
        weights = read_weights(file, language, self._states)
        self._transformer, self._output = Transformer(weights, kernel), weights.outputs[language]
        self._imprint_bytes = weights.positions.shape[1] // 8

    def scorer(self, transform: FeatureTransform | None = None) -> EncoderScorer:
        """A transform is of the first pass's features, and is not used."""
        windows = Windows(lambda samples: self._hear_window(samples).costs)
        return EncoderScorer(windows, self._states)

    def hear(self, samples: NDArray[np.int16]) -> Hearing:
        windows, states = Windows(lambda each: np.hstack(self._hear_window(each))), self._states
        none = np.hstack(self._silence(0))
        rows = np.concatenate([none, *windows.feed(samples), *windows.flush()])
        return Hearing(rows[:, :states].astype(np.int32), rows[:, states:].astype(np.uint8))

    def window(self, samples: NDArray[np.int16]) -> Window:
        bands = Filterbank(self._tables).analyse_all(samples)
        return Window(self._transformer, features(bands, self._offsets))

    def _hear_window(self, samples: NDArray[np.int16]) -> Hearing:
        if np.ptp(samples) == 0:  # the features need a loudest band, and digital silence has none
            return self._silence(len(samples) // STEP_SAMPLES)
        window = self.window(samples)
        imprint = np.packbits(window.departures() > 0, axis=1)
        return Hearing(window.costs(self._output, self._states), imprint)

    def _silence(self, steps: int) -> Hearing:
        imprint = np.zeros((steps, self._imprint_bytes), np.uint8)
        return Hearing(self.topology.silent_costs(steps), imprint)


def write_encoder(path: Path, weights: Weights) -> None:
    settings = {f"units.{language}": UNITS[language] for language in weights.outputs}
    arrays = encoder_tables().arrays() | {"band_offsets": band_offsets()} | weights.arrays()
    write_container(path, ENCODER_KIND, ENCODER_VERSION, settings, arrays)

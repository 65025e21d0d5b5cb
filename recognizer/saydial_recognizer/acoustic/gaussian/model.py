"""Opens and writes compact models."""

from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import MODEL_KIND, MODEL_VERSION, AcousticModel
from saydial_recognizer.acoustic.gaussian.adapter import GaussianAdapter
from saydial_recognizer.acoustic.gaussian.parameters import Parameters
from saydial_recognizer.acoustic.gaussian.scorer import DIMENSIONS, GaussianScorer
from saydial_recognizer.acoustic.gaussian.tying import TiedTopology, Tying
from saydial_recognizer.acoustic.transform import FeatureTransform
from saydial_recognizer.container import Container, write_container
from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.frontend.tables import FRAME_MS, frontend_tables
from saydial_recognizer.units import UNITS

_UNADAPTED = FeatureTransform.identity(DIMENSIONS)


class GaussianModel(AcousticModel):
    # It has more steps than the network, and is chosen for machines with less to spare.
    search_effort = 0.1

    def __init__(self, file: Container) -> None:
        super().__init__(file)
        self.with_pitch = bool(file.settings.get("pitch"))
        self.parameters = Parameters.read(file)
        self.step_ms = self.parameters.tuning.frames_per_step * FRAME_MS
        units, state_count = UNITS[self.language], self.parameters.state_count
        tying = Tying.read(file, len(units), state_count)
        self.topology = TiedTopology.of(units, tying, state_count)

    def scorer(self, transform: FeatureTransform | None = None) -> GaussianScorer:
        analyser = Analyser(self.tables, self.with_pitch)
        return GaussianScorer(self.parameters, analyser, transform or _UNADAPTED)

    def features(self, samples: NDArray[np.int16]) -> NDArray[np.int16]:
        """Of each step of one utterance, before adaptation."""
        return self.scorer().features_of(np.ascontiguousarray(samples))

    @cached_property
    def adapter(self) -> GaussianAdapter:
        return GaussianAdapter(self.parameters, self.features)


def write_gaussian_model(
    path: Path, language: str, with_pitch: bool, tying: Tying, parameters: Parameters
) -> None:
    settings = {
        "scorer": "gaussian",
        "language": language,
        "units": UNITS[language],
        "pitch": with_pitch,
    }
    arrays = frontend_tables().arrays() | tying.arrays() | parameters.arrays()
    write_container(path, MODEL_KIND, MODEL_VERSION, settings, arrays)

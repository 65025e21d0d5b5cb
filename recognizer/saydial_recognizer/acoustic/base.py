"""What every acoustic model offers, whichever scorer it has."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.adapter import Adapter
from saydial_recognizer.acoustic.calibration import Calibration, identity, read_calibration
from saydial_recognizer.acoustic.scorer import Scorer
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.acoustic.transform import FeatureTransform
from saydial_recognizer.container import Container
from saydial_recognizer.frontend.tables import FrontendTables
from saydial_recognizer.units import UNITS

MODEL_KIND = "acoustic model"
MODEL_VERSION = 1

# How speech sounded, whatever its language: [step, byte], with a bit for each channel of a model.
# Two sayings of a word by one speaker agree in most bits, and unlike sounds in half of them.
Imprint = NDArray[np.uint8]


class Hearing(NamedTuple):
    costs: NDArray[np.int32]
    imprint: Imprint


class ScoringModel(ABC):
    """Immutable and shared: all that changes during an utterance is in its scorer."""

    language: str
    checksum: int
    topology: Topology
    step_ms: int
    calibration: Calibration | None = None
    # How hard grammars are searched, as for `SearchSettings.with_effort`, on top of the settings.
    search_effort = 0.5

    @abstractmethod
    def scorer(self, transform: FeatureTransform | None = None) -> Scorer:
        """A scorer for one utterance."""

    def costs(self, samples: NDArray[np.int16]) -> NDArray[np.int32]:
        """[step, state], for a whole utterance."""
        return self.scorer().score_all(samples)


class CarefulModel(ScoringModel):
    """A model for the second pass: it hears an utterance whole."""

    @abstractmethod
    def hear(self, samples: NDArray[np.int16]) -> Hearing: ...

    def costs(self, samples: NDArray[np.int16]) -> NDArray[np.int32]:
        return self.hear(samples).costs


class AcousticModel(ScoringModel):
    """A model for the first pass: it streams, and can learn a voice."""

    open_careful: Callable[[], CarefulModel] | None = None

    def __init__(self, file: Container) -> None:
        self.language = str(file.settings.get("language"))
        if self.language not in UNITS or file.settings.get("units") != list(UNITS[self.language]):
            raise file.damaged("its language or its units are unknown")
        self.checksum = identity(file)
        self.calibration = read_calibration(file, self.language)
        self.scorer_kind = str(file.settings.get("scorer"))
        self.tables = FrontendTables.read(file)

    @cached_property
    def careful(self) -> CarefulModel | None:
        """The model of the second pass, with the same topology. It is opened on first use."""
        return self.open_careful() if self.open_careful else None

    @property
    @abstractmethod
    def adapter(self) -> Adapter:
        """How this kind of scorer learns a voice."""

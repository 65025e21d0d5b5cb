"""The Gaussian scorer's integers, as a model file holds them."""

from dataclasses import astuple, dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.gaussian.scorer import DIMENSIONS, MAX_SHORTLIST, SPAN
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.container import Container
from saydial_recognizer.frontend.cepstra import WIDTH
from saydial_recognizer.frontend.cepstra_tables import CepstraTables

# The scales, and the limits that the headroom in scorer.pyx rests on.
PROJECTION_ONE = 1 << 9
MEAN_LEVELS, MEAN_STEP, LOWEST_MEAN = 32, 256, -4096
SHARPNESS_LEVELS, MAX_SHARPNESS = 8, (1 << 14) - 1
# Sharpness is this over the standard deviation.
SHARPNESS_ONE = 32 << 16
WEIGHT_ONE = 1 << 6
MAX_ROW_SUM = (1 << 18) - 1
_MAX_BIAS = (1 << 29) - 1
_MAX_STATES = (1 << 15) - 1


@dataclass(frozen=True)
class Tuning:
    frames_per_step: int = 2
    # What log densities are multiplied by, in 1/WEIGHT_ONE. Steps overlap, so each counts for less.
    weight: int = 16
    # The most that a state costs above the step's best, so that one odd sound loses no sentence.
    ceiling: int = 8 * NAT
    # When silence has been the best state for longer than this, nothing else is scored.
    settled_steps: int = 10
    # Taken off silence's distance. Training favours it too little before a voice sets the level.
    silence_bonus: int = 2 * NAT
    # A step whose features have moved by less than this is passed over, but never two in a row.
    least_change: int = 12 * NAT


@dataclass(frozen=True)
class Parameters:
    cepstra: CepstraTables
    tuning: Tuning
    # features = (projection @ cepstra of SPAN frames + biases) / PROJECTION_ONE
    projection: NDArray[np.int16]
    biases: NDArray[np.int32]
    # A byte for each feature: the mean's level in the high 5 bits, the sharpness's in the low 3.
    gaussians: NDArray[np.uint8]
    sharpness: NDArray[np.int16]  # each feature's lowest level, and its step between levels
    constants: NDArray[np.int16]  # each Gaussian's cost at its mean, with its weight, in 1/NAT
    first_gaussian: NDArray[np.uint16]  # where each state's mixture starts, and where the last ends
    # A tree of planes cuts the features' space into regions, each with its likeliest states.
    planes: NDArray[np.int8]
    plane_offsets: NDArray[np.int32]
    shortlists: NDArray[np.uint16]

    @classmethod
    def read(cls, file: Container) -> "Parameters":
        """Refuses whatever could take the native code out of bounds or past its headroom."""
        gaussians = file.array("gaussians", np.uint8, None, DIMENSIONS)
        planes = file.array("planes", np.int8, None, DIMENSIONS)
        parameters = cls(
            CepstraTables.read(file),
            Tuning(*file.array("tuning", np.int32, len(fields(Tuning))).tolist()),
            file.array("projection", np.int16, DIMENSIONS, SPAN * WIDTH),
            file.array("biases", np.int32, DIMENSIONS),
            gaussians,
            file.array("sharpness", np.int16, 2, DIMENSIONS),
            file.array("constants", np.int16, len(gaussians)),
            file.array("first_gaussian", np.uint16, None),
            planes,
            file.array("plane_offsets", np.int32, len(planes)),
            file.array("shortlists", np.uint16, len(planes) + 1, None),
        )
        for name, (values, low, high) in parameters._ranges().items():
            if not np.all((low <= values) & (values <= high)):
                raise file.damaged(f"its {name} is out of range")
        return parameters

    @property
    def state_count(self) -> int:
        return len(self.first_gaussian) - 1

    def arrays(self) -> dict[str, NDArray[Any]]:
        own = {name: value for name, value in vars(self).items() if isinstance(value, np.ndarray)}
        return self.cepstra.arrays() | own | {"tuning": np.array(astuple(self.tuning), np.int32)}

    def means(self, gaussians: slice = slice(None)) -> NDArray[np.float32]:
        return (self.gaussians[gaussians] >> 3).astype(np.float32) * MEAN_STEP + LOWEST_MEAN

    def inverse_deviations(self, gaussians: slice = slice(None)) -> NDArray[np.float32]:
        lowest, step = self.sharpness.astype(np.float32)
        return (lowest + (self.gaussians[gaussians] & 7) * step) / SHARPNESS_ONE

    def _ranges(self) -> dict[str, tuple[Any, int, int]]:
        lowest, step = self.sharpness.astype(int)
        highest = lowest + (SHARPNESS_LEVELS - 1) * step
        return {
            "step": (self.tuning.frames_per_step, 1, 4),
            "weight": (self.tuning.weight, 1, WEIGHT_ONE),
            "ceiling": (self.tuning.ceiling, 1, 56 * NAT),
            "wait in silence": (self.tuning.settled_steps, 0, 1 << 20),
            "bonus for silence": (self.tuning.silence_bonus, 0, 64 * NAT),
            "least change": (self.tuning.least_change, 0, 1 << 24),
            "projection": (np.abs(self.projection.astype(np.int32)).sum(axis=1), 0, MAX_ROW_SUM),
            "bias": (self.biases, -_MAX_BIAS, _MAX_BIAS),
            "sharpness": (np.stack([lowest, highest]), 1, MAX_SHARPNESS),
            "number of states": (self.state_count, 1, _MAX_STATES),
            "place of a mixture": (self.first_gaussian, 0, len(self.gaussians)),
            "size of a mixture": (np.diff(self.first_gaussian.astype(int)), 1, len(self.gaussians)),
            "length of shortlists": (self.shortlists.shape[1], 1, MAX_SHORTLIST),
            "shortlist": (self.shortlists, 0, self.state_count - 1),
        }

"""The encoder's quantized weights, as its file holds them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.encoder.features import MEL_BANDS
from saydial_recognizer.acoustic.encoder.transformer import WINDOW_STEPS
from saydial_recognizer.container import Container

# The limits that the headroom of the integer arithmetic rests on (see dense.pxd).
GAIN_ONE = 256
MAX_GAIN = 511
MAX_MULTIPLIER = (1 << 13) - 1
VALUE_LIMIT = 1 << 22
MAX_SHIFT = 32
OUTPUT_MULTIPLE = 64
_MAX_WIDTH = 512
_MAX_OUTPUTS = 2048
_MAX_LAYERS = 32


@dataclass(frozen=True)
class Dense:
    """output = weights @ (input * gains / GAIN_ONE + offsets) * multipliers / 2^shift + biases."""

    weights: NDArray[np.int8]  # in the kernels' order: see kernels/matmul.h
    by_input: NDArray[np.int32]  # gains, offsets
    by_output: NDArray[np.int32]  # sums of the weights, multipliers, biases
    shift: int


@dataclass(frozen=True)
class Layer:
    attend: Dense
    mix: Dense
    expand: Dense
    project: Dense


@dataclass(frozen=True)
class Weights:
    frames: Dense
    steps: Dense
    positions: NDArray[np.int8]
    layers: tuple[Layer, ...]
    outputs: Mapping[str, Dense]  # by language

    def arrays(self) -> dict[str, NDArray[Any]]:
        arrays: dict[str, NDArray[Any]] = {"positions": self.positions}
        for name, dense in self._matrices():
            parts = vars(dense) | {"shift": np.array([dense.shift], np.uint8)}
            arrays |= {f"{name}.{part}": array for part, array in parts.items()}
        return arrays

    def _matrices(self) -> Iterator[tuple[str, Dense]]:
        yield "frames", self.frames
        yield "steps", self.steps
        for number, layer in enumerate(self.layers):
            yield from ((f"{number}.{name}", dense) for name, dense in vars(layer).items())
        yield from ((f"output.{language}", dense) for language, dense in self.outputs.items())


def read_weights(file: Container, language: str, state_count: int) -> Weights:
    """With one language's outputs. Refuses whatever could take the native code out of bounds."""
    frames = _read_dense(file, "frames", 3 * MEL_BANDS)
    width = frames.by_output.shape[1]
    depth = sum(name.endswith(".attend.weights") for name in file.arrays)
    if width > _MAX_WIDTH or not 0 < depth <= _MAX_LAYERS:
        raise file.damaged("its encoder is too wide or too deep")
    layers = tuple(
        Layer(
            _read_dense(file, f"{number}.attend", width, 3 * width),
            _read_dense(file, f"{number}.mix", width, width),
            _read_dense(file, f"{number}.expand", width, 4 * width),
            _read_dense(file, f"{number}.project", 4 * width, width),
        )
        for number in range(depth)
    )
    outputs = state_count + -state_count % OUTPUT_MULTIPLE
    return Weights(
        frames,
        _read_dense(file, "steps", 3 * width, width),
        file.array("positions", np.int8, WINDOW_STEPS, width),
        layers,
        {language: _read_dense(file, f"output.{language}", width, outputs)},
    )


def _read_dense(file: Container, name: str, inputs: int, outputs: int | None = None) -> Dense:
    by_input = file.array(f"{name}.by_input", np.int32, 2, inputs)
    by_output = file.array(f"{name}.by_output", np.int32, 3, outputs)
    shift = int(file.array(f"{name}.shift", np.uint8, 1)[0])
    outputs = by_output.shape[1]
    ranges = (
        (by_input[0], 0, MAX_GAIN),
        (by_input[1], -VALUE_LIMIT, VALUE_LIMIT),
        (by_output[0], -128 * inputs, 128 * inputs),
        (by_output[1], 0, MAX_MULTIPLIER),
        (by_output[2], -VALUE_LIMIT, VALUE_LIMIT),
    )
    if (
        outputs not in range(OUTPUT_MULTIPLE, _MAX_OUTPUTS + 1, OUTPUT_MULTIPLE)
        or not 0 < shift <= MAX_SHIFT
        or not all(least <= row.min() and row.max() <= most for row, least, most in ranges)
    ):
        raise file.damaged(f"'{name}' is out of range")
    weights = file.array(f"{name}.weights", np.int8, outputs // 16, inputs // 4, 16, 4)
    return Dense(weights, by_input, by_output, shift)

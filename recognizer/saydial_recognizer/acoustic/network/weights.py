"""The network's quantized weights, as a model file holds them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.network.architecture import INPUT_FRAMES, MULTIPLIER_ONE, TAPS
from saydial_recognizer.container import Container
from saydial_recognizer.frontend.analyser import FEATURES

# The limits that the headroom of the integer arithmetic rests on (see layers.pxd).
MAX_TAP = 4096
OUTPUT_MULTIPLE = 64
_MAX_WIDTH = 1024
_MAX_BIAS = 1 << 29
_MAX_BLOCKS = 64
_MAX_STEPS_AHEAD = 9


@dataclass(frozen=True)
class Dense:
    """output = (weights @ activations + biases) * multipliers / MULTIPLIER_ONE."""

    weights: NDArray[np.int8]  # in the kernels' order: see kernels/matmul.h
    biases: NDArray[np.int32]
    multipliers: NDArray[np.int32]

    @classmethod
    def from_matrix(
        cls, matrix: NDArray[np.int8], biases: NDArray[np.int32], multipliers: NDArray[np.int32]
    ) -> "Dense":
        tiles = matrix.reshape(len(matrix) // 16, 16, -1, 4).transpose(0, 2, 1, 3)
        return cls(np.ascontiguousarray(tiles), biases, multipliers)

    @property
    def matrix(self) -> NDArray[np.int8]:
        """The weights as [output, input]."""
        return self.weights.transpose(0, 2, 1, 3).reshape(len(self.biases), -1)


@dataclass(frozen=True)
class Block:
    ahead: int
    taps: NDArray[np.int16]
    expand: Dense
    project: Dense


@dataclass(frozen=True)
class Weights:
    input: Dense
    blocks: tuple[Block, ...]
    output: Dense
    state_count: int

    def arrays(self) -> dict[str, NDArray[Any]]:
        arrays: dict[str, NDArray[Any]] = {
            f"{name}.{part}": array
            for name, layer in self._layers()
            for part, array in vars(layer).items()
        }
        arrays["taps"] = np.stack([block.taps for block in self.blocks])
        arrays["ahead"] = np.array([block.ahead for block in self.blocks], np.uint8)
        return arrays

    def _layers(self) -> Iterator[tuple[str, Dense]]:
        yield "input", self.input
        for n, block in enumerate(self.blocks):
            yield f"{n}.expand", block.expand
            yield f"{n}.project", block.project
        yield "output", self.output


def read_weights(file: Container, state_count: int) -> Weights:
    """Refuses whatever could take the native code out of bounds or past its headroom."""
    first = _read_dense(file, "input", INPUT_FRAMES * FEATURES)
    width = len(first.biases)
    ahead = file.array("ahead", np.uint8, None).tolist()
    taps = file.array("taps", np.int16, len(ahead), TAPS, width)
    if not 0 < len(ahead) <= _MAX_BLOCKS or max(ahead) > 1 or sum(ahead) > _MAX_STEPS_AHEAD:
        raise file.damaged("its network is too deep or looks too far ahead")
    if taps.min() < -MAX_TAP or taps.max() > MAX_TAP:
        raise file.damaged("'taps' is out of range")
    blocks = []
    for n in range(len(ahead)):
        expand = _read_dense(file, f"{n}.expand", width)
        project = _read_dense(file, f"{n}.project", len(expand.biases), width)
        blocks.append(Block(ahead[n], taps[n], expand, project))
    output = _read_dense(file, "output", width, state_count + -state_count % OUTPUT_MULTIPLE)
    return Weights(first, tuple(blocks), output, state_count)


def _read_dense(file: Container, name: str, inputs: int, outputs: int | None = None) -> Dense:
    biases = file.array(f"{name}.biases", np.int32, outputs)
    outputs = len(biases)
    multipliers = file.array(f"{name}.multipliers", np.int32, outputs)
    if (
        outputs not in range(OUTPUT_MULTIPLE, _MAX_WIDTH + 1, OUTPUT_MULTIPLE)
        or not -_MAX_BIAS < biases.min() <= biases.max() < _MAX_BIAS
        or not 0 <= multipliers.min() <= multipliers.max() <= MULTIPLIER_ONE
    ):
        raise file.damaged(f"'{name}' is out of range")
    weights = file.array(f"{name}.weights", np.int8, outputs // 16, inputs // 4, 16, 4)
    return Dense(weights, biases, multipliers)

"""The network again in floating point, to find out which way its parameters should move.

Only learning uses it. What is learnt goes back into integers before anything is recognised.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.network.architecture import (
    ACTIVATION_MAX,
    ACTIVATION_ONE,
    ACTIVATION_ZERO,
    FRAMES_PER_STEP,
    INPUT_FRAMES,
    MULTIPLIER_ONE,
    RESIDUAL_ONE,
    TAPS,
)
from saydial_recognizer.acoustic.network.weights import MAX_TAP, Dense, Weights
from saydial_recognizer.acoustic.scorer import NAT

Floats = NDArray[np.float32]

_SIGNED_LIMIT = (ACTIVATION_MAX - ACTIVATION_ZERO) / ACTIVATION_ONE
_RELU_LIMIT = ACTIVATION_MAX / ACTIVATION_ONE


@dataclass(frozen=True)
class _Linear:
    matrix: Floats  # [output, input]
    biases: Floats

    @classmethod
    def of(cls, layer: Dense, input_zero: int, output_one: int) -> "_Linear":
        unit = layer.multipliers / (MULTIPLIER_ONE * output_one)
        biases = (layer.biases + input_zero * layer.matrix.sum(axis=1)) * unit
        matrix = layer.matrix * (unit * ACTIVATION_ONE).astype(np.float32)[:, np.newaxis]
        return cls(matrix, biases.astype(np.float32))

    def __call__(self, rows: Floats) -> Floats:
        return rows @ self.matrix.T + self.biases


class _Block(NamedTuple):
    behind: int
    taps: Floats
    expand: _Linear
    project: _Linear


class Gradient(NamedTuple):
    """Of the loss, at each frame's features, and at each block's hidden biases."""

    loss: float
    features: Floats
    hidden_biases: Floats
    output_biases: Floats


class FloatNetwork:
    def __init__(self, weights: Weights) -> None:
        self._input = _Linear.of(weights.input, ACTIVATION_ZERO, RESIDUAL_ONE)
        self._blocks = [
            _Block(
                TAPS - 1 - block.ahead,
                (block.taps / MAX_TAP).astype(np.float32),
                _Linear.of(block.expand, ACTIVATION_ZERO, ACTIVATION_ONE),
                _Linear.of(block.project, 0, RESIDUAL_ONE),
            )
            for block in weights.blocks
        ]
        padded, count = _Linear.of(weights.output, ACTIVATION_ZERO, NAT), weights.state_count
        self._output = _Linear(padded.matrix[:count], padded.biases[:count])

    def gradient(
        self, features: Floats, hidden_biases: Floats, output_biases: Floats, targets: Floats
    ) -> Gradient:
        """The loss is the cross entropy with `targets`, whose rows may be zero.

        `features` has a row for each frame, and `targets` for each step. The biases are added to
        the network's own.
        """
        x = self._input(_stacked(features.clip(-_SIGNED_LIMIT, _SIGNED_LIMIT)))
        kept = []
        for block, biases in zip(self._blocks, hidden_biases, strict=True):
            normed, size = _norm(_filter(x, block.taps, block.behind))
            hidden = block.expand(normed.clip(-_SIGNED_LIMIT, _SIGNED_LIMIT)) + biases
            x = x + block.project(hidden.clip(0, _RELU_LIMIT))
            kept.append((normed, size, (hidden > 0) & (hidden < _RELU_LIMIT)))
        normed, size = _norm(x)
        logits = self._output(normed.clip(-_SIGNED_LIMIT, _SIGNED_LIMIT)) + output_biases
        logits -= logits.max(axis=1, keepdims=True)
        logits -= np.log(np.exp(logits).sum(axis=1, keepdims=True))

        of_logits = np.exp(logits) * targets.sum(axis=1, keepdims=True) - targets
        of_x = _through_norm(of_logits @ self._output.matrix, normed, size)
        of_biases = []
        for block, (normed, size, is_active) in zip(self._blocks[::-1], kept[::-1], strict=True):
            of_hidden = of_x @ block.project.matrix * is_active
            of_biases.append(of_hidden.sum(axis=0))
            of_filtered = _through_norm(of_hidden @ block.expand.matrix, normed, size)
            of_x = of_x + _filter(of_filtered, block.taps[::-1], TAPS - 1 - block.behind)
        of_features = _unstacked(of_x @ self._input.matrix, len(features))
        return Gradient(
            float(-(targets * logits).sum()),
            of_features * (np.abs(features) < _SIGNED_LIMIT),
            np.array(of_biases[::-1]),
            of_logits.sum(axis=0),
        )


def _stacked(frames: Floats) -> Floats:
    steps = -(-len(frames) // FRAMES_PER_STEP)
    padded = np.zeros((steps * FRAMES_PER_STEP + 2, frames.shape[1]), frames.dtype)
    padded[1 : len(frames) + 1] = frames
    return np.hstack([padded[n::FRAMES_PER_STEP][:steps] for n in range(INPUT_FRAMES)])


def _unstacked(steps: Floats, frame_count: int) -> Floats:
    parts = np.hsplit(steps, INPUT_FRAMES)
    padded = np.zeros((len(steps) * FRAMES_PER_STEP + 2, parts[0].shape[1]), steps.dtype)
    for n, part in enumerate(parts):
        padded[n::FRAMES_PER_STEP][: len(steps)] += part
    return padded[1 : frame_count + 1]


def _filter(x: Floats, taps: Floats, behind: int) -> Floats:
    padded = np.zeros((len(x) + TAPS - 1, x.shape[1]), x.dtype)
    padded[behind : behind + len(x)] = x
    windows = np.lib.stride_tricks.sliding_window_view(padded, len(x), axis=0)
    return np.einsum("kct,kc->tc", windows, taps)


def _norm(x: Floats) -> tuple[Floats, Floats]:
    size = np.sqrt(np.square(x).mean(axis=1, keepdims=True) + 1e-8)
    return x / size, size


def _through_norm(gradient: Floats, normed: Floats, size: Floats) -> Floats:
    gradient = gradient * (np.abs(normed) < _SIGNED_LIMIT)
    return (gradient - normed * (gradient * normed).mean(axis=1, keepdims=True)) / size

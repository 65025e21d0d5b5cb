"""An encoder of random weights, and what any encoder's weights mean in floating point."""

import math

import numpy as np

from saydial_recognizer.acoustic.encoder.features import MEL_BANDS
from saydial_recognizer.acoustic.encoder.model import write_encoder
from saydial_recognizer.acoustic.encoder.transformer import VALUE_ONE, WINDOW_STEPS
from saydial_recognizer.acoustic.encoder.weights import GAIN_ONE, Dense, Layer, Weights

HEAD_WIDTH = 64


def write_small_encoder(path, width=128, depth=2):
    """With outputs for English."""
    rng = np.random.default_rng(0)

    def dense(inputs, outputs, is_evened=True):
        matrix = rng.integers(-127, 128, (outputs, inputs), np.int8)
        gains, offsets = rng.integers(150, 350, inputs), rng.integers(-999, 999, inputs)
        by_input = [gains, offsets] if is_evened else [[GAIN_ONE] * inputs, [0] * inputs]
        # Outputs come out about as large as inputs.
        multipliers = rng.uniform(0.5, 1.5, outputs) * 2**21 / (74 * math.sqrt(inputs))
        by_output = [matrix.sum(axis=1), multipliers, rng.integers(-999, 999, outputs)]
        tiles = matrix.reshape(outputs // 16, 16, -1, 4).transpose(0, 2, 1, 3).copy()
        return Dense(tiles, np.array(by_input, np.int32), np.array(by_output, np.int32), 21)

    shapes = (width, 3 * width), (width, width), (width, 4 * width), (4 * width, width)
    weights = Weights(
        dense(3 * MEL_BANDS, width, is_evened=False),
        dense(3 * width, width),
        rng.integers(-128, 128, (WINDOW_STEPS, width), np.int8),
        tuple(Layer(*(dense(*shape) for shape in shapes)) for _ in range(depth)),
        {"en": dense(width, 64)},
    )
    write_encoder(path, weights)
    return path


def in_floats(weights, features, states):
    """The English costs in nats, and the input of the last layer."""
    frames = _gelu(_apply(weights.frames, _threes(np.pad(features, ((1, 1), (0, 0)), "edge")) / 64))
    x = _gelu(_apply(weights.steps, _threes(np.vstack([frames[1], frames]))[::2]))
    x += weights.positions[: len(x)] / 128
    for layer in weights.layers:
        departures = _evened(layer.attend, _norm(x))
        x += _apply(layer.mix, _attention(_apply(layer.attend, _norm(x))))
        x += _apply(layer.project, _gelu(_apply(layer.expand, _norm(x))))
    return -np.log(_softmax(_apply(weights.outputs["en"], _norm(x))[:, :states])), departures


def _threes(rows):
    return np.hstack([rows[:-2], rows[1:-1], rows[2:]])


def _evened(dense, x):
    gains, offsets = dense.by_input
    return x * gains / GAIN_ONE + offsets / VALUE_ONE


def _apply(dense, x):
    _, multipliers, biases = dense.by_output
    matrix = dense.weights.transpose(0, 2, 1, 3).reshape(len(biases), -1)
    return _evened(dense, x) @ matrix.T * multipliers / 2**dense.shift + biases / VALUE_ONE


def _attention(parts):
    """The weights hold the scale of the logits, which are in bits."""
    queries, keys, values = parts.reshape(len(parts), 3, -1, HEAD_WIDTH).transpose(1, 2, 0, 3)
    return np.hstack(_softmax(queries @ keys.transpose(0, 2, 1) * math.log(2)) @ values)


def _softmax(logits):
    shares = np.exp(logits - logits.max(axis=-1, keepdims=True))
    return shares / shares.sum(axis=-1, keepdims=True)


def _norm(x):
    return (x - x.mean(axis=1, keepdims=True)) / np.sqrt(x.var(axis=1, keepdims=True) + 1e-5)


def _gelu(x):
    return x * (1 + np.vectorize(math.erf)(x / math.sqrt(2))) / 2

"""From the trained encoder to integers, with each channel's range measured on training speech."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from saydial_recognizer.acoustic.encoder import weights as stored
from saydial_recognizer.acoustic.encoder.transformer import VALUE_ONE, WINDOW_STEPS
from saydial_recognizer.training.encoder.network import (
    FEATURE_FLOOR,
    FEATURE_STEP,
    HEAD_WIDTH,
    Encoder,
    Layer,
    positions,
)
from saydial_recognizer.training.quick.quantization import prior_biases

# How transformer.pyx reads a feature and a position.
_FEATURE_UNIT = 1 / 64
_POSITION_ONE = 128
# Values are spread this far, so that the step of their eight bits is a large whole number.
_VALUE_SPREAD = 4.0


@dataclass(frozen=True)
class Affine:
    weight: Tensor
    bias: Tensor

    @classmethod
    def of(cls, linear: nn.Linear) -> "Affine":
        return cls(linear.weight.double(), linear.bias.double())

    def after(self, scales: Tensor, shifts: Tensor) -> "Affine":
        """The same layer, for an input x that stands for x * scales + shifts."""
        return Affine(self.weight * scales, self.bias + self.weight @ shifts.double())

    def before(self, scales: Tensor, shifts: Tensor) -> "Affine":
        """The layer whose output is (this one's - shifts) * scales."""
        return Affine(self.weight * scales[:, None], (self.bias - shifts) * scales)


@torch.no_grad()
def quantize(
    encoder: Encoder,
    utterances: Sequence[NDArray[np.uint8]],
    unit_counts: Mapping[str, NDArray[np.int64]],
) -> stored.Weights:
    seen = _inputs_of(encoder, utterances)
    ones = torch.ones(encoder.frames.in_features)
    frames = Affine.of(encoder.frames).after(
        ones * FEATURE_STEP / _FEATURE_UNIT, ones * FEATURE_FLOOR
    )
    outputs = {}
    for language, head in encoder.heads.items():
        weight, bias = (part.double() for part in head.unit_weights())
        output = Affine(weight, bias + torch.from_numpy(prior_biases(unit_counts[language])))
        outputs[language] = _after_norm(output, encoder.norm, seen[encoder.norm])
    table = positions(WINDOW_STEPS, encoder.steps.out_features) * _POSITION_ONE
    return stored.Weights(
        _dense(frames, ones * stored.GAIN_ONE, 0 * ones),
        _evened(Affine.of(encoder.steps), seen[encoder.steps]),
        table.round().clamp(-128, 127).numpy().astype(np.int8),
        tuple(_layer(layer, seen) for layer in encoder.layers),
        outputs,
    )


def _inputs_of(
    encoder: Encoder, utterances: Sequence[NDArray[np.uint8]]
) -> dict[nn.Module, Tensor]:
    seen: dict[nn.Module, Tensor] = {}
    hooks = [
        module.register_forward_pre_hook(lambda module, inputs: seen.update({module: inputs[0]}))
        for module in encoder.modules()
        if isinstance(module, nn.Linear | nn.LayerNorm)
    ]
    encoder(utterances)
    for hook in hooks:
        hook.remove()
    return seen


def _layer(layer: Layer, seen: Mapping[nn.Module, Tensor]) -> stored.Layer:
    """Keys and values lose their means and have their channels evened out, to the same effect."""
    queries, keys, values = layer.attend(seen[layer.attend]).chunk(3, dim=1)
    keys_mean, values_mean = keys.mean(0), values.mean(0)
    balance = (_spread(queries) / _spread(keys - keys_mean)).sqrt()
    value_gains = _VALUE_SPREAD / _spread(values - values_mean)
    # Logits are in bits, and queries and keys bear equal parts of their scale.
    root = (HEAD_WIDTH**-0.5 / np.log(2)) ** 0.5
    attend = Affine.of(layer.attend).before(
        torch.cat([root / balance, root * balance, value_gains]),
        torch.cat([0 * keys_mean, keys_mean, values_mean]),
    )
    mix = Affine.of(layer.mix).after(1 / value_gains, values_mean)
    return stored.Layer(
        _after_norm(attend, layer.attention_norm, seen[layer.attention_norm]),
        _evened(mix, (seen[layer.mix] - values_mean) * value_gains),
        _after_norm(Affine.of(layer.expand), layer.feed_norm, seen[layer.feed_norm]),
        _evened(Affine.of(layer.project), seen[layer.project]),
    )


def _spread(rows: Tensor) -> Tensor:
    """Of each channel. Fourth powers, since it is the rare large value that sets a row's step."""
    spread = rows.square().square().mean(0) ** 0.25
    return spread.clamp(min=0.02 * float(spread.median()) + 1e-9)


def _after_norm(layer: Affine, norm: nn.LayerNorm, residuals: Tensor) -> stored.Dense:
    normalised = functional.layer_norm(residuals, residuals.shape[1:])
    return _evened(layer.after(norm.weight, norm.bias), normalised)


def _evened(layer: Affine, inputs: Tensor) -> stored.Dense:
    """A channel's excess is shared evenly between its activations and its weights."""
    means = inputs.mean(0)
    by_row = layer.weight / layer.weight.norm(dim=1, keepdim=True).clamp(min=1e-9)
    gains = (_spread(by_row) / _spread(inputs - means)).sqrt()
    gains = (gains / gains.median() * stored.GAIN_ONE * 0.75).round().clamp(1, stored.MAX_GAIN)
    return _dense(layer, gains, (-means * gains / stored.GAIN_ONE * VALUE_ONE).round())


def _dense(layer: Affine, gains: Tensor, offsets: Tensor) -> stored.Dense:
    scales = stored.GAIN_ONE / gains
    layer = layer.after(scales, -offsets / VALUE_ONE * scales)
    padding = (0, -len(layer.bias) % stored.OUTPUT_MULTIPLE)
    weight = np.pad(layer.weight.numpy(), (padding, (0, 0)))
    steps = np.abs(weight).max(axis=1) / 127
    shift = min(int(np.log2(stored.MAX_MULTIPLIER / steps.max())), stored.MAX_SHIFT)
    multipliers = np.ceil(steps * 2**shift).clip(1, stored.MAX_MULTIPLIER)
    matrix = np.round(weight * 2**shift / multipliers[:, np.newaxis]).astype(np.int8)
    biases = np.pad(layer.bias.numpy(), padding) * VALUE_ONE
    return stored.Dense(
        np.ascontiguousarray(matrix.reshape(len(matrix) // 16, 16, -1, 4).transpose(0, 2, 1, 3)),
        _whole([gains.numpy(), offsets.numpy()]),
        _whole([matrix.sum(axis=1), multipliers, biases]),
        shift,
    )


def _whole(rows: Iterable[NDArray[np.number]]) -> NDArray[np.int32]:
    return np.round(list(rows)).clip(-stored.VALUE_LIMIT, stored.VALUE_LIMIT).astype(np.int32)

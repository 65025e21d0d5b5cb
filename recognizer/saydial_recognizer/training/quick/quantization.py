"""From the trained network to integers."""

import numpy as np
from numpy.typing import NDArray
from torch import Tensor

from saydial_recognizer.acoustic.network.architecture import (
    ACTIVATION_ONE,
    ACTIVATION_ZERO,
    MULTIPLIER_ONE,
    RESIDUAL_ONE,
)
from saydial_recognizer.acoustic.network.weights import (
    MAX_TAP,
    OUTPUT_MULTIPLE,
    Block,
    Dense,
    Weights,
)
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.training.quick import block
from saydial_recognizer.training.quick.network import Network

# A posterior holds how common each unit is in books, which is the grammar's business, not ours.
_PRIOR_REMOVED = 0.6


def quantize(network: Network, language: str, unit_counts: NDArray[np.int64]) -> Weights:
    head = network.heads[language]
    weight, bias = head.unit_weights()
    bias = bias + bias.new_tensor(prior_biases(unit_counts))
    return Weights(
        _dense(network.input.weight, network.input.bias, ACTIVATION_ZERO, RESIDUAL_ONE),
        tuple(map(_block, [*network.blocks, *head.blocks])),
        _dense(weight, bias, ACTIVATION_ZERO, NAT),
        len(bias),
    )


def prior_biases(counts: NDArray[np.int64]) -> NDArray[np.float64]:
    """Of the blank and the units. Counts have a floor: a unit seldom heard was badly learned."""
    logs = np.log(counts + counts.mean() / 10)
    return -_PRIOR_REMOVED * np.array([0, *(logs - np.average(logs, weights=counts))])


def _block(trained: block.Block) -> Block:
    taps = trained.taps.detach().numpy()
    return Block(
        trained.ahead,
        np.round(taps * MAX_TAP / np.abs(taps).max()).astype(np.int16),
        _dense(trained.expand.weight, trained.expand.bias, ACTIVATION_ZERO, ACTIVATION_ONE),
        _dense(trained.project.weight, trained.project.bias, 0, RESIDUAL_ONE),
    )


def _dense(weight: Tensor, bias: Tensor, input_zero: int, output_one: int) -> Dense:
    """Each output has a scale of its own, and its bias takes away the activations' zero."""
    padding = (0, -len(bias) % OUTPUT_MULTIPLE)
    weights = np.pad(weight.detach().double().numpy(), (padding, (0, 0)))
    biases = np.pad(bias.detach().double().numpy(), padding)
    steps = np.maximum(np.abs(weights).max(axis=1), 1e-3) / 127
    matrix = np.round(weights / steps[:, np.newaxis])
    sum_units = steps / ACTIVATION_ONE
    return Dense.from_matrix(
        matrix.astype(np.int8),
        np.round(biases / sum_units - input_zero * matrix.sum(axis=1)).astype(np.int32),
        np.round(sum_units * output_one * MULTIPLIER_ONE).astype(np.int32),
    )

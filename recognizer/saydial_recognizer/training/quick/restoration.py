"""From a model file's integers back to a network that can be trained further."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from saydial_recognizer.acoustic.model import load_model
from saydial_recognizer.acoustic.network.architecture import (
    ACTIVATION_ONE,
    ACTIVATION_ZERO,
    MULTIPLIER_ONE,
    RESIDUAL_ONE,
)
from saydial_recognizer.acoustic.network.model import NetworkModel
from saydial_recognizer.acoustic.network.weights import MAX_TAP, Dense, Weights
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.training.quick.network import HIDDEN, WIDTH, Network


def restore(network: Network, folder: Path) -> None:
    """Takes the weights of `folder`'s default models, whose blocks may be narrower than ours."""
    for language in network.heads:
        path = folder / f"{language}-default.model"
        model = load_model(language, path)
        if not isinstance(model, NetworkModel) or not _fits(model.weights, network, language):
            raise RecognizerError(f"{path} does not have the shape of the network being trained")
        _restore_language(network, language, model.weights)


def _fits(weights: Weights, network: Network, language: str) -> bool:
    blocks = [*network.blocks, *network.heads[language].blocks]
    return (
        len(weights.input.biases) == WIDTH
        and [block.ahead for block in weights.blocks] == [block.ahead for block in blocks]
        and all(len(block.expand.biases) <= HIDDEN for block in weights.blocks)
    )


@torch.no_grad()
def _restore_language(network: Network, language: str, weights: Weights) -> None:
    head = network.heads[language]
    _fill(network.input, *_floats(weights.input, ACTIVATION_ZERO, RESIDUAL_ONE))
    for block, saved in zip([*network.blocks, *head.blocks], weights.blocks, strict=True):
        # The norm that follows makes the filter's scale of no account.
        block.taps.copy_(torch.from_numpy(saved.taps / MAX_TAP))
        # Added hidden units keep their random inputs, and start with no say.
        block.project.weight.zero_()
        _fill(block.expand, *_floats(saved.expand, ACTIVATION_ZERO, ACTIVATION_ONE))
        _fill(block.project, *_floats(saved.project, 0, RESIDUAL_ONE))
    to_parts = torch.linalg.pinv(head.parts.double())
    outputs = _floats(weights.output, ACTIVATION_ZERO, NAT)
    _fill(head.output, *(to_parts @ array[: weights.state_count] for array in outputs))
    # No file holds this layer, and random weights would send noise down the trained ones.
    head.states.weight.zero_()


def _floats(layer: Dense, input_zero: int, output_one: int) -> tuple[Tensor, Tensor]:
    matrix = layer.matrix.astype(np.float64)
    sum_units = layer.multipliers / (output_one * MULTIPLIER_ONE)
    weight = matrix * sum_units[:, np.newaxis] * ACTIVATION_ONE
    bias = (layer.biases + input_zero * matrix.sum(axis=1)) * sum_units
    return torch.from_numpy(weight), torch.from_numpy(bias)


def _fill(layer: nn.Linear, weight: Tensor, bias: Tensor) -> None:
    outputs, inputs = weight.shape
    layer.weight[:outputs, :inputs] = weight
    layer.bias[:outputs] = bias

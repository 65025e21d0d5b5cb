"""Adapts the network by gradient descent: its features' scales and offsets, and its biases."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.adapter import UNALIGNED, Adapter, Voice
from saydial_recognizer.acoustic.network.architecture import (
    ACTIVATION_ONE,
    FEATURE_ONE,
    MULTIPLIER_ONE,
)
from saydial_recognizer.acoustic.network.gradient import FloatNetwork, Floats
from saydial_recognizer.acoustic.network.layers import Network
from saydial_recognizer.acoustic.network.weights import Dense
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.acoustic.topology import BLANK_COST
from saydial_recognizer.acoustic.transform import SCALE_ONE, FeatureTransform
from saydial_recognizer.frontend.analyser import FEATURES, Analyser
from saydial_recognizer.frontend.level import normalise

if TYPE_CHECKING:
    from saydial_recognizer.acoustic.network.model import NetworkModel

# Each group of parameters takes a step that would remove this share of an utterance's loss, if
# the loss were linear (Polyak's rule). So no learning rate depends on the model. The features
# touch every word alike and must move slowly; the hidden biases can tell one sound from another.
_SHARES_OF_LOSS = {("scales", "offsets"): 0.05, ("hidden_biases", "output_biases"): 0.15}
# In nats: an utterance that fits terribly is more likely mislabelled than instructive.
_MOST_LOSS = 40.0
# An utterance that fits already has a tiny gradient, which must not be blown up.
_DAMPING = 10.0
# The most that each parameter may come to, whatever was heard. Scales are counted from 1.
_LIMITS = {"scales": 0.5, "offsets": 1.0, "hidden_biases": 1.0, "output_biases": 3.0}
# What is left of the voice after each utterance: half of it after seventy.
_KEPT = 0.99
_BLANK = 0
_MOST_BIAS_CHANGE = 1 << 24


@dataclass(frozen=True)
class NetworkTransform(FeatureTransform):
    """With a network that shares the model's weights, and has biases of its own."""

    network: Network


class NetworkAdapter(Adapter):
    portable = ("scales", "offsets", "output_biases")

    def __init__(self, model: "NetworkModel") -> None:
        self._model = model
        self._weights = model.weights

    def blank(self) -> Voice:
        blocks = self._weights.blocks
        shapes = {
            "scales": (FEATURES,),
            "offsets": (FEATURES,),
            "hidden_biases": (len(blocks), len(blocks[0].expand.biases)),
            "output_biases": (self._weights.state_count,),
        }
        return {name: np.zeros(shape, np.float32) for name, shape in shapes.items()}

    def learn(
        self, voice: Voice, samples: NDArray[np.int16], states: NDArray[np.intp], weight: float
    ) -> Voice:
        frames = Analyser(self._model.tables, self._model.with_pitch).analyse(samples)
        normalise(frames)
        features = (frames / FEATURE_ONE).astype(np.float32)
        targets = _targets(self._model.scorer().score_all(samples), states)
        voice = {name: values * _KEPT for name, values in _limited(voice).items()}
        loss, gradient = self._gradient(voice, features, targets)
        for names, share in _SHARES_OF_LOSS.items():
            slope = sum(float(np.square(gradient[name]).sum()) for name in names)
            for name in names:
                voice[name] -= gradient[name] * (weight * share * loss / (slope + _DAMPING))
        return _limited(voice)

    def transform(self, voice: Voice) -> NetworkTransform:
        voice, weights = _limited(voice), self._weights
        blocks = tuple(
            replace(block, expand=_shifted(block.expand, biases * ACTIVATION_ONE))
            for block, biases in zip(weights.blocks, voice["hidden_biases"], strict=True)
        )
        output = _shifted(weights.output, voice["output_biases"] * NAT)
        return NetworkTransform(
            np.rint((1 + voice["scales"]) * SCALE_ONE).astype(np.int16),
            np.rint(voice["offsets"] * FEATURE_ONE).astype(np.int16),
            Network(replace(weights, blocks=blocks, output=output), self._model.kernel),
        )

    @cached_property
    def _network(self) -> FloatNetwork:
        return FloatNetwork(self._weights)

    def _gradient(self, voice: Voice, features: Floats, targets: Floats) -> tuple[float, Voice]:
        """The divergence from the targets, and its gradient."""
        adapted = features * (1 + voice["scales"]) + voice["offsets"]
        output_biases = voice["output_biases"].copy()
        output_biases[_BLANK] -= BLANK_COST
        found = self._network.gradient(adapted, voice["hidden_biases"], output_biases, targets)
        entropy = -float((targets * np.log(targets + 1e-9)).sum())
        return min(max(found.loss - entropy, 0.0), _MOST_LOSS), {
            "scales": (found.features * features).sum(axis=0),
            "offsets": found.features.sum(axis=0),
            "hidden_biases": found.hidden_biases,
            "output_biases": found.output_biases,
        }


def _targets(costs: NDArray[np.int32], states: NDArray[np.intp]) -> Floats:
    """The aligned state where the unadapted network disagrees, and elsewhere its own opinion.

    Teaching it what it already believes would only make it too sure of everything. The blank
    has the price that it had in the search which made the alignment.
    """
    nats = costs.astype(np.float32) / NAT
    nats[:, _BLANK] += BLANK_COST
    targets = np.exp(nats.min(axis=1, keepdims=True) - nats)
    targets /= targets.sum(axis=1, keepdims=True)
    mistaken = np.flatnonzero((states != UNALIGNED) & (states != targets.argmax(axis=1)))
    targets[mistaken] = 0
    targets[mistaken, states[mistaken]] = 1
    return targets


def _limited(voice: Voice) -> Voice:
    return {name: values.clip(-_LIMITS[name], _LIMITS[name]) for name, values in voice.items()}


def _shifted(layer: Dense, change: Floats) -> Dense:
    """`change` is in the unit of the layer's output, which may have more rows as padding."""
    padded = np.pad(change.astype(np.float64), (0, len(layer.biases) - len(change)))
    sums = padded * MULTIPLIER_ONE / np.maximum(layer.multipliers, 1)
    added = np.rint(sums.clip(-_MOST_BIAS_CHANGE, _MOST_BIAS_CHANGE)).astype(np.int32)
    return replace(layer, biases=layer.biases + added)

import numpy as np
import pytest

from saydial_recognizer.acoustic.adapter import UNALIGNED
from saydial_recognizer.acoustic.network.architecture import FEATURE_ONE
from saydial_recognizer.acoustic.network.gradient import FloatNetwork
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.frontend.level import normalise
from tests.support.voices import model, sample

LANGUAGES = pytest.mark.parametrize("language", ["en", "zh"])


def setting(language):
    """Some speech, its features, a made-up voice, and targets that fit it badly."""
    network, samples = model(language), sample(language, "dial-1")
    frames = Analyser(network.tables, network.with_pitch).analyse(samples)
    normalise(frames)
    rng = np.random.default_rng(0)
    voice = {name: rng.normal(0, 0.05, a.shape) for name, a in network.adapter.blank().items()}
    states = np.roll(network.scorer().score_all(samples).argmin(axis=1), 2)
    return network, samples, frames / FEATURE_ONE, voice, states


@LANGUAGES
def test_the_float_network_is_the_integer_one(language):
    network, samples, features, voice, states = setting(language)
    costs = network.scorer(network.adapter.transform(voice)).score_all(samples)
    found = FloatNetwork(network.weights).gradient(
        features * (1 + voice["scales"]) + voice["offsets"],
        voice["hidden_biases"],
        voice["output_biases"],
        np.eye(costs.shape[1])[states],
    )
    assert found.loss == pytest.approx(costs[np.arange(len(costs)), states].sum() / NAT, rel=0.08)


@pytest.mark.parametrize("part", ["features", "hidden_biases", "output_biases"])
def test_the_gradient_is_the_slope_of_the_loss(part):
    network, _, features, voice, states = setting("en")
    floats, targets = FloatNetwork(network.weights), np.eye(network.topology.state_count)[states]
    at = {"features": features} | {name: voice[name] for name in ("hidden_biases", "output_biases")}
    nudge = np.random.default_rng(1).normal(0, 1e-7, at[part].shape)
    here = floats.gradient(**at, targets=targets)
    there = floats.gradient(**at | {part: at[part] + nudge}, targets=targets)
    assert there.loss - here.loss == pytest.approx((getattr(here, part) * nudge).sum(), rel=0.01)


@LANGUAGES
def test_a_blank_voice_changes_no_cost(language):
    network, samples = model(language), sample(language, "dial-1")
    blank = network.scorer(network.adapter.transform(network.adapter.blank()))
    assert np.array_equal(blank.score_all(samples), network.scorer().score_all(samples))


def test_unaligned_steps_teach_nothing():
    network, samples, _, _, states = setting("en")
    nothing = np.full(len(states), UNALIGNED)
    voice = network.adapter.learn(network.adapter.blank(), samples, nothing, 1.0)
    assert max(np.abs(values).max() for values in voice.values()) < 0.02  # rounding alone


def test_absurd_values_are_held_within_limits():
    network, samples, _, voice, _ = setting("en")
    huge, larger = ({name: np.sign(a) * size for name, a in voice.items()} for size in (1e9, 1e30))
    costs = [
        network.scorer(network.adapter.transform(v)).score_all(samples) for v in (huge, larger)
    ]
    assert np.array_equal(*costs)

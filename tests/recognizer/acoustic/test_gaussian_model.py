from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saydial_recognizer import Grammar, Recognizer, SearchSettings, load_model
from saydial_recognizer.acoustic.base import MODEL_KIND, MODEL_VERSION
from saydial_recognizer.acoustic.gaussian.parameters import (
    MAX_SHARPNESS,
    PROJECTION_ONE,
    WEIGHT_ONE,
)
from saydial_recognizer.acoustic.gaussian.scorer import DIMENSIONS, FEATURE_LIMIT, SPAN
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.acoustic.transform import SCALE_ONE, FeatureTransform
from saydial_recognizer.container import read_container, write_container
from saydial_recognizer.errors import ModelError
from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.frontend.cepstra import Cepstra
from saydial_recognizer.frontend.level import normalise
from saydial_recognizer.resources import RESOURCES
from tests.support.signals import RATE, hiss, pcm, square, vowel

SOUND = pcm(hiss(0.4, 50), vowel(0.8, hertz=(100, 180)), hiss(0.3, 900), vowel(0.7, hertz=210))
EXTREMES = [SOUND, pcm(square(2, 2)), pcm(square(2, 130)), SOUND * 0]
LOOP = Grammar.from_jsgf("public <all> = (one | nine | sheep | law | moon)+;")


def path_of(language):
    return RESOURCES / "models" / f"{language}-compact.model"


def shipped():
    return read_container(path_of("zh"), MODEL_KIND, MODEL_VERSION)


def always_scoring(language, **changes):
    """The shipped model, but for passing over long silences and steady steps."""
    model = load_model(language, "compact")
    tuning = replace(model.parameters.tuning, settled_steps=1 << 20, least_change=0)
    model.parameters = replace(model.parameters, tuning=tuning, **changes)
    return model


def distances_in_floats(parameters, features):
    """[step, state], in nats."""
    means, sharpness = parameters.means(), parameters.inverse_deviations()
    squares = np.array([np.square((row - means) * sharpness).sum(axis=1) for row in features])
    distances = squares / 2 + parameters.constants / NAT
    distances[:, : parameters.first_gaussian[1]] -= parameters.tuning.silence_bonus / NAT
    return np.minimum.reduceat(distances, parameters.first_gaussian[:-1].astype(int), axis=1)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_a_model_is_at_most_300_kb(language):
    assert path_of(language).stat().st_size <= 300_000


@pytest.mark.parametrize("sound", EXTREMES)
def test_features_are_those_of_floating_point(sound):
    model = load_model("zh", "compact")
    frames = Analyser(model.tables, True).analyse(sound)
    normalise(frames)
    cepstra = Cepstra(model.parameters.cepstra).convert_all(frames).astype(float)
    padded = np.pad(cepstra, ((SPAN // 2 - 1, SPAN), (0, 0)), mode="edge")
    inputs = np.array([padded[start : start + SPAN].ravel() for start in range(0, len(frames), 2)])
    exact = (inputs @ model.parameters.projection.T + model.parameters.biases) / PROJECTION_ONE
    assert model.features(sound) == pytest.approx(exact.clip(-FEATURE_LIMIT, FEATURE_LIMIT), abs=1)


@pytest.mark.parametrize("sound", EXTREMES)
def test_costs_are_those_of_floating_point(sound):
    model = always_scoring("en")
    tuning = model.parameters.tuning
    costs = model.scorer().score_all(sound)[::5]
    exact = distances_in_floats(model.parameters, model.features(sound)[::5])
    exact = (exact - exact.min(axis=1, keepdims=True)) * tuning.weight / WEIGHT_ONE
    found = (costs - costs.min(axis=1, keepdims=True)) / NAT
    within = exact < tuning.ceiling / NAT - 0.5
    assert np.abs(found - exact)[within].max() < 0.35
    assert np.all(found[~within] > tuning.ceiling / NAT - 1)


def test_the_largest_distances_do_not_wrap_around():
    parameters = load_model("en", "compact").parameters
    gaussians = np.zeros_like(parameters.gaussians)
    gaussians[parameters.first_gaussian[5]] = 0xFF
    sharpest = np.repeat(np.array([[MAX_SHARPNESS], [0]], np.int16), DIMENSIONS, axis=1)
    model = always_scoring("en", gaussians=gaussians, sharpness=sharpest)
    largest = np.full(DIMENSIONS, 32767, np.int16)
    costs = model.scorer(FeatureTransform(largest * 0, largest)).score_all(SOUND[:3200])
    assert np.all(costs[:, 5] < np.delete(costs, 5, axis=1).min(axis=1))


@settings(derandomize=True, max_examples=15, deadline=None)
@given(cuts=st.lists(st.integers(0, len(SOUND)), max_size=40))
def test_any_chunking_gives_the_same_result(cuts):
    recognizer = Recognizer(load_model("en", "compact"), LOOP)
    stream = recognizer.stream()
    for chunk in np.split(SOUND, sorted(cuts)):
        stream.accept(chunk)
    assert stream.finish() == recognizer.recognize(SOUND)


def test_scoring_on_demand_finds_the_path_that_scoring_everything_does():
    model = always_scoring("en")
    recognizer = Recognizer(model, LOOP, settings=SearchSettings(noise_cost=None))
    replayed = recognizer.stream(scorer=TableScorer(model.scorer().score_all(SOUND))).finish()
    heard = recognizer.recognize(SOUND)
    assert heard.best.words == replayed.best.words
    assert heard.best.acoustic_cost == replayed.best.acoustic_cost


def test_every_other_step_of_a_steady_sound_is_passed_over_and_keeps_its_time():
    model, sound = load_model("en", "compact"), pcm(vowel(1.0, hertz=100))
    recognizer = Recognizer(model, LOOP, settings=SearchSettings(noise_cost=None))
    tuning = replace(model.parameters.tuning, settled_steps=1 << 20)
    model.parameters = replace(model.parameters, tuning=tuning)
    costs = model.scorer().score_all(sound)
    searched = np.append(True, (costs[1:] != costs[:-1]).any(axis=1))
    assert searched[20:40].sum() == 10
    assert np.all(searched[1:] | searched[:-1])
    heard = recognizer.recognize(sound)
    replayed = recognizer.stream(scorer=TableScorer(costs[searched])).finish()
    assert (heard.best.text, heard.best.cost) == (replayed.best.text, replayed.best.cost)
    assert heard.steps == len(costs)
    starts = np.flatnonzero(searched)[[each.start for each in replayed.alignment]]
    assert [each.start for each in heard.alignment] == starts.tolist()


@pytest.mark.parametrize(("samples", "steps"), [(0, 0), (159, 0), (160, 1), (479, 1), (480, 2)])
def test_the_shortest_audio_gets_its_steps(samples, steps):
    model = load_model("en", "compact")
    assert len(model.scorer().score_all(SOUND[:samples])) == steps
    assert len(model.features(SOUND[:samples])) == steps


def test_the_look_ahead_is_50_ms():
    model = load_model("en", "compact")
    whole, cut = model.scorer().score_all(SOUND), model.scorer().score_all(SOUND[:RATE])
    settled = (1000 - 50) // model.step_ms
    assert np.array_equal(whole[:settled], cut[:settled])


def test_a_long_silence_rules_speech_out_until_it_ends():
    costs = load_model("en", "compact").scorer().score_all(pcm(np.zeros(RATE), vowel(0.5)))
    assert np.all(costs[30:40, 1:] == 64 * NAT)
    assert np.all(costs[55:70] < 64 * NAT)


def test_states_depend_on_neighbours_and_tones():
    english, mandarin = (load_model(language, "compact").topology for language in ("en", "zh"))
    assert english.word_states(["K", "IY"])[0] != english.word_states(["K", "UW"])[0]
    assert mandarin.word_states(["m", "a1"])[1] != mandarin.word_states(["m", "a4"])[1]
    assert {len(chain) for chain in english.chains + mandarin.chains} == {2, 3}


def test_adaptation_undoes_a_known_distortion():
    model, rng = load_model("en", "compact"), np.random.default_rng(0)
    parameters, adapter = model.parameters, model.adapter
    states = rng.integers(1, parameters.state_count, 2000)
    drawn = rng.integers(parameters.first_gaussian[states], parameters.first_gaussian[states + 1])
    spread = rng.standard_normal((len(drawn), DIMENSIONS)) / parameters.inverse_deviations()[drawn]
    distorted = (parameters.means()[drawn] + spread - 400) / 1.2
    adapter = type(adapter)(parameters, lambda samples: distorted)
    voice = adapter.blank()
    for _ in range(3):
        voice = adapter.learn(voice, SOUND, states, 1.0)
    transform = adapter.transform(voice)
    assert transform.scales / SCALE_ONE == pytest.approx(1.2, abs=0.08)
    assert transform.offsets == pytest.approx(400, abs=200)


def test_a_blank_voice_and_silence_change_nothing():
    adapter = load_model("en", "compact").adapter
    silent = np.zeros(len(SOUND) // 320, np.intp)
    transform = adapter.transform(adapter.learn(adapter.blank(), SOUND, silent, 1.0))
    assert set(transform.scales) == {SCALE_ONE}
    assert not transform.offsets.any()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("value", [-3e38, -150, -1, 1e-30, 3e38])
def test_any_finite_voice_gives_a_moderate_transform(value):
    adapter = load_model("en", "compact").adapter
    transform = adapter.transform({name: own + value for name, own in adapter.blank().items()})
    assert np.all((transform.scales > SCALE_ONE / 2) & (transform.scales < 2 * SCALE_ONE))
    assert np.abs(transform.offsets).max() < 2048


def refuse(folder, name, array):
    file = shipped()
    write_container(
        folder / "m", MODEL_KIND, MODEL_VERSION, file.settings, file.arrays | {name: array}
    )
    with pytest.raises(ModelError, match="is damaged"):
        load_model("zh", folder / "m")


@pytest.mark.parametrize("name", sorted(shipped().arrays))
def test_an_array_that_is_cut_short_is_refused(tmp_path, name):
    array = shipped().arrays[name]
    refuse(tmp_path, name, array[: len(array) // 2])


# In these any value is safe.
UNBOUNDED = {"gaussians", "constants", "planes", "plane_offsets", "questions"}


@pytest.mark.parametrize("end", ["min", "max"])
@pytest.mark.parametrize("name", sorted(set(shipped().arrays) - UNBOUNDED))
def test_values_that_would_mislead_native_code_are_refused(tmp_path, name, end):
    array = shipped().arrays[name]
    value = getattr(np.iinfo(array.dtype), end) or np.iinfo(array.dtype).max - 1
    refuse(tmp_path, name, np.full_like(array, value))


def test_a_tree_that_runs_in_a_circle_is_refused(tmp_path):
    nodes = shipped().arrays["nodes"].copy()
    nodes[7, 2:] = 7
    refuse(tmp_path, "nodes", nodes)

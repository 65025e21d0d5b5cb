import numpy as np
import pytest

pytest.importorskip("scipy")
pytest.importorskip("tqdm")

from saydial_recognizer import Grammar, Recognizer, SearchSettings, load_model
from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.frontend.level import normalise
from saydial_recognizer.frontend.tables import frontend_tables
from saydial_recognizer.training.compact import discrimination
from saydial_recognizer.training.compact.mixtures import choose_by_bic, fit_candidates
from saydial_recognizer.training.compact.speech import PAUSE, Disguised, context_shape
from saydial_recognizer.training.compact.trainer import Plan, train
from saydial_recognizer.units import UNITS
from tests.support.signals import RATE, hiss, pcm

# A made-up voice, in which each phone is one tone.
HERTZ = {"M": 300, "IY": 2500, "S": 5000, "AA": 900}
WORDS = {"me": ("M", "IY"), "see": ("S", "IY"), "ma": ("M", "AA")}


def say(words, rng):
    units, edge = UNITS["en"], len(UNITS["en"])
    sounds, contexts = [np.zeros(3200)], [PAUSE]
    for word in words:
        numbers = [edge, *map(units.index, WORDS[word]), edge]
        for place, phone in enumerate(WORDS[word]):
            times = np.arange(160 * rng.integers(8, 16)) / RATE
            sounds.append(4000 * np.sin(2 * np.pi * HERTZ[phone] * rng.uniform(0.9, 1.1) * times))
            context = numbers[place : place + 3]
            contexts.append(np.ravel_multi_index(context, context_shape("en")))
        sounds.append(np.zeros(160 * rng.integers(8, 20)))
        contexts.append(PAUSE)
    audio = np.concatenate(sounds)
    samples = pcm(audio + hiss(2 + len(audio) / RATE, 40, rng.integers(1000))[: len(audio)])
    return samples, np.array(contexts, np.int32), np.cumsum([len(s) // 160 for s in sounds])


def hear(seed):
    rng, speech = np.random.default_rng(seed), []
    for _ in range(80):
        samples, contexts, ends = say(rng.choice(list(WORDS), 4), rng)
        frames = Analyser(frontend_tables()).analyse(samples)
        normalise(frames)
        speech.append(Disguised(frames, contexts, ends))
    return speech


def test_training_resumes_and_gives_a_model_that_recognises_its_voice(tmp_path):
    plan = Plan(states=125, gaussians=200, largest_mixture=4, rushed_percent=25, epochs=1)
    stages = [
        [m.discriminative_rounds for m in train("en", hear, plan, n, tmp_path)] for n in (0, 1, 1)
    ]
    assert stages == [[0], [1], []]
    grammar = Grammar.from_jsgf("public <all> = (me | see | ma)+;")
    model = load_model("en", tmp_path / "en-compact.model")
    recognizer = Recognizer(model, grammar, settings=SearchSettings(noise_cost=None))
    samples, _, _ = say(["see", "ma", "me", "ma"], np.random.default_rng(9))
    assert recognizer.recognize(samples).best.text == "see ma me ma"


def clumps(rng, counts):
    """For each state, steps around so many centres."""
    centres = [rng.normal(0, 3, (count, 8))[rng.integers(count, size=900)] for count in counts]
    features = np.concatenate(centres) + rng.standard_normal((900 * len(counts), 8))
    return features.astype(np.float32), np.repeat(np.arange(len(counts)), 900)


def test_the_criterion_spends_gaussians_where_the_speech_varies():
    features, states = clumps(np.random.default_rng(0), [1, 3, 1, 2])
    mixtures = choose_by_bic(fit_candidates(features, states, 4, 6), gaussians=7)
    assert np.diff(mixtures.first).tolist() == [1, 3, 1, 2]


def test_discrimination_follows_the_slope_of_the_right_states_posterior(monkeypatch):
    monkeypatch.setattr(discrimination, "_LEAST_GRADIENT", 0)
    rng = np.random.default_rng(0)
    features, states = clumps(rng, [2, 2, 2])
    mixtures = choose_by_bic(fit_candidates(features / 3, states, 3, 2), gaussians=6)
    rivals = discrimination.Rivals(rng.integers(3, size=300), 3)
    recipe = discrimination.Recipe(margin=0, likelihood=0)
    # With one step to a stretch, the posterior is a softmax.
    features, right = features[::60] / 3, states[::60]

    def objective():
        scores = (
            type(mixtures)(*arrays).scores(features, np.arange(3)).astype(float) * recipe.weight
        )
        return (scores[right, np.arange(len(right))] - np.log(np.exp(scores).sum(axis=0))).sum()

    arrays = [mixtures.means, mixtures.inverse_deviations, mixtures.log_weights, mixtures.first]
    slopes = discrimination.gradients(mixtures, features, right[None], rivals, recipe)
    of_sharpness = slopes[1] / mixtures.inverse_deviations
    for values, slope in zip(
        [*arrays[:3], features], [slopes[0], of_sharpness, *slopes[2:]], strict=True
    ):
        before, nudge = objective(), 2e-3 * slope / np.linalg.norm(slope)
        values += nudge
        assert objective() - before == pytest.approx(recipe.weight * (slope * nudge).sum(), rel=0.1)
        values -= nudge

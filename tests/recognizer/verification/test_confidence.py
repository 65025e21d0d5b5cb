from dataclasses import replace
from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest

from saydial_recognizer import Hypothesis, Result, Word, load_model
from saydial_recognizer.acoustic.base import MODEL_KIND
from saydial_recognizer.acoustic.calibration import Calibration
from saydial_recognizer.acoustic.model import model_path
from saydial_recognizer.container import read_container, write_container
from saydial_recognizer.result import Change, Doubt, Rival
from saydial_recognizer.verification.confidence import calibration_of, evidence, rated
from tests.benchmarks.calibration import fit

CLEAR = Hypothesis("clear", (Word("clear", 0, 500),), units=("A",) * 9, size_cost=5.0)


@pytest.fixture(params=product(["en", "zh"], ["default", "quick", "compact"]), ids="-".join)
def rate(request):
    model = load_model(*request.param)
    calibration = calibration_of(model.careful or model)
    return lambda *hypotheses, **more: rated(
        Result(hypotheses, **{"sound_gain": 18.0} | more), calibration
    )


def test_a_clear_long_name_is_sure(rate):
    assert rate(CLEAR).best.confidence > 0.95


@pytest.mark.parametrize(
    "worse", [{"acoustic_cost": 40.0}, {"acoustic_cost": 40.0, "noise_cost": 40.0}]
)
def test_misfit_and_sound_passed_over_count_against_it(rate, worse):
    assert rate(replace(CLEAR, **worse)).best.confidence < rate(CLEAR).best.confidence


def test_a_rival_that_leads_takes_from_the_confidence(rate):
    doubt = Doubt(Change.REPLACED, 0, "clear", "near")
    best = rate(replace(CLEAR, acoustic_cost=30.0), rival=Rival(doubt, 20.0)).best
    assert best.confidence < 0.8
    assert rate(CLEAR, rival=Rival(doubt, -3.9)).best.doubt is None


def test_other_speech_around_the_sentence_always_draws_a_question(rate):
    rival = Rival(Doubt(Change.ADDED, 0, "", "don't"), 1.5, has_more_speech=True)
    best = rate(replace(CLEAR, units=("A",) * 60), sound_gain=150.0, rival=rival).best
    assert (best.confidence, best.doubt.heard) == (pytest.approx(0.5), "don't")


def test_a_released_model_file_gets_the_calibration_of_its_kind(tmp_path):
    file = read_container(model_path("en", "compact"), MODEL_KIND, 1)
    settings = {k: v for k, v in file.settings.items() if k not in ("calibration.en", "identity")}
    write_container(tmp_path / "released", MODEL_KIND, 1, settings, file.arrays)
    released, shipped = load_model("en", tmp_path / "released"), load_model("en", "compact")
    assert released.calibration is None
    assert calibration_of(released) == shipped.calibration
    # Profiles and nicknames know a model by this.
    assert released.checksum == shipped.checksum


def test_equal_rivals_share_their_confidence(rate):
    first, second = rate(CLEAR, replace(CLEAR, text="other")).hypotheses
    assert first.confidence == second.confidence
    assert 0.45 < first.confidence < 0.5


def test_a_sentence_cut_short_is_never_sure(rate):
    assert rate(CLEAR, complete=False).best.confidence <= 0.5
    assert rate(CLEAR, too_long=True).best.confidence <= 0.5


def test_extremes_are_safe(rate):
    assert rate().hypotheses == ()
    assert rate(Hypothesis("", acoustic_cost=1e9)).best.confidence < 1e-3


def test_fitting_recovers_the_constants_that_made_the_data():
    rng = np.random.default_rng(0)
    truth = Calibration(0.6, {"constant": -1.0, "misfit": 1.0}, {"constant": -1.0, "rival": 0.4})
    doubt, trials = Doubt(Change.DROPPED, 0, "clear", ""), []
    for _ in range(1500):
        best = replace(CLEAR, acoustic_cost=rng.uniform(0, 30), units=("A",) * rng.integers(3, 20))
        other = replace(best, grammar_cost=rng.uniform(0, 6))
        result = rated(Result((best, other), rival=Rival(doubt, rng.uniform(-4, 9))), truth)
        chances = [each.confidence for each in result.hypotheses]
        near = chances[0] * np.exp(-1 + 0.4 * evidence(result)["rival"])
        said = rng.choice(4, p=[*chances, near, 1 - near - sum(chances)])
        case = {"listed": "clear"} if said == 2 else {}
        trials.append(SimpleNamespace(result=result, right=(said == 0, said == 1), case=case))
    fitted = fit(trials, near_weight=1)
    errors = [rated(t.result, fitted).best.confidence - t.result.best.confidence for t in trials]
    assert np.abs(errors).mean() < 0.025

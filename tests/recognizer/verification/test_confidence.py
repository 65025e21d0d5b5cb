from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from saydial_recognizer import Hypothesis, Result
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.verification.confidence import Calibration, calibration_of, evidence
from tests.benchmarks.calibration import fit

CLEAR = Hypothesis("clear", units=("A",) * 9, size_cost=5.0)


@pytest.fixture(params=["en ctc", "zh ctc", "en three_state", "zh three_state"])
def rate(request):
    language, layout = request.param.split()
    model = SimpleNamespace(language=language, topology=getattr(Topology, layout)("A"))
    return lambda *hypotheses, **more: calibration_of(model).rate(
        Result(hypotheses, **{"sound_gain": 18.0} | more)
    )


def test_a_clear_long_name_is_sure(rate):
    assert rate(CLEAR).best.confidence > 0.95


@pytest.mark.parametrize(
    "worse", [{"acoustic_cost": 40.0}, {"acoustic_cost": 40.0, "noise_cost": 40.0}]
)
def test_misfit_and_sound_passed_over_count_against_it(rate, worse):
    assert rate(replace(CLEAR, **worse)).best.confidence < rate(CLEAR).best.confidence


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize("worse", [{"worst_unit_cost": 10.0}, {"sound_gain": 5.0}])
def test_one_bad_unit_and_an_unsure_network_count_against_it(language, worse):
    rate = calibration_of(SimpleNamespace(language=language, topology=Topology.ctc("A"))).rate
    result = Result((replace(CLEAR, acoustic_cost=10.0),), sound_gain=18.0, worst_unit_cost=2.0)
    assert rate(replace(result, **worse)).best.confidence < rate(result).best.confidence


def test_equal_rivals_share_their_confidence(rate):
    first, second = rate(CLEAR, replace(CLEAR, text="other")).hypotheses
    assert first.confidence == second.confidence
    assert 0.45 < first.confidence < 0.5


def test_a_sentence_cut_short_is_never_sure(rate):
    assert rate(CLEAR, complete=False).best.confidence <= 0.5


def test_extremes_are_safe(rate):
    assert rate().hypotheses == ()
    assert rate(Hypothesis("", acoustic_cost=1e9)).best.confidence < 1e-3


def test_fitting_recovers_the_constants_that_made_the_data():
    rng = np.random.default_rng(0)
    weights = dict.fromkeys(evidence(Result((CLEAR,))), 0.0) | {"constant": 1.0, "misfit": -1.0}
    truth, trials = Calibration(0.6, weights), []
    for _ in range(2500):
        best = replace(CLEAR, acoustic_cost=rng.uniform(0, 30), units=("A",) * rng.integers(3, 20))
        rival = replace(best, grammar_cost=rng.uniform(0, 6))
        result = truth.rate(Result((best, rival)))
        chances = [each.confidence for each in result.hypotheses]
        said = rng.choice(3, p=[*chances, 1 - sum(chances)])
        trials.append(SimpleNamespace(result=result, right=(said == 0, said == 1)))
    fitted = fit(trials)
    errors = [fitted.rate(t.result).best.confidence - t.result.best.confidence for t in trials]
    assert np.abs(errors).mean() < 0.025

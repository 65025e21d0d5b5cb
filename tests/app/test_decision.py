"""Whether to act, ask or let go, and how the guesses that mean the same are added up."""

import pytest

from saydial.decision import Decision, Policy, by_meaning
from saydial_recognizer.result import Change, Doubt, Hypothesis, Result


def test_guesses_that_mean_the_same_add_up_under_the_likeliest():
    guesses = [
        Hypothesis(text, slots={"answer": answer}, confidence=confidence)
        for text, answer, confidence in [("no", "n", 0.4), ("yeah", "y", 0.2), ("yes", "y", 0.3)]
    ]
    summed = by_meaning(guesses, lambda each: each.slots["answer"])
    assert [(each.text, each.confidence) for each in summed] == [("yes", 0.5), ("no", 0.4)]


def test_a_near_miss_draws_a_question_where_unrelated_speech_is_let_go():
    doubt = Doubt(Change.REPLACED, 1, "two", "ten", chance=0.9)
    near, unrelated = (Result((Hypothesis("take two", doubt=each),)) for each in (doubt, None))
    assert Policy().decide([0.01], near) is Decision.ASK
    assert Policy().decide([0.01], unrelated) is Decision.REJECT


@pytest.mark.parametrize("result", [Result(too_long=True), Result(complete=False)])
def test_speech_that_is_too_long_or_cut_short_is_never_acted_on(result):
    assert Policy(caution=0).decide([1.0], result) is Decision.ASK

import pytest

from saydial.cli.recognition_targets import by_meaning
from saydial_recognizer import Hypothesis, Result


def meanings(*hypotheses):
    result = Result(tuple(Hypothesis(text, (), slots, share) for text, slots, share in hypotheses))
    return [(guess.text, guess.confidence) for guess in by_meaning(result)]


def test_wordings_with_the_same_slots_are_one_guess():
    tea, cocoa = {"drink": "tea"}, {"drink": "cocoa"}
    found = meanings(("a cocoa", cocoa, 0.4), ("a tea", tea, 0.3), ("tea", tea, 0.2))
    assert found == [("a tea", pytest.approx(0.5)), ("a cocoa", 0.4)]


def test_without_slots_each_text_is_a_guess_of_its_own():
    assert meanings(("one", {}, 0.6), ("nine", {}, 0.3)) == [("one", 0.6), ("nine", 0.3)]

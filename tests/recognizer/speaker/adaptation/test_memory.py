import json
from dataclasses import replace

import numpy as np
import pytest

from saydial_recognizer import Entry, Grammar, Recognizer
from saydial_recognizer.speaker.adaptation import (
    Lesson,
    Memory,
    MemoryRescorer,
    Profile,
    ProfileError,
    learn,
)
from saydial_recognizer.speaker.adaptation.memory import name_in, newest
from saydial_recognizer.speaker.baseforms import for_rescoring
from tests.support.voices import model, retake, sample

GRAMMAR = "#JSGF V1.0; grammar g; public <call> = call <name> [at work];"
NAMES = ("maria garcia", "mario garcia", "marie garcia", "david", "davis")
SAID = retake(sample("en", "dial-1"), 0)
ONE_STEP = {"shape": [1, 1], "uint8": "AA=="}


@pytest.fixture(scope="module", params=["default", "quick", "compact"])
def recognizer(request):
    made = Recognizer(model("en", request.param), Grammar.from_jsgf(GRAMMAR, ("name",)))
    made.settings = for_rescoring(made.settings)
    made.rescorers = [MemoryRescorer(made.model, "name", ())]
    made.replace_rule("name", [Entry(tuple(name.split()), is_name=True) for name in NAMES])
    return made


def ranking(result):
    return list(dict.fromkeys(name_in(each, "name") for each in result.hypotheses))


def confirming(recognizer, place, profile=None):
    """Twice the user says the same, and chooses the name in this place on the list."""
    profile, result = profile or Profile(), recognizer.recognize(SAID)
    name = ranking(result)[place]
    meant = next(each for each in result.hypotheses if name_in(each, "name") == name)
    for _ in range(2):
        lesson = Lesson(SAID, result, meant, name_rule="name", is_confirmed=True)
        profile = learn(recognizer.model, profile, lesson)
    return profile


def recall(recognizer, profile, samples):
    """The results with no memories and with the profile's."""
    results = []
    for memories in profile.memories(recognizer.model), ():
        recognizer.rescorers = [MemoryRescorer(recognizer.model, "name", memories)]
        results.append(recognizer.recognize(samples))
    return results[::-1]


def test_what_sounds_like_a_corrected_name_is_heard_as_that_name(recognizer):
    profile = Profile.from_bytes(confirming(recognizer, 1).to_bytes())
    before, after = recall(recognizer, profile, SAID)
    assert ranking(after)[:2] == ranking(before)[1::-1]


@pytest.mark.parametrize("recognizer", ["default"], indirect=True)
@pytest.mark.parametrize("change", [{"imprint": None}, {"imprinted_by": 1}])
def test_a_memory_from_before_this_careful_model_still_counts(recognizer, change):
    profile = confirming(recognizer, 1)
    older = [replace(each, **change) for each in profile.memories(recognizer.model)]
    before, after = recall(recognizer, profile.with_memories(recognizer.model, older), SAID)
    assert ranking(after)[0] == ranking(before)[1]


def test_a_name_gains_on_its_rivals_but_not_on_none_of_these(recognizer):
    before, after = recall(recognizer, confirming(recognizer, 0), SAID)
    assert after.best.cost == pytest.approx(before.best.cost)
    assert after.best.confidence >= before.best.confidence
    assert any(each.memory_cost for each in after.hypotheses[1:])


def test_another_name_is_left_alone(recognizer):
    before, after = recall(recognizer, confirming(recognizer, 0), sample("en", "dial-4"))
    assert ranking(after)[0] == "david"
    assert after.best.confidence == pytest.approx(before.best.confidence, abs=0.01)


def test_a_correction_drops_the_memories_that_misled(recognizer):
    profile = confirming(recognizer, 1, confirming(recognizer, 0))
    names = {memory.name for memory in profile.memories(recognizer.model)}
    assert names == {ranking(recognizer.recognize(SAID))[1]}


def test_only_the_newest_are_kept():
    one = Memory(np.zeros((3, 40), np.uint8), {"ada": 0.0})
    same = [replace(one) for _ in range(9)]
    assert newest(same) == tuple(same[:4])
    assert len(newest([replace(one, margins={str(n): 0.0}) for n in range(500)])) == 120


@pytest.mark.parametrize(
    "memory",
    [
        {"margins": {}, "trace": {"shape": [1, 1], "uint8": "AA=="}},
        {"margins": {"ada": float("nan")}, "trace": {"shape": [1, 1], "uint8": "AA=="}},
        {"margins": {"ada": 0}, "trace": {"shape": [1], "uint8": "AA=="}},
        {"margins": {"ada": 0}, "trace": {"shape": [0, 40], "uint8": ""}},
        {"margins": {"ada": 0}, "trace": ONE_STEP, "imprint": ONE_STEP},
        {
            "margins": {"ada": 0},
            "trace": ONE_STEP,
            "imprint": ONE_STEP | {"shape": [1], "model": 1},
        },
    ],
)
def test_a_damaged_memory_is_refused(memory):
    stored = json.loads(Profile().to_bytes()) | {"memories": {"network": [memory]}}
    with pytest.raises(ProfileError, match="damaged"):
        Profile.from_bytes(json.dumps(stored).encode())

import copy
import json
from functools import cache

import numpy as np
import pytest

from saydial_recognizer import Entry, Grammar, Recognizer
from saydial_recognizer.speaker.adaptation import (
    Lesson,
    NewerProfileError,
    Profile,
    ProfileError,
    learn,
)
from tests.support.voices import coloured, model, retake, sample

SAID = {
    "en": {
        "dial-1": "call maria garcia at work",
        "dial-4": "call david",
        "phrase-1": "where is the subway station",
    },
    "zh": {
        "dial-2": "呼叫 曾国华 的 办公室",
        "phrase-1": "地铁站 在 哪里",
        "dial-1": "打 电话 给 王小明",
    },
}


@cache
def recognizer(language):
    grammar = Grammar.from_jsgf("#JSGF V1.0; grammar g; public <a> = <line>;", ("line",))
    return Recognizer(model(language, "quick"), grammar)


def heard(profile, language, samples, text):
    """As that text, whatever was really said."""
    made = recognizer(language)
    made.replace_rule("line", [Entry(tuple(text.split()))])
    return made.recognize(samples, profile.transform(made.model))


def taught(profile, language, utterances):
    for samples, text in utterances:
        result = heard(profile, language, samples, text)
        if result.best:
            profile = learn(model(language, "quick"), profile, Lesson(samples, result, result.best))
    return profile


def misfit(profile, language, utterances):
    results = (heard(profile, language, *utterance) for utterance in utterances)
    return sum(result.best.acoustic_cost - result.free_cost for result in results)


def user(language, seed):
    """At a poor microphone."""
    return [(coloured(retake(sample(language, n), seed)), t) for n, t in SAID[language].items()]


@pytest.mark.parametrize("language", ["en", "zh"])
def test_what_is_learnt_helps_with_other_words(language):
    *lessons, unheard = user(language, 1)
    profile = taught(Profile(), language, lessons * 5)
    assert profile.utterances == 5 * len(lessons)
    assert misfit(profile, language, [unheard]) < 0.9 * misfit(Profile(), language, [unheard])


@pytest.mark.parametrize("intruder", ["another voice", "noise"])
def test_it_recovers_from_a_run_of_wrong_lessons(intruder):
    own, later = user("en", 1), user("en", 2)
    noise = 3000 if intruder == "noise" else 15
    texts = ("choose no cheese", "fifth floor fifth floor", "you hope to help them")
    wrong = [(retake(sample("zh", n), 0, noise), text) for n in SAID["zh"] for text in texts]
    good = taught(Profile(), "en", own * 8)
    spoilt = taught(good, "en", wrong)
    recovered = taught(spoilt, "en", own * 4)
    assert spoilt.utterances == good.utterances + len(wrong)
    assert misfit(spoilt, "en", later) < misfit(Profile(), "en", later)
    assert misfit(recovered, "en", later) < misfit(spoilt, "en", later)
    assert misfit(recovered, "en", later) < 0.7 * misfit(Profile(), "en", later)


@cache
def learnt():
    return taught(Profile(pronunciations={"ada": (("EY", "D", "AA"),)}), "en", user("en", 1))


def test_a_profile_is_the_same_after_storing():
    stored, english = Profile.from_bytes(learnt().to_bytes()), model("en")
    assert (stored.utterances, stored.pronunciations) == (3, learnt().pronunciations)
    for name, values in learnt().voice(english).items():
        assert values.any()
        assert np.array_equal(stored.voice(english)[name], values)


def test_a_new_model_keeps_the_portable_part():
    newer = copy.copy(model("en"))
    newer.checksum += 1
    before, after = learnt().voice(model("en")), learnt().voice(newer)
    assert np.array_equal(after["offsets"], before["offsets"])
    assert not after["hidden_biases"].any()


def test_another_kind_of_scorer_starts_afresh_and_spoils_nothing():
    other = copy.copy(model("en"))
    other.scorer_kind = "other"
    assert learnt().transform(other) is None
    both = learnt().with_voice(other, other.adapter.blank())
    assert both.voice(model("en"))["offsets"].any()


def test_a_later_version_is_refused():
    with pytest.raises(NewerProfileError):
        Profile.from_bytes(b'{"version": 2}')


@pytest.mark.parametrize(
    "change",
    [
        {"version": "1"},
        {"utterances": float("inf")},
        {"pronunciations": {"ada": [3]}},
        {"voices": []},
        {"voices": {"network": {"model": 1, "arrays": {"a": {"shape": [2], "float32": ""}}}}},
        {"voices": {"k": {"model": 1, "arrays": {"a": {"shape": [1], "float32": "AADAfw=="}}}}},
    ],
)
def test_damage_is_refused(change):
    with pytest.raises(ProfileError, match="damaged"):
        Profile.from_bytes(json.dumps(json.loads(Profile().to_bytes()) | change).encode())


@pytest.mark.parametrize(
    ("name_rule", "is_confirmed", "teaches"),
    [("", True, True), ("", False, False), ("line", True, False)],
)
def test_with_two_passes_only_a_confirmed_sentence_teaches_the_voice(
    name_rule, is_confirmed, teaches
):
    samples, text = user("en", 0)[0]
    result = heard(Profile(), "en", samples, text)
    lesson = Lesson(samples, result, result.best, name_rule=name_rule, is_confirmed=is_confirmed)
    profile = learn(model("en"), Profile(), lesson)
    assert (profile.utterances, profile.transform(model("en")) is not None) == (1, teaches)

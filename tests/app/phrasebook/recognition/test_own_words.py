from dataclasses import replace

import numpy as np
import pytest

from saydial.decision import Decision
from saydial.phrasebook.meaning.memory import WordingMemory
from saydial.phrasebook.recognition.grammar import Scope
from saydial.phrasebook.recognition.listening import Expectation, PhraseListener
from saydial.phrasebook.recognition.questions import question
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial_recognizer.result import Change, Doubt, Hypothesis, Result


@pytest.fixture
def memory(phrase_database):
    return WordingMemory(phrase_database)


@pytest.fixture
def listener(memory):
    return PhraseListener(memory=memory)


@pytest.fixture
def expected(bundled, script):
    return Expectation((bundled,), "en", Scope(), SpeechSetup(Settings()))


@pytest.fixture
def hear(listener, expected, script):
    def hear(text, **changes):
        script.append(text)
        stream = listener.stream(replace(expected, **changes))
        stream.accept(np.zeros(160, np.int16))
        return stream.finish()

    return hear


@pytest.mark.parametrize(
    ("language", "said", "text"),
    [
        ("en", "have you been feverish at all", "Do you have a fever?"),
        ("en", "and what is your age", "How old are you?"),
        ("en", "i want you to swallow two pills daily", "Take two tablets every day."),
        ("zh", "这两天有没有发热", "你发烧吗？"),
    ],
)
def test_other_words_find_the_phrase_and_never_play_it(hear, language, said, text):
    heard = hear(said, language=language)
    assert (heard.decision, heard.choices[0].text) == (Decision.ASK, text)


def test_when_nothing_is_near_nothing_is_offered(hear):
    heard = hear("the printer is out of paper")
    assert (heard.decision, heard.choices) == (Decision.REJECT, ())
    assert heard.said == "the printer is out of paper"


def test_a_negation_picks_between_twins_and_the_other_says_how_it_differs(hear):
    heard = hear("sorry but you must not eat just now")
    assert [each.phrase_id for each in heard.choices[:2]] == ["cannot-eat", "can-eat"]
    assert question(heard.choices[:2], "en") == (
        "Did you mean: You can't eat now. Or second: You can eat now. "
        "It sounded as if you said “not”, which this leaves out."
    )


def test_a_dose_that_the_set_lacks_is_not_offered_for_a_yes(hear):
    heard = hear("you should take seven tablets each day")
    assert heard.decision is Decision.REJECT
    assert (heard.choices[0].slots, heard.choices[0].doubt.heard) == ({}, "seven tablets")


def test_a_slot_that_was_not_heard_stays_open_until_its_value_is_said(hear):
    unfinished = hear("you have to take the tablets every single day").choices[0].meaning
    assert not unfinished.is_complete
    assert hear("two tablets", open=unfinished).candidates[0].slots == {"dose": "2"}


def test_only_phrases_in_scope_are_found_and_each_once(hear, bundled):
    twin = replace(bundled, content=replace(bundled.content, id="twin"))
    said = "have you been feverish at all"
    texts = [each.text for each in hear(said, sets=(bundled, twin)).choices]
    assert texts.count("Do you have a fever?") == 1
    assert not hear(said, scope=Scope(category=("clinic", "medicine"))).choices


def test_a_confirmed_wording_comes_first_for_that_person_only(hear, listener, expected):
    said = "how old is the pain"
    second = hear(said).choices[1]
    listener.learn(expected, second)
    again = hear(said)
    assert (again.decision, again.choices[0].text) == (Decision.ASK, second.text)
    assert hear(said, engine=SpeechSetup(Settings(person="Bo"))).choices[0].text != second.text


@pytest.mark.parametrize(
    ("confidence", "rival", "dictated", "decision", "note"),
    [
        (0.2, "ten", "take two tablets every day", Decision.ASK, "ten"),
        (0.2, "the", "take two tablets every day", Decision.ASK, None),
        (0.2, "the", "don't take two tablets every day", Decision.REJECT, "don't"),
        (0.6, "the", "don't take two tablets every day", Decision.ASK, "don't"),
    ],
)
def test_the_gravest_doubt_of_grammar_and_dictation_is_the_one_told(
    listener, expected, confidence, rival, dictated, decision, note
):
    phrases = listener.prepare(expected)
    phrases.engine.model.last_words = dictated.split()
    doubt = Doubt(Change.REPLACED, 1, "two", rival, chance=0.4)
    best = Hypothesis("take two tablets every day", confidence=confidence, doubt=doubt)
    heard = phrases.understand(Result((best,), samples=np.zeros(160, np.int16)))
    first = heard.choices[0]
    assert (heard.decision, first.text) == (decision, "Take two tablets every day.")
    assert (first.doubt and first.doubt.heard) == note

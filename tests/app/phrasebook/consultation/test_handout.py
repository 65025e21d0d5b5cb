import pytest

from saydial.phrasebook.conversation import Conversation
from saydial.settings import Settings
from tests.support.phrase_sets import sentence


@pytest.fixture
def talk(ward, bundled):
    return Conversation([ward, bundled], Settings(target_language="es"))


def test_it_holds_what_was_stated_and_loses_no_second_dose(talk, ward, bundled):
    two, eat = sentence(ward, "take", dose="2"), sentence(bundled, "can-eat")
    for each in (sentence(ward, "in-pain"), two, two, eat, two):
        talk.act(each)
    handout = talk.handout()
    dose = ("Tome dos pastillas.", True)
    items = [(each.theirs, each.is_instruction) for each in handout.items]
    assert items == [dose, ("Ya puede comer.", False), dose]
    assert "interpreter" in handout.caution.mine


def test_a_dose_that_was_said_two_ways_is_marked(talk, ward):
    for dose in "12":
        talk.act(sentence(ward, "take", dose=dose))
    assert [each.was_changed for each in talk.handout().items] == [True, True]


def test_it_follows_a_language_that_was_put_right(talk, ward):
    talk.act(sentence(ward, "take", dose="2", days="5"))
    talk.translate_to("ar")
    handout = talk.handout()
    assert handout.items[0].theirs == "خذ حبتين لمدة 5 أيام." and handout.caution is None

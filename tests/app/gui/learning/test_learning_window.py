"""With the real model, since a scripted one hears no takes."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QPushButton

from saydial.decision import Decision
from saydial.gui.learning import section as section_module
from saydial.gui.learning.nickname_list import ContactNicknames, PhraseVariants
from saydial.gui.learning.section import VoiceSection
from saydial.languages import LANGUAGES
from saydial.phrasebook.conversation import Conversation
from saydial.phrasebook.recognition.listening import Expectation, PhraseListener
from saydial.phrasebook.sets.catalog import Sentence, open_set
from saydial_recognizer.resources import RESOURCES
from tests.support.voices import retake, sample

NICKNAME = sample("zh", "dial-1")
PATIENCE_MS = 60_000


@pytest.fixture
def settle(context, qtbot):
    return lambda: qtbot.waitUntil(lambda: context.tasks.is_idle, timeout=PATIENCE_MS)


@pytest.fixture
def speak(settle):
    def speak(dialog, samples):
        settle()
        dialog.news.hide()
        dialog.take(samples)
        settle()
        return dialog.news.text.text() if dialog.news.isVisible() else ""

    return speak


@pytest.fixture
def nicknames(context, qtbot):
    context.book.import_file(RESOURCES / "samples" / "contacts-en.vcf")
    contact = next(each for each in context.book.contacts() if each.name != "Maria Garcia")
    made = ContactNicknames(context, contact)
    made.contact = contact
    qtbot.addWidget(made)
    made.show()
    return made


def test_two_takes_are_played_back_stored_and_tried(context, nicknames, sound, speak, settle):
    dialog = nicknames.record()
    assert speak(dialog, retake(NICKNAME, 1)) == ""
    assert len(sound.played) == 1
    assert context.nicknames.numbers(nicknames.contact.id) == []
    assert speak(dialog, retake(NICKNAME, 2)) == ""
    assert len(context.nicknames.numbers(nicknames.contact.id)) == 1
    assert speak(dialog, retake(NICKNAME, 3)).startswith("It works")
    assert "taken for “Maria Garcia”" in speak(dialog, sample("en", "dial-1"))

    dialog.start_again()
    settle()
    assert context.nicknames.numbers(nicknames.contact.id) == []
    assert not dialog.play_buttons[0].isEnabled()


def test_a_bad_take_is_refused_with_its_reason(context, nicknames, speak, settle):
    dialog = nicknames.record()
    assert "No speech" in speak(dialog, np.zeros(16000, np.int16))
    assert "like “Maria Garcia”" in speak(dialog, sample("en", "dial-1"))
    speak(dialog, retake(NICKNAME, 1))
    assert "other take" in speak(dialog, sample("zh", "phrase-1"))
    dialog.cancel_button.click()
    settle()
    assert context.nicknames.numbers(nicknames.contact.id) == []


def test_a_name_that_is_taken_for_another_can_be_mended_all_the_same(nicknames, speak):
    dialog, misheard = nicknames.record(), sample("en", "dial-2")
    for seed in (1, 2):
        assert "too much like" in speak(dialog, retake(misheard, seed))
        dialog.news.findChild(QPushButton).click()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert f"understood as “{nicknames.contact.name}”" in speak(dialog, retake(misheard, 3))


def test_a_deleted_recording_can_be_brought_back(context, nicknames, settle):
    nicknames._delete(context.nicknames.add(nicknames.contact.id, [NICKNAME]))
    settle()
    assert context.nicknames.numbers(nicknames.contact.id) == []
    context.notices[-1].action[1]()
    settle()
    (number,) = context.nicknames.numbers(nicknames.contact.id)
    assert np.array_equal(context.nicknames.takes(number)[0], NICKNAME)


def test_a_phrase_can_be_said_in_the_users_own_way(context, qtbot, speak, settle):
    travel = open_set("travel", "en")
    phrase = next(each for each in travel.content.phrases if each.id == "thank-you")
    variants = PhraseVariants(context, Sentence(travel, phrase, {}), "en")
    qtbot.addWidget(variants)
    dialog = variants.record()
    speak(dialog, retake(NICKNAME, 1))
    speak(dialog, retake(NICKNAME, 2))

    context.update_settings(keep_learning=True)
    session, listener = (
        Conversation([travel], context.settings),
        PhraseListener(context.nicknames),
    )
    expected = Expectation.of(session, context.engine, confirm_all=False)
    stream = listener.stream(expected)
    stream.accept(retake(NICKNAME, 1))
    heard = stream.finish()
    assert heard.decision is Decision.ACCEPT
    session.hear(heard)
    assert session.current.phrase is phrase

    listener.learn(expected, session.said)
    assert context.engine.learner.utterances == 1
    session.act(Sentence(travel, phrase, {}))
    assert session.said is None  # a click teaches nothing


def test_reading_teaches_the_chosen_person_until_a_reset(
    context, qtbot, speak, settle, monkeypatch
):
    lines = ("Call Maria Garcia at work.", "Good morning.")
    monkeypatch.setitem(LANGUAGES, "en", replace(LANGUAGES["en"], reading_lines=lines))
    monkeypatch.setattr(section_module, "confirm", lambda *_: True)
    section = VoiceSection(context)
    qtbot.addWidget(section)
    section.show()
    section.add_person("  Bo ")
    assert (context.settings.people, section.person.currentText()) == (("Bo",), "Bo")

    dialog = section.read_lines()
    assert "not sound like this line" in speak(dialog, NICKNAME)
    assert speak(dialog, sample("en", "dial-1")) == ""
    assert dialog.line.text() == "Good morning."
    dialog.skip_button.click()
    assert not dialog.talk.isEnabled()
    dialog.accept()
    settle()
    assert section.count.text() == "Utterances learnt: 1"

    context.update_settings(person="")
    settle()
    assert section.count.text() == "Nothing learnt yet"
    context.update_settings(person="Bo")
    settle()
    section.reset_button.click()
    settle()
    assert context.engine.learner.utterances == 0

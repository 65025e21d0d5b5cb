import sys
import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel

from saydial.audio.cues import CUE_RATE, Cue
from saydial.audio.files import read_audio
from saydial.calls import CallError, Change, Ending
from saydial.calls.practice import Practice
from saydial.contacts import Contact, PhoneNumber
from saydial.dialer.outcomes import (
    Cancelled,
    Countdown,
    Question,
    Rejection,
)
from saydial.store.history import CallHistory
from tests.support.fake_sound import silence, voice
from tests.support.programs import PATIENCE

MARIA_MOBILE, MARIA_WORK, THOMPSON = "+12015550110", "+12015550111", "+12015550114"


@pytest.fixture
def user(window, context, script, qtbot):
    context.update_settings(countdown_s=60)

    class User:
        def press(self, key):
            qtbot.keyClick(window.windowHandle(), key)

        def say(self, *lines):
            script.extend(lines)
            self.press(Qt.Key.Key_Space)

        def click(self, name):
            buttons = window.findChildren(QAbstractButton)
            (found,) = (b for b in buttons if b.isVisible() and b.accessibleName() == name)
            found.click()

        def sees(self, kind):
            qtbot.waitUntil(lambda: isinstance(window.dial.card.outcome, kind))
            outcome = window.dial.card.outcome
            QApplication.processEvents()  # A layout shows its new widgets only then.
            return outcome

        def sees_call(self, change):
            def is_shown():
                return getattr(window.dial.card.outcome, "change", None) is change

            qtbot.waitUntil(is_shown)
            QApplication.processEvents()
            return window.dial.card.outcome.call

        def reads(self):
            return " ".join(x.text() for x in window.dial.findChildren(QLabel) if x.isVisible())

        def calls(self):
            qtbot.waitUntil(lambda: context.tasks.is_idle)
            done = threading.Event()
            context.calls._submit(done.set)
            assert done.wait(PATIENCE)
            return [call.number for call in CallHistory(context.database).recent()]

    return User()


def test_a_spoken_name_is_called_when_the_countdown_ends(user, context):
    context.update_settings(countdown_s=1)
    user.say("call maria garcia at work")
    user.sees(Countdown)
    assert "Maria Garcia" in user.reads() and "(201) 555-0111" in user.reads()
    user.sees_call(Change.PLACED)
    assert user.calls() == [MARIA_WORK]


@pytest.mark.parametrize("way", ["voice", "key", "click", "leaving", "closing"])
def test_a_countdown_can_be_cancelled(user, window, way, monkeypatch):
    monkeypatch.setattr("saydial.gui.tray.Tray.isSystemTrayAvailable", lambda: True)
    user.say("call maria garcia", *["cancel"] * (way == "voice"))
    user.sees(Countdown)
    {
        "voice": lambda: None,
        "key": lambda: user.press(Qt.Key.Key_Escape),
        "click": lambda: user.click("Cancel"),
        "leaving": lambda: window.show_page("history"),
        "closing": window.close,
    }[way]()
    user.sees(Cancelled)
    window.context.dialing.agree()
    assert user.calls() == []


@pytest.mark.parametrize("way", ["voice", "key", "click"])
def test_a_question_can_be_answered(user, way):
    user.say("call david", *["thompson"] * (way == "voice"))
    names = [choice.target.name for choice in user.sees(Question).choices]
    key = str(names.index("David Thompson") + 1)
    if way == "key":
        user.press(key)
    elif way == "click":
        user.click(f"{key}: David Thompson mobile · (201) 555-0114")
    user.sees(Countdown)
    user.press(Qt.Key.Key_Return)
    assert user.calls() == [THOMPSON]


def test_an_emergency_number_needs_a_yes(user, context):
    context.call_requested.emit(None, PhoneNumber("911"))
    user.sees(Question)
    assert user.calls() == []
    user.press("y")
    user.sees_call(Change.PLACED)


def test_other_talk_calls_nobody(user):
    user.say("the weather was lovely yesterday")
    user.sees(Rejection)
    assert "What can I say?" in user.reads() and "“redial”" in user.reads()
    assert user.calls() == []


def test_a_new_contact_can_be_called_at_once_and_its_name_stays_text(user, window, context, qtbot):
    name = "Ada <b>Lovelace</b> & Co"
    numbers = (PhoneNumber("+12015550123"),)
    context.book.add(Contact(formatted_name=name, given="Ada", family="Lovelace", numbers=numbers))
    qtbot.waitUntil(lambda: not context.dialing.uses_samples)
    user.say("call ada lovelace")
    user.sees(Countdown)
    (shown,) = (x for x in window.dial.card.findChildren(QLabel) if x.text() == name)
    assert shown.textFormat() == Qt.TextFormat.PlainText


def test_a_failed_call_says_why_here_and_in_the_history(user, window, qtbot, monkeypatch):
    def refuse(*_, **named):
        raise CallError("The line is down.")

    monkeypatch.setattr(Practice, "dial", refuse)
    user.say("call maria garcia", "yes")
    assert user.sees_call(Change.ENDED).ending is Ending.FAILED
    assert "The line is down." in user.reads()
    window.show_page("history")
    qtbot.waitUntil(lambda: window.page("history").reason.text() == "The line is down.")


def test_a_call_is_followed_and_can_be_hung_up(user):
    user.say("call maria garcia", "yes")
    user.sees_call(Change.PLACED)
    user.click("Hang up")
    assert user.sees_call(Change.ENDED).ending is Ending.HUNG_UP


def test_the_name_is_spoken_and_the_sounds_are_played(user, context, sound, monkeypatch):
    spoken = []
    monkeypatch.setattr("saydial.audio.prompts.can_speak", lambda: True)
    monkeypatch.setattr("saydial.audio.prompts.speak", lambda text, *_: spoken.append(text))
    context.update_settings(sounds=True, spoken_prompts=True)
    user.say("call maria garcia")
    user.sees(Countdown)
    assert user.calls() == []
    assert spoken == ["Calling Maria Garcia, mobile"]
    for played, cue in zip(sound.played, (Cue.LISTENING, Cue.UNDERSTOOD), strict=True):
        expected = read_audio(cue.path, CUE_RATE)
        assert (played.samples[: len(expected)] == expected).all()


def test_the_wake_phrase_starts_listening(user, window, context, script, sound, qtbot):
    context.update_settings(hands_free=True, wake_phrase="good morning telephone")
    qtbot.waitUntil(lambda: sound.is_recording)
    window.show_page("history")
    script.extend(["good morning telephone"] * 2 + ["call maria garcia"])  # found, then checked
    sound.microphone.hear(silence(2))
    sound.microphone.hear(voice())
    assert user.sees(Countdown).target.number == MARIA_MOBILE
    assert window.page_name == "dial"
    context.update_settings(hands_free=False)
    qtbot.waitUntil(lambda: not sound.is_recording)


def test_a_wake_phrase_that_is_too_short_is_refused(user, context, qtbot):
    context.update_settings(hands_free=True, wake_phrase="hi")
    qtbot.waitUntil(lambda: not context.settings.hands_free)
    assert "too short" in context.notices[-1].text


def test_calls_can_be_placed_with_no_portaudio(user, window, context, qtbot, monkeypatch):
    monkeypatch.setitem(sys.modules, "sounddevice", None)
    context.update_settings(sounds=True)
    user.say()
    qtbot.waitUntil(lambda: "libportaudio2" in user.reads())
    context.call_requested.emit(None, PhoneNumber(MARIA_WORK))
    user.sees(Countdown)
    user.click("Call now")
    assert user.calls() == [MARIA_WORK]

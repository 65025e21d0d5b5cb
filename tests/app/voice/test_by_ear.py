"""The session with the real recognizer, in a room where it hears its own prompts too."""

import numpy as np
import pytest

from saydial.audio.samples import join
from saydial.dialer.outcomes import Countdown, Question
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial.voice.dialing import DialingStep
from saydial.voice.events import ListeningBegan, Recognized
from tests.app.voice.conftest import BOOK
from tests.support.fake_sound import silence
from tests.support.programs import needs
from tests.support.room import Room, spoken
from tests.support.session import User

pytestmark = needs("espeak-ng")

WAKE = "hello say dial"


@pytest.fixture(scope="module")
def engine():
    return SpeechSetup(Settings(region="US", hands_free=True, keep_learning=False))


@pytest.fixture
def user(home, engine):
    return User(BOOK, engine=engine, host=Room())


def say(user, text):
    user.host.sound_out(join([silence(0.6), spoken(text)]))


def prompt(user, text, over=None):
    """Saydial says `text` to its end, unless it is cut off. `over` is said from its 0.8 s on."""
    echo = spoken(text, "en-us+f3") // 5
    sound = np.pad(echo, (0, 8000))
    if over:
        word = spoken(over)
        sound[12_800 : 12_800 + len(word)] += word
    user.host.prompt_seconds = len(sound) / 16_000 + 0.5
    user.session.say(text, then=lambda: None)
    user.host.sound_out(sound, 0)


def test_the_wake_phrase_and_the_command_may_come_in_one_breath(user):
    say(user, f"{WAKE} call Ada Park")
    assert isinstance(user.last(DialingStep).outcome, Countdown)


def test_a_command_with_no_wake_phrase_is_not_heard(user):
    say(user, "call Ada Park")
    assert not user.last(ListeningBegan)


def test_the_wake_phrase_does_no_harm_when_it_is_listening_already(user):
    user.session.listen()
    say(user, WAKE)
    assert user.events.count(ListeningBegan(prompted=True)) == 2 and not user.last(DialingStep)
    user.session.cancel()
    user.session.listen()
    say(user, f"{WAKE} call Ada Park")
    assert user.last(Recognized).text == "call ada park"


@pytest.mark.parametrize("word", ["cancel", "no"])
def test_a_word_cuts_a_prompt_off(user, word):
    prompt(user, "Which number? 1: Ada Park, mobile. 2: Ada Park, work", over=word)
    assert not user.host.is_speaking


@pytest.mark.parametrize(
    "text",
    [
        "Cancelled",
        "No. There is no call to redial",
        "You can say: yes. no. cancel. stop",
        f"Say {WAKE}. Call Ada Park",
    ],
)
def test_its_own_voice_never_counts(user, text):
    prompt(user, text)
    assert user.host.is_speaking and not user.last(ListeningBegan)


@pytest.mark.parametrize(
    ("text", "is_answered"),
    [("Call from Bob.", True), ("You can say: answer.", False)],
)
def test_with_a_headset_a_call_can_be_answered_while_it_is_announced(user, text, is_answered):
    user.line.ring("+12015550101")
    user.calls.poll()
    user.host.wait(0.1)
    user.host.prompt_seconds = 10
    user.session.say(text)
    say(user, "answer")
    assert (user.calls.ringing is None) == is_answered


def test_a_message_in_one_breath_is_read_back_and_sent_only_after_a_yes(user):
    user.change(message_backend="clipboard")
    user.session.listen()
    say(user, "text Ada Park I'm running late")
    if isinstance(user.last(DialingStep).outcome, Question):
        user.dialing.agree()
    body, question = user.prompt.split("\n")  # how well it is dictated is for the benchmarks
    assert body.startswith("I'm ") and question.endswith("?") and user.host.clipboard == []
    user.hear_out()
    say(user, "yes")
    user.host.wait(1)
    assert user.host.clipboard == [body]

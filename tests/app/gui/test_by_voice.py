"""The real window and the real recognizer, worked by a synthetic voice alone."""

from collections import deque

import numpy as np
import pytest

from saydial.audio.samples import SAMPLE_RATE, join
from saydial.contacts import Contact, PhoneNumber
from saydial.dialer.outcomes import Question, Rejection
from saydial.gui.window import MainWindow
from saydial.phrasebook.recognition.listening import PhraseListener
from saydial.voice.events import Help
from tests.support.dialing import FakeLine
from tests.support.fake_sound import silence
from tests.support.phrase_sets import bundled  # noqa: F401
from tests.support.programs import needs
from tests.support.room import spoken

pytestmark = needs("espeak-ng")

ADA = "+12015550101"
WAKE = "hello say dial"


class PacedMicrophone:
    """No time passes for it but that of what is said, however slow the machine."""

    is_lost = is_substitute = False
    overruns = 0

    def __init__(self):
        self.blocks = deque()
        self._hiss = np.random.default_rng(0)

    def hear(self, samples):
        audio = (samples + self._hiss.normal(0, 8, len(samples))).astype(np.int16)
        self.blocks.extend(np.split(audio, range(SAMPLE_RATE // 2, len(audio), SAMPLE_RATE // 2)))

    def read(self):
        return self.blocks.popleft() if self.blocks else join([])

    def keep_last(self, seconds):
        pass

    def close(self):
        pass


class HandsFreeUser:
    def __init__(self, window, microphone, qtbot):
        self.window, self.context = window, window.context
        self.line = self.context.calls.backend
        self.wait_until = qtbot.waitUntil
        self._microphone = microphone
        self.events = []
        self.context.session.subscribe(self.events.append)

    def say(self, text, until):
        context, blocks = self.context, self._microphone.blocks
        self.wait_until(lambda: context.tasks.is_idle and not context.speaker.is_audible())
        self.wait_until(lambda: context.listener.is_listening or not context.session.is_asking)
        self.wait_until(lambda: not blocks)
        self._microphone.hear(join([silence(0.5), spoken(text), silence(1)]))
        self.wait_until(lambda: bool(until()))

    def command(self, words, until):
        """The voice is a rough one, so it may have to say yes to a question."""
        session = self.context.session
        self.say(f"{WAKE} {words}", until=lambda: until() or session.is_asking)
        if session.is_asking:
            self.say("yes", until)

    def open(self, words, page):
        self.command(words, until=lambda: self.window.page_name == page)


@pytest.fixture
def microphone(monkeypatch):
    made = PacedMicrophone()
    monkeypatch.setattr("saydial.audio.capture.Microphone", lambda name: made)
    return made


@pytest.fixture
def user(bundled, microphone, context, qtbot, monkeypatch):  # noqa: F811
    # Adapting a language model takes long, and the phrase is said as it is listed.
    monkeypatch.setattr(PhraseListener, "prepare_own_words", lambda *_: None)
    line = FakeLine()
    monkeypatch.setattr("saydial.calls.service.open_backend", lambda *_, **__: line)
    for name, number in (("Ada Park", ADA), ("Aaron Brown", "+12015550102")):
        given, family = name.split()
        context.book.add(Contact(given=given, family=family, numbers=(PhoneNumber(number),)))
    context.update_settings(hands_free=True, countdown_s=1, target_language="es")
    qtbot.waitUntil(lambda: context.calls.backend is line)
    window = MainWindow(context)
    qtbot.addWidget(window)
    window.show()
    yield HandsFreeUser(window, microphone, qtbot)
    window.shut_down()


def test_a_call_lasts_through_every_page_and_a_change_of_settings(user, sound):
    context, window = user.context, user.window
    user.say(WAKE, until=lambda: context.listener.is_listening)
    user.say("call Ada Park", until=lambda: user.line.dialed)
    assert user.line.dialed == [ADA]
    user.open("open the settings", "settings")
    engine = context.engine
    context.update_settings(caution=0.4)
    assert context.engine is not engine
    user.open("open the phrasebook", "phrasebook")
    user.command("where does it hurt", until=lambda: sound.played and sound.played[0].closed)
    assert abs(sound.played[0].samples).max() > 1000 and window.call_bar.isVisible()
    user.command("what can I say", until=window.help.isVisible)
    assert "hang up" in next(each for each in user.events if isinstance(each, Help)).here
    user.wait_until(lambda: context.listener.is_listening)  # as it does after help
    user.command("disconnect", until=lambda: user.line.hang_ups)
    user.wait_until(lambda: not window.call_bar.isVisible())
    assert user.line.dialed == [ADA]
    user.open("go back to dialing", "dial")


def test_only_what_was_said_is_acted_on(user):
    session, card = user.context.session, user.window.dial.card
    for text in ("do not call Ada Park", "call Ada Clark", "call Ada Park tomorrow night"):
        before = card.outcome
        user.say(f"{WAKE} {text}", until=lambda before=before: card.outcome is not before)
        assert isinstance(card.outcome, Question | Rejection), text
        if session.is_asking:
            user.say("no", until=lambda: not session.is_asking)
    assert user.line.dialed == []
    user.say(f"{WAKE} call Ada Park", until=lambda: user.line.dialed)
    assert user.line.dialed == [ADA]

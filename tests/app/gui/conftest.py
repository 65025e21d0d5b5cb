"""Fixtures for the window's tests: no screen, no sound device, and a data folder of their own."""

import gc
import os
import sys
from functools import partial

import pytest

from saydial.voice.everywhere import ModeStream
from tests.support.fake_sound import FakeSound, voice
from tests.support.programs import PATIENCE
from tests.support.scripted_model import ScriptedModel

os.environ["QT_QPA_PLATFORM"] = "offscreen"


@pytest.fixture(autouse=True, scope="module")
def no_widgets_left_for_other_threads():
    """`Tasks` has turned the collector off, and later tests need it."""
    yield
    gc.collect()
    gc.enable()


@pytest.fixture
def qtbot(qtbot):
    """Its own five seconds are too few for a busy machine."""
    for name in ("waitUntil", "waitSignal", "waitActive"):
        setattr(qtbot, name, partial(getattr(qtbot, name), timeout=1000 * PATIENCE))
    return qtbot


@pytest.fixture
def sound(monkeypatch):
    fake = FakeSound()
    monkeypatch.setitem(sys.modules, "sounddevice", fake)
    return fake


@pytest.fixture
def context(qapp, sound, tmp_path, monkeypatch):
    """A real Context. `context.notices` gathers what it would show."""
    from saydial.contacts.book import AddressBook
    from saydial.gui.context import Context
    from saydial.gui.theme import apply_theme
    from saydial.settings import update_settings
    from saydial.store import open_database

    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path / "home"))
    update_settings(
        region="US",
        call_backend="practice",
        sounds=False,
        spoken_prompts=False,
        first_start_done=True,
        keep_learning=False,  # a scripted model would spend its next line on it
    )
    apply_theme("light")
    with open_database() as database:
        made = Context(database, AddressBook(database))
        made.notices = []
        made.noticed.connect(made.notices.append)
        yield made
        made.close()
        made.deleteLater()


class SpeakingModel(ScriptedModel):
    """Also makes the microphone give a voice whenever a line is due."""

    def __init__(self, lines, microphone):
        super().__init__("en", [])
        self.utterance = None  # heard however often it is decoded
        self._lines, self._microphone = lines, microphone

    def next_line(self):
        if self._lines:
            self._microphone.hear(voice(0.5))
        return self._lines.pop(0) if self._lines else ""

    def scorer(self, transform=None):
        self._script[:] = [self.next_line() if self.utterance is None else self.utterance]
        return super().scorer(transform)


@pytest.fixture
def script(sound, monkeypatch):
    """The lines that the user will say, one each time the window listens."""
    lines = []
    model = SpeakingModel(lines, sound.microphone)

    class OneLine(ModeStream):
        def __init__(self, *parts):
            model.utterance = model.next_line()
            super().__init__(*parts)

        def finish(self):
            verdict = super().finish()
            model.utterance = None
            return verdict

    monkeypatch.setattr("saydial.speech_setup.SpeechSetup.model", model)
    monkeypatch.setattr("saydial.voice.session.ModeStream", OneLine)
    # Adapting a language model to the bundled sets takes seconds, and no test here needs it.
    monkeypatch.setattr(
        "saydial.phrasebook.recognition.listening.PhraseListener.prepare_own_words", lambda *_: None
    )
    return lines


@pytest.fixture
def window(context, script, qtbot):
    """The whole window, in practice mode with the sample contacts."""
    from saydial.gui.window import MainWindow

    made = MainWindow(context)
    qtbot.addWidget(made)
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    yield made
    made.shut_down()

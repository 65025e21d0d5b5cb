import sys

import pytest
from PySide6.QtWidgets import QSystemTrayIcon

from saydial import autostart
from saydial.gui.main import OpenApplication
from saydial.gui.settings.hands_free import HandsFreeSection
from saydial.settings import update_settings
from saydial.voice.events import Said


@pytest.fixture
def application(qapp, script, tmp_path, monkeypatch):
    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path / "home"))
    monkeypatch.setattr("saydial.gui.main._TRAY_CHECK_MS", 10)
    update_settings(interface_language="en", spoken_prompts=False, sounds=False)
    made = OpenApplication()
    yield made
    made.close()


def test_it_stays_in_the_tray_only_while_there_is_one(application, qtbot, monkeypatch):
    looks = []

    def has_tray():
        looks.append(application.window.isHidden())
        return len(looks) < 3

    monkeypatch.setattr(QSystemTrayIcon, "isSystemTrayAvailable", has_tray)
    update_settings(first_start_done=True)
    application.open(in_background=True)
    qtbot.waitUntil(application.window.isVisible)
    assert looks == [True] * 3


def test_the_first_start_is_never_hidden(application):
    application.open(in_background=True)
    assert application.window.isVisible()


def test_starting_at_login_turns_hands_free_on(context, script, qtbot, tmp_path, monkeypatch):
    for name in ("HOME", "XDG_CONFIG_HOME"):
        monkeypatch.setenv(name, str(tmp_path))
    if sys.platform == "win32":
        monkeypatch.setattr(autostart.RunKey, "NAME", "Saydial under test")
    qtbot.addWidget(section := HandsFreeSection(context))
    section.at_login.click()
    assert autostart.is_enabled() and context.settings.hands_free
    section.at_login.click()
    assert not autostart.is_enabled()


def test_it_says_when_it_cannot_listen_and_when_it_can_again(request, sound, qtbot, monkeypatch):
    monkeypatch.setattr("saydial.gui.widgets.deafness_alarm._GRACE_MS", 0)
    monkeypatch.setattr("saydial.audio.capture._RETRY_SECONDS", 0.05)
    sound.microphone.plugged_in = False
    context, said = request.getfixturevalue("window").context, []
    context.session.subscribe(lambda event: isinstance(event, Said) and said.append(event.text))
    context.update_settings(hands_free=True)
    qtbot.waitUntil(lambda: len(said) == 1)
    sound.microphone.plugged_in = True
    qtbot.waitUntil(lambda: len(said) == 2)
    assert said[0].startswith("Saydial cannot listen. No microphone")
    assert said[1] == "The microphone works again."

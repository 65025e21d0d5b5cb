import numpy as np
import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from saydial.gui.widgets import RecordingPanel
from tests.support.fake_sound import silence, voice


@pytest.fixture
def panel(context, qtbot):
    made = RecordingPanel(context)
    qtbot.addWidget(made)
    made.show()
    return made


def test_a_tap_listens_until_the_pause(panel, sound, qtbot):
    sound.microphone.hear(silence(0.3))
    sound.microphone.hear(voice(1))
    with qtbot.waitSignal(panel.heard) as signal:
        panel.button.click()
        assert panel.is_listening
    assert len(signal.args[0].samples) >= 16_000
    assert not panel.is_listening
    qtbot.waitUntil(lambda: not sound.is_recording)


def test_a_hold_listens_until_the_release(panel, sound, qtbot):
    sound.microphone.hear(np.concatenate([silence(0.3), voice(), silence(1.5), voice()]))
    panel.press()
    qtbot.waitUntil(lambda: sound.is_recording and sound.inputs[-1].seconds > 9)
    assert panel.is_listening
    with qtbot.waitSignal(panel.heard):
        panel.release()


def test_a_cancelled_utterance_is_dropped(panel, sound, qtbot):
    sound.microphone.hear(voice(5))
    with qtbot.assertNotEmitted(panel.heard):
        panel.start()
        qtbot.waitUntil(lambda: panel.meter.level > 0.5)
        panel.cancel()
        qtbot.waitUntil(lambda: not sound.is_recording)


def test_playback_is_never_heard(panel, context, qtbot):
    panel.start()
    context.speaker.play(silence(60))
    assert not panel.is_listening
    panel.start()
    assert not context.speaker.is_playing


@pytest.mark.parametrize(
    ("fault", "advice"),
    [
        ({"muted": True}, "only silence"),
        ({"busy": True}, "in use by another program"),
        ({"plugged_in": False}, "No microphone"),
        ({}, "No speech was heard"),
    ],
)
def test_a_faulty_microphone_is_named_and_works_once_mended(panel, sound, qtbot, fault, advice):
    healthy = dict(vars(sound.microphone))
    vars(sound.microphone).update(fault)
    panel.start()
    qtbot.waitUntil(panel.advice.isVisible)
    assert advice in panel.advice.text.text()
    vars(sound.microphone).update(healthy)
    sound.microphone.hear(voice())
    with qtbot.waitSignal(panel.heard):
        panel.start()
    assert not panel.advice.isVisible()


def test_a_ready_microphone_is_reopened_after_being_unplugged(context, sound, qtbot, monkeypatch):
    monkeypatch.setattr("saydial.audio.microphone.STALL_SECONDS", 0.3)
    monkeypatch.setattr("saydial.audio.capture._RETRY_SECONDS", 0.05)
    context.update_settings(keep_microphone_ready=True)
    qtbot.waitUntil(lambda: sound.is_recording)
    for plugged_in in (False, True):
        with qtbot.waitSignal(context.listener.standby_changed) as trouble:
            sound.microphone.plugged_in = plugged_in
        assert bool(trouble.args[0]) != plugged_in
        assert sound.is_recording == plugged_in


def test_a_missing_microphone_is_mentioned_once(panel, context, sound, qtbot):
    context.update_settings(microphone="USB Headset")
    for _ in range(2):
        sound.microphone.hear(voice())
        with qtbot.waitSignal(panel.heard):
            panel.start()
    assert ["USB Headset" in notice.text for notice in context.notices] == [True]


def test_a_repeat_that_qt_failed_to_mark_does_not_end_a_hold(panel, qtbot):
    def send(kind, milliseconds):
        event = QKeyEvent(kind, Qt.Key.Key_Space, Qt.KeyboardModifier.NoModifier)
        event.setTimestamp(milliseconds)
        QApplication.sendEvent(panel.button, event)

    with qtbot.assertNotEmitted(panel.key.released, wait=400):
        send(QEvent.Type.KeyPress, 1000)
        for moment in (1500, 1540):
            send(QEvent.Type.KeyRelease, moment)
            send(QEvent.Type.KeyPress, moment)
    assert panel.is_listening
    with qtbot.waitSignal(panel.key.released):
        send(QEvent.Type.KeyRelease, 1570)

"""The window's side of the microphone: one utterance at a time, reported on the GUI thread."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal
from shiboken6 import isValid

from saydial.audio.capture import (
    CapturedUtterance,
    CaptureThread,
    Request,
    Spotter,
    Standby,
    Stream,
)
from saydial.audio.cues import LISTENING_HZ, Cue
from saydial.audio.devices import Device, DeviceError, microphones, portaudio
from saydial.audio.microphone import Microphone
from saydial.audio.utterance import Utterance
from saydial.gui.sound_output import SoundOutput
from saydial.gui.tasks import Tasks
from saydial.gui.wording import describe
from saydial.settings import Settings

__all__ = ["CapturedUtterance", "Listener", "Listening", "Stream"]


class Listening(QObject):
    """One utterance. `ended` always comes, and is followed by `heard` or `failed` unless the
    utterance was cancelled."""

    opened = Signal()
    level = Signal(float)
    partial = Signal(str)
    ended = Signal()
    heard = Signal(object)
    failed = Signal(str)

    def __init__(self, utterance: Utterance, parent: QObject) -> None:
        super().__init__(parent)
        self.utterance = utterance
        self.is_active = True

    def finish(self) -> None:
        """End the utterance here and recognise it."""
        self.utterance.finish()

    def cancel(self) -> None:
        if self.is_active:
            self.utterance.cancel()
            self._end()

    def _end(self) -> None:
        self.is_active = False
        self.ended.emit()
        self.deleteLater()


class Listener(QObject):
    """No utterance hears the speaker: listening stops playback, and playback cancels listening."""

    listening_changed = Signal(bool)
    standby_changed = Signal(str)  # why the wake phrase cannot be heard, or "" once it can

    def __init__(
        self, tasks: Tasks, speaker: SoundOutput, settings: Callable[[], Settings]
    ) -> None:
        super().__init__(tasks)
        self._tasks = tasks
        self._speaker = speaker
        self._settings = settings
        self._current: Listening | None = None
        self._standby = Standby()
        self._missing_microphone: str | None = None
        self._capture = CaptureThread(
            on_standby=lambda error: tasks.post(
                self.standby_changed.emit, describe(error) if error else ""
            ),
            is_echoing=speaker.is_audible,
        )
        speaker.playing_changed.connect(self._on_playing)
        self.apply_settings()
        # Starting PortAudio takes long enough to lose a first word. A failure shows when listening.
        tasks.run(portaudio, on_error=lambda _: None)

    @property
    def is_listening(self) -> bool:
        return self._current is not None and self._current.is_active

    def listen(
        self,
        open_stream: Callable[[], Stream] | None = None,
        *,
        cue: bool = True,
        pre_roll: bool = False,
        **options: Any,
    ) -> Listening:
        """Hear one utterance. `options` are those of Utterance.

        `open_stream` runs on the microphone's thread and may take its time: recording has begun.
        Without it, the utterance is only recorded. With `cue` or `pre_roll`, the moment before is
        kept too, unless Saydial was audible in it.
        """
        self.cancel()
        pre_roll = (cue or pre_roll) and not self._speaker.is_audible()
        self._speaker.stop()
        settings = self._settings()
        cue_hz = LISTENING_HZ if cue and settings.sounds else None
        options.setdefault("pause_ms", settings.pause_ms)
        listening = Listening(Utterance(cue_hz=cue_hz, **options), self)
        listening.ended.connect(lambda: self.listening_changed.emit(False))

        def relay(action: Callable[[Any], object], *, last: bool = False) -> Callable[[Any], None]:
            return lambda value: self._tasks.post(_deliver, listening, action, value, last)

        def opened(microphone: Microphone) -> None:
            if cue:
                self._speaker.cue(Cue.LISTENING)
            self._note_substitute(microphone)
            listening.opened.emit()

        self._current = listening
        self._capture.submit(
            Request(
                listening.utterance,
                open_stream,
                on_open=relay(opened),
                on_level=relay(listening.level.emit),
                on_partial=relay(listening.partial.emit),
                on_heard=relay(listening.heard.emit, last=True),
                on_error=relay(lambda error: listening.failed.emit(describe(error)), last=True),
                pre_roll=pre_roll,
            )
        )
        self.listening_changed.emit(True)
        return listening

    def cancel(self) -> None:
        if self._current:
            self._current.cancel()

    def watch(self, spotter: Spotter | None, on_spotted: Callable[[Any], object]) -> None:
        """Between utterances, have `spotter` hear everything. None ends that."""
        if spotter or self._standby.spotter:
            self._stand_by(spotter=spotter, on_spotted=partial(self._tasks.post, on_spotted))

    def find_microphones(self, on_found: Callable[[list[Device]], object]) -> None:
        """Waits for the end of any utterance. With no PortAudio there are just none."""

        def scan() -> None:
            with suppress(DeviceError):
                self._tasks.post(on_found, microphones())

        self._capture.submit(scan)

    def apply_settings(self) -> None:
        settings = self._settings()
        self._stand_by(microphone=settings.microphone, keep_open=settings.keep_microphone_ready)

    def close(self) -> None:
        self.cancel()
        self._capture.close()

    def _stand_by(self, **changes: Any) -> None:
        if self._standby != (standby := replace(self._standby, **changes)):
            self._standby = standby
            self._capture.submit(standby)

    def _on_playing(self, playing: bool) -> None:
        if playing:
            self.cancel()

    def _note_substitute(self, microphone: Microphone) -> None:
        missing = microphone.wanted if microphone.is_substitute else None
        if missing and missing != self._missing_microphone:
            message = self.tr("“{name}” is not plugged in, so the default microphone is in use.")
            self._tasks.failed.emit(message.format(name=missing))
        self._missing_microphone = missing


def _deliver(
    listening: Listening, action: Callable[[Any], object], value: object, last: bool
) -> None:
    if isValid(listening) and listening.is_active:
        if last:
            listening._end()
        action(value)

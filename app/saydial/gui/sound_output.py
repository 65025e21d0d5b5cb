"""Everything the window sounds: recordings, cues and spoken prompts."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QObject, Signal

from saydial.audio import playback, prompts, system_voice
from saydial.audio.cues import CUE_RATE, Cue
from saydial.audio.devices import DeviceError
from saydial.audio.files import read_audio
from saydial.audio.samples import SAMPLE_RATE, Samples
from saydial.gui.tasks import Tasks
from saydial.settings import Settings

__all__ = ["Cue", "SoundOutput"]

_ECHO_SECONDS = 0.3


class SoundOutput(QObject):
    """Plays one thing at a time. `on_done` is called only if that was not stopped or replaced."""

    playing_changed = Signal(bool)

    def __init__(self, tasks: Tasks, settings: Callable[[], Settings]) -> None:
        super().__init__(tasks)
        self._tasks = tasks
        self._settings = settings
        self._stop: threading.Event | None = None
        self._silent_since = float("-inf")

    @property
    def is_playing(self) -> bool:
        return self._stop is not None

    def is_audible(self) -> bool:
        """Whether a microphone may still be hearing it. Safe on any thread."""
        return self.is_playing or time.monotonic() - self._silent_since < _ECHO_SECONDS

    def play(
        self,
        samples: Samples,
        rate: int = SAMPLE_RATE,
        on_done: Callable[[], object] | None = None,
    ) -> None:
        self._start(lambda stop: playback.play(samples, rate, stop), on_done)

    def say(self, text: str, language: str, on_done: Callable[[], object] | None = None) -> None:
        """Speak a prompt. Where prompts are off or impossible, `on_done` is called at once."""
        if self._settings().spoken_prompts and prompts.can_speak():
            self._start(lambda stop: prompts.speak(text, language, stop), on_done)
        elif on_done:
            on_done()

    def read(
        self,
        reading: system_voice.TextToRead,
        on_done: Callable[[], object],
        on_failed: Callable[[], object],
    ) -> None:
        was_read: list[bool] = []
        self._start(
            lambda stop: was_read.append(system_voice.read(reading, stop)),
            lambda: on_done() if any(was_read) else on_failed(),
        )

    def cue(self, cue: Cue) -> None:
        """A short sound, beside whatever else is playing."""
        if self._settings().sounds:
            self._tasks.run(lambda: _play_cue(cue), queue="cues")

    def stop(self) -> None:
        if self._stop:
            self._stop.set()
            self._stop = None
            self._silent_since = time.monotonic()
            self.playing_changed.emit(False)

    def _start(
        self, sound: Callable[[threading.Event], object], on_done: Callable[[], object] | None
    ) -> None:
        if self._stop:
            self._stop.set()
        self._stop = stop = threading.Event()
        self.playing_changed.emit(True)

        def ended(_: object) -> None:
            if self._stop is stop:
                self.stop()
                if on_done:
                    on_done()

        def failed(message: str) -> None:
            if self._stop is stop:
                self.stop()
                self._tasks.failed.emit(message)

        self._tasks.run(lambda: stop.is_set() or sound(stop), ended, failed, queue="speaker")


def _play_cue(cue: Cue) -> None:
    with suppress(DeviceError):  # The screen says the same, so a missing cue needs no message.
        playback.play(read_audio(cue.path, CUE_RATE), CUE_RATE)

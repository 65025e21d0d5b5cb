"""Gives the voice session the window's clock, workers, microphone and loudspeaker."""

import time
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from saydial.audio.capture import Spotter
from saydial.audio.cues import Cue
from saydial.audio.samples import Samples
from saydial.audio.system_voice import TextToRead
from saydial.audio.utterance import Utterance
from saydial.gui.listener import Listening
from saydial.gui.translation import interface_language
from saydial.voice.host import Action, ListeningRequest

if TYPE_CHECKING:
    from saydial.gui.context import Context

T = TypeVar("T")


class WindowHost(QObject):
    """`happened` passes the session's events on. Unlike a subscription, it outlives no widget."""

    happened = Signal(object)

    def __init__(self, context: "Context") -> None:
        super().__init__(context)
        self._context = context
        self._listening: Listening | None = None

    @property
    def language(self) -> str:
        return interface_language()

    def now(self) -> float:
        return time.monotonic()

    def after(self, seconds: float, action: Action) -> None:
        QTimer.singleShot(round(1000 * seconds), self, lambda: action())

    def post(self, action: Action) -> None:
        self._context.tasks.post(action)

    def run(
        self,
        work: Callable[[], T],
        on_done: Callable[[T], object] | None = None,
        on_error: Callable[[str], object] | None = None,
        *,
        queue: str | None = None,
    ) -> None:
        self._context.tasks.run(work, on_done, on_error, queue=queue)

    def listen(self, request: ListeningRequest) -> Utterance:
        self._listening = listening = self._context.listener.listen(
            request.open_stream,
            cue=request.cue,
            pre_roll=True,
            held=request.held,
            pause_ms=request.pause_ms,
            limit_seconds=request.limit_seconds,
        )
        utterance = listening.utterance
        listening.level.connect(lambda level: request.on_level(level))
        listening.partial.connect(lambda words: request.on_words(words))
        listening.heard.connect(lambda heard: request.on_heard(heard))
        listening.failed.connect(lambda reason: request.on_failed(reason))
        listening.ended.connect(lambda: utterance.cancelled and request.on_dropped())
        return utterance

    def stop_listening(self) -> None:
        if self._listening:
            self._listening.cancel()

    def watch(self, spotter: Spotter | None, on_spotted: Callable[[Any], object]) -> None:
        self._context.listener.watch(spotter, on_spotted)

    @property
    def is_speaking(self) -> bool:
        return self._context.speaker.is_playing

    def say(self, text: str, language: str, on_done: Action) -> None:
        self._context.speaker.say(text, language, on_done)

    def play(self, samples: Samples, rate: int, on_done: Action) -> None:
        self._context.speaker.play(samples, rate, on_done)

    def read(self, reading: TextToRead, on_done: Action, on_failed: Action) -> None:
        self._context.speaker.read(reading, on_done, on_failed)

    def cue(self, cue: Cue) -> None:
        self._context.speaker.cue(cue)

    def stop_speaking(self) -> None:
        self._context.speaker.stop()

    def shows_dialog(self) -> bool:
        dialog = QApplication.activeModalWidget()
        return dialog is not None and not hasattr(dialog, "mode")

    def store(self, **settings: Any) -> None:
        self._context.update_settings(**settings)

    def copy(self, text: str) -> None:
        QGuiApplication.clipboard().setText(text)

"""The talk button with its meter, the words as they are heard, and advice on the microphone."""

import time
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QWidget

from saydial.audio.health import Problem
from saydial.gui.context import Context
from saydial.gui.listener import CapturedUtterance, Listening, Stream
from saydial.gui.sound_output import Cue
from saydial.gui.widgets.basics import column, label, row
from saydial.gui.widgets.held_key import HeldKey
from saydial.gui.widgets.panels import Banner
from saydial.gui.widgets.talk_button import LevelMeter, TalkButton
from saydial.gui.wording import translated

_LONGEST_TAP_SECONDS = 0.4


class TalkPanel(QWidget):
    """Held, it listens until released; tapped, until a pause or the next tap.

    `open_stream` and `options` are those of Listener.listen. A `compact` panel is one low row.
    """

    started = Signal()
    partial = Signal(str)
    heard = Signal(object)  # a CapturedUtterance in which somebody spoke
    stopped = Signal()  # however it ended, and before `heard`

    def __init__(
        self,
        context: Context,
        open_stream: Callable[[], Stream] | None = None,
        *,
        compact: bool = False,
        **options: Any,
    ) -> None:
        super().__init__()
        self._context = context
        self._open_stream = open_stream
        self._options = options
        self._listening: Listening | None = None
        self._unprompted = False
        self._pressed_at: float | None = None
        self._prompt = self.tr("Hold or tap to talk")
        self._told_of_telephone_band = False
        self.button = TalkButton(72 if compact else 148)
        self.meter = LevelMeter()
        self.words = label(self._prompt, "heading" if compact else "large", wrap=True)
        self.hint = label("", "caption", wrap=True)
        self.advice = Banner(closable=True)
        self._lay_out(compact)
        self._show_idle()
        self.setFocusProxy(self.button)
        self.button.pressed.connect(self.press)
        self.button.released.connect(self.release)
        self.button.installEventFilter(self)
        self.key = HeldKey(self)
        self.key.pressed.connect(self.press)
        self.key.released.connect(self.release)

    @property
    def is_listening(self) -> bool:
        return self._listening is not None and self._listening.is_active

    @property
    def is_addressed(self) -> bool:
        """Whether the user is speaking, or has asked to."""
        if self._listening is None or not self.is_listening:
            return False
        return not self._unprompted or self._listening.utterance.has_speech

    def set_prompt(self, text: str) -> None:
        """What to show in place of the words while there are none."""
        self._prompt = text
        if not self.is_listening:
            self.words.setText(text)

    def set_low(self, low: bool) -> None:
        """Make the large panel fit a low window. The button's halo still shows the level."""
        self.button.setFixedSize(*[84 if low else 148] * 2)
        self.meter.setHidden(low)
        self.hint.setHidden(low)

    def press(self) -> None:
        if self._listening and self.is_listening and not self._unprompted:
            self._listening.finish()
        else:
            self.start(held=True)
            self._pressed_at = time.monotonic()

    def release(self) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at is None or self._listening is None:
            return
        if time.monotonic() - pressed_at > _LONGEST_TAP_SECONDS:
            self._listening.finish()
        else:
            self._listening.utterance.held = False

    def start(self, *, unprompted: bool = False, **options: Any) -> None:
        """Listen as after a tap. When the user did not ask for it, silence is no cause for advice,
        and a press of the button begins afresh."""
        options = self._options | options
        listening = self._context.listener.listen(self._open_stream, **options)
        self._listening, self._unprompted = listening, unprompted
        listening.level.connect(self._show_level)
        listening.partial.connect(self._show_partial)
        listening.ended.connect(self._on_ended)
        listening.heard.connect(self._on_heard)
        listening.failed.connect(self._on_failed)
        if not unprompted:
            self.advice.hide()
        self.button.set_listening(True)
        self.words.setText(self.tr("Listening…"))
        self.hint.setText(self.tr("Esc cancels"))
        self.started.emit()

    def cancel(self) -> None:
        if self._listening:
            self._listening.cancel()

    def take_space(self, event: QEvent) -> bool:
        """Whether `event` was the press or release of Space, which then works the button."""
        if event.type() == QEvent.Type.WindowDeactivate:
            self.key.let_go()  # Its own release will go to another window.
        if event.type() not in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
            return False
        assert isinstance(event, QKeyEvent)
        is_chord = event.type() == QEvent.Type.KeyPress and bool(event.modifiers())
        if event.key() != Qt.Key.Key_Space or is_chord or not self.isEnabled():
            return False
        self.key.follow(event)
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return self.take_space(event)

    def hideEvent(self, event: QHideEvent) -> None:
        # The release of a held key would never arrive.
        if self._pressed_at is not None:
            self.cancel()

    def _lay_out(self, compact: bool) -> None:
        if compact:
            text = column(None, self.words, self.hint, None, spacing=2)
            top = row(self.button, text, self.meter, spacing=14)
            top.setStretch(1, 1)
            self.meter.setFixedWidth(96)
        else:
            for line in (self.words, self.hint):
                line.setAlignment(Qt.AlignmentFlag.AlignCenter)
            centred = (row(None, self.button, None), 4, row(None, self.meter, None), 2)
            top = row(column(*centred, self.words, self.hint, spacing=6))
        self.setLayout(column(top, self.advice, spacing=10))

    def _show_idle(self) -> None:
        self.button.set_listening(False)
        self.meter.reset()
        self.words.setText(self._prompt)
        self.hint.setText(self.tr("Space works too"))

    def _show_level(self, level: float) -> None:
        self.button.set_level(level)
        self.meter.set_level(level)

    def _show_partial(self, words: str) -> None:
        self.words.setText(words or self.tr("Listening…"))
        self.partial.emit(words)

    def _on_ended(self) -> None:
        self._pressed_at = None
        self._show_idle()
        self.stopped.emit()

    def _on_heard(self, heard: CapturedUtterance) -> None:
        if len(heard.samples):
            self._advise(heard.problem)
            self.heard.emit(heard)
        elif not self._unprompted:
            self._context.speaker.cue(Cue.REJECTED)
            if heard.problem in (None, Problem.TELEPHONE_BAND):
                self.advice.show_message(self.tr("No speech was heard."))
            elif heard.problem is Problem.QUIET:
                advice = self.tr("No speech was heard. If you spoke, the microphone is very quiet.")
                self.advice.show_message(advice, "warning")
            else:
                self._advise(heard.problem)

    def _advise(self, problem: Problem | None) -> None:
        if problem is Problem.TELEPHONE_BAND:
            if not self._told_of_telephone_band:
                self.advice.show_message(translated(problem.value))
            self._told_of_telephone_band = True
        elif problem:
            self.advice.show_message(translated(problem.value), "warning")

    def _on_failed(self, message: str) -> None:
        if not self._unprompted:
            self._context.speaker.cue(Cue.REJECTED)
            self.advice.show_message(message, "warning")

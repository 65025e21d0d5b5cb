"""The talk button with its meter, the words as they are heard, and advice on the microphone."""

import time
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QWidget

from saydial.audio.health import Problem
from saydial.gui.context import Context
from saydial.gui.listener import CapturedUtterance, Listening
from saydial.gui.sound_output import Cue
from saydial.gui.widgets.basics import column, label, row
from saydial.gui.widgets.held_key import HeldKey
from saydial.gui.widgets.panels import Banner
from saydial.gui.widgets.talk_button import LevelMeter, TalkButton
from saydial.gui.wording import translated
from saydial.voice.events import Advice, Level, ListeningBegan, ListeningEnded, Words
from saydial.voice.mode import Mode
from saydial.voice.turn import LONGEST_TAP_SECONDS, advice_on_silence


class TalkPanel(QWidget):
    """Held, it listens until released; tapped, until a pause or the next tap.

    A `compact` panel is one low row.
    """

    started = Signal()
    stopped = Signal()  # however it ended

    def __init__(self, *, compact: bool) -> None:
        super().__init__()
        self.is_listening = False
        self._is_held = False
        self._prompt = self.tr("Hold or tap to talk")
        self.button = TalkButton(72 if compact else 148)
        self.meter = LevelMeter()
        self.words = label(self._prompt, "heading" if compact else "large", wrap=True)
        self.hint = label("", "caption", wrap=True)
        self.advice = Banner(closable=True)
        self._lay_out(compact)
        self._show_idle()
        self.setFocusProxy(self.button)
        self.button.installEventFilter(self)
        self.key = HeldKey(self)
        for source in (self.button, self.key):
            source.pressed.connect(self._on_pressed)
            source.released.connect(self._on_released)

    def press(self) -> None:
        raise NotImplementedError

    def release(self) -> None:
        raise NotImplementedError

    def cancel(self) -> None:
        raise NotImplementedError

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
        if self._is_held:
            self.cancel()

    def show_event(self, event: object) -> None:
        match event:
            case ListeningBegan(prompted):
                if prompted:
                    self.advice.hide()
                self.is_listening = True
                self.button.set_listening(True)
                self.words.setText(self.tr("Listening…"))
                self.hint.setText(self.tr("Esc cancels"))
                self.started.emit()
            case Level(value):
                self.button.set_level(value)
                self.meter.set_level(value)
            case Words(text):
                self.words.setText(text or self.tr("Listening…"))
            case ListeningEnded() if self.is_listening:
                self.is_listening = False
                self._show_idle()
                self.stopped.emit()
            case Advice(text, tone):
                self.advice.show_message(translated(text), tone)

    def _on_pressed(self) -> None:
        self._is_held = True
        self.press()

    def _on_released(self) -> None:
        self._is_held = False
        self.release()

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


class SessionPanel(TalkPanel):
    """Shows the session's listening while `mode` has the floor."""

    def __init__(self, context: Context, mode: Mode, *, compact: bool = False) -> None:
        super().__init__(compact=compact)
        self._mode = mode
        self._session = mode.session
        context.host.happened.connect(self._follow)

    def press(self) -> None:
        self._session.press()

    def release(self) -> None:
        self._session.release()

    def cancel(self) -> None:
        if self.is_listening:
            self._session.hush()

    def _follow(self, event: object) -> None:
        if self.is_listening or self._session.mode is self._mode:
            self.show_event(event)


class RecordingPanel(TalkPanel):
    """Records takes, and recognises nothing. `options` are those of Listener.listen."""

    heard = Signal(object)  # a CapturedUtterance in which somebody spoke

    def __init__(self, context: Context, *, compact: bool = False, **options: Any) -> None:
        super().__init__(compact=compact)
        self._context = context
        self._options = options
        self._listening: Listening | None = None
        self._is_prompted = False
        self._pressed_at: float | None = None
        self._told_of_telephone_band = False

    def press(self) -> None:
        if self._listening and self.is_listening and self._is_prompted:
            self._listening.finish()
        else:
            self.start(held=True)
            self._pressed_at = time.monotonic()

    def release(self) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at is None or self._listening is None:
            return
        if time.monotonic() - pressed_at > LONGEST_TAP_SECONDS:
            self._listening.finish()
        else:
            self._listening.utterance.held = False

    def start(self, *, prompted: bool = True, held: bool = False) -> None:
        """When the user did not ask for it, silence is no cause for advice, and a press of the
        button begins afresh."""
        listening = self._context.listener.listen(held=held, **self._options)
        self._listening, self._is_prompted = listening, prompted
        listening.level.connect(self._on_level)
        listening.ended.connect(self._on_ended)
        listening.heard.connect(self._on_heard)
        listening.failed.connect(self._on_failed)
        self.show_event(ListeningBegan(prompted))

    def cancel(self) -> None:
        if self._listening:
            self._listening.cancel()

    def _on_level(self, level: float) -> None:
        self.show_event(Level(level))

    def _on_ended(self) -> None:
        self.show_event(ListeningEnded())

    def _on_heard(self, heard: CapturedUtterance) -> None:
        if len(heard.samples):
            self._advise(heard.problem)
            self.heard.emit(heard)
        elif self._is_prompted:
            self._context.speaker.cue(Cue.REJECTED)
            self.show_event(advice_on_silence(heard.problem))

    def _advise(self, problem: Problem | None) -> None:
        if problem is Problem.TELEPHONE_BAND:
            if not self._told_of_telephone_band:
                self.show_event(Advice(problem.value, "info"))
            self._told_of_telephone_band = True
        elif problem:
            self.show_event(Advice(problem.value))

    def _on_failed(self, message: str) -> None:
        if self._is_prompted:
            self._context.speaker.cue(Cue.REJECTED)
            self.show_event(Advice(message))

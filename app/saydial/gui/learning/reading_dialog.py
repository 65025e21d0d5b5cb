"""Ten lines to read aloud, so that the profile has a head start."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from saydial.audio.samples import Samples
from saydial.gui.context import Context
from saydial.gui.learning.speaking_dialog import SpeakingDialog
from saydial.gui.sound_output import Cue
from saydial.gui.widgets import Card, announce, button, column, label
from saydial.learning.reading import ReadAloudLesson

# Long enough for the cue to die away, and for a glance at the next line.
_BREATH_MS = 700


class ReadingDialog(SpeakingDialog):
    """After the first line it listens by itself. What was read is kept however it is closed."""

    def __init__(self, context: Context, parent: QWidget | None = None) -> None:
        super().__init__(context, self.tr("Read ten lines"), parent)
        self._reading = ReadAloudLesson(context.engine)
        self._number = 0
        self.line = label("", "large", wrap=True, centred=True)
        self._progress = QProgressBar(maximum=len(self._reading.lines), textVisible=False)
        self._progress.setAccessibleName(self.tr("Lines read"))
        self._breath = QTimer(self, singleShot=True, interval=_BREATH_MS)
        self._breath.timeout.connect(self._listen)
        self.skip_button = button(self.tr("Skip this line"), self._skip, role="quiet")
        self.close_button = button(self.tr("Close"), self.accept)
        middle = column(Card(self.line), self._progress)
        self.lay_out(self.windowTitle(), middle, self.skip_button, None, self.close_button)
        self.instruct(self.tr("Read each line in your everyday voice. No sound is kept."))
        self._show_line()

    def take(self, samples: Samples) -> None:
        self.run(partial(self._reading.learn, self._number, samples), self._on_learnt)

    def _on_learnt(self, was_the_line: bool) -> None:
        if not was_the_line:
            return self.refuse(self.tr("That did not sound like this line. Try again, or skip it."))
        self.context.speaker.cue(Cue.UNDERSTOOD)
        self._number += 1
        self._show_line()
        self._breath.start()

    def _listen(self) -> None:
        if self.isVisible() and self.talk.isEnabled() and not self.talk.is_listening:
            self.talk.start(prompted=False)

    def _skip(self) -> None:
        if not self.is_busy:
            self.talk.cancel()
            self.news.hide()
            self._number += 1
            self._show_line()

    def _show_line(self) -> None:
        lines = self._reading.lines
        is_finished = self._number == len(lines)
        self._progress.setValue(self._number)
        self.line.setText(
            self.tr("That is all. Thank you.") if is_finished else lines[self._number]
        )
        announce(self.line, self.line.text())
        self.talk.setDisabled(is_finished)
        self.skip_button.setHidden(is_finished)
        if is_finished:
            self.close_button.setFocus()

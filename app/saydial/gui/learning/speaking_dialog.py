"""What the dialogs in which the user records something have in common."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QDialog, QPushButton, QWidget

from saydial.audio.samples import Samples
from saydial.gui.context import Context
from saydial.gui.keys import Keys
from saydial.gui.listener import CapturedUtterance
from saydial.gui.sound_output import Cue
from saydial.gui.widgets import Banner, RecordingPanel, announce, column, label, row
from saydial.gui.widgets.basics import Part
from saydial.learning.takes import LONGEST_SECONDS

_T = TypeVar("_T")

QUEUE = "learning"


class SpeakingDialog(QDialog):
    """A title, an instruction, the talk button, and news of how the last take went."""

    def __init__(self, context: Context, title: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.context = context
        self.setWindowTitle(title)
        self.instruction = label("", wrap=True)
        self.talk = RecordingPanel(context, compact=True, limit_seconds=LONGEST_SECONDS)
        self.news = Banner()
        self.is_busy = False
        self.talk.started.connect(self.news.hide)
        self.talk.heard.connect(self._on_heard)
        Keys(self, lambda: self.talk)

    def take(self, samples: Samples) -> None:
        raise NotImplementedError

    def lay_out(self, heading: str, middle: Part, *buttons: Part) -> None:
        top = column(label(heading, "title", wrap=True), self.instruction, spacing=6)
        layout = column(top, middle, self.talk, self.news, None, row(*buttons), spacing=14)
        layout.setContentsMargins(24, 20, 24, 20)
        self.setLayout(layout)
        self.resize(560, 420)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)
        self.talk.setFocus()

    def instruct(self, text: str) -> None:
        self.instruction.setText(text)
        announce(self.instruction, text)

    def run(self, work: Callable[[], _T], on_done: Callable[[_T], object]) -> None:
        """In the background. No take is accepted meanwhile."""

        def done(outcome: _T) -> None:
            self.is_busy = False
            on_done(outcome)

        self.is_busy = True
        self.context.tasks.run(work, done, self.refuse, owner=self, queue=QUEUE)

    def refuse(self, reason: str, action: tuple[str, Callable[[], object]] | None = None) -> None:
        self.is_busy = False
        self.context.speaker.cue(Cue.REJECTED)
        self.news.show_message(reason, "warning", action)

    def _on_heard(self, heard: CapturedUtterance) -> None:
        if not self.is_busy:
            self.take(heard.samples)

    def reject(self) -> None:
        """Escape stops listening first, and only then closes."""
        if self.talk.is_listening:
            self.talk.cancel()
        else:
            super().reject()

    def done(self, result: int) -> None:
        self.talk.cancel()
        self.context.speaker.stop()
        super().done(result)
        self.deleteLater()

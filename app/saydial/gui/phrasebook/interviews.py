"""The list of guided interviews, and the bar that steers one."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QProgressBar, QWidget

from saydial.gui.icons import icon
from saydial.gui.phrasebook.names import named
from saydial.gui.widgets import button, column, icon_button, label, row
from saydial.phrasebook.consultation.interview import Progress
from saydial.phrasebook.conversation import Conversation
from saydial.phrasebook.recognition.commands import Action, Command

_KEY = Qt.ItemDataRole.UserRole


class InterviewList(QWidget):
    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.list = named(QListWidget(), self.tr("Interviews"))
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemClicked.connect(self._start)
        self.hint = label(role="caption", wrap=True)
        self.setLayout(column(self.list, self.hint))

    def refresh(self, conversation: Conversation) -> None:
        self.list.clear()
        for each in conversation.interviews:
            item = QListWidgetItem(icon("play", "accent_text"), each.title(conversation.spoken))
            item.setData(_KEY, each.key)
            self.list.addItem(item)
        self.hint.setText(
            self.tr("Each answer leads to the next question. Say “next”, “back” or “repeat”.")
            if self.list.count()
            else self.tr("The chosen sets have no interviews.")
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.list.currentItem():
            self._start(self.list.currentItem())
        else:
            super().keyPressEvent(event)

    def _start(self, item: QListWidgetItem) -> None:
        self.chosen.emit(Command(Action.INTERVIEW, item.data(_KEY)))


class InterviewBar(QWidget):
    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.title = label(role="accent", wrap=True)
        self.done = named(QProgressBar(), self.tr("Progress of the interview"))
        self.back = icon_button(
            "back", self.tr("Previous question"), partial(self._give, Action.BACK)
        )
        self.next = icon_button("next", self.tr("Next question"), partial(self._give, Action.NEXT))
        self.end = button(self.tr("End"), partial(self._give, Action.END_INTERVIEW), role="quiet")
        self.end.setAutoDefault(False)
        layout = row(
            column(self.title, self.done, spacing=4), 8, self.back, self.next, self.end, spacing=0
        )
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()

    def show_progress(self, interview: Progress | None, language: str) -> None:
        self.setVisible(interview is not None)
        if interview:
            self.title.setText(interview.title(language))
            self.done.setValue(round(100 * interview.share_done))
            self.back.setEnabled(interview.is_over or len(interview.path) > 1)
            self.next.setEnabled(not interview.is_over)

    def _give(self, action: Action) -> None:
        self.chosen.emit(Command(action))

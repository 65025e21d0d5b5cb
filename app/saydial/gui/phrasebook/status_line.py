"""One line for the user beside the translation: how it is played, or what was answered."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QLabel

from saydial.gui.theme import set_role
from saydial.gui.widgets import announce, scaled_font
from saydial.phrasebook.consultation.question import Question
from saydial.phrasebook.consultation.transcript import Turn

_LONGEST_UNBROKEN = 30


class StatusLine(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.hide()

    def show_text(self, text: str, role: str = "caption") -> None:
        set_role(self, role)
        is_answer = role == "badge"
        self.setFont(scaled_font(1.3, QFont.Weight.DemiBold) if is_answer else scaled_font(1))
        self.setMargin(6 if is_answer else 0)
        self.setWordWrap(len(text) > _LONGEST_UNBROKEN)
        self.setText(text)
        self.setVisible(bool(text))
        if self.window().isActiveWindow():
            announce(self, text)

    def show_answer(self, question: Question | None) -> None:
        """What has only been touched is told apart from what has been given."""
        if not (question and question.picked):
            self.show_text("")
            return
        answer = Turn.reply(question.picked).text
        if question.can_give:
            self.show_text(self.tr("Touching: {answer}").format(answer=answer))
        else:
            self.show_text(self.tr("Answer: {answer}").format(answer=answer), "badge")

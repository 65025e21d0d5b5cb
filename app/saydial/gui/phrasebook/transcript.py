"""The conversation so far."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QTextBlockFormat, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QTextEdit, QWidget

from saydial.gui.phrasebook.names import direction_of
from saydial.gui.widgets import button, column, label, row, scaled_font
from saydial.phrasebook.consultation.transcript import Turn

_TURN_GAP = 12
_REPLY_INDENT = 24


class Transcript(QWidget):
    export_requested = Signal()
    handout_requested = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.text = QTextEdit(readOnly=True, tabChangesFocus=True, undoRedoEnabled=False)
        self.text.setAccessibleName(self.tr("Conversation"))
        self.text.setPlaceholderText(self.tr("What you say and what they answer appears here."))
        self.text.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse
            | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        self.export = button(self.tr("Export…"), self.export_requested.emit)
        self.hand_out = button(self.tr("Take-home sheet…"), self.handout_requested.emit)
        promise = self.tr("Kept only until the next patient, or until you quit.")
        actions = row(self.hand_out, self.export)
        self.setLayout(column(self.text, label(promise, "caption", wrap=True), actions))
        self._shown: list[Turn] = []
        self.show_turns(())

    def show_turns(self, turns: Sequence[Turn]) -> None:
        if list(turns[: len(self._shown)]) != self._shown:
            self.text.clear()
            self._shown = []
        for turn in turns[len(self._shown) :]:
            speaker = self.tr("Answer") if turn.is_reply else self.tr("You")
            self._add(f"{turn.time:%H:%M}  {speaker}", turn, scale=0.85, gap=_TURN_GAP)
            self._add(turn.text, turn, is_bold=True)
            if turn.translation not in ("", turn.text):
                self._add(turn.translation, turn)
        self._shown = list(turns)
        self.text.moveCursor(QTextCursor.MoveOperation.End)
        self.export.setEnabled(bool(turns))
        self.hand_out.setEnabled(bool(turns))

    def _add(
        self, text: str, turn: Turn, *, scale: float = 1, gap: int = 0, is_bold: bool = False
    ) -> None:
        block, letters, font = QTextBlockFormat(), QTextCharFormat(), scaled_font(scale)
        block.setTopMargin(gap)
        block.setLeftMargin(_REPLY_INDENT if turn.is_reply else 0)
        block.setLayoutDirection(direction_of(text))
        font.setBold(is_bold)
        letters.setFont(font)
        cursor = QTextCursor(self.text.document())
        cursor.movePosition(QTextCursor.MoveOperation.End)
        if not cursor.atStart():
            cursor.insertBlock()
        cursor.setBlockFormat(block)
        cursor.insertText(text, letters)

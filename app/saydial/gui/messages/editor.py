"""A text box for a draft, in which a dictated word offers its alternatives."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QMenu, QPlainTextEdit, QTextEdit

from saydial.gui.theme import colour
from saydial.gui.widgets import scaled_font
from saydial.messages.draft import Draft, Span


class DraftEditor(QPlainTextEdit):
    typed = Signal()
    changed = Signal()
    moved = Signal(int)  # the cursor, to this character of the draft

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self.draft = draft
        self.menu = QMenu(self)
        self.menu.setAccessibleName(self.tr("Other words"))
        self.setAccessibleName(self.tr("Message"))
        self.setPlaceholderText(self.tr("Speak or type your message"))
        self.setFont(scaled_font(1.2))
        self.setTabChangesFocus(True)
        self.setUndoRedoEnabled(False)  # the draft's own undo knows of dictation too
        self.textChanged.connect(self._on_typed)
        self.cursorPositionChanged.connect(self._on_moved)

    def undo(self) -> None:
        self.draft.undo()
        self.show_draft(len(self.draft.text))

    def offer_alternatives(self) -> None:
        """For the word at the cursor, if it has any."""
        span = self.draft.span_at(self._position(self.textCursor()))
        if span is None or self.isReadOnly():
            return
        self.menu.clear()
        for alternative in span.alternatives:
            text = alternative.replace("&", "&&").replace("\n", "↵") or self.tr("(leave out)")
            self.menu.addAction(text, partial(self._correct, span, alternative))
        corner = self.cursorRect(self._cursor(span.start)).bottomLeft()
        self.menu.popup(self.viewport().mapToGlobal(corner))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        # A click in the blank beyond the text only moves the cursor.
        reach = self.fontMetrics().height()
        near = self.cursorRect().adjusted(-reach // 2, 0, reach // 2, 0)
        is_on_text = near.contains(event.position().toPoint())
        is_click = event.button() == Qt.MouseButton.LeftButton
        if is_click and is_on_text and not self.textCursor().hasSelection():
            self.offer_alternatives()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self.offer_alternatives()
        elif event.matches(QKeySequence.StandardKey.Undo) and not self.isReadOnly():
            self.undo()
        else:
            super().keyPressEvent(event)

    def _correct(self, span: Span, alternative: str) -> None:
        if span in self.draft.spans:  # more may have been dictated while the menu was open
            self.draft.correct(span, alternative)
            self.show_draft(len(self.draft.text))

    def _on_typed(self) -> None:
        self.draft.type(self.toPlainText())
        self._underline()
        self._on_moved()
        self.typed.emit()
        self.changed.emit()

    def _on_moved(self) -> None:
        self.moved.emit(self._position(self.textCursor()))

    def show_draft(self, position: int) -> None:
        with QSignalBlocker(self):
            self.setPlainText(self.draft.text)
        self.setTextCursor(self._cursor(position))
        self._underline()
        self.changed.emit()

    def _underline(self) -> None:
        style = QTextCharFormat()
        style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DashUnderline)
        style.setUnderlineColor(colour("accent_text"))
        selections = []
        for span in self.draft.spans:
            selection = QTextEdit.ExtraSelection()
            selection.cursor, selection.format = self._cursor(span.start, span.end), style
            selections.append(selection)
        self.setExtraSelections(selections)

    # Qt counts UTF-16 units and Python counts characters, which differ after an emoji.

    def _position(self, cursor: QTextCursor) -> int:
        before = self.draft.text.encode("utf-16-le", "replace")[: 2 * cursor.position()]
        return len(before.decode("utf-16-le", "ignore"))

    def _cursor(self, start: int, end: int | None = None) -> QTextCursor:
        def units(position: int) -> int:
            return len(self.draft.text[:position].encode("utf-16-le", "replace")) // 2

        cursor = QTextCursor(self.document())
        cursor.setPosition(units(start))
        if end is not None:
            cursor.setPosition(units(end), QTextCursor.MoveMode.KeepAnchor)
        return cursor

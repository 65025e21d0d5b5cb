"""A list of phrases in two languages, each with a star."""

import html
from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from saydial.gui.icons import paint_icon
from saydial.gui.phrasebook.names import direction_of
from saydial.gui.theme import colour
from saydial.phrasebook.sets.catalog import Sentence

Index = QModelIndex | QPersistentModelIndex

_STAR_WIDTH = 34
_STAR_SIZE = 16
_PADDING = 7
_ROOT = QModelIndex()


class PhraseModel(QAbstractListModel):
    def __init__(self, is_favourite: Callable[[Sentence], bool]) -> None:
        super().__init__()
        self.is_favourite = is_favourite
        self.sentences: Sequence[Sentence] = ()
        self._languages = ("", "")

    def show(self, sentences: Sequence[Sentence], spoken: str, target: str) -> None:
        self.beginResetModel()
        self.sentences, self._languages = sentences, (spoken, target)
        self.endResetModel()

    def texts(self, row: int) -> tuple[str, str]:
        sentence, (spoken, target) = self.sentences[row], self._languages
        is_translated = target in sentence.phrase.text
        translation = sentence.text(target) if is_translated else self.tr("Not translated yet")
        return sentence.text(spoken), translation

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.sentences)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        match role:
            case Qt.ItemDataRole.DisplayRole | Qt.ItemDataRole.AccessibleTextRole:
                return self.texts(index.row())[0]
            case Qt.ItemDataRole.AccessibleDescriptionRole:
                return (
                    self.tr("Favourite") if self.is_favourite(self.sentences[index.row()]) else ""
                )
            case Qt.ItemDataRole.ToolTipRole:
                return "".join(f"<p>{html.escape(text)}</p>" for text in self.texts(index.row()))
        return None


class PhraseList(QListView):
    """A click or Enter plays a phrase. A click on its star, or Ctrl+D, makes it a favourite."""

    chosen = Signal(object)
    starred = Signal(object)

    def __init__(self, phrases: PhraseModel) -> None:
        super().__init__()
        self.phrases = phrases
        self._pressed_row = -1
        self.setModel(phrases)
        self.setItemDelegate(_Rows(self))
        self.setUniformItemSizes(True)
        self.setMouseTracking(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(self.tr("Phrases"))
        self.setAccessibleDescription(self.tr("Enter plays a phrase. Ctrl+D makes it a favourite."))

    def current(self) -> Sentence | None:
        index = self.currentIndex()
        return self.phrases.sentences[index.row()] if index.isValid() else None

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if event.button() == Qt.MouseButton.LeftButton and index.isValid() and self._pressed(index):
            on_star = event.position().x() > self.viewport().width() - _STAR_WIDTH
            (self.starred if on_star else self.chosen).emit(self.current())
        super().mouseReleaseEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_row = self.indexAt(event.position().toPoint()).row()
        super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._pressed_row = -1  # The first click has played it already.

    def keyPressEvent(self, event: QKeyEvent) -> None:
        with_control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if self.current() and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit(self.current())
        elif self.current() and with_control and event.key() == Qt.Key.Key_D:
            self.starred.emit(self.current())
        else:
            super().keyPressEvent(event)

    def _pressed(self, index: QModelIndex) -> bool:
        return index.row() == self._pressed_row == self.currentIndex().row()


class _Rows(QStyledItemDelegate):
    def __init__(self, view: PhraseList) -> None:
        super().__init__(view)
        self._phrases = view.phrases

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, 2 * (option.fontMetrics.height() + 2 + _PADDING))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        is_selected = option.state & QStyle.StateFlag.State_Selected
        is_lit = is_selected or option.state & QStyle.StateFlag.State_MouseOver
        if is_lit:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour("accent_soft" if is_selected else "hover"))
            painter.drawRoundedRect(option.rect, 7, 7)
        line = option.rect.adjusted(9, _PADDING, -_STAR_WIDTH, -_PADDING)
        line.setHeight(line.height() // 2)
        for text, tint in zip(self._phrases.texts(index.row()), ("text", "muted"), strict=True):
            shown = option.fontMetrics.elidedText(text, Qt.TextElideMode.ElideRight, line.width())
            painter.setPen(colour(tint))
            painter.setLayoutDirection(direction_of(text))
            painter.drawText(
                line, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeading, shown
            )
            line.translate(0, line.height())
        star = QRect(0, 0, _STAR_SIZE, _STAR_SIZE)
        star.moveCenter(option.rect.adjusted(option.rect.width() - _STAR_WIDTH, 0, 0, 0).center())
        if self._phrases.is_favourite(self._phrases.sentences[index.row()]):
            paint_icon(painter, star, "star-filled", "accent_text")
        else:
            paint_icon(painter, star, "star", "muted" if is_lit else "outline")
        painter.restore()

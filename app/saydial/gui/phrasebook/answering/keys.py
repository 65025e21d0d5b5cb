"""The large buttons of the answer pads, which fit their words to the room they are given."""

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QKeyEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from saydial.gui.icons import paint_icon
from saydial.gui.phrasebook.names import direction_of
from saydial.gui.theme import colour
from saydial.gui.widgets import scaled_font

_WRAPPED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
_SMALLEST_SCALE = 0.8
_STEP = 0.92
_INK = QColor("#172222")


class Key(QAbstractButton):
    """A picture above its words, or with `beside` before them. `largest` scales the font."""

    def __init__(
        self, words: str, largest: float, picture: str = "", *, name: str = "", beside: bool = False
    ) -> None:
        super().__init__()
        self.words, self._largest, self._picture, self._beside = words, largest, picture, beside
        self.is_picked = False
        self.setAccessibleName(name or words)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_picked(self, is_picked: bool) -> None:
        self.is_picked = is_picked
        self.setAccessibleDescription(self.tr("Chosen") if is_picked else "")
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(40, 40)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        ground = "hover" if self.underMouse() or self.isDown() else "card"
        ground, ink = ("accent", "on_accent") if self.is_picked else (ground, "text")
        if not self.isEnabled():
            ground, ink = "window", "disabled"
        radius = min(16, self.height() / 5)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setBrush(colour(ground))
            painter.setPen(
                QPen(colour("text"), 3) if self.hasFocus() else QPen(colour("outline"), 1)
            )
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(2, 2, -2, -2), radius, radius)
            picture, words = self._rooms()
            if self._picture:
                self.paint_picture(painter, picture, "accent_text" if ink == "text" else ink)
            painter.setFont(self._font(words))
            painter.setPen(colour(ink))
            painter.setLayoutDirection(direction_of(self.words))
            painter.drawText(words, _WRAPPED, self.words)

    def paint_picture(self, painter: QPainter, area: QRect, tint: str) -> None:
        painter.save()
        if self._picture == "forward" and self.isRightToLeft():
            painter.translate(self.width(), 0)
            painter.scale(-1, 1)
        paint_icon(painter, area, self._picture, tint)
        painter.restore()

    def _rooms(self) -> tuple[QRect, QRect]:
        """For the picture, and for the words."""
        room = self.rect().adjusted(8, 6, -8, -6)
        if not self._picture:
            return QRect(), room
        if not self.words:
            return room.adjusted(0, room.height() // 6, 0, -room.height() // 6), QRect()
        if not self._beside:
            side = min(room.width(), room.height() * 2 // 5)
            picture = QRect(room.center().x() - side // 2, room.center().y() - side, side, side)
            return picture, room.adjusted(0, room.height() // 2, 0, 0)
        side = min(room.height() * 2 // 3, room.width() // 5)
        picture = QRect(room.left() + 2, room.center().y() - side // 2, side, side)
        words, visual = room.adjusted(side + 4, 0, 0, 0), self.style().visualRect
        return visual(self.layoutDirection(), room, picture), visual(
            self.layoutDirection(), room, words
        )

    def _font(self, room: QRect) -> QFont:
        scale = self._largest
        while True:
            font = scaled_font(scale, QFont.Weight.DemiBold)
            needed = QFontMetrics(font).boundingRect(room, _WRAPPED, self.words)
            if room.contains(needed) or (scale := scale * _STEP) < _SMALLEST_SCALE:
                return font


class FaceKey(Key):
    """A step of the pain scale. `pain` runs from 0 to 1, and the face from green to red."""

    def __init__(self, number: str, name: str, pain: float, largest: float) -> None:
        super().__init__(number, largest, "face", name=name)
        self._pain = pain

    def paint_picture(self, painter: QPainter, area: QRect, tint: str) -> None:
        pain = self._pain
        painter.save()
        painter.translate(QRectF(area).center())
        painter.scale(area.width() / 100, area.width() / 100)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(
            QColor.fromHsvF((1 - pain) ** 1.5 / 3, 0.55 + 0.15 * pain, 0.84 + 0.14 * pain)
        )
        painter.drawEllipse(QPointF(), 48, 48)
        painter.setBrush(_INK)
        frown = pain**0.6  # Even mild pain is nothing to smile at.
        lines = QPainterPath(QPointF(-20, 14 + 14 * frown))
        lines.quadTo(0, 38 - 34 * frown, 20, 14 + 14 * frown)
        for side in (-1, 1):
            painter.drawEllipse(QPointF(17 * side, -8), 5, 6 - 3 * pain)
            if pain > 0.45:
                lines.moveTo(9 * side, -16 - 12 * pain)
                lines.lineTo(27 * side, -26 + 9 * pain)
        painter.strokePath(lines, QPen(_INK, 4.5, c=Qt.PenCapStyle.RoundCap))
        painter.restore()

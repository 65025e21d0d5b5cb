"""The talk button and the level meter."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QFocusEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from saydial.gui.icons import paint_icon
from saydial.gui.theme import colour

_FALL = 0.85  # A meter jumps up but sinks slowly, or the eye could not follow it.


class TalkButton(QPushButton):
    """Round, with a halo that swells with the voice. Listening changes its icon.

    Its name stays, or a screen reader would say the new one over every question.
    """

    def __init__(self, diameter: int = 148) -> None:
        super().__init__()
        self.setFixedSize(diameter, diameter)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAutoDefault(False)
        self.setAccessibleName(self.tr("Talk"))
        self.setAccessibleDescription(self.tr("Hold or tap this button, or Space, and speak."))
        self._shows_focus = False
        self.set_listening(False)

    def set_listening(self, listening: bool) -> None:
        self._listening = listening
        self._level = 0.0
        self.update()

    def set_level(self, level: float) -> None:
        self._level = max(level, self._level * _FALL)
        self.update()

    def focusInEvent(self, event: QFocusEvent) -> None:
        reasons = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        self._shows_focus = event.reason() in reasons
        super().focusInEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        centre = QRectF(self.rect()).center()
        outer = self.width() / 2 - 1
        inner = outer * (0.74 if self.isDown() else 0.77)
        face = "accent_hover" if self.underMouse() else "accent"
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            focused = self.hasFocus() and self._shows_focus
            painter.setPen(QPen(colour("text"), 2) if focused else Qt.PenStyle.NoPen)
            painter.setBrush(colour("accent_soft" if self.isEnabled() else "line"))
            painter.drawEllipse(centre, outer, outer)
            painter.setPen(Qt.PenStyle.NoPen)
            if self._listening:
                halo = colour("accent_text")
                halo.setAlphaF(0.4)
                radius = inner + (outer - inner) * self._level
                painter.setBrush(halo)
                painter.drawEllipse(centre, radius, radius)
            painter.setBrush(colour(face if self.isEnabled() else "disabled"))
            painter.drawEllipse(centre, inner, inner)
            half = QPointF(inner, inner) * 0.48
            name = "stop" if self._listening else "microphone"
            paint_icon(painter, QRectF(centre - half, centre + half), name, "on_accent")


class LevelMeter(QWidget):
    """A row of bars. Those that are lit are taller too."""

    def __init__(self) -> None:
        super().__init__()
        self.level = 0.0
        self.setAccessibleName(self.tr("Microphone level"))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(168, 14)

    def set_level(self, level: float) -> None:
        self.level = max(level, self.level * _FALL)
        self.update()

    def reset(self) -> None:
        self.level = 0.0
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        pitch, width = 8, 4
        count = self.width() // pitch
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for index in range(count):
                lit = index < round(self.level * count)
                height = self.height() if lit else width
                painter.setBrush(colour("accent_text" if lit else "outline"))
                bar = QRectF(index * pitch + 2, (self.height() - height) / 2, width, height)
                painter.drawRoundedRect(bar, 2, 2)

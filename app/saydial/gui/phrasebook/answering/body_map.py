"""Figures on which the other person points to where it is."""

from collections.abc import Collection, Iterator, Mapping

from PySide6.QtCore import QPointF, QSize, Qt, Signal
from PySide6.QtGui import (
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QTransform,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from saydial.gui.phrasebook.answering.figures import Figure, figures
from saydial.gui.theme import colour
from saydial.gui.widgets import announce

_CELL_WIDTH, _CELL_HEIGHT = 225, 440  # for each figure, in its own units
_KEY_STEPS = {Qt.Key.Key_Down: 1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -1, Qt.Key.Key_Left: -1}


def has_place(region: str) -> bool:
    return any(region in figure.regions for figure in figures())


class BodyMap(QWidget):
    """With a keyboard, the arrows go through the regions and Enter touches one."""

    touched = Signal(str)

    def __init__(self, names: Mapping[str, str]) -> None:
        super().__init__()
        self._names = {region: name for region, name in names.items() if has_place(region)}
        self._picked: Collection[str] = ()
        self._pointed = ""
        self.setAccessibleName(self.tr("Body map"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setMouseTracking(True)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_picked(self, regions: Collection[str]) -> None:
        self._picked = regions
        self.update()

    def region_at(self, point: QPointF) -> str:
        found = (region for region, shape in self.shapes() if shape.contains(point))
        return next(found, "")

    def shapes(self) -> Iterator[tuple[str, QPainterPath]]:
        """Each region that can be touched, where it is on the screen."""
        for figure, placing in self._placed():
            for region, shape in figure.regions.items():
                if region in self._names:
                    yield region, placing.map(shape)

    def minimumSizeHint(self) -> QSize:
        return QSize(300, 200)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if region := self.region_at(event.position()):
            self.touched.emit(region)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point_at(self.region_at(event.position()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        regions = list(self._names)
        if regions and (step := _KEY_STEPS.get(Qt.Key(event.key()))):
            at = regions.index(self._pointed) + step if self._pointed else 0
            self._point_at(regions[at % len(regions)])
            announce(self, self._names[self._pointed])
        elif self._pointed and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.touched.emit(self._pointed)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for figure, placing in self._placed():
                painter.fillPath(placing.map(figure.outline), colour("card"))
            for region, shape in self.shapes():
                lit = "accent_soft" if region == self._pointed else "card"
                painter.setBrush(colour("danger" if region in self._picked else lit))
                painter.setPen(QPen(colour("outline"), 1))
                painter.drawPath(shape)
            pen = QPen(colour("muted"), 2, c=Qt.PenCapStyle.RoundCap)
            for figure, placing in self._placed():
                painter.strokePath(placing.map(figure.outline), pen)
                painter.strokePath(placing.map(figure.marks), pen)

    def _placed(self) -> Iterator[tuple[Figure, QTransform]]:
        count = len(figures())
        scale = min(self.width() / (count * _CELL_WIDTH), self.height() / _CELL_HEIGHT)
        for at, figure in enumerate(figures()):
            x = self.width() / 2 + (at - (count - 1) / 2) * _CELL_WIDTH * scale
            y = (self.height() - figure.outline.boundingRect().height() * scale) / 2
            yield figure, QTransform(scale, 0, 0, scale, x, y)

    def _point_at(self, region: str) -> None:
        if region != self._pointed:
            self._pointed = region
            self.update()

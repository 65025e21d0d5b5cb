"""Lays the sheet out on pages, and draws them alike for the screen, a printer and a PDF file.

Lengths are in tenths of a point, so that rounding a font's size to whole units does not show.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QBuffer, QDate, QLocale, QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QGuiApplication,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QTextLayout,
    QTextOption,
)

from saydial.errors import SaydialError
from saydial.gui.phrasebook.names import direction_of
from saydial.paths import atomic_write
from saydial.phrasebook.consultation.handout import Handout, Item
from saydial.phrasebook.sets.languages import is_right_to_left
from saydial.translation import Message

_UNITS = 10
_MARGIN = 540
_NUMBER_WIDTH = 340
_PADDING = 110
_LINE_GAP = 30
_INK, _GREY, _RULE, _ACCENT = map(QColor, ("#111818", "#4a5756", "#c5cecd", "#09675d"))


@dataclass(frozen=True)
class _Style:
    theirs: int
    mine: int
    is_bold: bool = False


_TITLE, _CRITICAL, _PLAIN, _CAUTION = (
    _Style(260, 130, True),
    _Style(160, 110, True),
    _Style(160, 110),
    _Style(100, 90),
)


def usual_paper() -> QPageSize:
    is_letter = QLocale.system().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
    return QPageSize(QPageSize.PageSizeId.Letter if is_letter else QPageSize.PageSizeId.A4)


class Pages:
    """Both languages keep to the side on which the other person's begins. No item is split."""

    def __init__(self, handout: Handout, paper: QPageSize, day: QDate) -> None:
        self.paper, self._day = paper, day
        self.title = handout.title.mine
        self.size = paper.size(QPageSize.Unit.Point) * _UNITS
        self._width = self.size.width() - 2 * _MARGIN
        self._is_mirrored = is_right_to_left(" ".join(each.theirs for each in handout.items))
        self._pages: list[list[_Block]] = [[]]
        top = float(_MARGIN)
        for block in self._blocks(handout):
            if top + block.height > self.size.height() - 1.5 * _MARGIN and self._pages[-1]:
                self._pages.append([])
                top = _MARGIN
            block.top, top = top, top + block.height
            self._pages[-1].append(block)

    def __len__(self) -> int:
        return len(self._pages)

    def paint(self, painter: QPainter, page: int, area: QRectF) -> None:
        painter.save()
        painter.translate(area.topLeft())
        scale = min(area.width() / self.size.width(), area.height() / self.size.height())
        painter.scale(scale, scale)
        for block in self._pages[page]:
            block.paint(painter, self._width, self._is_mirrored)
        # Year first is the one order that no reader takes for another.
        foot = f"{self._day.toString(Qt.DateFormat.ISODate)}  ·  {page + 1} / {len(self)}"
        painter.setPen(_GREY)
        layout = _paragraph(foot, _font(90), self._width, self._is_mirrored)
        layout.draw(painter, QPointF(_MARGIN, self.size.height() - _MARGIN - 120))
        painter.restore()

    def print_on(self, device: QPagedPaintDevice) -> None:
        painter = QPainter()
        if not painter.begin(device):
            raise SaydialError(Message("phrasebook.not_printed", "The printer cannot be used."))
        for page in range(len(self)):
            if page:
                device.newPage()
            self.paint(painter, page, QRectF(QPointF(), QSizeF(device.width(), device.height())))
        painter.end()

    def save(self, path: Path) -> None:
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(self.title)
        writer.setCreator("Saydial")
        writer.setPageLayout(QPageLayout(self.paper, QPageLayout.Orientation.Portrait, QMarginsF()))
        self.print_on(writer)
        with atomic_write(path) as stream:
            stream.write(buffer.data().data())

    def _blocks(self, handout: Handout) -> Iterator["_Block"]:
        yield self._block(handout.title, _TITLE)
        for number, item in enumerate(handout.items, 1):
            yield self._block(item, _CRITICAL if item.is_critical else _PLAIN, str(number))
        if handout.caution:
            yield self._block(handout.caution, _CAUTION)

    def _block(self, item: Item, style: _Style, number: str = "") -> "_Block":
        width, mirrored = self._width - _NUMBER_WIDTH * bool(number), self._is_mirrored
        texts = (
            (item.theirs, _font(style.theirs, style.is_bold), _ACCENT if style is _TITLE else _INK),
            (item.mine, _font(style.mine), _GREY),
        )
        lines = [
            (_paragraph(text, font, width, mirrored), ink) for text, font, ink in texts if text
        ]
        return _Block(lines, number, has_rule=style is not _CAUTION)


@dataclass
class _Block:
    lines: Sequence[tuple[QTextLayout, QColor]]
    number: str
    has_rule: bool
    top: float = 0

    @property
    def height(self) -> float:
        return 2 * _PADDING + sum(
            each.boundingRect().height() + _LINE_GAP for each, _ in self.lines
        )

    def paint(self, painter: QPainter, width: float, is_mirrored: bool) -> None:
        left, top = float(_MARGIN), self.top + _PADDING
        if self.number:
            # In a ring, or it might be read as a part of the dose.
            ring = QRectF(left + (width - 220) * is_mirrored, top, 220, 220)
            painter.setPen(QPen(_ACCENT, 8))
            painter.drawEllipse(ring)
            painter.setFont(_font(110, True))
            painter.drawText(ring, Qt.AlignmentFlag.AlignCenter, self.number)
            left += _NUMBER_WIDTH * (not is_mirrored)
        for layout, ink in self.lines:
            painter.setPen(ink)
            layout.draw(painter, QPointF(left, top))
            top += layout.boundingRect().height() + _LINE_GAP
        if self.has_rule:
            painter.setPen(QPen(_RULE, 6))
            bottom = self.top + self.height
            painter.drawLine(QPointF(_MARGIN, bottom), QPointF(_MARGIN + width, bottom))


def _font(size: int, is_bold: bool = False) -> QFont:
    font = QGuiApplication.font()
    font.setPixelSize(size)
    font.setBold(is_bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def _paragraph(text: str, font: QFont, width: float, is_mirrored: bool) -> QTextLayout:
    side = Qt.AlignmentFlag.AlignRight if is_mirrored else Qt.AlignmentFlag.AlignLeft
    option = QTextOption(side | Qt.AlignmentFlag.AlignAbsolute)
    option.setTextDirection(direction_of(text))
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout = QTextLayout(text, font)
    layout.setTextOption(option)
    layout.beginLayout()
    top = 0.0
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        line.setPosition(QPointF(0, top))
        top += line.height()
    layout.endLayout()
    return layout

"""A translation in the largest type that fits, with its reading beneath."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from saydial.gui.phrasebook.names import directed
from saydial.gui.widgets import label, scaled_font

_SMALLEST_SCALE = 0.8
_STEP = 0.92
_GAP = 6
# The reading shrinks more slowly than the text, so that it stays legible.
_READING_POWER = 0.45


class LargeText(QWidget):
    """`largest` is a multiple of the system's font size."""

    def __init__(self, largest: float) -> None:
        super().__init__()
        self._largest = largest
        self.text = label(wrap=True, centred=True)
        self.reading = label(role="muted", wrap=True, centred=True)
        self.text.setParent(self)
        self.reading.setParent(self)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_text(self, text: str, reading: str = "") -> None:
        self.text.setText(directed(text))
        self.reading.setText(reading)
        self._fit()

    def minimumSizeHint(self) -> QSize:
        return QSize(120, 3 * self.fontMetrics().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        scale = self._largest
        while True:
            fonts = scaled_font(scale, QFont.Weight.DemiBold), scaled_font(scale**_READING_POWER)
            text, reading = self._needs(self.text, fonts[0]), self._needs(self.reading, fonts[1])
            height = text.height() + (_GAP + reading.height() if self.reading.text() else 0)
            fits = (
                height + QFontMetrics(fonts[0]).descent() <= self.height()
                and max(text.width(), reading.width()) <= self.width()
            )
            if fits or scale * _STEP < _SMALLEST_SCALE:
                break
            scale *= _STEP
        top = max(0, (self.height() - height) // 2)
        self.text.setFont(fonts[0])
        self.reading.setFont(fonts[1])
        # A script from a fallback font can outgrow the line, and an Arabic letter that has lost its
        # dots is another letter.
        spare = self.text.fontMetrics().height() // 2
        self.text.setGeometry(0, top - spare, self.width(), text.height() + 2 * spare)
        self.reading.setGeometry(0, top + text.height() + _GAP, self.width(), reading.height())

    def _needs(self, line: QLabel, font: QFont) -> QRect:
        room = QRect(0, 0, self.width(), 0)
        return QFontMetrics(font).boundingRect(room, Qt.TextFlag.TextWordWrap, line.text())

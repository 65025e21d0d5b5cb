"""Controls that each show one setting and store it as soon as it is changed."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QRectF, QSize, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QWheelEvent
from PySide6.QtWidgets import QAbstractButton, QComboBox, QFrame, QLineEdit, QSlider, QWidget

from saydial.gui.context import Context
from saydial.gui.theme import colour, set_role
from saydial.gui.widgets import Card, column, label, row

CONTROL_WIDTH = 250


class Section(QWidget):
    """A heading, and a card of rows."""

    def __init__(self, context: Context, title: str) -> None:
        super().__init__()
        self.context = context
        self.card = Card(spacing=0)
        self.card.body.setContentsMargins(18, 2, 18, 2)
        self.setLayout(column(row(4, label(title, "heading")), self.card))

    def add(self, title: str, control: QWidget, explanation: str = "") -> QWidget:
        """One row, which is returned so that it can be hidden. `title` also names the control."""
        named = control.focusProxy() or control
        named.setAccessibleName(named.accessibleName() or title)
        named.setAccessibleDescription(explanation)
        text = column(None, label(title, wrap=True), spacing=2)
        if explanation:
            text.addWidget(label(explanation, "caption", wrap=True))
        text.addStretch(1)
        line = row(text, control, spacing=20)
        line.setStretch(0, 1)
        line.setContentsMargins(0, 11, 0, 11)
        whole = column(line, spacing=0)
        if self.card.body.count():
            rule = QFrame()
            set_role(rule, "rule")
            whole.insertWidget(0, rule)
        made = QWidget()
        made.setLayout(whole)
        self.card.body.addWidget(made)
        return made

    def add_below(self, widget: QWidget) -> None:
        """Something that belongs to the row above, and takes no room while it is hidden."""
        widget.setProperty("spaced", True)
        self.card.body.addWidget(widget)


class Choice(QComboBox):
    def __init__(self, context: Context, field: str, options: Mapping[Any, str]) -> None:
        super().__init__()
        self._context, self._field = context, field
        self.setFixedWidth(CONTROL_WIDTH)
        self.setMaxVisibleItems(14)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.set_options(options)
        self.activated.connect(lambda: context.update_settings(**{field: self.currentData()}))
        context.settings_changed.connect(self._show_setting)

    def set_options(self, options: Mapping[Any, str]) -> None:
        self.clear()
        for value, text in options.items():
            self.addItem(text, value)
        self._show_setting()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the page must change nothing on it.

    def _show_setting(self) -> None:
        value = getattr(self._context.settings, self._field)
        if self.findData(value) < 0:  # written into the file by hand
            self.addItem(str(value), value)
        self.setCurrentIndex(self.findData(value))


class Toggle(QAbstractButton):
    """The look of a switch, for a choice that is not among the settings."""

    def __init__(self) -> None:
        super().__init__()
        self.setCheckable(True)
        self.setFixedSize(QSize(48, 30))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def paintEvent(self, event: QPaintEvent) -> None:
        track = QRectF(self.rect()).adjusted(4, 4, -4, -4)
        knob = QRectF(0, 0, 16, 16) if self.isChecked() else QRectF(0, 0, 12, 12)
        knob.moveCenter(track.center())
        knob.translate(9 if self.isChecked() else -9, 0)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.hasFocus():
                painter.setPen(QPen(colour("text"), 2))
                painter.drawRoundedRect(track.adjusted(-3, -3, 3, 3), 14, 14)
            painter.setPen(colour("accent" if self.isChecked() else "muted"))
            painter.setBrush(colour("accent" if self.isChecked() else "card"))
            painter.drawRoundedRect(track, 11, 11)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour("on_accent" if self.isChecked() else "muted"))
            painter.drawEllipse(knob)


class Switch(Toggle):
    def __init__(self, context: Context, field: str) -> None:
        super().__init__()
        self._context, self._field = context, field
        self._show_setting()
        self.clicked.connect(lambda on: context.update_settings(**{field: on}))
        context.settings_changed.connect(self._show_setting)

    def _show_setting(self) -> None:
        self.setChecked(getattr(self._context.settings, self._field))


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Scale(QWidget):
    """A setting from 0 to 1, with a word at each end."""

    _STEPS = 10
    _SETTLE_MS = 250  # Each change rebuilds the recognizer, so wait until the hand is still.

    def __init__(self, context: Context, field: str, low: str, high: str) -> None:
        super().__init__()
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, self._STEPS)
        self.slider.setPageStep(1)
        self.slider.setValue(round(getattr(context.settings, field) * self._STEPS))
        self.slider.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        settle = QTimer(self, singleShot=True, interval=self._SETTLE_MS)
        settle.timeout.connect(
            lambda: context.update_settings(**{field: self.slider.value() / self._STEPS})
        )
        self.slider.valueChanged.connect(lambda: settle.start())
        ends = row(label(low, "caption"), None, label(high, "caption"))
        self.setLayout(column(self.slider, ends, spacing=0))
        self.setFixedWidth(CONTROL_WIDTH)
        self.setFocusProxy(self.slider)


class Text(QLineEdit):
    def __init__(self, context: Context, field: str, placeholder: str = "") -> None:
        super().__init__(getattr(context.settings, field))
        self._context, self._field = context, field
        self.setFixedWidth(CONTROL_WIDTH)
        self.setMaxLength(200)
        self.setPlaceholderText(placeholder)
        self.editingFinished.connect(self.store)
        context.settings_changed.connect(self._show_setting)

    def store(self) -> None:
        self._context.update_settings(**{self._field: self.text().strip()})

    def _show_setting(self, changed: set[str]) -> None:
        if self._field in changed:
            self.setText(getattr(self._context.settings, self._field))


def side_by_side(*controls: QWidget) -> QWidget:
    made = QWidget()
    made.setLayout(row(*controls))
    made.setFocusProxy(controls[0])
    return made

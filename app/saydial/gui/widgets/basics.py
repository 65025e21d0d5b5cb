"""Labels, buttons and layouts. Text given to them is never read as markup."""

import html
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QCoreApplication, QSize, Qt
from PySide6.QtGui import QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from saydial.gui.icons import icon, paint_icon
from saydial.gui.theme import set_role

Box = TypeVar("Box", bound=QBoxLayout)
Part = QWidget | QLayout | int | None

# Sizes are multiples of the system's font, so that a user's larger text is honoured.
_FONTS = {
    "display": (2.2, QFont.Weight.DemiBold),
    "title": (1.7, QFont.Weight.DemiBold),
    "large": (1.35, QFont.Weight.Normal),
    "heading": (1.12, QFont.Weight.DemiBold),
    "caption": (0.92, QFont.Weight.Normal),
    "badge": (0.92, QFont.Weight.Medium),
}
_BUTTON_TINTS = {"primary": "on_accent", "danger": "on_accent", "quiet": "accent_text"}


def scaled_font(scale: float, weight: QFont.Weight = QFont.Weight.Normal) -> QFont:
    font = QApplication.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setWeight(weight)
    return font


def label(text: str = "", role: str = "", *, wrap: bool = False, centred: bool = False) -> QLabel:
    """Roles: display, title, large, heading, caption, muted, accent, warning, error, badge."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    set_role(made, role)
    if role in _FONTS:
        made.setFont(scaled_font(*_FONTS[role]))
    if centred:
        made.setAlignment(Qt.AlignmentFlag.AlignCenter)
    return made


def button(
    text: str, on_click: Callable[[], object] | None = None, *, role: str = "", icon_name: str = ""
) -> QPushButton:
    """Roles: primary, danger, quiet, choice. A click leaves the focus, and so Space, as it was."""
    made = QPushButton((" " if icon_name else "") + text.replace("&", "&&"))
    made.setAccessibleName(text)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    set_role(made, role)
    if icon_name:
        made.setIcon(icon(icon_name, _BUTTON_TINTS.get(role, "text")))
        made.setIconSize(QSize(17, 17))
    if on_click:
        made.clicked.connect(lambda: on_click())
    return made


def icon_button(
    icon_name: str, name: str, on_click: Callable[[], object] | None = None
) -> QToolButton:
    """`name` is its tool tip, and what a screen reader says."""
    made = QToolButton()
    made.setIcon(icon(icon_name, "muted"))
    made.setIconSize(QSize(18, 18))
    made.setAccessibleName(name)
    made.setToolTip(f"<nobr>{html.escape(name)}</nobr>")
    set_role(made, "quiet")
    if on_click:
        made.clicked.connect(lambda: on_click())
    return made


def row(*parts: Part, spacing: int = 8) -> QHBoxLayout:
    """Widgets and layouts side by side. A number is a gap, and None takes up the slack."""
    return _fill(QHBoxLayout(), parts, spacing)


def column(*parts: Part, spacing: int = 8) -> QVBoxLayout:
    return _fill(QVBoxLayout(), parts, spacing)


def clear(layout: QLayout) -> None:
    """Delete all that `layout` holds."""
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
        elif inner := item.layout():
            clear(inner)
            inner.deleteLater()


def scrolling(layout: QLayout, *, max_width: int | None = None) -> QScrollArea:
    """`layout` in a column, centred if it has a `max_width`, that scrolls when it must."""
    content, holder = QWidget(), QWidget()
    content.setLayout(layout)
    if max_width:
        content.setMaximumWidth(max_width)
    outer = row(content, spacing=0)
    holder.setLayout(outer)
    area = QScrollArea()
    area.setWidget(holder)
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area


def confirm(parent: QWidget | None, question: str, detail: str, action: str) -> bool:
    """Ask before something that cannot be undone. Cancel is the default."""
    box = QMessageBox(QMessageBox.Icon.NoIcon, "Saydial", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{question}\n\n{detail}" if detail else question)
    proceed = box.addButton(action, QMessageBox.ButtonRole.AcceptRole)
    set_role(proceed, "danger")
    cancel = QCoreApplication.translate("Widgets", "Cancel")
    box.setDefaultButton(box.addButton(cancel, QMessageBox.ButtonRole.RejectRole))
    box.exec()
    box.deleteLater()
    return box.clickedButton() is proceed


class IconView(QWidget):
    """An icon beside text that says the same."""

    def __init__(self, name: str, size: int = 20, tint: str = "muted") -> None:
        super().__init__()
        self.setFixedSize(size, size)
        self.show_icon(name, tint)

    def show_icon(self, name: str, tint: str = "muted") -> None:
        self._name, self._tint = name, tint
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_icon(painter, self.rect(), self._name, self._tint)


def _fill(layout: Box, parts: tuple[Part, ...], spacing: int) -> Box:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, int):
            layout.addSpacing(part)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout

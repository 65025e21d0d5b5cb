"""What the parts of the preview share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QLabel, QSizePolicy, QVBoxLayout, QWidget

from saydial.contacts.formats.choices import Choices
from saydial.gui.widgets import clear, column, label, scrolling

Change = Callable[[Choices], Choices]
OnChange = Callable[[Change], None]


class Lines(QWidget):
    """A scrolling column that is filled anew without losing the user's place in it."""

    def __init__(self, on_change: OnChange) -> None:
        super().__init__()
        self._on_change = on_change
        self._lines = column(spacing=10)
        content = column(self._lines, None)
        content.setContentsMargins(0, 8, 8, 0)
        self._area = scrolling(content)
        self.setLayout(column(self._area))

    @contextmanager
    def _refilling(self) -> Iterator[QVBoxLayout]:
        """The focus returns to the control with the same object name."""
        focused = self.window().focusWidget()
        name = focused.objectName() if focused and self.isAncestorOf(focused) else ""
        clear(self._lines)
        yield self._lines
        if name:
            for successor in self.findChildren(QWidget, name)[-1:]:
                successor.show()
                successor.setFocus()


class Choice(QComboBox):
    """The wheel scrolls the list that it is in, and does not change it in passing."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(14)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


def clipped(text: str, role: str = "") -> QLabel:
    """A line that is cut off at the edge, so that a long cell cannot widen the dialog."""
    made = label(text, role)
    made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    return made

"""Cards, banners and empty states."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QWidget

from saydial.gui.theme import set_role
from saydial.gui.widgets.basics import (
    IconView,
    Part,
    button,
    clear,
    column,
    icon_button,
    label,
    row,
)
from saydial.gui.widgets.screen_reader import announce


class Card(QFrame):
    """A raised panel. More can be added to its `body`."""

    def __init__(self, *parts: Part, spacing: int = 10) -> None:
        super().__init__()
        set_role(self, "card")
        self.body = column(*parts, spacing=spacing)
        self.body.setContentsMargins(20, 18, 20, 18)
        self.setLayout(self.body)


class EmptyState(QWidget):
    """What a page shows in place of an empty list: why it is empty, and what to do next."""

    def __init__(self, icon_name: str, title: str, text: str = "", *actions: QWidget) -> None:
        super().__init__()
        self.title = label(title, "heading", wrap=True, centred=True)
        self.text = label(text, "muted", wrap=True, centred=True)
        picture = row(None, IconView(icon_name, 48, "accent_text"), None)
        middle = QWidget()
        middle.setMaximumWidth(440)
        middle.setLayout(
            column(None, picture, 6, self.title, self.text, 10, row(None, *actions, None), 30, None)
        )
        self.setLayout(row(middle))


class Banner(QFrame):
    """A line of news or advice, hidden while there is none. Its tone has an icon of its own."""

    shown = Signal(bool)

    def __init__(self, *, closable: bool = False) -> None:
        super().__init__()
        self._icon = IconView("info")
        self.text = label(wrap=True)
        self._actions = row()
        layout = row(self._icon, self.text, self._actions, spacing=10)
        layout.setStretch(1, 1)
        layout.setContentsMargins(14, 6, 8, 6)
        if closable:
            layout.addWidget(icon_button("close", self.tr("Dismiss"), self.hide))
        self.text.setMinimumHeight(32)
        self.setLayout(layout)
        self.hide()

    def setVisible(self, visible: bool) -> None:
        super().setVisible(visible)
        self.shown.emit(visible)

    def show_message(
        self, text: str, tone: str = "info", action: tuple[str, Callable[[], object]] | None = None
    ) -> None:
        """`tone` is "info", "done" or "warning". An empty `text` hides the banner."""
        set_role(self, tone)
        self._icon.show_icon(tone, "warning_text" if tone == "warning" else "accent_text")
        self.text.setText(text)
        clear(self._actions)
        if action:
            made = button(action[0], self.hide, role="quiet")
            made.clicked.connect(lambda: action[1]())
            self._actions.addWidget(made)
        self.setVisible(bool(text))
        if self.isVisibleTo(self.window()):
            announce(self, text)

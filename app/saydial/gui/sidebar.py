"""The column of pages at the window's side."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QPushButton

from saydial.gui.icons import icon
from saydial.gui.theme import set_role
from saydial.gui.widgets import IconView, button, column, label, row

_WIDTH = 184
_NARROW_WIDTH = 62


class Sidebar(QFrame):
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        set_role(self, "sidebar")
        self.titles = {
            "dial": self.tr("Dial"),
            "phrasebook": self.tr("Phrasebook"),
            "contacts": self.tr("Contacts"),
            "history": self.tr("History"),
            "settings": self.tr("Settings"),
        }
        self.buttons = {name: self._page_button(name) for name in self.titles}
        self._brand = label("Saydial", "heading")
        self._hands_free_icon = IconView("microphone", 18, "accent_text")
        self._hands_free = label("", "caption", wrap=True)
        self._is_hands_free = self._is_listening = self._is_narrow = False
        status = row(12, self._hands_free_icon, self._hands_free)
        layout = column(
            row(5, IconView("saydial", 32), self._brand, None),
            16,
            *self.buttons.values(),
            None,
            status,
            spacing=3,
        )
        layout.setContentsMargins(9, 20, 9, 16)
        self.setLayout(layout)
        self._arrange()

    def mark(self, name: str) -> None:
        for each, page_button in self.buttons.items():
            page_button.setChecked(each == name)
            tint = "accent_text" if each == name else "muted"
            page_button.setIcon(icon("phone" if each == "dial" else each, tint))

    def set_narrow(self, narrow: bool) -> None:
        """In a small window, only the icons."""
        if narrow != self._is_narrow:
            self._is_narrow = narrow
            self._arrange()

    def set_hands_free(self, on: bool) -> None:
        self._is_hands_free = on
        self._arrange()

    def set_listening(self, on: bool) -> None:
        self._is_listening = on
        self._arrange()

    def _arrange(self) -> None:
        narrow = self._is_narrow
        for name, page_button in self.buttons.items():
            page_button.setText("" if narrow else f"  {self.titles[name]}")
        widest = max(each.sizeHint().width() for each in self.buttons.values())
        self.setFixedWidth(_NARROW_WIDTH if narrow else max(_WIDTH, widest + 30))
        self._brand.setHidden(narrow)
        is_open = self._is_hands_free or self._is_listening
        self._hands_free_icon.setHidden(not is_open)
        self._hands_free.setHidden(narrow or not is_open)
        self._hands_free.setText(
            self.tr("Listening…") if self._is_listening else self.tr("Hands-free is on")
        )

    def _page_button(self, name: str) -> QPushButton:
        made = button(self.titles[name], lambda: self.chosen.emit(name), role="page")
        made.setCheckable(True)
        made.setIconSize(QSize(20, 20))
        made.setToolTip(f"{self.titles[name]} (Ctrl+{list(self.titles).index(name) + 1})")
        made.setCursor(Qt.CursorShape.PointingHandCursor)
        return made

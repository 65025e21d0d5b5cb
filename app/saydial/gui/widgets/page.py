"""What the window expects of a page."""

from PySide6.QtWidgets import QWidget

from saydial.gui.context import Context
from saydial.gui.widgets.basics import column, label, row
from saydial.gui.widgets.talk_panel import TalkPanel


class Page(QWidget):
    """A `header` row with the title, to which buttons can be added, above a `body` column."""

    def __init__(self, context: Context, title: str = "") -> None:
        super().__init__()
        self.context = context
        # Where there is one, Space and `saydial listen` work it.
        self.talk: TalkPanel | None = None
        self.title = label(title, "title")
        self.title.setMinimumHeight(36)
        self.header = row(self.title, None)
        self.body = column(self.header, spacing=14)
        self.body.setContentsMargins(24, 18, 24, 20)
        self.setLayout(self.body)
        self.set_title(title)

    def set_title(self, title: str) -> None:
        self.title.setText(title)
        self.setAccessibleName(title)

    def escape(self) -> None:
        """Escape was pressed. The session has already fallen silent, and stepped back."""

"""The answer to "what can I say", laid over whatever page or dialog is in front."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QApplication, QWidget

from saydial.gui.context import Context
from saydial.gui.widgets.basics import clear, column, icon_button, label, row
from saydial.gui.widgets.panels import Card
from saydial.voice.events import Help, PageOpened, Recognized

_MARGIN = 16
_WIDTH = 480


class HelpCard(Card):
    """It stays while the user reads from it, until something has been understood."""

    def __init__(self, context: Context, window: QWidget) -> None:
        super().__init__()
        self._window = window
        self._lines = row(spacing=16)
        title = self.tr("What can I say?")
        close = icon_button("close", self.tr("Dismiss"), self.hide)
        self.body.addLayout(row(label(title, "heading"), None, close))
        self.body.addLayout(self._lines)
        self.setAccessibleName(title)
        self.setParent(window)
        self.hide()
        context.host.happened.connect(self._follow)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is self.parentWidget() and event.type() == QEvent.Type.Resize:
            self._place()
        elif watched is self.parentWidget() and event.type() == QEvent.Type.Hide:
            self.setParent(self._window)  # or it would be deleted with the dialog
            self.hide()
        return False

    def _follow(self, event: object) -> None:
        if isinstance(event, Help):
            self._show(event)
        elif isinstance(event, Recognized | PageOpened):
            self.hide()

    def _show(self, answer: Help) -> None:
        front = QApplication.activeModalWidget() or self._window
        self.setParent(front)
        front.installEventFilter(self)
        clear(self._lines)
        anywhere = (*answer.pages, *answer.everywhere)
        for title, examples in ((self.tr("Here"), answer.here), (self.tr("Anywhere"), anywhere)):
            if examples:
                lines = label("\n".join(f"“{example}”" for example in examples), wrap=True)
                self._lines.addLayout(column(label(title, "caption"), lines, None, spacing=4))
        for each in self.findChildren(QWidget):
            each.show()  # now, so that they count towards the height
        self._place()
        self.show()
        self.raise_()

    def _place(self) -> None:
        front = self.parentWidget()
        assert front
        width = min(_WIDTH, front.width() - 2 * _MARGIN)
        height = max(self.heightForWidth(width), self.minimumSizeHint().height())
        # At the foot, since the call bar is at the top and its buttons must stay in reach.
        top = max(front.height() - height - _MARGIN, 0)
        self.setGeometry(front.width() - width - _MARGIN, top, width, height)

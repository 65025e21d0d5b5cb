"""Starts the window, and starts it afresh after a restore, an erasure or a change of language."""

import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from types import TracebackType

from PySide6.QtCore import QByteArray, QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QSystemTrayIcon

from saydial import instance
from saydial.contacts.book import AddressBook
from saydial.errors import SaydialError
from saydial.gui import startup
from saydial.gui.context import Context, Tone
from saydial.gui.icons import application_icon
from saydial.gui.tasks import Cancelled, Task, Tasks
from saydial.gui.theme import apply_theme
from saydial.gui.translation import install_translations
from saydial.gui.window import MainWindow
from saydial.gui.wording import describe, translated
from saydial.paths import data_folder
from saydial.settings import damaged_settings, load_settings
from saydial.store import settle
from saydial.translation import Message

__all__ = ["OpenApplication", "run"]

_TRAY_CHECK_MS = 5000


class OpenApplication(QObject):
    """The database, the context and the window, which are opened and closed together."""

    command_received = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.window: MainWindow | None = None
        self._tasks = Tasks(self)
        self.command_received.connect(self._obey, Qt.ConnectionType.QueuedConnection)
        # At login the tray may come after Saydial does, and it may go at any time.
        self._tray_check = QTimer(self, interval=_TRAY_CHECK_MS)
        self._tray_check.timeout.connect(self._stay_reachable)

    def open(self, *, in_background: bool = False) -> bool:
        """False if the data cannot be opened, which the user has then been told."""
        try:
            install_translations("system")
            settle(data_folder())
            damaged_before = damaged_settings()
            settings = load_settings()
            install_translations(settings.interface_language)
            apply_theme(settings.theme)
            database = startup.open_or_recover()
            if database is None:
                return False
            context = Context(database, AddressBook(database))
        except SaydialError as error:
            startup.refuse(error)
            return False
        context.restart_requested.connect(self._restart, Qt.ConnectionType.QueuedConnection)
        self.window = MainWindow(context)
        if not (in_background and settings.first_start_done):
            self.window.show()
        self._tray_check.start()
        for kept in damaged_settings() - damaged_before:
            news = Message(
                "store.settings_reset",
                "The settings were damaged, so the defaults apply. The file is kept as {path}",
                path=kept,
            )
            context.warn(translated(news))
        return True

    def close(self) -> None:
        self._tray_check.stop()
        window, self.window = self.window, None
        if window:
            window.shut_down()
            window.context.close()
            window.context.database.close()
            # Here and now, or the garbage collector might do it on another thread.
            for each in (window, window.context):
                each.deleteLater()
                QApplication.sendPostedEvents(each, QEvent.Type.DeferredDelete)

    def report_fault(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        message = describe(error)
        if self.window:
            self.window.context.warn(message)

    def _restart(self, step: Callable[[Task], str]) -> None:
        """`step` runs on a worker while nothing is open, and returns what to tell the user."""
        assert self.window
        reopen = partial(self._reopen, self.window.saveGeometry(), self.window.page_name)
        self.close()

        def work(task: Task) -> str:
            with suppress(Cancelled):
                return step(task)
            return ""

        title = self.tr("One moment…")
        self._tasks.run_with_progress(
            None, title, work, partial(reopen, "done"), partial(reopen, "warning")
        )

    def _reopen(self, geometry: QByteArray, page: str, tone: Tone, news: str) -> None:
        if not self.open():
            return QApplication.exit(1)
        assert self.window
        self.window.restoreGeometry(geometry)
        if self.window.context.settings.first_start_done:
            self.window.show_page(page)
        self.window.context.notify(news, tone)

    def _stay_reachable(self) -> None:
        if self.window and self.window.isHidden() and not QSystemTrayIcon.isSystemTrayAvailable():
            self.window.show()

    def show_if_activated(self, state: Qt.ApplicationState) -> None:
        """macOS never starts a program twice. A click in the Dock activates the running one."""
        if state == Qt.ApplicationState.ApplicationActive and self.window:
            self.window.show()

    def _obey(self, command: str) -> None:
        if command == "quit":
            QApplication.exit()
        elif self.window and command == "listen":
            self.window.listen()
        elif self.window and command == "show":
            self.window.bring_forward()


def create_application() -> QApplication:
    application = QApplication(["saydial"])
    application.setApplicationName("Saydial")
    application.setDesktopFileName("saydial")
    application.setWindowIcon(application_icon())
    application.setQuitOnLastWindowClosed(False)
    return application


def run(*, in_background: bool = False) -> int:
    """Open the window, or bring forward the one that is open. Returns the exit status."""
    claimed = instance.claim()
    if claimed is None:
        if not in_background:
            instance.send("show")
        return 0
    # Python's own handler would not run until the next event. Nothing is ever left unsaved.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    application = create_application()
    session = OpenApplication()
    if sys.platform == "darwin":
        application.applicationStateChanged.connect(session.show_if_activated)
    sys.excepthook = session.report_fault
    try:
        if not session.open(in_background=in_background):
            return 1
        claimed.serve(session.command_received.emit)
        return application.exec()
    finally:
        claimed.close()
        session.close()

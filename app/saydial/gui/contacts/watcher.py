"""Keeps the address book current, whether or not its page has been opened."""

from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from saydial.contacts.following import Follower
from saydial.contacts.importing import ImportReport
from saydial.gui.contacts.accounts.syncer import Syncer
from saydial.gui.context import Context

_POLL_MS = 5000


def contacts_watcher(context: Context) -> "ContactsWatcher":
    """The one watcher of `context`, started by the first call."""
    return context.findChild(ContactsWatcher) or ContactsWatcher(context)


class ContactsWatcher(QObject):
    """Takes in what the command line has stored, and what has changed in the followed file."""

    book_changed = Signal()  # on the GUI thread, whoever made the change
    status_changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.fault = ""  # why the followed file could not be read the last time
        self.report: ImportReport | None = None  # of the last time it could
        self.syncer = Syncer(context)
        self._context = context
        self._follower: Follower | None = None
        self._is_polling = False
        context.book.subscribe(lambda change: context.tasks.post(self.book_changed.emit))
        context.settings_changed.connect(self._on_settings_changed)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self.poll)
        self._timer.start()
        self._on_settings_changed({"followed_contacts"})

    def poll(self) -> None:
        if self._is_polling:
            return
        book, follower = self._context.book, self._follower

        def work() -> ImportReport | None:
            book.refresh()
            return follower.sync() if follower else None

        def conclude(report: ImportReport | None, fault: str = "") -> None:
            self._is_polling = False
            if follower and follower is self._follower and (report or fault):
                if fault and fault != self.fault:
                    self._context.warn(fault)
                self.report, self.fault = report, fault
                self.status_changed.emit()

        self._is_polling = True
        self._context.tasks.run(work, conclude, lambda fault: conclude(None, fault), owner=self)

    def _on_settings_changed(self, changed: set[str]) -> None:
        if "followed_contacts" in changed:
            followed = self._context.settings.followed_contacts
            self._follower = Follower(self._context.book, Path(followed)) if followed else None
            self.report, self.fault = None, ""
            self.status_changed.emit()
            if followed:
                self.poll()

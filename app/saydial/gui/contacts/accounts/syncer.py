"""Syncs the accounts in the background, whether or not the Contacts page has been opened."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal

from saydial.contacts.importing import ImportReport
from saydial.contacts.sync.errors import UnreachableError
from saydial.contacts.sync.service import Account, SyncService
from saydial.errors import SaydialError
from saydial.gui.context import Context
from saydial.gui.tasks import Task
from saydial.gui.wording import describe

_PERIOD_MS = 15 * 60 * 1000
_QUEUE = "sync"


@dataclass(slots=True)
class Status:
    is_syncing: bool = False
    fault: str = ""
    is_offline: bool = False
    report: ImportReport | None = None  # of the last sync that had something to tell


class Syncer(QObject):
    changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.service = SyncService(context.database, context.book)
        self.accounts: list[Account] = []
        self._statuses: dict[int, Status] = {}
        self._context = context
        self._timer = QTimer(self, interval=_PERIOD_MS)
        self._timer.timeout.connect(self.sync_all)
        self._timer.start()
        context.settings_changed.connect(self._on_settings_changed)
        self.sync_all()

    def status(self, account: Account) -> Status:
        return self._statuses.setdefault(account.id, Status())

    def sync_all(self) -> None:
        """The accounts are read anew, for the command line may have changed them."""

        def start(accounts: list[Account]) -> None:
            self._show(accounts)
            for account in accounts:
                self.sync(account)

        self._context.tasks.run(self.service.accounts, start, owner=self)

    def sync(self, account: Account) -> None:
        status = self.status(account)
        if status.is_syncing:
            return

        def work(task: Task) -> ImportReport | SaydialError:
            try:
                return self.service.sync(account, task.report)
            except SaydialError as error:
                return error

        def conclude(outcome: ImportReport | SaydialError | str) -> None:
            self._note(account, outcome)
            self._reload()

        status.is_syncing = True
        self.changed.emit()
        self._context.tasks.run_stoppable(work, conclude, conclude, owner=self, queue=_QUEUE)

    def remove(self, account: Account) -> None:
        def conclude(fault: str | None) -> None:
            if fault:
                self._context.warn(fault)
            else:
                self._context.notify(self.tr("The account was removed. Its contacts stay."))
            self._reload()

        self._context.tasks.run(
            lambda: self.service.remove(account), conclude, conclude, owner=self
        )

    def _note(self, account: Account, outcome: ImportReport | SaydialError | str) -> None:
        status = self.status(account)
        status.is_syncing, status.is_offline = False, isinstance(outcome, UnreachableError)
        if isinstance(outcome, ImportReport):
            status.fault = ""
            if outcome.added or outcome.updated or outcome.removed or outcome.problems:
                status.report = outcome
            return
        fault = describe(outcome) if isinstance(outcome, SaydialError) else outcome
        if fault != status.fault and not status.is_offline:  # being offline is nobody's fault
            text = self.tr("{account} was not synced: {cause}")
            self._context.warn(text.format(account=account.title, cause=fault))
        status.fault = fault

    def _reload(self) -> None:
        self._context.tasks.run(self.service.accounts, self._show, owner=self)

    def _show(self, accounts: list[Account]) -> None:
        self.accounts = accounts
        self.changed.emit()

    def _on_settings_changed(self, changed: set[str]) -> None:
        if "region" in changed and self.accounts:
            self.sync_all()

"""The lines under the list that say how each account stands."""

from collections.abc import Callable
from datetime import datetime

from PySide6.QtWidgets import QWidget

from saydial.contacts.importing import ImportReport
from saydial.contacts.sync.service import Account
from saydial.gui.contacts.accounts.sign_in import SignInDialog
from saydial.gui.contacts.accounts.syncer import Status
from saydial.gui.contacts.report_dialog import ReportDialog
from saydial.gui.contacts.watcher import contacts_watcher
from saydial.gui.context import Context
from saydial.gui.widgets import IconView, button, column, confirm, label, row
from saydial.gui.wording import moment


class AccountLines(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.lines: dict[int, AccountLine] = {}
        self._tasks, self._syncer = context.tasks, contacts_watcher(context).syncer
        self._list = column(spacing=0)
        self.setLayout(self._list)
        self.hide()
        self._syncer.changed.connect(self.refresh)

    def sign_in(self, account: Account | None = None) -> None:
        dialog = SignInDialog(
            self.parentWidget() or self, self._tasks, self._syncer.service, account
        )
        dialog.signed_in.connect(lambda _: self._syncer.sync_all())
        dialog.open()

    def refresh(self) -> None:
        accounts = {account.id: account for account in self._syncer.accounts}
        for gone in self.lines.keys() - accounts.keys():
            self.lines.pop(gone).deleteLater()
        for key, account in accounts.items():
            if key not in self.lines:
                self.lines[key] = AccountLine(self._syncer.sync, self.sign_in, self._remove)
                self._list.addWidget(self.lines[key])
            self.lines[key].show_status(account, self._syncer.status(account))
        self.setVisible(bool(accounts))

    def _remove(self, account: Account) -> None:
        question = self.tr("Stop syncing with {account}?").format(account=account.title)
        detail = self.tr("Its password is forgotten. Its contacts stay.")
        if confirm(self, question, detail, self.tr("Remove the account")):
            self._syncer.remove(account)


Action = Callable[[Account], object]


class AccountLine(QWidget):
    _account: Account

    def __init__(self, sync: Action, sign_in: Action, remove: Action) -> None:
        super().__init__()
        self._report: ImportReport | None = None
        self._icon = IconView("repeat", 18)
        self.text = label("", "muted", wrap=True)
        self.report = button(self.tr("Report"), self._open_report, role="quiet")
        self.sign_in = button(self.tr("Sign in…"), lambda: sign_in(self._account), role="quiet")
        self.sync = button(self.tr("Sync now"), lambda: sync(self._account), role="quiet")
        self.remove = button(self.tr("Remove…"), lambda: remove(self._account), role="quiet")
        layout = row(self._icon, self.text, self.report, self.sign_in, self.sync, self.remove)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def show_status(self, account: Account, status: Status) -> None:
        self._account, self._report = account, status.report
        needs_care = bool(status.fault) and not status.is_offline
        self.text.setText(self._sentence(status))
        self._icon.show_icon(*(("warning", "warning_text") if needs_care else ("repeat", "muted")))
        self.report.setVisible(status.report is not None)
        self.sign_in.setVisible(needs_care)
        for each in (self.report, self.sign_in, self.sync, self.remove):
            each.setAccessibleDescription(account.title)

    def _sentence(self, status: Status) -> str:
        synced_at = self._account.synced_at
        when = moment(datetime.fromtimestamp(synced_at)) if synced_at else ""
        if status.is_syncing:
            text = self.tr("Syncing with {account}…")
        elif status.is_offline and when:
            text = self.tr("{account} cannot be reached. Last synced: {when}")
        elif status.fault:
            text = self.tr("{account}: {cause}")
        elif status.report and status.report.problems:
            text = self.tr("Synced with {account}: {when}. Some of it was left out.")
        else:
            text = self.tr("Synced with {account}: {when}") if when else "{account}"
        return text.format(account=self._account.title, when=when, cause=status.fault)

    def _open_report(self) -> None:
        if self._report:
            ReportDialog(self, self._report).open()

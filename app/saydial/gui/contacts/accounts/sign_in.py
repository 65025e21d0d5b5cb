"""The dialog that adds an account, or gives one a new password."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from saydial.contacts.sync.errors import OtherHostError
from saydial.contacts.sync.service import Account, SyncService
from saydial.gui.contacts.dialog import Dialog
from saydial.gui.tasks import Task, Tasks
from saydial.gui.widgets import Banner, announce, column, label


class SignInDialog(Dialog):
    signed_in = Signal(object)  # the Account

    def __init__(
        self, parent: QWidget, tasks: Tasks, service: SyncService, account: Account | None = None
    ) -> None:
        super().__init__(parent)
        self._tasks, self._service = tasks, service
        self._trusted = list(account.origins) if account else []
        self._attempt: Task | None = None
        self.set_title(self.tr("Sign in again") if account else self.tr("Sync with an account"))
        about = self.tr(
            "Nextcloud, iCloud, Fastmail or any other CardDAV server. Saydial only reads your "
            "contacts, and keeps the password in the system's keyring."
        )
        self.body.addWidget(label(about, "muted", wrap=True))
        self.address = self._field(
            self.tr("Server or e-mail address"),
            "cloud.example.org, contacts.icloud.com, you@fastmail.com",
        )
        self.username = self._field(self.tr("User name"), self.tr("If not the e-mail address"))
        self.password = self._field(
            self.tr("Password"), self.tr("iCloud and Fastmail need an app password")
        )
        self.password.setEchoMode(QLineEdit.EchoMode.Password)
        self.news = Banner()
        self.body.addWidget(self.news)
        self.body.addStretch(1)
        self.proceed = self.add_buttons(self.tr("Connect"))
        if account:
            for field, text in ((self.address, account.address), (self.username, account.username)):
                field.setText(text)
                field.setReadOnly(True)
        # What was agreed for one server does not hold for another.
        self.address.textEdited.connect(self._forget_trust)
        self.finished.connect(self._stop)
        (self.password if account else self.address).setFocus()
        self.resize(540, 440)

    def accept(self) -> None:
        """Close only once the server has been found and the account stored."""
        service, trusted = self._service, tuple(self._trusted)
        address, username, password = (
            f.text() for f in (self.address, self.username, self.password)
        )

        def work(task: Task) -> Account | OtherHostError:
            try:
                return service.add(address, username, password, trusted, task.report)
            except OtherHostError as question:
                return question

        self._set_busy(True)
        self.news.show_message(self.tr("Looking for your address books…"))
        self._attempt = self._tasks.run_stoppable(work, self._conclude, self._tell, owner=self)

    def _field(self, caption: str, hint: str) -> QLineEdit:
        field = QLineEdit(placeholderText=hint)
        field.setAccessibleName(caption)
        field.setAccessibleDescription(hint)
        self.body.addLayout(column(label(caption, "caption"), field, spacing=3))
        return field

    def _conclude(self, outcome: Account | OtherHostError) -> None:
        if isinstance(outcome, Account):
            self.signed_in.emit(outcome)
            super().accept()
            return
        origin = outcome.origin

        def agree() -> None:
            self._trusted.append(origin)
            self.accept()

        question = self.tr("The server points to {origin}. May your password be sent there?")
        self._set_busy(False)
        self.news.show_message(question.format(origin=origin), "warning", (self.tr("Allow"), agree))
        announce(self, self.news.text.text())

    def _tell(self, fault: str) -> None:
        self._set_busy(False)
        self.news.show_message(fault, "warning")
        announce(self, fault)

    def _set_busy(self, is_busy: bool) -> None:
        self.proceed.setEnabled(not is_busy)
        self.address.setEnabled(not is_busy)

    def _forget_trust(self) -> None:
        self._trusted.clear()
        self.news.show_message("")

    def _stop(self) -> None:
        if self._attempt:
            self._attempt.cancel()

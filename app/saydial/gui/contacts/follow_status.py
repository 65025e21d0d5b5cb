"""The line under the list that says which file is followed, and what is wrong with it."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from saydial.gui.contacts.transfer import Transfer
from saydial.gui.contacts.watcher import contacts_watcher
from saydial.gui.context import Context
from saydial.gui.widgets import IconView, button, label, row


class FollowStatus(QWidget):
    def __init__(self, context: Context, transfer: Transfer) -> None:
        super().__init__()
        self._context = context
        self._watcher = contacts_watcher(context)
        self._icon = IconView("folder", 18)
        self.text = label("", "muted", wrap=True)
        self._report = button(self.tr("Report"), partial(self._open_report, transfer), role="quiet")
        self.stop = button(self.tr("Stop following"), transfer.stop_following, role="quiet")
        layout = row(self._icon, self.text, self._report, self.stop)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.hide()
        self._watcher.status_changed.connect(self.refresh)

    def refresh(self) -> None:
        followed = self._context.settings.followed_contacts
        report, fault = self._watcher.report, self._watcher.fault
        has_problems = bool(report and report.problems)
        text = (
            self.tr("Following {file}. Some of it was skipped.")
            if has_problems
            else self.tr("Following {file}")
        )
        # A zero-width space lets a long path wrap.
        self.text.setText(fault.replace("/", "/\u200b") or text.format(file=Path(followed).name))
        self._icon.show_icon(*(("warning", "warning_text") if fault else ("folder", "muted")))
        self._report.setVisible(has_problems)
        self.setVisible(bool(followed))

    def _open_report(self, transfer: Transfer) -> None:
        if self._watcher.report:
            transfer.show_report(self._watcher.report)

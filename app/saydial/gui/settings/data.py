"""Backing up, restoring and erasing."""

from datetime import date
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from saydial.contacts.sync.service import forget_all_passwords
from saydial.gui.context import Context
from saydial.gui.settings.controls import Section, side_by_side
from saydial.gui.tasks import Task
from saydial.gui.widgets import button, confirm
from saydial.gui.wording import translated
from saydial.paths import data_folder
from saydial.store import backup


class DataSection(Section):
    def __init__(self, context: Context) -> None:
        super().__init__(context, self.tr("Your data"))
        self.add(
            self.tr("Backup"),
            side_by_side(
                button(self.tr("Back up…"), self.back_up, icon_name="export"),
                button(self.tr("Restore…"), self.restore, icon_name="import"),
            ),
            self.tr("Contacts, calls, phrase sets, recordings and settings, in one file."),
        )
        where = self.tr("Nothing leaves this computer. It is all in {folder}")
        self.add(
            self.tr("Erase everything"),
            button(self.tr("Erase…"), self.erase, icon_name="delete"),
            # A zero-width space lets a long path wrap.
            where.format(folder=str(data_folder()).replace("/", "/\u200b")),
        )

    def back_up(self) -> None:
        suggestion = str(Path.home() / f"saydial-{date.today()}.zip")
        name, _ = QFileDialog.getSaveFileName(self, self.tr("Back up"), suggestion, self._kinds())
        if name:
            done = self.tr("Backed up to {path}").format(path=name)
            self.context.tasks.run_with_progress(
                self,
                self.tr("Backing up…"),
                lambda task: backup.back_up(Path(name), task.report),
                lambda warnings: self.context.notify(
                    _with_warnings(done, warnings), "warning" if warnings else "done"
                ),
            )

    def restore(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, self.tr("Restore"), str(Path.home()), self._kinds()
        )
        question = self.tr("Replace your data with this backup?")
        detail = self.tr("A copy of the present data is kept in the backups folder.")
        done = self.tr("The backup was restored.")

        def step(task: Task) -> str:
            return _with_warnings(done, backup.restore(Path(name), task.report).warnings)

        if name and confirm(self, question, detail, self.tr("Restore")):
            self.context.restart_requested.emit(step)

    def erase(self) -> None:
        detail = self.tr(
            "Contacts, calls, your phrase sets, recordings, settings and automatic backups "
            "will be deleted. This cannot be undone."
        )
        done = self.tr("Everything was erased.")

        def step(task: Task) -> str:
            forget_all_passwords()
            backup.erase()
            return done

        if confirm(self, self.tr("Erase everything?"), detail, self.tr("Erase everything")):
            self.context.restart_requested.emit(step)

    def _kinds(self) -> str:
        return self.tr("Saydial backups (*.zip *.db)")


def _with_warnings(news: str, warnings: list[str]) -> str:
    return "\n".join([news, *map(translated, warnings[:3])])

"""Importing, exporting and following, from the choice of a file to the report."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QFileDialog

from saydial.contacts.formats.cards import Progress
from saydial.contacts.formats.choices import Choices
from saydial.contacts.formats.exporting import export_contacts
from saydial.contacts.importing import ImportReport, Preview
from saydial.gui.contacts.preview import PreviewDialog
from saydial.gui.contacts.report_dialog import ReportDialog
from saydial.gui.tasks import Task
from saydial.gui.widgets import Page


class Transfer(QObject):
    def __init__(self, page: Page) -> None:
        super().__init__(page)
        self._page = page
        self._context = page.context

    def choose_import(self) -> None:
        kinds = self.tr("Contacts (*.vcf *.vcard *.csv *.tsv *.txt *.xlsx *.ods);;All files (*)")
        name, _ = QFileDialog.getOpenFileName(self._page, self.tr("Import contacts"), "", kinds)
        if name:
            self.import_file(Path(name))

    def import_file(self, path: Path) -> None:
        """Show what the file would bring, and import it once the user agrees."""
        book, tasks = self._context.book, self._context.tasks

        def offer(preview: Preview) -> None:
            dialog = PreviewDialog(self._page, self._context, path, preview)
            dialog.approved.connect(store)
            dialog.open()

        def store(preview: Preview) -> None:
            tasks.run_with_progress(
                self._page,
                self.tr("Importing {file}…").format(file=path.name),
                lambda task: book.import_previewed(preview, _progress(task)),
                self.show_report,
            )

        tasks.run_with_progress(
            self._page,
            self.tr("Reading {file}…").format(file=path.name),
            lambda task: book.preview(path, Choices(), _progress(task)),
            offer,
        )

    def show_report(self, report: ImportReport) -> None:
        ReportDialog(self._page, report).open()

    def choose_export(self) -> None:
        suffixes = {
            self.tr("vCard, for phones and mail programs (*.vcf)"): ".vcf",
            self.tr("CSV, for spreadsheets (*.csv)"): ".csv",
        }
        dialog = QFileDialog(self._page, self.tr("Export contacts"))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setNameFilters(list(suffixes))
        # The dialog adds the suffix itself, so that it asks before overwriting the right file.
        dialog.setDefaultSuffix(".vcf")
        dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(suffixes[kind]))
        dialog.selectFile(self.tr("contacts"))
        if dialog.exec():
            self.export_file(Path(dialog.selectedFiles()[0]))
        dialog.deleteLater()

    def export_file(self, path: Path) -> None:
        contacts = self._context.book.contacts()
        done = self.tr("Contacts exported to {file}: {count}")
        message = done.format(file=path.name, count=len(contacts))
        self._context.tasks.run(
            partial(export_contacts, contacts, path),
            lambda _: self._context.notify(message, "done"),
        )

    def choose_followed_file(self) -> None:
        title, kinds = self.tr("Follow a vCard file"), self.tr("vCards (*.vcf *.vcard)")
        if name := QFileDialog.getOpenFileName(self._page, title, "", kinds)[0]:
            self._context.update_settings(followed_contacts=name)

    def choose_followed_folder(self) -> None:
        title = self.tr("Follow a folder of vCards")
        if name := QFileDialog.getExistingDirectory(self._page, title):
            self._context.update_settings(followed_contacts=name)

    def stop_following(self) -> None:
        self._context.update_settings(followed_contacts="")
        self._context.notify(self.tr("No longer following. The contacts stay."))


def _progress(task: Task) -> Progress:
    return lambda share: task.report(int(share * 100), 100)

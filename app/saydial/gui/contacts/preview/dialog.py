"""The dialog that holds the parts of the preview, and reads the file again after each change."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from saydial.contacts.importing import Preview
from saydial.files.text_files import UnclearEncodingError
from saydial.gui.contacts.dialog import Dialog
from saydial.gui.contacts.focus import follow_layout
from saydial.gui.contacts.preview.columns import ColumnList
from saydial.gui.contacts.preview.file_options import FileOptions
from saydial.gui.contacts.preview.outcome import FirstContacts, LeftOut
from saydial.gui.contacts.preview.parts import Change
from saydial.gui.context import Context
from saydial.gui.tasks import Task
from saydial.gui.widgets import Banner, announce, label, row


class PreviewDialog(Dialog):
    approved = Signal(object)  # the Preview

    def __init__(self, parent: QWidget, context: Context, path: Path, preview: Preview) -> None:
        super().__init__(parent)
        self._context, self._path, self._preview = context, path, preview
        self._choices = preview.reading.choices
        self._reading_again: Task | None = None
        self.set_title(self.tr("Import {file}").format(file=path.name))
        self.question = Banner()
        self.options = FileOptions(preview.reading, self._change)
        self.columns = ColumnList(self._change)
        self.contacts = FirstContacts(self._change)
        self.left_out = LeftOut(self._change)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.contacts, "")
        self.tabs.addTab(self.left_out, "")
        self.summary = label("", "muted", wrap=True)
        panes = row(self.columns, self.tabs, spacing=18)
        panes.setStretch(0, 1)
        panes.setStretch(1, 1)
        for part in (self.question, self.options):
            self.body.addWidget(part)
        self.body.addLayout(panes, 1)
        self.body.addWidget(self.summary)
        self.proceed = self.add_buttons(self.tr("Import"))
        self.finished.connect(self._stop_reading)
        self._show(preview)
        if self.proceed.isEnabled():
            self.proceed.setFocus()
        self.resize(900 if preview.reading.tables else 620, 600)

    def accept(self) -> None:
        if self.proceed.isEnabled():
            super().accept()
            self.approved.emit(self._preview)

    def _change(self, change: Change) -> None:
        choices = change(self._choices)
        if choices == self._choices:
            return
        self._choices = choices
        self._stop_reading()
        self.proceed.setEnabled(False)
        self.summary.setText(self.tr("Reading…"))
        book, path = self._context.book, self._path

        def show(preview: Preview) -> None:
            self._show(preview)
            announce(self, self.question.text.text() or self.summary.text())

        self._reading_again = self._context.tasks.run_stoppable(
            lambda task: book.preview(path, choices, lambda share: task.report()),
            show,
            self._show_fault,
            owner=self,
        )

    def _stop_reading(self) -> None:
        if self._reading_again:
            self._reading_again.cancel()

    def _show(self, preview: Preview) -> None:
        self._preview, reading, report = preview, preview.reading, preview.report
        self.question.show_message(self._asked(preview), "warning")
        self.options.show_reading(reading)
        self.columns.show_tables(reading.tables)
        self.contacts.show_reading(reading)
        self.left_out.show_reading(reading)
        self.tabs.setTabText(0, self.tr("Contacts ({count})").format(count=len(reading.contacts)))
        self.tabs.setTabText(1, self.tr("Left out ({count})").format(count=len(reading.problems)))
        summary = self.tr("{added} to add, {updated} to update, {unchanged} already here.").format(
            added=len(report.added), updated=len(report.updated), unchanged=report.unchanged
        )
        warning = self.tr("Some of the file is left out: see the second tab.")
        self.summary.setText(f"{summary} {warning}" if reading.problems else summary)
        self.proceed.setEnabled(bool(reading.contacts) and not reading.question)
        follow_layout(self)

    def _asked(self, preview: Preview) -> str:
        if isinstance(preview.reading.question, UnclearEncodingError):
            return self.tr("Choose the encoding in which the names are spelled correctly.")
        if preview.reading.question:
            return self.tr("Say which columns hold a name and a phone number.")
        return ""

    def _show_fault(self, fault: str) -> None:
        self.question.show_message(fault, "warning")
        self.summary.clear()

"""What an import added, updated and skipped."""

from PySide6.QtCore import QCoreApplication, QLocale
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from saydial.contacts.formats.cards import Problem
from saydial.contacts.importing import ImportReport
from saydial.gui.contacts.dialog import Dialog
from saydial.gui.widgets import column, label, row
from saydial.gui.wording import translated


class ReportDialog(Dialog):
    def __init__(self, parent: QWidget, report: ImportReport) -> None:
        super().__init__(parent)
        self.set_title(self.tr("Import report"))
        counts = {
            self.tr("Added"): len(report.added),
            self.tr("Updated"): len(report.updated),
            self.tr("Unchanged"): report.unchanged,
            self.tr("Skipped"): report.skipped,
        }
        if report.removed:
            counts[self.tr("Removed")] = len(report.removed)
        figures = (
            column(label(QLocale().toString(count), "title"), label(name, "muted"), spacing=0)
            for name, count in counts.items()
        )
        self.body.addLayout(row(*figures))
        if report.assumed_region:
            country = QLocale.territoryToString(QLocale.codeToTerritory(report.assumed_region))
            note = self.tr("Country taken for numbers without a country code: {country}.")
            self.body.addWidget(label(note.format(country=country), "muted", wrap=True))
        self.details = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.details.setPlainText(self._details(report))
        self.details.setAccessibleName(self.tr("Details"))
        self.body.addWidget(self.details, 1)
        self.details.setVisible(bool(self.details.toPlainText()))
        self.add_buttons(self.tr("Close"), cancellable=False).setFocus()
        self.resize(560, 440 if self.details.toPlainText() else 0)

    def _details(self, report: ImportReport) -> str:
        sections = {
            self.tr("Skipped"): [problem_line(p) for p in report.problems if p.skipped],
            self.tr("Left out"): [problem_line(p) for p in report.problems if not p.skipped],
            self.tr("Removed"): report.removed,
            self.tr("Updated"): report.updated,
            self.tr("Added"): report.added,
        }
        return "\n\n".join(
            "\n•  ".join([heading, *lines]) for heading, lines in sections.items() if lines
        )


def problem_line(problem: Problem) -> str:
    if problem.name:
        line = QCoreApplication.translate("ReportDialog", "{name}, {place}: {cause}")
    else:
        line = QCoreApplication.translate("ReportDialog", "{place}: {cause}")
    place, cause = translated(problem.place), translated(problem.cause)
    return line.format(name=problem.name, place=place, cause=cause)

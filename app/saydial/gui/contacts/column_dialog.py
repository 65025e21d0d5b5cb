"""The dialog that asks what the columns of a sheet hold."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QSizePolicy, QSpinBox, QWidget

from saydial.contacts.formats.columns import (
    EXTENSION,
    LABEL,
    NICKNAME,
    NUMBER,
    Column,
    Layout,
    UnknownColumnsError,
)
from saydial.contacts.model import FAX, HOME, MOBILE, OTHER, WORK
from saydial.gui.contacts.dialog import Dialog
from saydial.gui.contacts.focus import follow_layout
from saydial.gui.contacts.labels import shown_label
from saydial.gui.widgets import column, label, row, scrolling

_MAX_COLUMNS = 200


class ColumnDialog(Dialog):
    """Each column of the sheet is a line here, with its first values, so that all of them fit."""

    answered = Signal(object)  # a Layout

    def __init__(self, parent: QWidget, question: UnknownColumnsError) -> None:
        super().__init__(parent)
        self.set_title(self.tr("What is in each column?"))
        self.choices: list[QComboBox] = []
        self._meanings = self._possible_meanings()
        grid = QGridLayout()
        grid.setSpacing(10)
        grid.setContentsMargins(0, 0, 8, 0)
        grid.setColumnStretch(0, 1)
        width = min(max(len(line.cells) for line in question.rows), _MAX_COLUMNS)
        for index in range(width):
            self._add_column(grid, index, question)
        self.first_row = QSpinBox(minimum=1, maximum=999, value=question.known.first_row)
        self.first_row.setAccessibleName(self.tr("The first contact is in row"))
        self._need = label(
            self.tr("Choose at least a name and a phone number."), "muted", wrap=True
        )
        self.body.addWidget(self._need)
        self.body.addWidget(scrolling(column(grid, None)), 1)
        self.body.addLayout(row(label(self.first_row.accessibleName()), self.first_row, None))
        self.proceed = self.add_buttons(self.tr("Import"))
        self._check()
        follow_layout(self)
        self.choices[0].setFocus()
        self.resize(560, min(480, 230 + 50 * width))

    def layout_chosen(self) -> Layout:
        columns = tuple(self._meanings[choice.currentIndex()][0] for choice in self.choices)
        return Layout(columns, self.first_row.value())

    def accept(self) -> None:
        layout = self.layout_chosen()
        super().accept()
        self.answered.emit(layout)

    def _possible_meanings(self) -> list[tuple[Column | None, str]]:
        phone = self.tr("Phone: {label}")
        meanings: dict[Column | None, str] = {
            None: self.tr("Ignore"),
            Column("formatted_name"): self.tr("Full name"),
            Column("given"): self.tr("First name"),
            Column("family"): self.tr("Last name"),
            Column("company"): self.tr("Company"),
            Column("job_title"): self.tr("Job title"),
            Column(NICKNAME): self.tr("Nickname"),
            Column("pronunciation"): self.tr("Pronunciation"),
        }
        for kind in (MOBILE, HOME, WORK, OTHER, FAX):
            meanings[Column(NUMBER, kind)] = phone.format(label=shown_label(kind))
        meanings[Column(LABEL)] = self.tr("Label of the phone")
        meanings[Column(EXTENSION)] = self.tr("Extension")
        return list(meanings.items())

    def _add_column(self, grid: QGridLayout, index: int, question: UnknownColumnsError) -> None:
        start = question.known.first_row
        heading = next((r.cell(index) for r in question.rows if r.number == start - 1), "")
        heading = _short(heading) or self.tr("Column {number}").format(number=index + 1)
        values = [_short(r.cell(index)) for r in question.rows if r.number >= start]
        examples = label(" · ".join(list(filter(None, values))[:3]), "caption")
        examples.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        choice = QComboBox()
        choice.addItems([name for _, name in self._meanings])
        choice.setAccessibleName(heading)
        choice.setAccessibleDescription(examples.text())
        known = next(iter(question.known.columns[index:]), None)
        offered = [meaning for meaning, _ in self._meanings]
        choice.setCurrentIndex(offered.index(known) if known in offered else 0)
        choice.currentIndexChanged.connect(self._check)
        self.choices.append(choice)
        grid.addLayout(column(label(heading), examples, spacing=0), index, 0)
        grid.addWidget(choice, index, 1)

    def _check(self) -> None:
        self.proceed.setEnabled(self.layout_chosen().is_usable)


def _short(cell: str) -> str:
    text = " ".join(cell[:200].split())
    return text if len(text) <= 24 else text[:23] + "…"

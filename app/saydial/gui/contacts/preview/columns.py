"""What each column of a sheet was taken for."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QHBoxLayout, QSpinBox

from saydial.contacts.formats.sheets import columns as fields
from saydial.contacts.formats.sheets.columns import NUMBER, RELATED, Column, Layout
from saydial.contacts.formats.sheets.tables import Sample, Table
from saydial.contacts.model import FAX, HOME, MOBILE, OTHER, WORK
from saydial.gui.contacts.labels import shown_label
from saydial.gui.contacts.preview.parts import Choice, Lines, OnChange, clipped
from saydial.gui.widgets import column, label, row

_MOST_COLUMNS = 200


class ColumnList(Lines):
    """Each column is a line here, with its first values, so that all of them fit."""

    def __init__(self, on_change: OnChange) -> None:
        super().__init__(on_change)
        self.choices: list[Choice] = []
        self._tables: list[Table] = []  # with the user's changes, even before they are read

    def show_tables(self, tables: Sequence[Table]) -> None:
        self.setVisible(bool(tables))
        if list(tables) == self._tables:
            return
        self._tables, self.choices = list(tables), []
        with self._refilling() as lines:
            for index, table in enumerate(tables):
                lines.addWidget(clipped(table.sheet or self.tr("Columns"), "heading"))
                lines.addLayout(self._first_row(index))
                for sample in table.samples[:_MOST_COLUMNS]:
                    lines.addLayout(self._line(index, sample))

    def _first_row(self, index: int) -> QHBoxLayout:
        box = QSpinBox(minimum=1, maximum=999, value=self._tables[index].layout.first_row)
        box.setAccessibleName(self.tr("The first contact is in row"))
        box.setObjectName(f"first row {index}")
        box.setKeyboardTracking(False)
        box.valueChanged.connect(
            lambda row: self._set(index, replace(self._tables[index].layout, first_row=row))
        )
        return row(label(box.accessibleName(), "muted"), None, box)

    def _line(self, index: int, sample: Sample) -> QHBoxLayout:
        heading = sample.heading or self.tr("Column {letter}").format(letter=sample.letter)
        examples = " · ".join(sample.examples)
        current = self._tables[index].layout.column(sample.position)
        meanings = self._meanings(current)
        choice = Choice(heading)
        choice.setObjectName(f"column {index} {sample.position}")
        choice.setAccessibleDescription(examples)
        choice.addItems(list(meanings))
        choice.setCurrentText(self._name(current))

        def change(name: str) -> None:
            layout = self._tables[index].layout
            self._set(index, layout.with_column(sample.position, meanings[name]))

        choice.currentTextChanged.connect(change)
        self.choices.append(choice)
        line = row(column(clipped(heading), clipped(examples, "caption"), spacing=0), choice)
        line.setStretch(0, 1)
        return line

    def _set(self, index: int, layout: Layout) -> None:
        self._tables[index] = table = replace(self._tables[index], layout=layout)
        self._on_change(lambda choices: choices.with_layout(table.sheet, layout))

    def _meanings(self, current: Column | None) -> dict[str, Column | None]:
        names = (fields.FULL_NAME, fields.GIVEN, fields.MIDDLE, fields.FAMILY, fields.NICKNAME)
        others = (fields.COUNTRY_CODE, fields.AREA_CODE, fields.EXTENSION, fields.LABEL)
        offered = (
            None,
            *map(Column, (*names, "company", "job_title", "pronunciation")),
            *(Column(NUMBER, kind) for kind in (MOBILE, HOME, WORK, OTHER, FAX, "assistant")),
            *map(Column, others),
            current,
        )
        return {self._name(each): each for each in offered}

    def _name(self, meaning: Column | None) -> str:
        if meaning is None:
            return self.tr("Leave out")
        if meaning.field == NUMBER:
            return self.tr("Phone: {label}").format(label=shown_label(meaning.label))
        return {
            fields.FULL_NAME: self.tr("Full name"),
            fields.GIVEN: self.tr("First name"),
            fields.MIDDLE: self.tr("Middle name"),
            fields.FAMILY: self.tr("Last name"),
            fields.PARTICLE: self.tr("Start of the last name"),
            fields.NICKNAME: self.tr("Nickname"),
            "prefix": self.tr("Before the name"),
            "suffix": self.tr("After the name"),
            "company": self.tr("Company"),
            "job_title": self.tr("Job title"),
            "pronunciation": self.tr("Pronunciation"),
            "phonetic_given": self.tr("Sound of the first name"),
            "phonetic_middle": self.tr("Sound of the middle name"),
            "phonetic_family": self.tr("Sound of the last name"),
            "uid": self.tr("Identifier"),
            fields.GROUPS: self.tr("Groups"),
            fields.COUNTRY: self.tr("Country"),
            fields.COUNTRY_CODE: self.tr("Country code"),
            fields.AREA_CODE: self.tr("Area code"),
            fields.EXTENSION: self.tr("Extension"),
            fields.LABEL: self.tr("Label of the phone"),
            RELATED: self.tr("Related person"),
            fields.RELATION_KIND: self.tr("Kind of relation"),
        }[meaning.field]

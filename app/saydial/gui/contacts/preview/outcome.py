"""The first contacts of a file as they would be stored, and all that would be left out."""

from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from saydial.contacts import Contact
from saydial.contacts.formats.cards import Problem, Remedy
from saydial.contacts.formats.choices import Choices
from saydial.contacts.formats.collecting import ContactsRead
from saydial.contacts.numbers import format_number
from saydial.gui.contacts.labels import shown_label
from saydial.gui.contacts.preview.parts import Lines, clipped
from saydial.gui.contacts.report_dialog import problem_line
from saydial.gui.widgets import column, label, row

_MOST_CONTACTS = 30
_MOST_PROBLEMS = 100  # with a control each; the rest follow as plain text


class FirstContacts(Lines):
    def show_reading(self, reading: ContactsRead) -> None:
        with self._refilling() as lines:
            for contact in reading.contacts[:_MOST_CONTACTS]:
                lines.addLayout(self._line(contact, reading))
            if (more := len(reading.contacts) - _MOST_CONTACTS) > 0:
                lines.addWidget(label(self.tr("And {count} more.").format(count=more), "muted"))

    def _line(self, contact: Contact, reading: ContactsRead) -> QHBoxLayout:
        key, default = reading.places[contact.id].key, contact.default_number
        numbers = []
        for phone in contact.numbers:
            is_chosen = phone is default and len(contact.numbers) > 1
            text = self.tr("{label} {number} (default)") if is_chosen else "{label} {number}"
            number = format_number(phone.number, reading.region, phone.extension)
            numbers.append(text.format(label=shown_label(phone.label), number=number))
        numbers = numbers or [self.tr("No number")]
        box = QCheckBox()
        box.setChecked(True)
        box.setObjectName(key)
        box.setAccessibleName(self.tr("Import {name}").format(name=contact.name))
        box.setAccessibleDescription(", ".join(numbers))
        box.clicked.connect(lambda on: self._on_change(lambda c: c.with_skipped(key, not on)))
        details = (clipped(number, "caption") for number in numbers)
        line = row(box, column(clipped(contact.name), *details, spacing=0), spacing=2)
        line.setStretch(1, 1)
        return line


class LeftOut(Lines):
    def show_reading(self, reading: ContactsRead) -> None:
        problems = [*reading.problems, *reading.remedied]
        with self._refilling() as lines:
            for problem in problems[:_MOST_PROBLEMS]:
                lines.addLayout(self._line(problem, reading))
            if rest := problems[_MOST_PROBLEMS:]:
                text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
                text.setMinimumHeight(300)
                text.setPlainText("\n".join(map(problem_line, rest)))
                text.setAccessibleName(self.tr("Also left out"))
                lines.addWidget(text)
            if not problems:
                lines.addWidget(label(self.tr("No name or number is left out."), "muted"))

    def _line(self, problem: Problem, reading: ContactsRead) -> QVBoxLayout:
        text = problem_line(problem)
        line = column(label(text, wrap=True), spacing=4)
        if problem.remedy:
            is_keep = problem.remedy is Remedy.KEEP
            control = (self._keeping if is_keep else self._correcting)(problem.key, reading.choices)
            control.setObjectName(f"{problem.key} {problem.remedy}")
            control.setAccessibleDescription(text)
            line.addWidget(control)
        return line

    def _keeping(self, key: str, choices: Choices) -> QWidget:
        box = QCheckBox(self.tr("Import it all the same"))
        box.setAccessibleName(box.text())
        box.setChecked(key in choices.kept and key not in choices.skipped)
        box.clicked.connect(lambda on: self._on_change(lambda c: c.with_kept(key, on)))
        return box

    def _correcting(self, key: str, choices: Choices) -> QWidget:
        field = QLineEdit(choices.corrections.get(key, ""))
        field.setPlaceholderText(self.tr("The right number"))
        field.setAccessibleName(field.placeholderText())

        def correct() -> None:
            if field.isModified():
                self._on_change(lambda choices: choices.with_correction(key, field.text()))

        field.editingFinished.connect(correct)
        return field

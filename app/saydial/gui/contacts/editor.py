"""The dialog that adds or edits a contact."""

import re
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QLayout, QLineEdit, QWidget

from saydial.contacts import Contact, Relation
from saydial.contacts.names import MAX_TEXT
from saydial.errors import SaydialError
from saydial.gui.contacts.dialog import Dialog
from saydial.gui.contacts.focus import follow_layout
from saydial.gui.contacts.number_rows import NumberRows
from saydial.gui.context import Context
from saydial.gui.widgets import Banner, column, label, row, scrolling
from saydial.gui.wording import describe

_NAME_PARTS = ("prefix", "given", "middle", "family", "suffix")


class ContactEditor(Dialog):
    saved = Signal(object)  # the stored Contact

    def __init__(self, parent: QWidget, context: Context, contact: Contact, region: str) -> None:
        super().__init__(parent)
        self.set_title(self.tr("Edit contact") if contact.id else self.tr("New contact"))
        self._context = context
        self._contact = contact
        self.inputs: dict[str, QLineEdit] = {}
        self.numbers = NumberRows(contact, region)
        self.is_user = QCheckBox(self.tr("This is me: these are “my mother”, “my manager”"))
        self.is_user.setAccessibleName(self.is_user.text())
        self.is_user.setChecked(contact.is_user)
        # The fields that hold several things, as they are first shown.
        self._lists = {
            "nicknames": ", ".join(contact.nicknames),
            "relations": "; ".join(f"{kind}: {name}" for kind, name in contact.relations),
        }
        lesser = row(
            self._field("prefix", self.tr("Title")),
            self._field("middle", self.tr("Middle name")),
            self._field("suffix", self.tr("Suffix")),
        )
        for index, share in enumerate((1, 2, 1)):
            lesser.setStretch(index, share)
        form = column(
            row(
                self._field("given", self.tr("First name")),
                self._field("family", self.tr("Last name")),
            ),
            lesser,
            row(
                self._field("company", self.tr("Company")),
                self._field("job_title", self.tr("Job title")),
            ),
            column(label(self.tr("Numbers"), "caption"), self.numbers, spacing=3),
            self._field(
                "nicknames",
                self.tr("Nicknames"),
                self.tr("Other names to call by, separated by commas"),
            ),
            self._field(
                "pronunciation",
                self.tr("Pronunciation"),
                self.tr("The whole name as it sounds, or in pinyin: shi vawn, shan4 wei3"),
            ),
            self._field(
                "relations",
                self.tr("Related people"),
                self.tr("mother: Ann Lee; manager: Tom Baker"),
            ),
            self.is_user,
            None,
            spacing=10,
        )
        self.fault = Banner()
        self.body.addWidget(scrolling(form), 1)
        self.body.addWidget(self.fault)
        self._save = self.add_buttons(self.tr("Save"))
        follow_layout(self)
        self.inputs["given"].setFocus()
        wanted = form.sizeHint().height() + 170
        self.resize(560, min(wanted, self.screen().availableGeometry().height() - 80))

    def accept(self) -> None:
        """Store the contact, and close only once that has worked."""
        try:
            contact = self._edited()
        except SaydialError as error:
            self._show_fault(describe(error))
            return
        book, engine = self._context.book, self._context.engine

        def store() -> Contact:
            if contact.pronunciation not in ("", self._contact.pronunciation):
                engine.lexicon.parse(contact.pronunciation, contact.name)
            return book.update(contact) if contact.id else book.add(contact)

        self._save.setEnabled(False)
        self._context.tasks.run(store, self._close, self._show_fault, owner=self, queue="contacts")

    def _field(self, name: str, caption: str, hint: str = "") -> QLayout:
        text = self._lists[name] if name in self._lists else getattr(self._contact, name)
        self.inputs[name] = edit = QLineEdit(text, placeholderText=hint)
        if name not in self._lists:
            edit.setMaxLength(MAX_TEXT)
        edit.setAccessibleName(caption)
        edit.setAccessibleDescription(hint)
        return column(label(caption, "caption"), edit, spacing=3)

    def _relation(self, text: str) -> Relation:
        kind, name, *_ = *map(str.strip, re.split("[:：]", text, maxsplit=1)), ""
        if not (kind and name):
            fault = self.tr("Write “{text}” as a relation, a colon and a name: mother: Ann Lee")
            raise SaydialError(fault.format(text=text.strip()))
        return Relation(kind, name)

    def _edited(self) -> Contact:
        before = self._contact
        texts = {name: edit.text().strip() for name, edit in self.inputs.items()}
        nicknames, relations = before.nicknames, before.relations
        if (typed := texts.pop("relations")) != self._lists["relations"]:
            relations = tuple(map(self._relation, filter(str.strip, re.split("[;；]", typed))))
        if (typed := texts.pop("nicknames")) != self._lists["nicknames"]:
            nicknames = tuple(re.split("[,，、]", typed))
        named_by = (*_NAME_PARTS, "company") if before.name == before.company else _NAME_PARTS
        if any(texts[part] != getattr(before, part) for part in named_by):
            texts["formatted_name"] = ""
        return replace(
            before,
            nicknames=nicknames,
            relations=relations,
            numbers=self.numbers.numbers(),
            is_user=self.is_user.isChecked(),
            **texts,  # type: ignore[arg-type]
        )

    def _show_fault(self, message: str) -> None:
        self._save.setEnabled(True)
        self.fault.show_message(message[:1].upper() + message[1:], "warning")

    def _close(self, contact: Contact) -> None:
        self.saved.emit(contact)
        super().accept()

"""The form for one phrase or slot value."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from saydial.errors import SaydialError
from saydial.gui.context import Context
from saydial.gui.learning.nickname_list import PhraseVariants
from saydial.gui.phrasebook.editor.language_fields import LanguageFields
from saydial.gui.phrasebook.names import named
from saydial.gui.widgets import clear, column, label, row
from saydial.phrasebook.editing.draft import Draft, Take
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.phrase_set import Answer, Phrase, PhraseSet

_ALLOW_SEVERAL = (Answer.CHOICE, Answer.BODY)


class Form(QWidget):
    """`taken` and `restore_requested` carry the language and the number of the piece."""

    edited = Signal()
    taken = Signal(str, int, object)
    restore_requested = Signal(str, int)
    warned = Signal(str)

    def __init__(self, context: Context, language: str) -> None:
        super().__init__()
        self._context, self._language = context, language
        self._source: OpenSet | None = None
        self._draft: Draft | None = None
        self.is_edited = False
        self.fields: dict[str, LanguageFields] = {}
        self.category = named(QComboBox(editable=True), self.tr("Category"))
        self.category.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.answer = named(QComboBox(), self.tr("Answer buttons"))
        self.answer.setSizeAdjustPolicy(self.category.sizeAdjustPolicy())
        self.critical = QCheckBox(self.tr("Critical: ask before it plays"))
        self.instruction = QCheckBox(self.tr("Goes on the take-home sheet"))
        self.several = QCheckBox(self.tr("More than one answer can be given"))
        self.optional: dict[str, QCheckBox] = {}
        self._optional = column(spacing=4)
        self.slots = label(role="caption", wrap=True)
        self._facts = QWidget()
        boxes = (self.category, self.answer)
        facts = (column(label(box.accessibleName(), "caption"), box, spacing=3) for box in boxes)
        switches = column(self.critical, self.instruction, self.several, self._optional, spacing=4)
        self._facts.setLayout(column(row(*facts, spacing=12), switches, spacing=10))
        self._languages, self._own_ways = column(spacing=16), column()
        self.setLayout(
            column(self._facts, self._languages, self.slots, self._own_ways, None, spacing=16)
        )
        self.category.editTextChanged.connect(self._on_edited)
        self.answer.activated.connect(self._on_edited)
        self.answer.currentIndexChanged.connect(self._offer_several)
        for switch in (self.critical, self.instruction, self.several):
            switch.clicked.connect(self._on_edited)

    def show_draft(self, source: OpenSet, draft: Draft) -> None:
        self._source, self._draft = source, None
        content, item = source.content, draft.item
        if tuple(self.fields) != content.languages:
            clear(self._languages)
            self.fields = {language: self._add_fields(language) for language in content.languages}
        for fields in self.fields.values():
            fields.show_wording(item)
            for recorder in fields.recorders:
                recorder.abandon()
                recorder.show_take(Take())
        self._facts.setVisible(isinstance(item, Phrase))
        self.slots.setVisible(isinstance(item, Phrase) and bool(content.lists))
        if isinstance(item, Phrase):
            self.category.clear()
            self.category.addItems(
                [source.category_title(c, self._language) for c in content.categories]
            )
            self.category.setCurrentText(source.category_title(item.category, self._language))
            self._show_answers(content, item)
            self._show_switches(item)
            names = " ".join(f"{{{name.replace('-', '_')}}}" for name in _own_lists(content))
            self.slots.setText(self.tr("A text can hold these slots: {names}").format(names=names))
        self._show_own_ways(source, item)
        self._draft, self.is_edited = draft, False
        self._show_recordings()

    def draft(self) -> Draft:
        """What the form holds now."""
        assert self._draft
        item = self._draft.item
        for fields in self.fields.values():
            item = fields.applied_to(item)
        if isinstance(item, Phrase):
            reviewed = (code for code, fields in self.fields.items() if fields.reviewed.isChecked())
            answer, _, choices = self.answer.currentData().partition(" ")
            item = replace(
                item,
                critical=self.critical.isChecked(),
                instruction=self.instruction.isChecked(),
                answer=Answer(answer) if answer else None,
                choices=choices,
                several=self.several.isChecked() and answer in _ALLOW_SEVERAL,
                optional=frozenset(slot for slot, box in self.optional.items() if box.isChecked()),
                reviewed=frozenset(reviewed),
            )
        return replace(self._draft, item=item, category=self.category.currentText())

    def _show_answers(self, content: PhraseSet, phrase: Phrase) -> None:
        """An item's data is the kind of answer and, after a space, its list of choices."""
        kinds = {
            "": self.tr("None"),
            Answer.YES_NO: self.tr("Yes, no, don't know"),
            Answer.NUMBER: self.tr("A number"),
            Answer.SCALE: self.tr("A scale from 0 to 10"),
            Answer.DURATION: self.tr("How long"),
            Answer.BODY: self.tr("A place on the body"),
        }
        for name in _own_lists(content):
            kinds[f"{Answer.CHOICE} {name}"] = self.tr("A choice from {list}").format(list=name)
        self.answer.clear()
        for kind, text in kinds.items():
            self.answer.addItem(text, str(kind))
        current = f"{phrase.answer or ''} {phrase.choices}".strip()
        self.answer.setCurrentIndex(max(self.answer.findData(current), 0))

    def _show_switches(self, phrase: Phrase) -> None:
        self.critical.setChecked(phrase.critical)
        self.instruction.setChecked(phrase.instruction)
        self.several.setChecked(phrase.several)
        clear(self._optional)
        text = self.tr("{slot} may be left out")
        self.optional = {slot: QCheckBox(text.format(slot=f"{{{slot}}}")) for slot in phrase.slots}
        for slot, box in self.optional.items():
            box.setChecked(slot in phrase.optional)
            box.clicked.connect(self._on_edited)
            self._optional.addWidget(box)

    def _offer_several(self) -> None:
        self.several.setVisible(str(self.answer.currentData()).startswith(_ALLOW_SEVERAL))

    def _show_own_ways(self, source: OpenSet, item: object) -> None:
        """A recording stands for a whole phrase, so only a stored one with no slots can have it."""
        clear(self._own_ways)
        language = self._language
        if isinstance(item, Phrase) and item.id and not item.slots and language in item.text:
            self._own_ways.addWidget(
                PhraseVariants(self._context, Sentence(source, item, {}), language)
            )

    def _add_fields(self, language: str) -> LanguageFields:
        fields = LanguageFields(self._context, language)
        fields.edited.connect(self._on_edited)
        fields.taken.connect(partial(self.taken.emit, language))
        fields.restore_requested.connect(partial(self.restore_requested.emit, language))
        fields.warned.connect(self.warned)
        self._languages.addWidget(fields)
        return fields

    def _on_edited(self) -> None:
        if self._draft:
            self.is_edited = True
            self._show_recordings()
            self.edited.emit()

    def _show_recordings(self) -> None:
        for language, fields in self.fields.items():
            try:
                fields.show_recordings(self._pieces(language, fields.text.text().strip()))
            except SaydialError:  # A slot that is half typed.
                fields.show_recordings([])

    def _pieces(self, language: str, typed: str) -> list[tuple[str, Take]]:
        """A piece has its recording only while its text is the one that was stored."""
        assert self._source and self._draft
        source, stored = self._source, self._draft
        known = {(each.recording, each.text) for each in stored.pieces(source.content, language)}
        draft = replace(stored, item=replace(stored.item, text={language: typed}, reading={}))
        return [
            (
                piece.text,
                Take.of(source, piece) if (piece.recording, piece.text) in known else Take(),
            )
            for piece in draft.pieces(source.content, language)
            if typed
        ]


def _own_lists(content: PhraseSet) -> list[str]:
    reserved = {answer.list_id for answer in Answer}
    return [name for name in content.lists if name not in reserved]

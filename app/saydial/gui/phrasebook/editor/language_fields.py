"""A phrase or a slot value in one language: its text, its other wordings and its recordings."""

from typing import TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QPlainTextEdit, QWidget

from saydial.gui.context import Context
from saydial.gui.phrasebook.editor.recorder import Recorder
from saydial.gui.phrasebook.names import name_of, named
from saydial.gui.widgets import column, label, row
from saydial.phrasebook.editing import changes as editing
from saydial.phrasebook.editing.draft import Take
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES, is_latin
from saydial.phrasebook.sets.phrase_set import Phrase, Wording
from saydial.phrasebook.sets.validation import MAX_TEXT_LENGTH

_W = TypeVar("_W", bound=Wording)
_VARIANT_LINES = 3


class LanguageFields(QWidget):
    """`taken` and `restore_requested` carry the number of the recorder."""

    edited = Signal()
    taken = Signal(int, object)
    restore_requested = Signal(int)
    warned = Signal(str)

    def __init__(self, context: Context, language: str) -> None:
        super().__init__()
        self._context, self.language = context, language
        self._name = name = name_of(language)
        self.text = named(QLineEdit(maxLength=MAX_TEXT_LENGTH), name)
        self.text.setPlaceholderText(self.tr("The text in {language}").format(language=name))
        self.reading = QLineEdit(placeholderText=self.tr("In Latin letters (optional)"))
        self.reading.setAccessibleName(self.tr("{language} in Latin letters").format(language=name))
        self.variants = QPlainTextEdit(tabChangesFocus=True)
        self.variants.setPlaceholderText(self.tr("Other ways to say it, one on each line"))
        self.variants.setAccessibleName(
            self.tr("Other ways to say it in {language}").format(language=name)
        )
        self.variants.setFixedHeight(_VARIANT_LINES * self.fontMetrics().lineSpacing() + 26)
        self.reviewed = QCheckBox(self.tr("Reviewed"))
        self.reviewed.setAccessibleName(
            self.tr("A translator has reviewed the {language}").format(language=name)
        )
        self.recorders: list[Recorder] = []
        self._recorders = column(spacing=0)
        heading = row(label(name, "heading"), None, self.reviewed)
        self.setLayout(
            column(heading, self.text, self.reading, self.variants, self._recorders, spacing=6)
        )
        self.variants.setVisible(language in SPOKEN_LANGUAGES)
        self.text.textEdited.connect(self._on_text_edited)
        self.reading.textEdited.connect(self.edited)
        self.variants.textChanged.connect(self.edited)
        self.reviewed.clicked.connect(self.edited)

    def show_wording(self, wording: Wording) -> None:
        language = self.language
        for field, texts in ((self.text, wording.text), (self.reading, wording.reading)):
            field.setText(texts.get(language, ""))
            field.setCursorPosition(0)
        self.variants.setPlainText("\n".join(wording.variants.get(language, ())))
        self.reviewed.setVisible(isinstance(wording, Phrase))
        self.reviewed.setChecked(isinstance(wording, Phrase) and language in wording.reviewed)
        self._offer_reading()

    def applied_to(self, wording: _W) -> _W:
        variants = self.variants.toPlainText().splitlines()
        return editing.reworded(
            wording, self.language, self.text.text(), self.reading.text(), variants
        )

    def show_recordings(self, pieces: list[tuple[str, Take]]) -> None:
        """The text and the file of each piece. With none, one recorder waits for a text."""
        count = max(len(pieces), 1)
        while len(self.recorders) < count:
            self._add_recorder(len(self.recorders))
        for number, recorder in enumerate(self.recorders):
            text, take = pieces[number] if number < len(pieces) else ("", Take())
            recorder.setVisible(number < count)
            recorder.setEnabled(bool(text))
            recorder.words.setText(text.strip())
            recorder.words.setVisible(bool(text) and text != self.text.text().strip())
            if take != recorder.take:
                recorder.show_take(take)

    def _add_recorder(self, number: int) -> None:
        recorder = Recorder(self._context, self._name)
        recorder.taken.connect(lambda samples: self.taken.emit(number, samples))
        recorder.restore_requested.connect(lambda: self.restore_requested.emit(number))
        recorder.warned.connect(self.warned)
        self.recorders.append(recorder)
        self._recorders.addWidget(recorder)

    def _on_text_edited(self) -> None:
        self.reviewed.setChecked(False)
        self._offer_reading()
        self.edited.emit()

    def _offer_reading(self) -> None:
        self.reading.setVisible(bool(self.reading.text()) or not is_latin(self.text.text()))

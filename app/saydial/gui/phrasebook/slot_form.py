"""A box for each slot of a phrase. No value is chosen beforehand: a dose has no default."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QPushButton, QWidget

from saydial.gui.widgets import button, column, label, row
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.slots import Slot, slots_of


class SlotForm(QWidget):
    """`drafted` carries the sentence at each change, and `chosen` when it is to be played."""

    chosen = Signal(object)
    drafted = Signal(object)

    def __init__(self, sentence: Sentence, language: str, cancel: QPushButton) -> None:
        super().__init__()
        self._sentence, self._language = sentence, language
        slots = {slot.name: slot for slot in slots_of(sentence.phrase.text[language])}
        self.boxes = {name: self._box(slot) for name, slot in slots.items()}
        self.outline = label(role="large", wrap=True)
        self.play = button(self.tr("Play"), self._play, role="primary", icon_name="play")
        hint = label(self.tr("Choose each part, or say it."), "caption", wrap=True)
        footer = row(hint, cancel, self.play)
        footer.setStretch(0, 1)
        self.setLayout(column(self.outline, 4, *self.boxes.values(), None, footer))

    def is_for(self, sentence: Sentence, language: str) -> bool:
        return sentence.phrase is self._sentence.phrase and language == self._language

    def show_values(self, sentence: Sentence) -> None:
        self._sentence = sentence
        self.outline.setText(sentence.outline(self._language))
        self.play.setEnabled(sentence.is_complete)
        for name, box in self.boxes.items():
            if (box.currentData() or None) != sentence.values.get(name):
                with QSignalBlocker(box):
                    box.setCurrentIndex(box.findData(sentence.values.get(name, "")))

    def _box(self, slot: Slot) -> QComboBox:
        box, texts = QComboBox(maxVisibleItems=16), self._sentence.slot_texts(slot, self._language)
        is_optional = slot.name in self._sentence.phrase.optional
        hints = self.tr("Choose, such as “{example}”"), self.tr("Optional, such as “{example}”")
        box.setPlaceholderText(hints[is_optional].format(example=next(iter(texts.values()), "")))
        box.setAccessibleName(slot.name.replace("_", " "))
        box.setMinimumContentsLength(8)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        if is_optional:
            box.addItem(self.tr("Leave out"), "")
        for value_id, text in texts.items():
            box.addItem(text, value_id)
        box.currentIndexChanged.connect(self._draft)
        return box

    def _draft(self) -> None:
        values = {name: box.currentData() for name, box in self.boxes.items() if box.currentData()}
        self.drafted.emit(replace(self._sentence, values=values))

    def _play(self) -> None:
        self.chosen.emit(self._sentence)

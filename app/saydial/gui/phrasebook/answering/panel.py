"""All that the other person reads and touches: the sentence, a pad, and their answer so far."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from saydial.gui.phrasebook.answering.keys import Key
from saydial.gui.phrasebook.answering.pads import Pad, pad_for
from saydial.gui.phrasebook.large_text import LargeText
from saydial.gui.phrasebook.names import direction_of
from saydial.gui.widgets import clear, column, row
from saydial.phrasebook.consultation.question import Question
from saydial.phrasebook.consultation.transcript import Turn
from saydial.phrasebook.sets.phrase_set import Answer
from saydial.phrasebook.sets.slots import Utterance

_BAR_HEIGHT = 84
# The pad's share of the height, where the sentence has 2.
_PAD_SHARES = {Answer.YES_NO: 2, Answer.SCALE: 3, Answer.BODY: 12}
_USUAL_SHARE = 8


class AnswerPanel(QWidget):
    touched = Signal(str)
    given = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.sentence = LargeText(largest=8)
        self.pad: Pad | None = None
        self.picked = LargeText(largest=3.2)
        self.unknown = Key("", 1.9, "question", beside=True)
        self.give = Key("", 3, "forward", name=self.tr("Give this answer"))
        self._question: Question | None = None
        self._pad_row, self._bar = row(), QWidget()
        bar = row(self.unknown, self.picked, self.give, spacing=16)
        for at, share in enumerate((1, 2, 1)):
            bar.setStretch(at, share)
        self._bar.setLayout(bar)
        self._bar.setFixedHeight(_BAR_HEIGHT)
        self._column = column(self.sentence, self._pad_row, self._bar, spacing=14)
        self._column.setStretch(0, 2)
        self.setLayout(self._column)
        self.unknown.setAccessibleName(self.tr("Don't know"))
        self.unknown.clicked.connect(self._touch_unknown)
        self.give.clicked.connect(self.given)

    def show_sentence(self, sentence: Utterance, question: Question | None) -> None:
        self.sentence.show_text(sentence.text, sentence.reading)
        if question is not self._question:
            self._show_pad(question)
        self._bar.setVisible(bool(question and not question.is_one_touch))
        self.show_answer()

    def show_answer(self) -> None:
        if self._question and self.pad:
            picked = [each.id for each in self._question.picked]
            self.pad.show_picked(picked)
            self.unknown.show_picked(self._question.unknown.id in picked)
            self.picked.show_text(Turn.reply(self._question.picked).translation)
            self.give.setEnabled(self._question.can_give)
            self.give.show_picked(self._question.can_give)

    def forget(self) -> None:
        self._show_pad(None)
        self.sentence.show_text("")
        self.picked.show_text("")

    def _show_pad(self, question: Question | None) -> None:
        clear(self._pad_row)
        self._question, self.pad = question, pad_for(question) if question else None
        self._column.setStretch(1, _PAD_SHARES.get(question.kind, _USUAL_SHARE) if question else 0)
        if question and self.pad:
            self.pad.touched.connect(self.touched)
            self._pad_row.addWidget(self.pad)
            self.unknown.words = words = question.unknown.theirs.text
            self.unknown.setAccessibleName(words)
            self._bar.setLayoutDirection(direction_of(words))

    def _touch_unknown(self) -> None:
        if self._question:
            self.touched.emit(self._question.unknown.id)

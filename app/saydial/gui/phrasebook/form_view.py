"""What the phrasebook has to say to its user: a message, choices, slots to fill, or a summary."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QFont, QKeySequence
from PySide6.QtWidgets import QComboBox, QLabel, QPushButton, QSizePolicy, QWidget

from saydial.gui.theme import set_role
from saydial.gui.widgets import announce, button, clear, column, label, row, scaled_font, scrolling
from saydial.gui.widgets.basics import Part
from saydial.gui.wording import translated
from saydial.phrasebook.consultation.interview import Progress
from saydial.phrasebook.consultation.transcript import Turn
from saydial.phrasebook.recognition.candidates import Candidate
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.recognition.questions import doubt_note
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.slots import Slot, slots_of


class FormView(QWidget):
    """`chosen` carries a sentence or a command, and `drafted` a sentence that is being filled."""

    chosen = Signal(object)
    drafted = Signal(object)
    shown = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.choices: list[QPushButton] = []
        self.boxes: dict[str, QComboBox] = {}
        self._form = column()
        area = scrolling(self._form)
        area.viewport().setAutoFillBackground(False)
        if holder := area.widget():
            holder.setAutoFillBackground(False)
        self.setLayout(column(area))

    def forget(self) -> None:
        self.choices, self.boxes = [], {}
        clear(self._form)

    def show_message(self, title: str, *lines: str) -> None:
        texts = [label(line, "muted", wrap=True, centred=True) for line in lines if line]
        self._show(title, None, label(title, "heading", wrap=True, centred=True), *texts, None)

    def show_question(self, choices: Sequence[Candidate], own_words: str) -> None:
        one, several = self.tr("Say “yes” or “no”."), self.tr("Say “first”, “second” or “neither”.")
        title = self.tr("Did you mean…")
        self._show_choices(title, self._heard(own_words), several if choices[1:] else one, choices)

    def show_confirmation(self, choice: Candidate, own_words: str) -> None:
        if isinstance(choice.meaning, Sentence):
            title, line = self.tr("Check this before it plays"), self._heard(own_words)
        else:
            title = self.tr("Clear the conversation?")
            line = self.tr("Its instructions have not been printed or saved.")
        self._show_choices(title, line, self.tr("Say “yes” or “no”."), [choice], scale=1.6)

    def show_not_found(self, said: str, nearest: Sequence[Candidate]) -> None:
        title = self.tr("That is not in the phrasebook")
        if nearest:
            hint = self.tr("These are near, but say something else.")
            self._show_choices(title, self._heard(said), hint, nearest)
        else:
            hint = self.tr("Try other words, or search the list.")
            self.show_message(title, self._heard(said), hint)

    def show_slots(self, sentence: Sentence, language: str) -> None:
        """No value is chosen beforehand: a dose must never be played by default."""
        had_focus = next((name for name, box in self.boxes.items() if box.hasFocus()), "")
        slots = {slot.name: slot for slot in slots_of(sentence.phrase.text[language])}
        boxes = {name: self._box(sentence, slot, language) for name, slot in slots.items()}
        text = sentence.outline(language)
        play = button(
            self.tr("Play"), partial(self.chosen.emit, sentence), role="primary", icon_name="play"
        )
        play.setEnabled(sentence.is_complete)
        hint = label(self.tr("Choose each part, or say it."), "caption", wrap=True)
        footer = row(hint, self._cancel(), play)
        footer.setStretch(0, 1)
        self._show(text, label(text, "large", wrap=True), 4, *boxes.values(), None, footer)
        self.boxes = boxes
        if had_focus in boxes:
            boxes[had_focus].setFocus()

    def show_summary(self, interview: Progress, language: str) -> None:
        """The questions of an interview, each with its answer."""
        lines: list[Part] = []
        for visit in interview.path:
            if visit.sentence.phrase.answer and language in visit.sentence.phrase.text:
                text = Turn.reply(visit.answer).text
                answer = label(text or "–", "accent" if text else "muted", wrap=True)
                answer.setFont(scaled_font(1, QFont.Weight.DemiBold))
                line = row(label(visit.sentence.outline(language), wrap=True), answer, spacing=14)
                line.setStretch(0, 3)
                line.setStretch(1, 2)
                lines.append(line)
        title = self.tr("Their answers")
        self._show(title, label(title, "heading"), *lines, None)

    def _show_choices(
        self, title: str, line: str, hint: str, choices: Sequence[Candidate], scale: float = 1.12
    ) -> None:
        """The keys 1, 2, 3 and 4 take one."""
        buttons: list[QPushButton] = []
        for number, choice in enumerate(choices, start=1):
            note = translated(doubt_note(choice) or "")
            buttons.append(_WrappingButton(number, choice.text, note, scale))
            buttons[-1].clicked.connect(lambda _=False, each=choice: self.chosen.emit(each.meaning))
        footer = row(label(hint, "caption", wrap=True), self._cancel())
        footer.setStretch(0, 1)
        head: list[QLabel] = [label(title, "heading", wrap=True)]
        head += [label(line, "muted", wrap=True)] if line else []
        spoken = " ".join([title, *(each.accessibleName() for each in buttons)])
        self._show(spoken, *head, *buttons, None, footer)
        self.choices = buttons

    def _box(self, sentence: Sentence, slot: Slot, language: str) -> QComboBox:
        box, texts = QComboBox(maxVisibleItems=16), sentence.slot_texts(slot, language)
        example = next(iter(texts.values()), "")
        box.setAccessibleName(slot.name.replace("_", " "))
        box.setMinimumContentsLength(8)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        if slot.name in sentence.phrase.optional:
            box.setPlaceholderText(self.tr("Optional, such as “{example}”").format(example=example))
            box.addItem(self.tr("Leave out"), "")
        else:
            box.setPlaceholderText(self.tr("Choose, such as “{example}”").format(example=example))
        for value_id, text in texts.items():
            box.addItem(text, value_id)
        box.setCurrentIndex(box.findData(sentence.values.get(slot.name)))

        def changed() -> None:
            values = sentence.values | {slot.name: box.currentData()}
            self.drafted.emit(replace(sentence, values={s: v for s, v in values.items() if v}))

        box.currentIndexChanged.connect(changed)
        return box

    def _heard(self, words: str) -> str:
        return self.tr("Heard: “{words}”").format(words=words) if words else ""

    def _cancel(self) -> QPushButton:
        decline = partial(self.chosen.emit, Command(Action.DECLINE))
        cancel = button(self.tr("Cancel"), decline, role="quiet")
        cancel.setAutoDefault(False)
        return cancel

    def _show(self, announcement: str, *parts: Part) -> None:
        self.forget()
        self._form.addLayout(column(*parts))
        self.shown.emit()
        if self.window().isActiveWindow():
            announce(self, announcement)


class _WrappingButton(QPushButton):
    """A phrase is often longer than a line, and cutting it could cut its "not"."""

    def __init__(self, number: int, text: str, note: str, scale: float) -> None:
        super().__init__()
        set_role(self, "choice")
        self.setAccessibleName(f"{number}. {text} {note}".strip())
        self.setShortcut(QKeySequence(str(number)))
        self.setAutoDefault(False)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        key, words = label(str(number), "badge"), label(text, wrap=True)
        words.setFont(scaled_font(scale))
        notes = [label(note, "warning", wrap=True)] if note else []
        self._row = row(key, column(words, *notes, spacing=2), spacing=10)
        self._row.setStretch(1, 1)
        self._row.setContentsMargins(10, 8, 10, 8)
        self._row.setAlignment(key, Qt.AlignmentFlag.AlignVCenter)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)

    def sizeHint(self) -> QSize:
        return self._row.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self._row.minimumSize()

"""What the phrasebook has to say to its user: a message, choices, slots to fill, or a summary."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QFont, QKeySequence
from PySide6.QtWidgets import QLabel, QPushButton, QSizePolicy, QWidget

from saydial.gui.phrasebook.slot_form import SlotForm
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


class FormView(QWidget):
    """`chosen` carries a sentence or a command, and `drafted` a sentence that is being filled."""

    chosen = Signal(object)
    drafted = Signal(object)
    shown = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.choices: list[QPushButton] = []
        self.slots: SlotForm | None = None
        self._form = column()
        area = scrolling(self._form)
        area.viewport().setAutoFillBackground(False)
        if holder := area.widget():
            holder.setAutoFillBackground(False)
        self.setLayout(column(area))

    def forget(self) -> None:
        self.choices, self.slots = [], None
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
            agree = button(self.tr("Play"), role="primary", icon_name="play")
        else:
            title = self.tr("Clear the conversation?")
            line = self.tr("Its instructions have not been printed or saved.")
            agree = button(self.tr("Clear"), role="danger")
        agree.clicked.connect(lambda: self.chosen.emit(choice.meaning))
        self._show_choices(title, line, self.tr("Say “yes” or “no”."), [choice], agree)

    def show_not_found(self, said: str, nearest: Sequence[Candidate]) -> None:
        title = self.tr("That is not in the phrasebook")
        if nearest:
            hint = self.tr("These are near, but say something else.")
            self._show_choices(title, self._heard(said), hint, nearest)
        else:
            hint = self.tr("Try other words, or search the list.")
            self.show_message(title, self._heard(said), hint)

    def show_slots(self, sentence: Sentence, language: str) -> None:
        """The same phrase keeps its form, so that typing in a box is not cut short."""
        if not (self.slots and self.slots.is_for(sentence, language)):
            slots = SlotForm(sentence, language, self._cancel())
            slots.chosen.connect(self.chosen)
            slots.drafted.connect(self.drafted)
            self._show(sentence.outline(language), slots)
            self.slots = slots
        self.slots.show_values(sentence)

    def focus_first_slot(self) -> None:
        if self.slots:
            next(iter(self.slots.boxes.values())).setFocus()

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
        self, title: str, line: str, hint: str, choices: Sequence[Candidate], *actions: QPushButton
    ) -> None:
        """The keys 1, 2, 3 and 4 take one."""
        buttons: list[QPushButton] = []
        scale = 1.6 if actions else 1.12
        for number, choice in enumerate(choices, start=1):
            note = translated(doubt_note(choice) or "")
            buttons.append(_WrappingButton(number, choice.text, note, scale))
            buttons[-1].clicked.connect(lambda _=False, each=choice: self.chosen.emit(each.meaning))
        footer = row(label(hint, "caption", wrap=True), self._cancel(), *actions)
        footer.setStretch(0, 1)
        head: list[QLabel] = [label(title, "heading", wrap=True)]
        head += [label(line, "muted", wrap=True)] if line else []
        spoken = " ".join([title, *(each.accessibleName() for each in buttons)])
        self._show(spoken, *head, *buttons, None, footer)
        self.choices = buttons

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

"""The card in the middle of the page: a translation, a question, or slots to fill."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeySequence, QResizeEvent
from PySide6.QtWidgets import QComboBox, QPushButton, QSizePolicy, QStackedWidget, QWidget

from saydial.gui.phrasebook.answer_pads import ReplyButtons
from saydial.gui.phrasebook.displayed_text import DisplayedText
from saydial.gui.phrasebook.large_text import LargeText
from saydial.gui.theme import set_role
from saydial.gui.widgets import (
    Card,
    announce,
    button,
    clear,
    column,
    icon_button,
    label,
    row,
    scaled_font,
    scrolling,
)
from saydial.gui.widgets.basics import Part
from saydial.phrasebook.conversation import Turn
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.recognition.recognizer import Meaning
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.phrase_set import Answer
from saydial.phrasebook.sets.slots import slots_of

# Smaller than this, the translation gets the room and the answers are left to the full screen.
_ROOMY = QSize(380, 280)


class TranslationView(QWidget):
    chosen = Signal(object)
    answered = Signal(object)
    enlarged = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._answer: Answer | None = None
        self.original = label(role="heading", wrap=True, centred=True)
        self.translation = LargeText(largest=3.4)
        self.status = label(role="accent", wrap=True, centred=True)
        self.replies = ReplyButtons(scale=1.1)
        self.replies.answered.connect(self.answered)
        self.stop = icon_button("stop", self.tr("Stop (Esc)"), lambda: self._give(Action.STOP))
        repeat = icon_button(
            "repeat", self.tr("Repeat (Ctrl+R)"), lambda: self._give(Action.REPEAT)
        )
        slower = icon_button(
            "slower", self.tr("Slower (Ctrl+S)"), lambda: self._give(Action.SLOWER)
        )
        self.enlarge = button("", self.enlarged.emit, role="quiet", icon_name="full-screen")
        self.enlarge.setToolTip(self.tr("Fill the screen, to turn it to the other person (F11)"))
        repeat.setShortcut(QKeySequence("Ctrl+R"))
        slower.setShortcut(QKeySequence("Ctrl+S"))
        controls = row(repeat, slower, self.stop, None, self.enlarge, spacing=0)
        self.setLayout(column(self.original, self.translation, self.status, self.replies, controls))
        self.stop.setEnabled(False)

    def show_sentence(self, shown: DisplayedText) -> None:
        self._answer = shown.answer
        self.original.setText(shown.text)
        self.translation.show_text(shown.translation, shown.reading)
        self.replies.set_words(shown.reply_words)
        self.show_status(self.tr("Reviewed translation") if shown.is_reviewed else "", "caption")
        name = self.tr("Get an answer") if shown.answer else self.tr("Full screen")
        self.enlarge.setText(" " + name)
        self.enlarge.setAccessibleName(name)
        self._adapt()
        announce(self, shown.text)

    def show_answer(self, turn: Turn) -> None:
        self.show_status(self.tr("Answer: {answer}").format(answer=turn.text), "badge")

    def show_status(self, text: str, role: str) -> None:
        set_role(self.status, role)
        self.status.setText(text)
        self.status.setVisible(bool(text))
        announce(self, text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._adapt()

    def minimumSizeHint(self) -> QSize:
        return QSize(220, 160)

    def _adapt(self) -> None:
        is_roomy = self.size().expandedTo(_ROOMY) == self.size()
        self.replies.setVisible(is_roomy and self._answer is Answer.YES_NO)

    def _give(self, action: Action) -> None:
        self.chosen.emit(Command(action))


class PhraseCard(Card):
    """`chosen` carries a sentence or a command."""

    chosen = Signal(object)

    def __init__(self) -> None:
        self._views = QStackedWidget()
        super().__init__(self._views)
        self.body.setContentsMargins(16, 16, 16, 10)
        self.translation = TranslationView()
        self.translation.chosen.connect(self.chosen)
        self.choices: list[QPushButton] = []
        self._form = column()
        self._form_view = scrolling(self._form)
        self._form_view.viewport().setAutoFillBackground(False)
        if holder := self._form_view.widget():
            holder.setAutoFillBackground(False)
        self._views.addWidget(self._form_view)
        self._views.addWidget(self.translation)

    @property
    def shows_translation(self) -> bool:
        return self._views.currentWidget() is self.translation

    def show_sentence(self, shown: DisplayedText) -> None:
        self._show_form()
        self._views.setCurrentWidget(self.translation)
        self.translation.show_sentence(shown)

    def show_message(self, title: str, *lines: str) -> None:
        texts = [label(line, "muted", wrap=True, centred=True) for line in lines]
        self._show_form(None, label(title, "heading", wrap=True, centred=True), *texts, None)
        announce(self, title)

    def show_choices(self, title: str, hint: str, choices: Sequence[tuple[str, Meaning]]) -> None:
        """The keys 1, 2, 3 and 4 take one."""
        buttons = [self._choice(number, *each) for number, each in enumerate(choices, start=1)]
        decline = button(self.tr("Cancel"), self._cancel, role="quiet")
        footer = row(label(hint, "caption", wrap=True), decline)
        footer.setStretch(0, 1)
        self._show_form(label(title, "heading", wrap=True), *buttons, None, footer)
        self.choices = buttons
        announce(self, " ".join([title, *(each.accessibleName() for each in buttons)]))

    def show_question(self, choices: Sequence[tuple[str, Meaning]]) -> None:
        one, several = self.tr("Say “yes” or “no”."), self.tr("Say “first”, “second” or “neither”.")
        self.show_choices(self.tr("Did you mean…"), several if choices[1:] else one, choices)

    def show_slots(self, sentence: Sentence, language: str) -> None:
        """No value is chosen beforehand: a dose must never be played by default."""
        boxes: dict[str, QComboBox] = {}
        for slot in slots_of(sentence.phrase.text[language]):
            if slot.name not in boxes:
                boxes[slot.name] = box = QComboBox()
                box.setAccessibleName(slot.name.replace("_", " "))
                box.setPlaceholderText(self.tr("Choose…"))
                box.setMinimumContentsLength(8)
                for value_id, text in sentence.slot_texts(slot, language).items():
                    box.addItem(text, value_id)

        def filled() -> Sentence:
            values = {name: box.currentData() for name, box in boxes.items() if box.currentText()}
            return Sentence(sentence.source, sentence.phrase, values)

        def changed() -> None:
            title.setText(filled().text(language))
            play.setEnabled(filled().is_complete)

        title = label(role="heading", wrap=True)
        play = button(
            self.tr("Play"), lambda: self.chosen.emit(filled()), role="primary", icon_name="play"
        )
        for box in boxes.values():
            box.currentIndexChanged.connect(changed)
        changed()
        cancel = button(self.tr("Cancel"), self._cancel, role="quiet")
        self._show_form(title, 4, *boxes.values(), None, row(None, cancel, play))
        next(iter(boxes.values())).setFocus()

    def _show_form(self, *parts: Part) -> None:
        self.choices = []
        clear(self._form)
        self._form.addLayout(column(*parts))
        self._views.setCurrentWidget(self._form_view)

    def _choice(self, number: int, text: str, meaning: Meaning) -> QPushButton:
        choice = _WrappingButton(number, text)
        choice.clicked.connect(lambda: self.chosen.emit(meaning))
        return choice

    def _cancel(self) -> None:
        self.chosen.emit(Command(Action.DECLINE))


class _WrappingButton(QPushButton):
    """A phrase is often longer than a line, and cutting it could cut its "not"."""

    def __init__(self, number: int, text: str) -> None:
        super().__init__()
        set_role(self, "choice")
        self.setAccessibleName(f"{number}. {text}")
        self.setShortcut(QKeySequence(str(number)))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        key, words = label(str(number), "badge"), label(text, wrap=True)
        words.setFont(scaled_font(1.12))
        self._row = row(key, words, spacing=10)
        self._row.setStretch(1, 1)
        self._row.setContentsMargins(10, 8, 10, 8)
        self._row.setAlignment(key, Qt.AlignmentFlag.AlignVCenter)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)

    def sizeHint(self) -> QSize:
        return self._row.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self._row.minimumSize()

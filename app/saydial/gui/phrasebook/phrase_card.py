"""The card in the middle of the page: the translation, or else what is put to the user."""

from functools import partial

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QKeySequence, QResizeEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from saydial.gui.icons import icon
from saydial.gui.phrasebook.answering.pads import ReplyPad
from saydial.gui.phrasebook.form_view import FormView
from saydial.gui.phrasebook.interviews import InterviewBar
from saydial.gui.phrasebook.large_text import LargeText
from saydial.gui.phrasebook.status_line import StatusLine
from saydial.gui.theme import set_role
from saydial.gui.widgets import Card, announce, button, clear, column, icon_button, label, row
from saydial.phrasebook.conversation import Conversation
from saydial.phrasebook.recognition.commands import Action, Command

# Smaller than this, the translation gets the room and the answers are left to the full screen.
_ROOMY = QSize(380, 280)
_REPLY_HEIGHT = 52


class TranslationView(QWidget):
    chosen = Signal(object)
    touched = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.original = label(role="heading", wrap=True, centred=True)
        self.translation = LargeText(largest=3.4)
        self.status = StatusLine()
        self.replies: ReplyPad | None = None
        self._reply_row = row()
        self.stop = icon_button("stop", self.tr("Stop (Esc)"), partial(self._give, Action.STOP))
        repeat = icon_button(
            "repeat", self.tr("Repeat (Ctrl+R)"), partial(self._give, Action.REPEAT)
        )
        slower = icon_button(
            "slower", self.tr("Slower (Ctrl+S)"), partial(self._give, Action.SLOWER)
        )
        self.enlarge = button(self.tr("Full screen"), partial(self._give, Action.ENLARGE))
        self.enlarge.setToolTip(self.tr("Fill the screen, to turn it to the other person (F11)"))
        repeat.setShortcut(QKeySequence("Ctrl+R"))
        slower.setShortcut(QKeySequence("Ctrl+S"))
        controls = row(repeat, slower, self.stop, None, self.enlarge, spacing=0)
        self.setLayout(
            column(self.original, self.translation, self.status, self._reply_row, controls)
        )
        self.stop.setEnabled(False)

    def show_sentence(self, conversation: Conversation) -> None:
        sentence, question = conversation.current, conversation.question
        assert sentence
        translation = sentence.utterance(conversation.target)
        self.forget()
        self.original.setText(sentence.text(conversation.spoken))
        self.translation.show_text(translation.text, translation.reading)
        if question and question.is_one_touch:
            self.replies = ReplyPad(question, compact=True)
            self.replies.setFixedHeight(_REPLY_HEIGHT)
            self.replies.touched.connect(self.touched)
            self._reply_row.addWidget(self.replies)
        if question and question.picked:
            self.show_answer(conversation)
        elif conversation.target in sentence.phrase.reviewed:
            self.status.show_text(self.tr("Reviewed translation"))
        self._offer_full_screen(bool(question), is_needed=bool(question and not self.replies))
        self._adapt()
        announce(self, self.original.text())

    def show_answer(self, conversation: Conversation) -> None:
        self.status.show_answer(conversation.question)
        if self.replies and conversation.question:
            self.replies.show_picked([each.id for each in conversation.question.picked])

    def forget(self) -> None:
        self.replies = None
        clear(self._reply_row)
        self.original.clear()
        self.translation.show_text("")
        self.status.show_text("")

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._adapt()

    def minimumSizeHint(self) -> QSize:
        return QSize(220, 160)

    def _offer_full_screen(self, is_question: bool, *, is_needed: bool) -> None:
        name = self.tr("Get an answer") if is_question else self.tr("Full screen")
        self.enlarge.setText(" " + name)
        self.enlarge.setAccessibleName(name)
        self.enlarge.setIcon(icon("full-screen", "on_accent" if is_needed else "accent_text"))
        set_role(self.enlarge, "primary" if is_needed else "quiet")

    def _adapt(self) -> None:
        if self.replies:
            self.replies.setVisible(self.size().expandedTo(_ROOMY) == self.size())

    def _give(self, action: Action) -> None:
        self.chosen.emit(Command(action))


class PhraseCard(Card):
    """`chosen` carries a command."""

    chosen = Signal(object)

    def __init__(self) -> None:
        self.interview, self._views = InterviewBar(), QStackedWidget()
        super().__init__(self.interview, self._views)
        self.body.setContentsMargins(16, 16, 16, 10)
        self.body.setStretch(1, 1)
        self.translation, self.form = TranslationView(), FormView()
        self._views.addWidget(self.form)
        self._views.addWidget(self.translation)
        self.translation.chosen.connect(self.chosen)
        self.interview.chosen.connect(self.chosen)
        self.form.shown.connect(self._show_form)

    @property
    def status(self) -> StatusLine:
        return self.translation.status

    @property
    def shows_translation(self) -> bool:
        return self._views.currentWidget() is self.translation

    def show_sentence(self, conversation: Conversation) -> None:
        self.form.forget()
        self._views.setCurrentWidget(self.translation)
        self.translation.show_sentence(conversation)

    def show_answer(self, conversation: Conversation) -> None:
        self.translation.show_answer(conversation)

    def _show_form(self) -> None:
        self.translation.forget()
        self._views.setCurrentWidget(self.form)

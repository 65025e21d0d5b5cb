"""The window that is turned to the other person, with a strip at its foot for the user."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QStackedWidget, QWidget

from saydial.gui.phrasebook.answering.pads import NumberPad
from saydial.gui.phrasebook.answering.panel import AnswerPanel
from saydial.gui.phrasebook.form_view import FormView
from saydial.gui.phrasebook.interviews import InterviewBar
from saydial.gui.phrasebook.status_line import StatusLine
from saydial.gui.sound_output import SoundOutput
from saydial.gui.widgets import Card, TalkPanel, column, icon_button, label, row
from saydial.phrasebook.consultation.question import ERASE
from saydial.phrasebook.consultation.vocabulary import POINT
from saydial.phrasebook.conversation import Conversation
from saydial.phrasebook.recognition.commands import Action, Command

_FORM_WIDTH = 760


class FullScreenView(QDialog):
    """The user can go on talking: Space works here, and the phrasebook's questions appear here."""

    chosen = Signal(object)

    def __init__(self, parent: QWidget, speaker: SoundOutput, talk: TalkPanel) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._speaker, self._talk = speaker, talk
        self.setWindowTitle(self.tr("Translation"))
        self.panel, self.form = AnswerPanel(), FormView()
        self.interview, self.status = InterviewBar(), StatusLine()
        self.original = label(role="heading", wrap=True)
        self._original = ""
        self._views, self._form_page = QStackedWidget(), QWidget()
        form = Card(self.form)
        form.setMaximumWidth(_FORM_WIDTH)
        self._form_page.setLayout(row(form))
        self._views.addWidget(self.panel)
        self._views.addWidget(self._form_page)
        self.microphone = icon_button("microphone", self.tr("Talk (Space)"))
        self.microphone.pressed.connect(talk.press)
        self.microphone.released.connect(talk.release)
        strip = row(
            self.microphone,
            self.original,
            self.status,
            self.interview,
            icon_button("repeat", self.tr("Repeat"), lambda: self._give(Action.REPEAT)),
            icon_button("slower", self.tr("Slower"), lambda: self._give(Action.SLOWER)),
            icon_button("close", self.tr("Close"), self.close),
        )
        strip.setStretch(1, 1)
        foot = Card(strip)
        foot.body.setContentsMargins(10, 6, 10, 6)
        layout = column(self._views, foot, spacing=16)
        layout.setStretch(0, 1)
        layout.setContentsMargins(32, 20, 32, 16)
        self.setLayout(layout)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.interview.chosen.connect(self.chosen)
        self.form.shown.connect(self._show_form)
        talk.started.connect(lambda: self.original.setText(self.tr("Listening…")))
        talk.stopped.connect(lambda: self.original.setText(self._original))

    def show_sentence(self, conversation: Conversation) -> None:
        assert conversation.current
        translation = conversation.current.utterance(conversation.target)
        self.form.forget()
        self._views.setCurrentWidget(self.panel)
        self.panel.show_sentence(translation, conversation.question)
        self._show_original(conversation.current.text(conversation.spoken))
        self.status.show_answer(conversation.question)
        self.setFocus()

    def show_answer(self, conversation: Conversation) -> None:
        self.panel.show_answer()
        self.status.show_answer(conversation.question)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, text = event.key(), event.text()
        is_typing = isinstance(self.panel.pad, NumberPad) and self.panel.isVisible()
        is_busy = self._speaker.is_playing or self._talk.is_listening or not self.panel.isVisible()
        if key == Qt.Key.Key_Escape and is_busy:
            self._give(Action.STOP)
        elif key == Qt.Key.Key_Space:
            self._talk.take_space(event)
        elif key == Qt.Key.Key_F11:
            self.close()
        elif is_typing and (text.isdecimal() or text in (".", ",")):
            self.panel.touched.emit(str(int(text)) if text.isdecimal() else POINT)
        elif is_typing and key == Qt.Key.Key_Backspace:
            self.panel.touched.emit(ERASE)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.panel.isVisible():
            self.panel.give.click()
        else:
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._talk.take_space(event)

    def _show_form(self) -> None:
        self._views.setCurrentWidget(self._form_page)
        self.panel.forget()
        self._show_original("")
        self.status.show_text("")

    def _show_original(self, text: str) -> None:
        self._original = text
        self.original.setText(text)

    def _give(self, action: Action) -> None:
        self.chosen.emit(Command(action))

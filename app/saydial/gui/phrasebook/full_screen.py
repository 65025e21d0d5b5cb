"""The view that is turned to the other person."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QWidget

from saydial.gui.phrasebook.answer_pads import NumberPad, ReplyButtons
from saydial.gui.phrasebook.displayed_text import DisplayedText
from saydial.gui.phrasebook.large_text import LargeText
from saydial.gui.sound_output import SoundOutput
from saydial.gui.widgets import TalkPanel, announce, button, column, label, row
from saydial.phrasebook.conversation import Turn
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.sets.phrase_set import Answer

_REPLY_HEIGHT = 130
_PAD_WIDTH = 820


class FullScreenView(QDialog):
    """The user can go on talking: Space works here as it does on the page."""

    chosen = Signal(object)
    answered = Signal(object)

    def __init__(self, parent: QWidget, speaker: SoundOutput, talk: TalkPanel) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._speaker, self._talk = speaker, talk
        self.setWindowTitle(self.tr("Translation"))
        self.translation = LargeText(largest=9)
        self.replies, self.pad = ReplyButtons(scale=3), NumberPad(scale=2.6)
        self.replies.setMinimumHeight(_REPLY_HEIGHT)
        self.pad.setMaximumWidth(_PAD_WIDTH)
        self.answer = label(role="display", wrap=True, centred=True)
        self.original = label(role="muted", wrap=True)
        self._original = ""
        controls = (
            button(self.tr("Repeat"), lambda: self._give(Action.REPEAT), icon_name="repeat"),
            button(self.tr("Slower"), lambda: self._give(Action.SLOWER), icon_name="slower"),
            button(self.tr("Close"), self.close, icon_name="close"),
        )
        for control in controls:
            control.setAutoDefault(False)
        footer = row(self.original, *controls)
        footer.setStretch(0, 1)
        layout = column(
            self.translation, self.answer, self.replies, row(self.pad), footer, spacing=20
        )
        layout.setContentsMargins(40, 32, 40, 24)
        self.setLayout(layout)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.replies.answered.connect(self.answered)
        self.pad.answered.connect(self.answered)
        talk.started.connect(lambda: self.original.setText(self.tr("Listening…")))
        talk.stopped.connect(lambda: self.original.setText(self._original))

    def show_sentence(self, shown: DisplayedText) -> None:
        self.translation.show_text(shown.translation, shown.reading)
        self._original = shown.text
        self.original.setText(shown.text)
        self.answer.hide()
        self.pad.reset()
        for buttons, answer in ((self.replies, Answer.YES_NO), (self.pad, Answer.NUMBER)):
            buttons.set_words(shown.reply_words)
            buttons.setVisible(shown.answer is answer)
        self.setFocus()

    def show_answer(self, turn: Turn) -> None:
        """In both languages, so that each can see what the other was told."""
        # Unicode's isolates keep a right-to-left answer from changing places with the other.
        texts = (f"\u2068{text}\u2069" for text in dict.fromkeys((turn.translation, turn.text)))
        self.answer.setText("  ·  ".join(texts))
        self.answer.show()
        announce(self, turn.text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, has_pad = event.key(), self.pad.isVisible()
        if key == Qt.Key.Key_Escape and (self._speaker.is_playing or self._talk.is_listening):
            self._speaker.stop()
            self._talk.cancel()
        elif key == Qt.Key.Key_Space:
            self._talk.take_space(event)
        elif key == Qt.Key.Key_F11:
            self.close()
        elif has_pad and (event.text().isdecimal() or event.text() in (".", ",")):
            self.pad.type(str(int(event.text())) if event.text().isdecimal() else ".")
        elif has_pad and key == Qt.Key.Key_Backspace:
            self.pad.erase()
        elif has_pad and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.pad.finish()
        else:
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._talk.take_space(event)

    def _give(self, action: Action) -> None:
        self.chosen.emit(Command(action))

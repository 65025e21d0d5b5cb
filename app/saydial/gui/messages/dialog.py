"""Dictate, check, confirm, send. Every step can be taken by voice, key or click."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QInputDialog, QPushButton, QWidget

from saydial.gui.context import Context
from saydial.gui.keys import Keys
from saydial.gui.messages.editor import DraftEditor
from saydial.gui.widgets import Banner, SessionPanel, button, column, label, row
from saydial.gui.wording import translated
from saydial.voice.messaging import MessageChanged, MessageEnded, MessageMode


class MessageDialog(QDialog):
    def __init__(self, context: Context, mode: MessageMode, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._context = context
        self.mode = mode
        self.talk = SessionPanel(context, mode, compact=True)
        self.editor = DraftEditor(mode.draft)
        self.banner = Banner()
        self.undo_button = button(self.tr("Undo"), mode.undo, role="quiet", icon_name="undo")
        self.close_button = button(self.tr("Cancel"), self.reject)
        self.send_button = button(
            self.tr("Send…"), mode.ask_to_send, role="primary", icon_name="send"
        )
        self.no_button = button(self.tr("No"), partial(mode.answer, False))
        self.yes_button = button(self.tr("Yes"), partial(mode.answer, True), role="primary")
        self._lay_out()
        self._connect()
        self._show_mode()

    def reject(self) -> None:
        """Escape steps back: out of listening or out of a question, and only then the draft."""
        session = self._context.session
        if session.turn.is_addressed and not self.mode.question:
            session.hush()
        elif session.has_floor(self.mode):
            session.cancel()
        else:
            super().reject()

    def _lay_out(self) -> None:
        self.setWindowTitle(self.tr("Message"))
        target, wording = self.mode.target, self._context.dialing.wording
        heading = self.tr("Message to {name}").format(name=wording.name(target))
        title = label(heading, "title", wrap=True)
        number = label(wording.number(target) if target.name else "", "muted")
        language = self._context.engine.spoken
        caution = self.tr(
            "Dictation is a draft to be checked: in our tests about {percent} % of it was wrong. "
            "Click an underlined word, or press Alt+Down on it, for other words."
        ).format(percent=language.dictation_error_percent)
        commands = self.tr("Say punctuation by name. On its own, say {commands}.").format(
            commands=" / ".join(f"“{example}”" for example in language.message_commands)
        )
        own_words = button(self.tr("My words…"), self._edit_own_words, role="quiet")
        buttons = (self.close_button, self.send_button, self.no_button, self.yes_button)
        layout = column(
            column(title, number, spacing=0),
            self.talk,
            self.editor,
            label(f"{caution}\n{commands}", "caption", wrap=True),
            self.banner,
            row(self.undo_button, own_words, None, *buttons),
            spacing=12,
        )
        layout.setContentsMargins(24, 20, 24, 20)
        layout.setStretchFactor(self.editor, 1)
        self.setLayout(layout)
        self.resize(580, 500)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)
        self.talk.setFocus()

    def _connect(self) -> None:
        self._context.host.happened.connect(self._follow)
        self.editor.changed.connect(self._refresh)
        self.editor.typed.connect(self._context.session.hush)
        self.editor.moved.connect(partial(setattr, self.mode, "cursor"))
        Keys(self, lambda: self.talk)
        send = QKeySequence(Qt.Modifier.CTRL | Qt.Key.Key_Return)
        QShortcut(send, self, self.mode.ask_to_send)

    def _follow(self, event: object) -> None:
        if isinstance(event, MessageChanged):
            self._show_mode()
        elif isinstance(event, MessageEnded):
            self.done(self.DialogCode.Accepted if event.was_sent else self.DialogCode.Rejected)

    def _show_mode(self) -> None:
        mode = self.mode
        self.editor.show_draft(mode.cursor)
        if mode.trouble:
            copy = partial(self._context.host.copy, mode.draft.text)
            action = self.tr("Copy the text"), copy
            self.banner.show_message(translated(mode.trouble), "warning", action)
        else:
            self.banner.show_message(translated(mode.question))
        if mode.question or not self.editor.hasFocus():
            self.talk.setFocus()  # not Yes: Space, pressed to answer by voice, would click it

    def _edit_own_words(self) -> None:
        context = self._context
        context.session.hush()
        prompt = self.tr("Words and names for dictation to learn, one on each line:")
        known = "\n".join(context.settings.own_words)
        text, accepted = QInputDialog.getMultiLineText(self, self.tr("My words"), prompt, known)
        if accepted:
            words = dict.fromkeys(filter(None, map(str.strip, text.splitlines())))
            context.update_settings(own_words=tuple(words))

    def _refresh(self) -> None:
        is_asking = bool(self.mode.question)
        is_open = not (is_asking or self.mode.is_sending)
        self.editor.setReadOnly(not is_open)
        self.talk.setEnabled(not self.mode.is_sending)
        self.talk.set_prompt(
            self.tr("Say yes or no") if is_asking else self.tr("Hold or tap to dictate")
        )
        self.undo_button.setEnabled(is_open and self.editor.draft.can_undo)
        self.send_button.setEnabled(is_open and bool(self.editor.draft.text.strip()))
        for each in (self.close_button, self.send_button):
            each.setVisible(not is_asking)
        for each in (self.no_button, self.yes_button):
            each.setVisible(is_asking)

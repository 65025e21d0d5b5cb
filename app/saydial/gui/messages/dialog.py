"""Dictate, check, confirm, send. Every step can be taken by voice, key or click."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QGuiApplication, QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QInputDialog, QPushButton, QWidget
from shiboken6 import isValid

from saydial.contacts.numbers import format_number, user_region
from saydial.dialer.outcomes import Target
from saydial.gui.context import Context
from saydial.gui.keys import Keys
from saydial.gui.listener import CapturedUtterance
from saydial.gui.messages.editor import DraftEditor
from saydial.gui.sound_output import Cue
from saydial.gui.translation import interface_language
from saydial.gui.widgets import Banner, TalkPanel, button, column, label, row
from saydial.languages import LANGUAGES
from saydial.messages.listening import Command, MessageListener, Said
from saydial.messages.sending import Route, route_in, send

_PAUSE_MS = 1200  # people stop to think in the middle of a message
_LONGEST_SECONDS = 60
_CUE_MS = 400


class MessageDialog(QDialog):
    def __init__(self, context: Context, target: Target, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._context = context
        self._target = target
        self._listener = self._new_listener()
        self._if_yes: Callable[[], object] | None = None  # set while a question is open
        self._is_sending = False
        self._number = format_number(target.number, user_region())
        self._recipient = target.name or self._number
        pause_ms = max(context.settings.pause_ms, _PAUSE_MS)
        self.talk = TalkPanel(
            context,
            lambda: self._listener.stream(expecting_answer=self._if_yes is not None),
            compact=True,
            pause_ms=pause_ms,
            limit_seconds=_LONGEST_SECONDS,
        )
        self.editor = DraftEditor()
        self.banner = Banner()
        self.undo_button = button(self.tr("Undo"), self.editor.undo, role="quiet", icon_name="undo")
        self.close_button = button(self.tr("Cancel"), self.reject)
        self.send_button = button(
            self.tr("Send…"), self.ask_to_send, role="primary", icon_name="send"
        )
        self.no_button = button(self.tr("No"), partial(self.answer, False))
        self.yes_button = button(self.tr("Yes"), partial(self.answer, True), role="primary")
        self._resume = QTimer(self, singleShot=True, interval=_CUE_MS)
        self._lay_out()
        self._connect()
        self._refresh()
        self._resume.start()

    def ask_to_send(self) -> None:
        text = self.editor.draft.text.strip()
        if not text or self._is_sending:
            return
        question = {
            Route.SMS: self.tr("Open this message to {name} in your messaging app?"),
            Route.KDE_CONNECT: self.tr("Send this message to {name} now?"),
            Route.CLIPBOARD: self.tr("Copy this message to the clipboard?"),
            Route.PRACTICE: self.tr("Practice: send this message to {name}?"),
        }[route_in(self._context.settings)].format(name=self._recipient)
        self._ask(question, partial(self._send, text), read_out=text)

    def answer(self, yes: bool) -> None:
        action, self._if_yes = self._if_yes, None
        self._hush()
        self.banner.hide()
        self._refresh()
        self.talk.setFocus()
        if yes and action:
            action()

    def reject(self) -> None:
        """Escape steps back: out of a question or out of listening, and only then the draft."""
        if self._is_sending:
            return
        if self._if_yes:
            self.answer(False)
        elif self.talk.is_addressed:
            self._hush()
        elif self.editor.draft.text.strip():
            self._ask(
                self.tr("Discard this message?"), partial(self.done, QDialog.DialogCode.Rejected)
            )
        else:
            super().reject()

    def done(self, result: int) -> None:
        self._hush()
        super().done(result)

    def _lay_out(self) -> None:
        self.setWindowTitle(self.tr("Message"))
        title = label(self.tr("Message to {name}").format(name=self._recipient), "title", wrap=True)
        number = label(self._number if self._target.name else "", "muted")
        language = self._context.engine.language
        caution = self.tr(
            "Dictation is a draft to be checked: in our tests about {percent} % of it was wrong. "
            "Click an underlined word, or press Alt+Down on it, for other words."
        ).format(percent=LANGUAGES[language].dictation_error_percent)
        commands = self.tr("Say punctuation by name. On its own, say {commands}.").format(
            commands=" / ".join(f"“{example}”" for example in LANGUAGES[language].message_commands)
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
        self.talk.heard.connect(self._on_heard)
        self.editor.changed.connect(self._refresh)
        self.editor.typed.connect(self._hush)
        self._resume.timeout.connect(self._listen)
        self._context.listener.woken.connect(self._listen)
        Keys(self, lambda: self.talk)
        QShortcut(QKeySequence(Qt.Modifier.CTRL | Qt.Key.Key_Return), self, self.ask_to_send)

    def _on_heard(self, heard: CapturedUtterance) -> None:
        said: Said = heard.result
        if said.command:
            self._obey(said.command)
        elif said.words and not self._if_yes:
            self.editor.dictate(said.words)
            self._listen()
        else:
            self._context.speaker.cue(Cue.REJECTED)

    def _obey(self, command: Command) -> None:
        self._context.speaker.cue(Cue.UNDERSTOOD)
        if command is Command.SEND:
            self.ask_to_send()
        elif command is Command.CLOSE:
            self.reject()
        elif command is Command.UNDO:
            self.editor.undo()
        else:
            self.answer(command is Command.YES)
        if not (self._if_yes or self._is_sending):
            self._resume.start()

    def _ask(self, question: str, if_yes: Callable[[], object], read_out: str = "") -> None:
        self._hush()
        self._if_yes = if_yes
        self.banner.show_message(question)
        self._refresh()
        self.talk.setFocus()  # not Yes: Space, pressed to answer by voice, would click it
        spoken = f"{read_out}\n{question}".strip()
        self._context.speaker.say(spoken, interface_language(), self._listen_soon)

    def _send(self, text: str) -> None:
        context = self._context
        self._is_sending = True
        self._refresh()
        copy = partial(context.tasks.post, QGuiApplication.clipboard().setText)
        work = partial(send, context.settings, self._target.number, text, copy)
        context.tasks.run(work, self._on_sent, self._on_unsent, owner=self)

    def _on_sent(self, route: Route) -> None:
        news = {
            Route.SMS: self.tr("The message to {name} is in your messaging app."),
            Route.KDE_CONNECT: self.tr("The message to {name} was handed to your phone."),
            Route.CLIPBOARD: self.tr("The message is on the clipboard."),
            Route.PRACTICE: self.tr("Practice: nothing was sent."),
        }[route]
        self._context.notify(news.format(name=self._recipient), "done")
        self.accept()

    def _on_unsent(self, cause: str) -> None:
        self._is_sending = False
        copy = partial(QGuiApplication.clipboard().setText, self.editor.draft.text)
        self.banner.show_message(cause, "warning", (self.tr("Copy the text"), copy))
        self._refresh()

    def _edit_own_words(self) -> None:
        self._hush()
        context = self._context
        prompt = self.tr("Words and names for dictation to learn, one on each line:")
        known = "\n".join(context.settings.own_words)
        text, accepted = QInputDialog.getMultiLineText(self, self.tr("My words"), prompt, known)
        if accepted:
            words = dict.fromkeys(filter(None, map(str.strip, text.splitlines())))
            context.update_settings(own_words=tuple(words))
            self._listener = self._new_listener()

    def _new_listener(self) -> MessageListener:
        context = self._context
        return MessageListener(context.engine, context.book.contacts(), context.settings.own_words)

    def _listen_soon(self) -> None:
        if isValid(self):
            self._resume.start()

    def _listen(self) -> None:
        if self.isVisible() and not (self._is_sending or self.talk.is_listening):
            self.talk.start(unprompted=True)

    def _hush(self) -> None:
        self._resume.stop()
        self.talk.cancel()
        self._context.speaker.stop()

    def _refresh(self) -> None:
        is_asking = self._if_yes is not None
        is_open = not (is_asking or self._is_sending)
        self.editor.setReadOnly(not is_open)
        self.talk.setEnabled(not self._is_sending)
        self.talk.set_prompt(
            self.tr("Say yes or no") if is_asking else self.tr("Hold or tap to dictate")
        )
        self.undo_button.setEnabled(is_open and self.editor.draft.can_undo)
        self.send_button.setEnabled(is_open and bool(self.editor.draft.text.strip()))
        for each in (self.close_button, self.send_button):
            each.setVisible(not is_asking)
        for each in (self.no_button, self.yes_button):
            each.setVisible(is_asking)

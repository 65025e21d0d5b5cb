"""The mode in which a message is dictated, read back, and sent after a yes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from saydial.audio.capture import CapturedUtterance, Stream
from saydial.audio.cues import Cue
from saydial.contacts import Contact
from saydial.dialer import grammar
from saydial.dialer.outcomes import Target
from saydial.messages.draft import DictatedWord, Draft
from saydial.messages.listening import Command, MessageListener, Said
from saydial.messages.sending import Route, route_in, send
from saydial.translation import Message, translate
from saydial.voice.events import Recognized
from saydial.voice.host import Action
from saydial.voice.mode import Mode
from saydial.voice.wording import Wording

if TYPE_CHECKING:
    from saydial.voice.session import Session

__all__ = ["MessageBegan", "MessageChanged", "MessageEnded", "MessageMode"]


@dataclass(frozen=True)
class MessageBegan:
    mode: MessageMode


@dataclass(frozen=True)
class MessageChanged:
    """Its draft, its question, or whether it is being sent."""


@dataclass(frozen=True)
class MessageEnded:
    was_sent: bool


class MessageMode(Mode):
    """One message. Nothing that was dictated is sent, or thrown away, without a yes."""

    least_pause_ms = 1200  # people stop to think in the middle of a message
    limit_seconds = 60.0

    def __init__(
        self, session: Session, target: Target, contacts: Callable[[], Sequence[Contact]]
    ) -> None:
        super().__init__(session)
        self.target = target
        self.draft = Draft()
        self.cursor = 0  # where dictation goes
        self.question = ""
        self.trouble = ""  # why it could not be sent
        self.is_sending = False
        self._if_yes: Action | None = None
        self._contacts = contacts
        self._listener = self._new_listener()
        self._route = route_in(session.settings)
        self._recipient = Wording(session.host.language).spoken_target(
            Target(target.number, target.name)
        )

    def begin(self, body: Sequence[DictatedWord] = ()) -> None:
        """A `body` came in the same breath, and is read back at once."""
        self.session.begin(self)
        self.cursor = self.draft.dictate(body)
        self.session.emit(MessageBegan(self))
        if body:
            self.ask_to_send()
        else:
            prompt = Message("messages.dictate", "Your message to {name}?", name=self._recipient)
            self.session.say(prompt, then=self.session.invite)

    def ask_to_send(self) -> None:
        text = self.draft.text.strip()
        if text and not self.is_sending:
            route = self._route
            name = self.target.name or Wording(self.session.host.language).number(self.target)
            spoken = f"{text}\n{translate(_question(route, self._recipient), self._prompts)}"
            self._ask(_question(route, name), partial(self._send, text), spoken)

    def answer(self, yes: bool) -> None:
        if not (action := self._if_yes):
            return
        self._drop_question()
        if yes:
            action()
        else:
            self.session.invite()

    def undo(self) -> None:
        self.draft.undo()
        self.cursor = len(self.draft.text)
        self.session.emit(MessageChanged())

    def expect(self) -> Callable[[], Stream]:
        return partial(self._listener.stream, expecting_answer=bool(self.question))

    def claims(self, result: Any) -> bool:
        return result.command is not None

    def hear(self, heard: CapturedUtterance) -> None:
        said: Said = heard.result
        if self.is_sending:
            return
        if said.command:
            self._obey(said.command)
        elif self.question:
            self.session.miss()
        elif said.words:
            self._dictate(said.words)
        else:
            self.session.host.cue(Cue.REJECTED)

    def examples(self) -> Sequence[str]:
        if not self.question:
            return self.session.engine.spoken.message_commands
        yes, no, *_ = grammar.examples(self.language, grammar.ANSWERING_RULES[:1])
        return yes.text, no.text

    def cancel(self) -> None:
        if self.question:
            self.answer(False)
        else:
            self.release(self._end)

    def release(self, leave: Action) -> None:
        if self.is_sending:
            return
        if self.draft.text.strip():
            self._ask(Message("messages.discard", "Discard this message?"), leave)
        else:
            leave()

    def leave(self) -> None:
        self.session.emit(MessageEnded(was_sent=False))

    def configure(self) -> None:
        session, listener = self.session, self._listener
        if (listener.engine, listener.own_words) != (session.engine, session.settings.own_words):
            self._listener = self._new_listener()
        asked_for, self._route = self._route, route_in(session.settings)
        # A yes must not send it another way than was asked.
        if self.question and (asked_for is not self._route or not session.is_asking):
            self._drop_question()

    def _new_listener(self) -> MessageListener:
        session = self.session
        return MessageListener(session.engine, self._contacts(), session.settings.own_words)

    @property
    def _prompts(self) -> str:
        return self.session.host.language

    def _dictate(self, words: Sequence[DictatedWord]) -> None:
        """At the cursor, but never in the middle of a dictated word."""
        inside = (span for span in self.draft.spans if span.start < self.cursor < span.end)
        start = min(next((span.end for span in inside), self.cursor), len(self.draft.text))
        self.cursor = self.draft.dictate(words, start)
        self.session.emit(Recognized(self.draft.text[start : self.cursor].strip()))
        self.session.emit(MessageChanged())
        self.session.invite(at_once=True)

    def _obey(self, command: Command) -> None:
        self.session.host.cue(Cue.UNDERSTOOD)
        if command is Command.CLOSE:
            self.cancel()
        elif command in (Command.YES, Command.NO):
            self.answer(command is Command.YES)
        elif command is Command.SEND and self.draft.text.strip():
            self.ask_to_send()
        else:
            if command is Command.UNDO:
                self._drop_question()
                self.undo()
            self.session.invite()

    def _ask(self, question: str, if_yes: Action, spoken: str = "") -> None:
        self.question, self._if_yes, self.trouble = question, if_yes, ""
        self.session.emit(MessageChanged())
        self.session.ask(spoken or question)

    def _drop_question(self) -> None:
        self.question, self._if_yes = "", None
        self.session.settle()
        self.session.emit(MessageChanged())

    def _send(self, text: str) -> None:
        host = self.session.host
        self.is_sending = True
        self.session.emit(MessageChanged())

        def copy(text: str) -> None:
            host.post(partial(host.copy, text))

        work = partial(send, self.session.settings, self.target.number, text, copy)
        host.run(work, self._on_sent, self._on_unsent)

    def _on_sent(self, route: Route) -> None:
        self._end(was_sent=True)
        name = self.target.name or Wording(self._prompts).number(self.target)
        self.session.tell(_news(route, name), "done")

    def _on_unsent(self, cause: str) -> None:
        self.is_sending, self.trouble = False, cause
        self.session.emit(MessageChanged())
        self.session.say(cause)

    def _end(self, *, was_sent: bool = False) -> None:
        self.session.end(self)
        self.session.emit(MessageEnded(was_sent))


def _question(route: Route, name: str) -> str:
    match route:
        case Route.SMS:
            return Message(
                "messages.ask_sms", "Open this message to {name} in your messaging app?", name=name
            )
        case Route.KDE_CONNECT:
            return Message("messages.ask_phone", "Send this message to {name} now?", name=name)
        case Route.CLIPBOARD:
            return Message("messages.ask_clipboard", "Copy this message to the clipboard?")
        case Route.PRACTICE:
            return Message(
                "messages.ask_practice", "Practice: send this message to {name}?", name=name
            )


def _news(route: Route, name: str) -> str:
    match route:
        case Route.SMS:
            return Message(
                "messages.sent_sms", "The message to {name} is in your messaging app.", name=name
            )
        case Route.KDE_CONNECT:
            return Message(
                "messages.sent_phone", "The message to {name} was handed to your phone.", name=name
            )
        case Route.CLIPBOARD:
            return Message("messages.sent_clipboard", "The message is on the clipboard.")
        case Route.PRACTICE:
            return Message("messages.sent_practice", "Practice: nothing was sent.")

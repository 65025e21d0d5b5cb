"""The dialer that the window and the command line both drive."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING

from saydial.calls import CallBackend, CallState
from saydial.dialer import grammar
from saydial.dialer.books import Book
from saydial.dialer.conversation import Conversation, Dial, HangUp, Step
from saydial.dialer.line import Line
from saydial.dialer.meaning import Meaning
from saydial.dialer.outcomes import (
    Cancelled,
    Countdown,
    Failed,
    HungUp,
    Intent,
    Outcome,
    Placed,
    Question,
    Target,
)
from saydial.dialer.recognition import CommandRecognizer
from saydial.dialer.understanding import Understanding
from saydial.speech_setup import SpeechSetup

if TYPE_CHECKING:
    from saydial.contacts.book import BookChange
    from saydial.learning.nicknames import Nicknames
    from saydial.learning.streams import RecordingStream
    from saydial.store.history import CallHistory
    from saydial_recognizer import Result

__all__ = ["Dialer"]

_ANSWERS = (Intent.YES, Intent.CHOOSE)


class Dialer:
    """Any thread may call it. Only `cancel`, `examples` and the properties are sure to be quick.

    It has no clock: whoever shows a `Countdown` runs the timer, and then calls `confirm`.
    """

    def __init__(
        self,
        engine: SpeechSetup,
        book: Book,
        backend: CallBackend,
        history: CallHistory | None = None,
        nicknames: Nicknames | None = None,
    ) -> None:
        self.engine = engine
        self.heard = Understanding()
        self._book = book
        self._nicknames = nicknames
        # The utterance behind what is pending, and the last that led to a call, with that call.
        self._request: Result | None = None
        self._fulfilled: tuple[Result, Target] | None = None
        self._line = Line(backend, book, history, engine.settings.region)
        self._conversation = Conversation(
            seconds=max(engine.settings.countdown_s, 0),
            region=engine.settings.region,
            dialable=self._line.dialable,
            last_target=self._line.last_target,
        )
        # Two locks, so that cancelling never waits for a grammar to be built.
        self._talking = threading.RLock()
        self._building = threading.RLock()
        self._commands: CommandRecognizer | None = None
        self._changes: deque[BookChange] = deque()
        self._unsubscribe = book.subscribe(self._changes.append)

    @property
    def backend(self) -> CallBackend:
        return self._line.backend

    @backend.setter
    def backend(self, backend: CallBackend) -> None:
        if backend is not self._line.backend:
            self.cancel()  # what began as practice must not end as a real call
        self._line.backend = backend

    @property
    def pending(self) -> Countdown | Question | None:
        return self._conversation.pending

    def examples(self) -> list[grammar.Example]:
        """What can be said now, with the name of the person who is called most."""
        callable_ = (contact for contact in self._book.contacts() if contact.default_number)
        contact = max(callable_, key=lambda each: (each.call_count, each.favourite), default=None)
        rules = grammar.ANSWERING_RULES if self.pending else grammar.IDLE_RULES
        return grammar.examples(self.engine.language, rules, contact.name if contact else "")

    def prepare(self) -> CommandRecognizer:
        """Load the model and bring the grammar up to date, rather than when the user speaks."""
        with self._building:
            if self._commands is None:
                self._changes.clear()
                self._commands = CommandRecognizer(self.engine, self._book.contacts())
            elif self._changes:
                while self._changes:
                    change = self._changes.popleft()
                    self._commands.directory.update(change.added + change.updated, change.removed)
                self._commands.update()
            if self._nicknames:
                self._commands.use_nicknames(self._nicknames.of_contacts(self.engine.model))
            self._commands.follow_profile()
            return self._commands

    def stream(self) -> RecordingStream:
        """A stream for one utterance, whose result goes to `hear`."""
        with self._building:
            commands = self.prepare()
            with self._talking:
                pending, offered = self.pending, self._conversation.offered_contacts()
            if pending:
                commands.expect_answer(offered)
            else:
                commands.expect_command()
            return commands.stream()

    def hear(self, result: Result) -> Outcome:
        with self._building:
            heard = self.heard = self.prepare().interpret(result)
        if heard.choices and heard.choices[0].meaning.intent not in _ANSWERS:
            self._request = result
        return self._take(lambda: self._conversation.hear(heard))

    def call(self, target: Target) -> Outcome:
        """Begin a call that was asked for by key or click."""
        self._request = None
        return self._take(lambda: self._conversation.act(Meaning(Intent.CALL, target=target)))

    def redial(self) -> Outcome:
        self._request = None
        return self._take(lambda: self._conversation.act(Meaning(Intent.REDIAL)))

    def choose(self, index: int) -> Outcome:
        """Take one of the question's choices, or of the countdown's alternatives."""
        return self._take(lambda: self._conversation.choose(index))

    def answer(self, yes: bool) -> Outcome:
        return self._take(self._conversation.agree if yes else self._conversation.cancel)

    def confirm(self, countdown: Countdown) -> Placed | Failed | None:
        """Place the call, unless this countdown has been cancelled or replaced meanwhile."""
        with self._talking:
            if self.pending is not countdown or not isinstance(countdown, Countdown):
                return None
            self._conversation.cancel()
        return self._place(countdown.target)

    def learn(self) -> None:
        """Learn from the utterance that led to the last call, if it did and this is still to do."""
        fulfilled, self._fulfilled = self._fulfilled, None
        if fulfilled and self.engine.settings.keep_learning:
            with self._building:
                lesson = self.prepare().lesson(*fulfilled)
            self.engine.learner.learn(lesson)

    def cancel(self) -> Cancelled:
        with self._talking:
            self._request = None
            return self._conversation.cancel()

    def hang_up(self) -> HungUp | Failed:
        return self._line.hang_up()

    def poll(self) -> CallState | Failed:
        """How the last call is doing. A failure is returned once, and goes into the history."""
        return self._line.poll()

    def close(self) -> None:
        self.cancel()
        self._unsubscribe()
        self.backend.close()

    def _take(self, next_step: Callable[[], Step]) -> Outcome:
        with self._talking:
            step = next_step()
        if isinstance(step, Dial):
            return self._place(step.target)
        if not self.pending:
            self._request = None
        return self._line.hang_up() if isinstance(step, HangUp) else step

    def _place(self, target: Target) -> Placed | Failed:
        request, self._request = self._request, None
        self._fulfilled = (request, target) if request else None
        return self._line.place(target)

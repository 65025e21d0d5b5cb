"""Joins the dialing conversation to its recognizer and to the address book."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from saydial.contacts import Contact
from saydial.dialer import grammar
from saydial.dialer.books import Book
from saydial.dialer.conversation import Conversation, Pending, Step
from saydial.dialer.outcomes import Cancelled, Countdown, Dial, Digits, Intent, Target
from saydial.dialer.recognition import CommandRecognizer
from saydial.dialer.spoken_numbers import NumberingPlan
from saydial.dialer.understanding import Understanding
from saydial.speech_setup import SpeechSetup

if TYPE_CHECKING:
    from saydial.contacts.book import BookChange
    from saydial.dialer.call_log import CallLog
    from saydial.learning.nicknames import Nicknames
    from saydial_recognizer import Result, Stream

__all__ = ["Dialer"]

_ANSWERS = (Intent.YES, Intent.CHOOSE, Intent.HELP)


class Dialer:
    """It has no clock and no line: it says what is to happen, and the session has that done.

    `prepare`, `understand`, `learn` and the opening of a stream may be slow, and are for any
    thread. The rest is quick, and for one.
    """

    def __init__(
        self,
        engine: SpeechSetup,
        book: Book,
        log: CallLog,
        nicknames: Nicknames | None = None,
        is_practice: Callable[[], bool] = lambda: False,
    ) -> None:
        self.engine = engine
        self.heard = Understanding()
        self._book = book
        self._nicknames = nicknames
        # The utterance behind what is pending, and the last that led to a call, with that call.
        self._request: Result | None = None
        self._fulfilled: tuple[Result, Target] | None = None
        self._conversation = Conversation(
            seconds=max(engine.settings.countdown_s, 0),
            region=engine.settings.region,
            is_valid=NumberingPlan(engine.spoken, engine.settings.region).is_valid,
            dialable=log.dialable,
            last_target=lambda: log.last_dialed(is_practice()),
        )
        self._building = threading.RLock()
        self._commands: CommandRecognizer | None = None
        self._example_name = ""
        self._changes: deque[BookChange] = deque()
        self._unsubscribe = book.subscribe(self._changes.append)

    @property
    def pending(self) -> Pending | None:
        return self._conversation.pending

    def examples(self) -> list[grammar.Example]:
        """What can be said to it now. Once it is prepared, they name who is called most."""
        rules: Sequence[str] = grammar.ANSWERING_RULES[:1] if self.pending else grammar.IDLE_RULES
        if isinstance(self.pending, Digits):
            rules = [grammar.NUMBER_GROUP]
        own = [rule for rule in rules if rule != grammar.EVERYWHERE]
        return grammar.examples(self.engine.language, own, self._example_name)

    def prepare(self) -> CommandRecognizer:
        """Load the model and bring the grammar up to date, rather than when the user speaks."""
        with self._building:
            if self._commands is None:
                self._changes.clear()
                contacts = self._book.contacts()
                self._example_name = _most_called(contacts)
                self._commands = CommandRecognizer(self.engine, contacts)
            elif self._changes:
                while self._changes:
                    change = self._changes.popleft()
                    self._commands.directory.update(change.added + change.updated, change.removed)
                self._commands.update()
                self._example_name = _most_called(self._book.contacts())
            if self._nicknames:
                self._commands.use_nicknames(self._nicknames.of_contacts(self.engine.model))
            self._commands.follow_profile()
            return self._commands

    def expect(self, also: Sequence[str] = ()) -> Callable[[], Stream]:
        """What opens a stream for all that can be said at this moment, and for the rules `also`."""
        return partial(self._open_stream, self.pending, self._conversation.offered_contacts(), also)

    def stream(self) -> Stream:
        return self.expect()()

    def understand(self, result: Result) -> Understanding:
        with self._building:
            return self.prepare().interpret(result)

    def hear(self, result: Result, heard: Understanding | None = None) -> Step:
        self.heard = heard or self.understand(result)
        if self.heard.choices and self.heard.choices[0].meaning.intent not in _ANSWERS:
            self._request = result
        return self._note(self._conversation.hear(self.heard))

    def call(self, target: Target) -> Step:
        """Begin a call to a number that was not spoken."""
        self._request = None
        return self._note(self._conversation.call(target))

    def choose(self, index: int) -> Step:
        """Take one of the question's choices, or of the countdown's alternatives."""
        return self._note(self._conversation.choose(index))

    def agree(self) -> Step:
        return self._note(self._conversation.agree())

    def disagree(self) -> Step:
        return self._note(self._conversation.disagree())

    def confirm(self, countdown: Countdown) -> Dial | None:
        """The countdown has run out. None if it had been cancelled or replaced."""
        if self.pending is not countdown or not isinstance(countdown, Countdown):
            return None
        self.agree()
        return Dial(countdown.target)

    def cancel(self) -> Cancelled:
        self._request = None
        return self._conversation.cancel()

    def learn(self) -> None:
        """Learn from the utterance that led to the last call, if it did and this is still to do."""
        fulfilled, self._fulfilled = self._fulfilled, None
        if fulfilled and self.engine.settings.keep_learning:
            with self._building:
                lesson = self.prepare().lesson(*fulfilled)
            self.engine.learner.learn(lesson)

    def close(self) -> None:
        self.cancel()
        self._unsubscribe()

    def _open_stream(
        self, pending: Pending | None, offered: list[Contact | None], also: Sequence[str]
    ) -> Stream:
        with self._building:
            commands = self.prepare()
            if isinstance(pending, Digits):
                commands.expect_only((grammar.NUMBER_GROUP, grammar.EVERYWHERE, *also))
            elif pending:
                commands.expect_answer(offered, also)
            else:
                commands.expect_command(also)
            return commands.stream()

    def _note(self, step: Step) -> Step:
        if isinstance(step, Dial):
            self._fulfilled = (self._request, step.target) if self._request else None
        if not self.pending:
            self._request = None
        return step


def _most_called(contacts: Sequence[Contact]) -> str:
    callable_ = (contact for contact in contacts if contact.default_number)
    contact = max(callable_, key=lambda each: (each.call_count, each.favourite), default=None)
    return contact.name if contact else ""

"""The mode that leads to a call."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from saydial.audio.capture import CapturedUtterance, InterpretedStream, Stream
from saydial.audio.cues import Cue
from saydial.calls import CallEvent, CallService, Change
from saydial.decision import Decision
from saydial.dialer.books import Book
from saydial.dialer.conversation import Obey, Step
from saydial.dialer.dialer import Dialer
from saydial.dialer.outcomes import (
    Cancelled,
    Compose,
    Countdown,
    Dial,
    Digits,
    Intent,
    Outcome,
    Question,
    Rejection,
    RejectionReason,
    Target,
)
from saydial.dialer.samples import sample_book
from saydial.voice.events import Recognized
from saydial.voice.messaging import MessageMode
from saydial.voice.mode import Mode
from saydial.voice.wording import Wording

if TYPE_CHECKING:
    from saydial.dialer.call_log import CallLog
    from saydial.learning.nicknames import Nicknames
    from saydial.voice.session import Session

__all__ = ["DialerPrepared", "DialingMode", "DialingStep"]


@dataclass(frozen=True)
class DialingStep:
    outcome: Outcome
    heard: str = ""  # the words that led to it, if any did


@dataclass(frozen=True)
class DialerPrepared:
    """After a change of the contacts, the settings or the back end."""

    trouble: str = ""


class DialingMode(Mode):
    """With `offers_samples`, someone who practises with an empty book gets fictional contacts.
    `takes_messages` is for a view that can show a draft."""

    def __init__(
        self,
        session: Session,
        calls: CallService,
        log: CallLog,
        book: Book,
        nicknames: Nicknames | None = None,
        *,
        offers_samples: bool = False,
        takes_messages: bool = False,
    ) -> None:
        super().__init__(session)
        self.calls = calls
        self._log = log
        self._book = book
        self._nicknames = nicknames
        self._offers_samples = offers_samples
        self._takes_messages = takes_messages
        self._backend_name = session.settings.call_backend
        self._began_as_practice = calls.is_practice
        self.dialer = self._new_dialer()
        self._unsubscribe = book.subscribe(lambda _: session.host.post(self._follow_sources))
        session.subscribe(self._on_event)

    @property
    def wording(self) -> Wording:
        return Wording(self.session.host.language, self.session.settings.region)

    def prepare(self) -> None:
        """Have the recognizer ready before the user speaks."""
        emit = self.session.emit
        self.session.host.run(
            self.dialer.prepare,
            lambda _: emit(DialerPrepared()),
            lambda trouble: emit(DialerPrepared(trouble)),
            queue="grammar",
        )

    def close(self) -> None:
        self._unsubscribe()
        self.dialer.close()

    def call(self, target: Target, *, by_voice: bool = False) -> None:
        """Count down to a number that was not spoken. The home page must be open."""
        self._take(self.dialer.call(target), by_voice=by_voice)

    def choose(self, index: int) -> None:
        self._take(self.dialer.choose(index))

    def agree(self) -> None:
        if self.dialer.pending:
            self._take(self.dialer.agree())

    def expect(self) -> Callable[[], Stream]:
        dialer, open_stream = self.dialer, self.dialer.expect(self.session.companion_rules())
        return lambda: InterpretedStream(open_stream(), lambda r: (r, dialer.understand(r)))

    def claims(self, result: Any) -> bool:
        return True  # its grammar has every command

    def hear(self, heard: CapturedUtterance) -> None:
        was_counting = self.session.is_counting_down
        step, understood = self.dialer.hear(*heard.result), self.dialer.heard
        best = understood.choices[0] if understood.choices else None
        # The question says what a near miss sounded like. It was not heard as this.
        words = best.text if best and not (isinstance(step, Question) and step.doubt) else ""
        if words:
            self.session.emit(Recognized(words))
        if isinstance(step, Cancelled) and understood.decision is Decision.ACCEPT:
            # In a countdown "hang up" means the call to come, and never the one in progress.
            meaning = understood.choices[0].meaning
            if meaning.intent is Intent.HANG_UP and self.calls.calls and not was_counting:
                self.leave()
                step = Obey(meaning)
        self._take(step, words, by_voice=True)

    def examples(self) -> list[str]:
        return [example.text for example in self.dialer.examples()]

    def cancel(self) -> None:
        if self.dialer.pending:
            self._take(self.dialer.cancel())

    def interrupt(self) -> None:
        self._take(self.dialer.disagree(), by_voice=True)

    def leave(self) -> None:
        if self.dialer.pending:
            self.session.settle()
            self.session.emit(DialingStep(self.dialer.cancel()))

    def configure(self) -> None:
        if self._backend_name != self.session.settings.call_backend:
            self._backend_name = self.session.settings.call_backend
            self.leave()
        if self.dialer.engine is not self.session.engine:
            self._replace_dialer()
            self.prepare()

    def _take(self, step: Step, heard: str = "", *, by_voice: bool = False) -> None:
        session = self.session
        if isinstance(step, Obey):
            if not self.dialer.pending and session.is_asking:  # it was a question's answer
                session.settle()
                session.emit(DialingStep(Cancelled()))
            session.obey(step.meaning)
            return
        if isinstance(step, Rejection) and self.dialer.pending:
            session.miss()
            return
        if isinstance(step, Dial) and self._began_as_practice != self.calls.is_practice:
            step = Cancelled()  # what began as practice must not end as a real call
        self._began_as_practice = self.calls.is_practice
        session.settle()
        if isinstance(step, Rejection):
            session.host.cue(Cue.REJECTED)
        elif by_voice:
            session.host.cue(Cue.UNDERSTOOD)
        if not isinstance(step, Rejection | Cancelled):
            session.show_page_of(self)
        session.emit(DialingStep(step, heard))
        self._carry_out(step, by_voice)

    def _carry_out(self, outcome: Outcome, by_voice: bool) -> None:
        session, prompt = self.session, self.wording.spoken(outcome)
        match outcome:
            case Countdown(seconds=seconds):
                confirm = partial(self._confirm, outcome)
                session.count_down(prompt, seconds, confirm, by_voice=by_voice)
            case Question() | Digits():
                session.ask(prompt, by_voice=by_voice)
            case Dial(target):
                self.calls.place(target)
            case Compose(target, body):
                if self._takes_messages:
                    MessageMode(session, target, self._book.contacts).begin(body)
            case Rejection(RejectionReason.NOT_UNDERSTOOD):
                pass  # the cue says it, and sooner
            case _:
                session.say(prompt)

    def _confirm(self, countdown: Countdown) -> None:
        if dial := self.dialer.confirm(countdown):
            self._take(dial)

    def _on_event(self, event: object) -> None:
        if isinstance(event, CallEvent) and event.change is Change.PLACED:
            self.session.learn(self.dialer.learn)
        elif isinstance(event, CallEvent) and event.change is Change.BACKEND:
            self.leave()
            self._follow_sources()

    def _follow_sources(self) -> None:
        if self.uses_samples != self._wants_samples():
            self._replace_dialer()
        self.prepare()

    def _wants_samples(self) -> bool:
        return self._offers_samples and self.calls.is_practice and not len(self._book)

    def _replace_dialer(self) -> None:
        self.leave()
        if self.session.mode is self and self.session.turn.is_listening:
            self.session.hush()
        self.dialer.close()
        self.dialer = self._new_dialer()

    def _new_dialer(self) -> Dialer:
        engine, calls = self.session.engine, self.calls
        self.uses_samples = self._wants_samples()
        book = sample_book(engine.language) if self.uses_samples else self._book
        nicknames = None if self.uses_samples else self._nicknames
        return Dialer(engine, book, self._log, nicknames, lambda: calls.is_practice)

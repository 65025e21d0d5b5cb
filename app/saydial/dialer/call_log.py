"""Joins calls to the address book: names callers, and keeps the history and call counts true."""

from __future__ import annotations

import logging
from collections.abc import Callable
from dataclasses import asdict, replace
from typing import TYPE_CHECKING

from saydial.calls import Call, CallEvent, CallState, Change, Ending, Target
from saydial.contacts import PhoneNumber
from saydial.contacts.numbers import normalize, user_region
from saydial.dialer.books import Book
from saydial.dialer.emergency import is_emergency
from saydial.errors import SaydialError

if TYPE_CHECKING:
    from saydial.store.history import CallHistory

# A number that lacks only its country code or trunk prefix still has this many digits.
_FEWEST_NATIONAL_DIGITS = 8
_LONGEST_PREFIX = 4
_MOST_NAMES = 2


class CallLog:
    """`wording` puts a failure into the user's language, in which it is then stored."""

    def __init__(
        self,
        book: Book,
        history: CallHistory | None,
        region: Callable[[], str] = str,
        wording: Callable[[str], str] = str,
    ) -> None:
        self._book = book
        self._history = history
        self._region = region
        self._wording = wording
        self._rows: dict[int, int] = {}  # the history's id for each call that is up
        self._latest: dict[bool, Call] = {}  # by `incoming`, for when there is no history

    def dialable(self, target: Target) -> Target:
        """With its number as the address book would store it, if it is a number at all."""
        try:
            written = PhoneNumber(target.number, extension=target.extension)
            number = normalize(written, self._region().upper() or user_region())
        except SaydialError:
            return target  # the back end says what is wrong with it
        return replace(target, number=number.number, extension=number.extension)

    def is_emergency(self, number: str) -> bool:
        return is_emergency(number, self._region())

    def identify(self, number: str, name: str = "") -> Target:
        """Who has this number. `name` stands in for a stranger's, and a shared line names both."""
        number = self.dialable(Target(number)).number if number else ""
        known = [(each, phone) for each in self._book.contacts() for phone in each.numbers]
        fitting = [pair for pair in known if pair[1].number == number] or [
            pair for pair in known if _differ_by_prefix(pair[1].number, number)
        ]
        # Anyone in an office may call from its switchboard, so an extension identifies nobody.
        owners = {each.id: Target.of(each, phone) for each, phone in fitting if not phone.extension}
        if len(owners) == 1:
            return replace(next(iter(owners.values())), number=number)
        names = sorted({owner.name for owner in owners.values()})
        return Target(number, " / ".join(names) if 0 < len(names) <= _MOST_NAMES else name)

    def last_dialed(self, practising: bool) -> Target | None:
        """Whom to redial. A number that was only practised is never called in earnest."""
        return self._last(practising, incoming=False)

    def last_caller(self, practising: bool) -> Target | None:
        """Whom to call back. It has no number if that was withheld."""
        return self._last(practising, incoming=True)

    def record(self, event: CallEvent, backend: str) -> None:
        if (call := event.call) is None:
            return
        if event.change is Change.FOUND and call.state in (CallState.ACTIVE, CallState.HELD):
            return  # nothing says who called whom, and an earlier run may have recorded it
        try:
            if event.change is Change.PLACED and call.party.contact_id and not call.practice:
                self._book.count_call(call.party.contact_id)
            self._write(event, call, backend)
        except SaydialError as error:  # a full disk must not make the call look as if it failed
            logging.getLogger(__name__).warning("the call was not recorded: %s", error)

    def _write(self, event: CallEvent, call: Call, backend: str) -> None:
        begins = event.change in (Change.PLACED, Change.FOUND) or call.ending is Ending.FAILED
        is_new = call.id not in self._rows and (begins or call.incoming)
        if is_new:
            self._latest[call.incoming] = call
        if self._history is None:
            return
        from saydial.store.history import CallRecord

        record = CallRecord(
            **asdict(call.party),
            backend=backend,
            outcome=_outcome(call),
            detail=str(self._wording(event.error)),
            incoming=call.incoming,
            seconds=call.seconds,
        )
        if is_new:
            self._rows[call.id] = self._history.add(record).id
        elif (row := self._rows.get(call.id)) and event.change is Change.IDENTIFIED:
            self._history.amend(row, **asdict(call.party))
        elif row and event.change in (Change.CONNECTED, Change.ENDED):
            self._history.amend(
                row, outcome=record.outcome, detail=record.detail, seconds=record.seconds
            )
        if event.change is Change.ENDED:
            self._rows.pop(call.id, None)

    def _last(self, practising: bool, *, incoming: bool) -> Target | None:
        if self._history is None:
            call = self._latest.get(incoming)
            return call.party if call and (practising or not call.practice) else None
        if (last := self._history.last(incoming=incoming, with_practice=practising)) is None:
            return None
        return Target(last.number, last.name, last.label, last.contact_id, last.extension)


def _differ_by_prefix(one: str, other: str) -> bool:
    """Whether one is the other without its country code, as where no region is known."""
    if one.startswith("+") == other.startswith("+"):
        return False
    whole, national = (one, other) if one.startswith("+") else (other, one)
    national = national.lstrip("0")
    return (
        len(national) >= _FEWEST_NATIONAL_DIGITS
        and whole.endswith(national)
        and len(whole) - len(national) <= _LONGEST_PREFIX
    )


def _outcome(call: Call) -> str:
    from saydial.store.history import Outcome

    if call.incoming:
        if call.connected_at is not None:
            return Outcome.ANSWERED
        endings = {Ending.MISSED: Outcome.MISSED, Ending.DECLINED: Outcome.DECLINED}
        return endings.get(call.ending or Ending.UNKNOWN, Outcome.RANG)
    if call.ending is Ending.FAILED:
        return Outcome.FAILED
    if call.practice:
        return Outcome.PRACTICE
    return Outcome.OPENED if call.chore or call.ending is Ending.UNKNOWN else Outcome.PLACED

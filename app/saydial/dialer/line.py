"""Places calls through a back end, and keeps the history and the call counts true."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from saydial.calls import CallBackend, CallState
from saydial.contacts import PhoneNumber
from saydial.contacts.numbers import normalize, user_region
from saydial.dialer.books import Book
from saydial.dialer.outcomes import Failed, HungUp, Placed, Target
from saydial.errors import SaydialError

if TYPE_CHECKING:
    from saydial.store.history import CallHistory

# The outcomes in the history.
PLACED, OPENED, PRACTICE, FAILED = "placed", "opened", "practice", "failed"

_SEARCHED_FOR_REDIAL = 200


class Line:
    def __init__(
        self, backend: CallBackend, book: Book, history: CallHistory | None, region: str
    ) -> None:
        self.backend = backend
        self._book = book
        self._history = history
        self._region = region
        self._last: Target | None = None
        self._last_was_practice = False
        self._record_id: int | None = None

    def dialable(self, target: Target) -> Target:
        """With its number as the address book would store it, if it is a number at all."""
        try:
            written = PhoneNumber(target.number, extension=target.extension)
            number = normalize(written, self._region.upper() or user_region())
        except SaydialError:
            return target  # the back end says what is wrong with it
        return replace(target, number=number.number, extension=number.extension)

    def place(self, target: Target) -> Placed | Failed:
        backend = self.backend
        self._last, self._last_was_practice = target, backend.is_practice
        try:
            backend.dial(target.number, target.extension)
        except SaydialError as error:
            self._log(target, backend, FAILED, error.message)
            return Failed(target, error.message)
        if backend.is_practice:
            self._log(target, backend, PRACTICE)
        else:
            self._log(target, backend, OPENED if backend.only_opens_dialer else PLACED)
            if target.contact_id is not None:
                with _even_if_unstored():
                    self._book.count_call(target.contact_id)
        extension_left = bool(target.extension) and not backend.keys_extension
        return Placed(target, backend.is_practice, backend.only_opens_dialer, extension_left)

    def hang_up(self) -> HungUp | Failed:
        try:
            self.backend.hang_up()
        except SaydialError as error:
            return Failed(None, error.message)
        return HungUp()

    def poll(self) -> CallState | Failed:
        try:
            return self.backend.state()
        except SaydialError as error:
            if self._history and self._record_id is not None:
                with _even_if_unstored():
                    self._history.set_outcome(self._record_id, FAILED, error.message)
            return Failed(self._last, error.message)

    def last_target(self) -> Target | None:
        """Whom to redial. A number that was only practised is never redialed in earnest."""
        practising = self.backend.is_practice
        if self._history is None:
            return self._last if practising or not self._last_was_practice else None
        for call in self._history.recent(_SEARCHED_FOR_REDIAL):
            if practising or call.backend != PRACTICE:
                return Target(call.number, call.name, call.label, call.contact_id, call.extension)
        return None

    def _log(self, target: Target, backend: CallBackend, outcome: str, detail: str = "") -> None:
        self._record_id = None
        if self._history is None:
            return
        from saydial.store.history import CallRecord

        record = CallRecord(**vars(target), backend=backend.name, outcome=outcome, detail=detail)
        with _even_if_unstored():
            self._record_id = self._history.add(record).id


@contextmanager
def _even_if_unstored() -> Iterator[None]:
    """A full disk must not make a call that is ringing look as if it had failed."""
    try:
        yield
    except SaydialError as error:
        logging.getLogger(__name__).warning("the call was not recorded: %s", error)

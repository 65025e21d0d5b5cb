"""The call service as the dialer uses it: each command waits for its outcome."""

from __future__ import annotations

from typing import TYPE_CHECKING

from saydial.calls import Action, CallBackend, CallEvent, CallService, CallState, Change, Ending
from saydial.dialer.books import Book
from saydial.dialer.call_log import CallLog
from saydial.dialer.outcomes import Failed, HungUp, Placed, Target

if TYPE_CHECKING:
    from saydial.store.history import CallHistory


class Line:
    def __init__(
        self, backend: CallBackend, book: Book, history: CallHistory | None, region: str
    ) -> None:
        self._log = CallLog(book, history, lambda: region)
        self.dialable = self._log.dialable
        self._events: list[CallEvent] = []
        self._service = CallService(backend, self._log)
        self._service.subscribe(self._events.append)

    @property
    def backend(self) -> CallBackend:
        return self._service.backend

    @backend.setter
    def backend(self, backend: CallBackend) -> None:
        if backend is not self.backend:
            self._service = CallService(backend, self._log)
            self._service.subscribe(self._events.append)

    def place(self, target: Target) -> Placed | Failed:
        self._events.clear()
        self._service.place(target)
        chore = any(event.call and event.call.chore for event in self._events)
        return self._failure() or Placed(target, self.backend.is_practice, chore)

    def hang_up(self) -> HungUp | Failed:
        if self._service.calls or not self.backend.can_hang_up:
            self._service.act(Action.HANG_UP)
        return self._failure() or HungUp()

    def poll(self) -> CallState | Failed:
        self._service.poll()
        return self._failure() or next((c.state for c in self._service.calls), CallState.ENDED)

    def last_target(self) -> Target | None:
        last = self._log.last_dialed(self.backend.is_practice)
        return last and Target(**vars(last))

    def _failure(self) -> Failed | None:
        events, self._events[:] = list(self._events), []
        for event in events:
            if event.change is Change.REFUSED:
                return Failed(None, event.error)
            if event.call and event.call.ending is Ending.FAILED:
                return Failed(event.call.party, event.error)
        return None

"""The one owner of the line: it lives as long as the application, and reports every change."""

import logging
import queue
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Protocol

from saydial.calls.backend import CallBackend, CallError, Leg, call_is_over
from saydial.calls.call import Action, Call, CallEvent, CallState, Change, Ending, Target
from saydial.calls.choice import open_backend
from saydial.calls.offers import actions_for, in_precedence
from saydial.calls.practice import Practice
from saydial.calls.uris import checked_keys
from saydial.errors import SaydialError
from saydial.settings import Settings
from saydial.translation import Message

PAUSE_SECONDS = 2.0  # a comma in a stored number, and the wait before an extension
RETRY_SECONDS = 3.0
_POLL_SECONDS = 0.1
_CLOSING_SECONDS = 5.0

_logger = logging.getLogger(__name__)


class Records(Protocol):
    """What the service needs of the address book and the history."""

    def identify(self, number: str, name: str = "") -> Target: ...

    def is_emergency(self, number: str) -> bool: ...

    def record(self, event: CallEvent, backend: str) -> None: ...


@dataclass
class _Followed:
    leg: Leg
    call: Call
    ended_here: bool = False
    unsent_keys: str = ""
    keys_due: float = 0.0


class CallService:
    """Any thread may use it. Commands raise nothing: what comes of them is told in events.

    After `start`, commands return at once and listeners are called on the service's own thread.
    Without it they run on the caller's, who must also call `poll`.
    """

    def __init__(
        self, backend: CallBackend, records: Records, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.backend = backend
        self.clock = clock
        self.problem = ""  # why the line is out of reach
        self._records = records
        self._successor: CallBackend | None = None
        self._followed: dict[int, _Followed] = {}
        # Replaced, never changed, so that reading needs no lock.
        self._offers: dict[Call, tuple[Action, ...]] = {}
        self._listeners: list[Callable[[CallEvent], object]] = []
        self._unsent_events: list[CallEvent] = []
        self._retry_at = 0.0
        self._jobs: queue.SimpleQueue[Callable[[], object] | None] = queue.SimpleQueue()
        self._working = threading.RLock()
        self._thread: threading.Thread | None = None

    @property
    def calls(self) -> tuple[Call, ...]:
        """One that rings comes first, and one on hold last."""
        return tuple(self._offers)

    @property
    def ringing(self) -> Call | None:
        return next((call for call in self.calls if call.state is CallState.INCOMING), None)

    @property
    def is_practice(self) -> bool:
        return self.backend.is_practice

    def follows(self, call: Call) -> bool:
        return any(each.id == call.id for each in self.calls)

    def actions(self, call: Call) -> tuple[Action, ...]:
        return next((offer for each, offer in self._offers.items() if each.id == call.id), ())

    def offered(self) -> dict[Action, Call | None]:
        """What can be done now, and to which call. A phone that reports none may still ring."""
        offered: dict[Action, Call | None] = {}
        for call, actions in self._offers.items():
            for action in actions:
                offered.setdefault(action, call)
        if Action.ANSWER in self.backend.actions and not self.backend.reports_incoming:
            offered[Action.ANSWER] = None
        return offered

    def subscribe(self, listener: Callable[[CallEvent], object]) -> Callable[[], None]:
        self._listeners = [*self._listeners, listener]

        def unsubscribe() -> None:
            self._listeners = [other for other in self._listeners if other is not listener]

        return unsubscribe

    def place(self, target: Target) -> None:
        self._submit(lambda: self._place(target))

    def act(self, action: Action, call_id: int | None = None, keys: str = "") -> None:
        """With no id it goes to the call that `offered` names now, whatever comes in meanwhile."""
        if call_id is None:
            offered = self.offered()
            call = offered.get(action)
            if call is None and action is Action.HANG_UP and (call := offered.get(Action.DECLINE)):
                action = Action.DECLINE
            call_id = call.id if call else None
        self._submit(lambda: self._act(action, call_id, keys))

    def practise_ringing(self, number: str, name: str = "") -> None:
        self._submit(lambda: isinstance(self.backend, Practice) and self.backend.ring(number, name))

    def configure(self, settings: Settings) -> None:
        """Have the back end that the settings name take over, as soon as the line is idle."""
        self._submit(lambda: self._choose(open_backend(settings, clock=self.clock)))

    def use(self, backend: CallBackend) -> None:
        """As `configure`. Nothing changes if the one in use is of the same kind and address."""
        self._submit(lambda: self._choose(backend))

    def poll(self) -> None:
        self._submit(_nothing)

    def start(self) -> None:
        self._thread = threading.Thread(target=self._serve, name="calls", daemon=True)
        self._thread.start()

    def close(self) -> None:
        """Commands that were given are still carried out, and calls stay up."""
        self._listeners = []
        if self._thread:
            self._jobs.put(None)
            self._thread.join(_CLOSING_SECONDS)
        else:
            self.backend.close()

    def _submit(self, job: Callable[[], object]) -> None:
        if self._thread:
            self._jobs.put(job)
        else:
            self._run(job)

    def _serve(self) -> None:
        while True:
            try:
                job = self._jobs.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                job = _nothing
            if job is None:
                self.backend.close()
                return
            try:
                self._run(job)
            except Exception:  # the calls that are up must stay in reach
                _logger.exception("the call service met an error")

    def _run(self, job: Callable[[], object]) -> None:
        with self._working:
            self._guard(job)
            self._guard(self._send_due_keys)
            self._catch_up()
            self._hand_over()
            self._publish()

    def _guard(self, job: Callable[[], object]) -> None:
        try:
            job()
        except SaydialError as error:
            self._emit(Change.REFUSED, error=error.message)

    def _place(self, target: Target) -> None:
        emergency = self._records.is_emergency(target.number)
        try:
            if self._successor and not emergency:
                raise CallError(
                    Message(
                        "calls.changing_over",
                        "The way of calling was changed. End the present call first.",
                    )
                )
            leg = self.backend.dial(target.number, target.extension, emergency=emergency)
        except SaydialError as error:
            failed = self._new_call(Leg(target.number, CallState.ENDED), target)
            self._emit(Change.ENDED, replace(failed, ending=Ending.FAILED), error.message)
            return
        self._retry_at = 0.0
        is_followed = leg in self.backend.legs
        call = self._new_call(leg, target)
        if is_followed:
            if call.state is not CallState.UNKNOWN:  # it may have moved on, which is told next
                call = replace(call, state=CallState.DIALING, connected_at=None)
            keys = target.extension if Action.KEYS in self.backend.actions else ""
            self._followed[leg.id] = _Followed(leg, call, unsent_keys=keys)
        self._emit(Change.PLACED, call)

    def _act(self, action: Action, call_id: int | None, keys: str) -> None:
        backend = self.backend
        if action not in backend.actions:
            raise backend.cannot()
        if action is Action.ANSWER and not backend.reports_incoming:
            backend.answer(None)
            return
        if call_id is None and action is Action.HANG_UP and (call := self.offered().get(action)):
            call_id = call.id  # it was still being placed when the command was given
        if call_id is None:
            no_call = Message("calls.no_call", "There is no call.")
            raise backend.not_now() if self._followed else CallError(no_call)
        self._retry_at = 0.0
        self._catch_up()
        if (followed := self._followed.get(call_id)) is None:
            raise call_is_over()
        leg = followed.leg
        if action not in actions_for(backend, leg):
            raise backend.not_now()
        match action:
            case Action.ANSWER:
                backend.answer(leg)
            case Action.DECLINE | Action.HANG_UP:
                backend.hang_up(leg)
                followed.ended_here = True
            case Action.MUTE | Action.UNMUTE:
                backend.set_muted(leg, action is Action.MUTE)
            case Action.HOLD | Action.RESUME:
                backend.set_held(leg, action is Action.HOLD)
            case Action.KEYS:
                followed.unsent_keys += checked_keys(keys)

    def _send_due_keys(self) -> None:
        for followed in self._followed.values():
            is_active = followed.leg.state is followed.call.state is CallState.ACTIVE
            if not (followed.unsent_keys and is_active and self.clock() >= followed.keys_due):
                continue
            keys, pause, rest = followed.unsent_keys.partition(",")
            followed.unsent_keys = ""  # after a failure the rest would be a wrong number
            for key in keys:
                self.backend.send_key(followed.leg, key)
            followed.unsent_keys = rest
            followed.keys_due = self.clock() + (PAUSE_SECONDS if pause else 0)
            if not rest:
                self._emit(Change.KEYS_SENT, followed.call)

    def _choose(self, wanted: CallBackend) -> None:
        is_same = (wanted.name, wanted.address) == (self.backend.name, self.backend.address)
        self._successor = None if is_same else wanted
        if self._successor and self.is_practice:  # nobody would look for a pretended call to end
            for leg in self.backend.legs:
                leg.end(Ending.HUNG_UP)

    def _hand_over(self) -> None:
        if self._successor and not self._followed:
            self.backend.close()
            self.backend, self._successor = self._successor, None
            self.problem, self._retry_at = "", 0.0
            self._emit(Change.BACKEND)

    def _catch_up(self) -> None:
        if self.clock() >= self._retry_at:
            self._poll_backend()
        legs = self.backend.legs
        # Endings and holds come first, so that the last word is about the call that is live.
        for leg in sorted(legs, key=lambda leg: leg.state not in (CallState.ENDED, CallState.HELD)):
            if leg.id not in self._followed:
                self._adopt(leg)
            self._compare(self._followed[leg.id])
        legs[:] = [leg for leg in legs if leg.state is not CallState.ENDED]

    def _poll_backend(self) -> None:
        try:
            self.backend.poll()
        except SaydialError as error:
            self._retry_at = self.clock() + RETRY_SECONDS
            for leg in in_precedence(self.backend.legs):
                leg.end(Ending.LOST)
            if not self.problem:
                self._emit(Change.UNREACHABLE, error=error.message)
            self.problem = error.message
        else:
            if self.problem:
                self._emit(Change.REACHABLE)
            self.problem = ""

    def _new_call(self, leg: Leg, party: Target) -> Call:
        return Call(
            leg.id, party, leg.state, leg.incoming, chore=leg.chore, practice=self.is_practice
        )

    def _adopt(self, leg: Leg) -> None:
        call = self._new_call(leg, self._records.identify(leg.number, leg.name))
        if leg.incoming:
            call = replace(call, state=CallState.INCOMING)
        elif leg.state is CallState.ENDED:
            call = replace(call, state=CallState.DIALING)
        self._followed[leg.id] = _Followed(leg, call)
        if leg.state is CallState.INCOMING:
            self._emit(Change.INCOMING, call)
        elif not leg.incoming:
            self._emit(Change.FOUND, call)

    def _compare(self, followed: _Followed) -> None:
        leg = followed.leg

        def note(change: Change, error: str = "", **fields: Any) -> None:
            followed.call = replace(followed.call, **fields)
            self._emit(change, followed.call, error)

        if leg.number and not followed.call.party.number:
            note(Change.IDENTIFIED, party=self._records.identify(leg.number, leg.name))
        call = followed.call
        if leg.state is CallState.ENDED:
            seconds = None if call.connected_at is None else self.clock() - call.connected_at
            ending = _ending(followed)
            error = leg.error if ending is leg.ending else ""
            note(Change.ENDED, error, state=leg.state, ending=ending, seconds=seconds)
            del self._followed[leg.id]
            return
        if leg.state is not call.state:
            if leg.state is CallState.HELD:
                note(Change.HELD, state=leg.state)
            elif leg.state is CallState.RINGING:
                note(Change.ALERTING, state=leg.state)
            elif leg.state is CallState.ACTIVE and call.state is CallState.HELD:
                note(Change.RESUMED, state=leg.state)
            elif leg.state is CallState.ACTIVE:
                followed.keys_due = self.clock() + (PAUSE_SECONDS if followed.unsent_keys else 0)
                note(Change.CONNECTED, state=leg.state, connected_at=self.clock())
        if leg.muted != call.muted:
            note(Change.MUTED if leg.muted else Change.UNMUTED, muted=leg.muted)

    def _emit(self, change: Change, call: Call | None = None, error: str = "") -> None:
        event = CallEvent(change, call, error)
        self._records.record(event, self.backend.name)
        self._unsent_events.append(event)

    def _publish(self) -> None:
        """Listeners hear of a change only once `calls` shows it, and may give commands."""
        self._offers = {
            self._followed[leg.id].call: actions_for(self.backend, leg)
            for leg in in_precedence(self.backend.legs)
        }
        while self._unsent_events:
            event = self._unsent_events.pop(0)
            for listener in self._listeners:
                listener(event)


def _nothing() -> None:
    """Every job is followed by a look at the line, and this is the job of only looking."""


def _ending(followed: _Followed) -> Ending:
    if followed.call.state is CallState.INCOMING:
        unasked = followed.leg.ending or Ending.MISSED
        return Ending.DECLINED if followed.ended_here else unasked
    if followed.ended_here and followed.leg.ending is not Ending.UNKNOWN:
        return Ending.HUNG_UP
    return followed.leg.ending or Ending.HUNG_UP

"""The session's side of the call service: what is said about a call, and to one."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from saydial.calls import Action, CallEvent, CallState, Change, Ending
from saydial.dialer.outcomes import Intent
from saydial.translation import Message
from saydial.voice.mode import Companion

if TYPE_CHECKING:
    from saydial.dialer.call_log import CallLog
    from saydial.dialer.meaning import Meaning
    from saydial.voice.dialing import DialingMode
    from saydial.voice.session import Session
    from saydial.voice.wording import Wording


class Telephone(Companion):
    """Every CallEvent goes on as an event of the session."""

    def __init__(self, session: Session, dialing: DialingMode, log: CallLog) -> None:
        self._session = session
        self._dialing = dialing
        self._calls = dialing.calls
        self._log = log
        self._calls.subscribe(lambda event: session.host.post(partial(self._follow, event)))

    @property
    def has_company(self) -> bool:
        calls = self._calls.calls
        return any(call.state is CallState.ACTIVE and not call.practice for call in calls)

    def obey(self, meaning: Meaning) -> bool:
        if meaning.intent is Intent.HANG_UP:
            self._calls.act(Action.HANG_UP)
        return meaning.intent is Intent.HANG_UP

    def configure(self) -> None:
        self._calls.configure(self._session.settings)

    def _follow(self, event: CallEvent) -> None:
        self._session.emit(event)
        call, text = event.call, describe(event, self._dialing.wording)
        if event.change is Change.REFUSED or (call and call.ending is Ending.FAILED):
            self._session.tell(text, "warning")
        # Nothing is said over a call that is starting.
        elif text and call and (call.ending or call.practice or call.chore):
            self._session.tell(text)


def describe(event: CallEvent, wording: Wording) -> str:
    """Empty for what needs no words."""
    call = event.call
    if event.change is Change.REFUSED or call is None:
        return event.error
    who = wording.who(call.party)
    if call.ending is Ending.FAILED:
        return Message("voice.call_failed", "Could not call {who}. {why}", who=who, why=event.error)
    if event.change is Change.ENDED:
        return Message("voice.call_ended", "Call ended")
    if event.change is not Change.PLACED:
        return ""
    if call.practice:
        return Message("voice.call_practised", "Practice: this would call {who}.", who=who)
    if call.chore:
        return Message("voice.call_on_phone", "The number is on your phone. Press Call there.")
    return Message("voice.call_placed", "Dialed {who}.", who=who)

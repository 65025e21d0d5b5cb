"""Calls in words. They claim no more than the back end knows."""

from collections.abc import Iterable
from dataclasses import replace

from saydial.calls import Call, CallEvent, CallState, Change, Chore, Ending, Target
from saydial.translation import Message
from saydial.voice.wording import Wording

__all__ = ["CallWording", "duration"]

_STATES = {
    CallState.INCOMING: Message("telephone.incoming", "Incoming call"),
    CallState.DIALING: Message("telephone.dialing", "Dialing"),
    CallState.RINGING: Message("telephone.ringing", "Ringing"),
    CallState.ACTIVE: Message("telephone.connected", "Connected"),
    CallState.HELD: Message("telephone.held", "On hold"),
    CallState.UNKNOWN: Message("telephone.on_phone", "On the phone"),
}
_CHORES = {
    Chore.TAP_AND_CALL: Message(
        "telephone.tap_and_call",
        "The number was sent to your phone. Tap its notification there, and press Call.",
    ),
    Chore.CALL_EMERGENCY: Message(
        "telephone.call_emergency",
        "The emergency call has not been placed. Press Call on the phone now.",
    ),
}
_MUTED = Message("telephone.muted", "Muted")
_PLAIN_CHANGES = {
    Change.ALERTING: _STATES[CallState.RINGING],
    Change.MUTED: _MUTED,
    Change.UNMUTED: Message("telephone.unmuted", "Unmuted"),
    Change.KEYS_SENT: Message("telephone.keys_sent", "Keys sent"),
    Change.REACHABLE: Message("telephone.reachable", "The line works again."),
}


def duration(seconds: float) -> str:
    minutes, seconds = divmod(int(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"


class CallWording(Wording):
    """What is worded `aloud` has a stranger's number digit by digit."""

    def __init__(self, language: str, region: str = "", *, aloud: bool = False) -> None:
        super().__init__(language, region)
        self._aloud = aloud

    def name(self, target: Target) -> str:
        if not (target.name or target.number):
            return self._text(Message("telephone.unknown_number", "Unknown number"))
        if self._aloud:
            return self.spoken_target(replace(target, label=""))
        return super().name(target)

    def state(self, call: Call) -> str:
        """What goes under the name in the call bar."""
        parts = (
            Message("telephone.practice", "Practice") if call.practice else "",
            self.label(call.party.label),
            Message("telephone.use_phone", "Press Call, and hang up, on the phone")
            if call.chore
            else _STATES[call.state],
            _MUTED if call.muted else "",
        )
        return " · ".join(map(self._text, filter(None, parts)))

    def status(self, calls: Iterable[Call]) -> str:
        """The answer to "who's calling"."""
        no_call = Message("calls.no_call", "There is no call.")
        return self._sentences(*map(self._status, calls)) or self._text(no_call)

    def announcement(self, call: Call, *, is_second: bool) -> str:
        if not is_second:
            return self.status([call])
        name = self.name(call.party)
        return self._text(Message("telephone.second_call", "Another call, from {name}.", name=name))

    def event(self, event: CallEvent) -> str:
        """Empty for what needs no words."""
        if event.change in _PLAIN_CHANGES:
            return self._text(_PLAIN_CHANGES[event.change])
        if event.call is None:
            return self._text(event.error)
        if event.change is Change.PLACED:
            return self._text(self._placed(event.call))
        if event.change is Change.ENDED:
            return self._sentences(self._ended(event.call), event.error)
        return self.status([event.call])

    def _status(self, call: Call) -> str:
        name = self.name(call.party)
        match call.state:
            case CallState.INCOMING:
                return Message("telephone.call_from", "Call from {name}.", name=name)
            case CallState.DIALING | CallState.RINGING:
                return Message("telephone.calling", "Calling {name}.", name=name)
            case CallState.ACTIVE if call.muted:
                return Message("telephone.on_with_muted", "On with {name}, muted.", name=name)
            case CallState.ACTIVE:
                return Message("telephone.on_with", "On with {name}.", name=name)
            case CallState.HELD:
                return Message("telephone.is_held", "{name} is on hold.", name=name)
        return Message("telephone.handed_over", "The call to {name} is on the phone.", name=name)

    def _placed(self, call: Call) -> str:
        who = self._who(call.party)
        if call.practice:
            return Message("telephone.practised", "Practice: this would call {who}.", who=who)
        if call.chore:
            return _CHORES[call.chore]
        return Message("telephone.placed", "Dialed {who}.", who=who)

    def _ended(self, call: Call) -> str:
        name = self.name(call.party)
        match call.ending:
            case Ending.FAILED:
                who = self._who(call.party)
                return Message("telephone.failed", "Could not call {who}.", who=who)
            case Ending.MISSED:
                return Message("telephone.missed", "Missed call from {name}.", name=name)
            case Ending.DECLINED:
                return Message("telephone.declined", "Declined the call from {name}.", name=name)
            case Ending.HUNG_UP:
                return Message("telephone.ended", "The call with {name} has ended.", name=name)
            case Ending.LOST:
                return Message(
                    "telephone.lost",
                    "The line is out of reach. The call with {name} may still be on.",
                    name=name,
                )
        return ""

    def _who(self, target: Target) -> str:
        return self.name(target) if self._aloud else self.who(target)

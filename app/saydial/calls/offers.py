"""Which actions make sense now, and which call each of them goes to."""

from collections.abc import Sequence

from saydial.calls.backend import CallBackend, Leg
from saydial.calls.call import Action, CallState

_FITTING = {
    CallState.INCOMING: (Action.ANSWER, Action.DECLINE),
    CallState.DIALING: (Action.HANG_UP,),
    CallState.RINGING: (Action.HANG_UP,),
    CallState.ACTIVE: (Action.KEYS, Action.MUTE, Action.UNMUTE, Action.HOLD, Action.HANG_UP),
    CallState.UNKNOWN: (Action.HANG_UP,),
    CallState.HELD: (Action.RESUME, Action.HANG_UP),
}
_PRECEDENCE = list(_FITTING)


def in_precedence(legs: Sequence[Leg]) -> list[Leg]:
    """The calls that have not ended: the one that a bare command means first, then by age."""
    live = (leg for leg in reversed(legs) if leg.state is not CallState.ENDED)
    return sorted(live, key=lambda leg: _PRECEDENCE.index(leg.state))


def actions_for(backend: CallBackend, leg: Leg) -> tuple[Action, ...]:
    pointless = Action.MUTE if leg.muted else Action.UNMUTE
    fitting = _FITTING.get(leg.state, ())
    return tuple(each for each in fitting if each is not pointless and backend.allows(each, leg))

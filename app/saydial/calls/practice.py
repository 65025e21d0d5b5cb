"""A line that calls nobody, and on which everything can be tried."""

import time
from collections.abc import Callable

from saydial.calls.backend import CallBackend, Leg
from saydial.calls.call import Action, CallState
from saydial.calls.uris import tel_uri
from saydial.translation import Message

# What a call that is left alone does next, and after how many seconds.
_COURSE = {
    CallState.DIALING: (CallState.RINGING, 1.0),
    CallState.RINGING: (CallState.ACTIVE, 3.0),
    CallState.INCOMING: (CallState.ENDED, 30.0),
}


class Practice(CallBackend):
    name = "practice"
    title = Message("calls.practice_title", "Practice")
    actions = frozenset(Action)
    reports_incoming = True
    is_practice = True

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        super().__init__(clock=clock)
        self.dialed: list[str] = []
        self.keys = ""
        self._since: dict[Leg, float] = {}

    def check(self) -> str:
        return Message("calls.practice_description", "Shows what it would dial, and calls nobody.")

    def dial(self, number: str, extension: str = "", *, emergency: bool = False) -> Leg:
        self.dialed.append(tel_uri(number, extension))
        # Someone who tries one name after another should not be left with a pile of calls.
        for leg in self.legs_in(CallState.DIALING, CallState.RINGING, CallState.HELD):
            leg.end()
        self._hold_active()
        return self._begin(Leg(number, CallState.DIALING))

    def ring(self, number: str, name: str = "") -> Leg:
        for leg in self.legs_in(CallState.INCOMING):
            leg.end()
        return self._begin(Leg(number, CallState.INCOMING, incoming=True, name=name))

    def poll(self) -> None:
        self._since = {leg: since for leg, since in self._since.items() if leg.state in _COURSE}
        for leg, since in self._since.items():
            following, seconds = _COURSE[leg.state]
            if self.clock() >= since + seconds:
                if following is CallState.ACTIVE:
                    self._hold_active()
                leg.state, self._since[leg] = following, since + seconds

    def answer(self, leg: Leg | None) -> None:
        assert leg
        self.set_held(leg, False)

    def hang_up(self, leg: Leg) -> None:
        leg.end()

    def send_key(self, leg: Leg, key: str) -> None:
        self.keys += key

    def set_muted(self, leg: Leg, muted: bool) -> None:
        leg.muted = muted

    def set_held(self, leg: Leg, held: bool) -> None:
        self._hold_active()
        leg.state = CallState.HELD if held else CallState.ACTIVE

    def _begin(self, leg: Leg) -> Leg:
        self.legs.append(leg)
        self._since[leg] = self.clock()
        return leg

    def _hold_active(self) -> None:
        for leg in self.legs_in(CallState.ACTIVE):
            leg.state = CallState.HELD

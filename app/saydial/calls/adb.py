"""An Android phone through adb, which can press its keys and see whether it is off the hook."""

import re
import shlex
import time
from collections.abc import Callable
from enum import IntEnum

from saydial import processes
from saydial.calls.backend import CallBackend, CallError, Leg
from saydial.calls.call import Action, CallState, Chore, Ending
from saydial.calls.phones import Phone, no_call_began, pick_phone
from saydial.calls.uris import is_number, keypad_uri
from saydial.translation import Message

LOOKING_SECONDS = 2.0
STARTING_SECONDS = 60.0  # time for the user to press Call, or to choose a SIM
_SETTLING_LOOKS, _SETTLING_SECONDS = 6, 0.5


class _Hook(IntEnum):
    """Android's own numbers."""

    IDLE = 0
    RINGING = 1
    OFF = 2  # dialing, connected or on hold: it does not tell which


class Adb(CallBackend):
    name = "adb"
    title = Message("calls.adb_title", "Android by adb")
    actions = frozenset({Action.ANSWER, Action.HANG_UP})

    def __init__(
        self,
        serial: str = "",
        clock: Callable[[], float] = time.monotonic,
        sleep: Callable[[float], object] = time.sleep,
    ) -> None:
        super().__init__(serial, clock)
        self._sleep = sleep
        self._next_look = 0.0
        self._must_start_by: float | None = None  # None once the phone was seen off the hook

    def check(self) -> str:
        return Message("calls.adb_connected", "Connected to {name}.", name=self._phone().name)

    def dial(self, number: str, extension: str = "", *, emergency: bool = False) -> Leg:
        uri = keypad_uri(number, extension)
        output = self._shell("am", "start", "-a", "android.intent.action.CALL", "-d", uri)
        # Older phones report a failure only in words, with a status of zero.
        if failure := re.search(r"^(?:Error|Security exception|\S+Exception): .*", output, re.M):
            raise CallError(
                Message(
                    "calls.adb_refused",
                    "The phone refused the call: {cause}",
                    cause=failure[0].strip(),
                )
            )
        self._must_start_by = self.clock() + STARTING_SECONDS
        chore = Chore.CALL_EMERGENCY if emergency else None
        return self._follow(Leg(number, CallState.UNKNOWN, chore=chore))

    def poll(self) -> None:
        if not self.legs or self.clock() < self._next_look:
            return
        self._next_look = self.clock() + LOOKING_SECONDS
        hook, _ = self._look()
        if hook is _Hook.OFF:
            self._must_start_by = None
        elif hook is _Hook.IDLE and self._must_start_by is None:
            self.legs[-1].end()
        elif hook is _Hook.IDLE and self.clock() >= (self._must_start_by or 0):
            self.legs[-1].end(Ending.UNKNOWN, no_call_began())

    def allows(self, action: Action, leg: Leg) -> bool:
        # The key would not end an emergency call, and would only turn the phone's screen off.
        return action in self.actions and leg.chore is not Chore.CALL_EMERGENCY

    def not_now(self) -> CallError:
        if not any(leg.chore for leg in self.legs):
            return super().not_now()
        return CallError(
            Message(
                "calls.adb_emergency_stays",
                "Android lets no computer end an emergency call. Hang up on the phone.",
            )
        )

    def answer(self, leg: Leg | None) -> None:
        hook, number = self._look()
        if hook is not _Hook.RINGING:  # the key would open the dialer, and a second press redial
            raise CallError(Message("calls.adb_not_ringing", "The phone is not ringing."))
        self._shell("input", "keyevent", "KEYCODE_CALL")
        if self._settle(_Hook.OFF) is not _Hook.OFF:
            raise CallError(
                Message("calls.adb_not_answered", "The phone did not pick up. Answer it there.")
            )
        self._must_start_by = None
        self._follow(Leg(number, CallState.ACTIVE, incoming=True))

    def hang_up(self, leg: Leg) -> None:
        hook = self._look()[0] if self._must_start_by is None else self._settle(_Hook.OFF)
        if hook is _Hook.IDLE:  # the key would put the phone to sleep
            leg.end()
            return
        self._shell("input", "keyevent", "KEYCODE_ENDCALL")
        hook = self._settle(_Hook.IDLE)
        if hook is None:
            unseen = Message(
                "calls.adb_unseen", "The phone was told to hang up. Check there that it did."
            )
            leg.end(Ending.UNKNOWN, unseen)
        elif hook is _Hook.IDLE:
            leg.end()
        else:
            raise CallError(
                Message("calls.adb_still_on", "The phone still has a call. Hang up on the phone.")
            )

    def _follow(self, leg: Leg) -> Leg:
        """The phone has one hook for all its calls, so only the newest can be followed."""
        for earlier in self.legs:
            earlier.end(Ending.UNKNOWN)
        self.legs.append(leg)
        self._next_look = self.clock() + LOOKING_SECONDS
        return leg

    def _settle(self, wanted: _Hook) -> _Hook | None:
        for _ in range(_SETTLING_LOOKS):
            if (hook := self._look()[0]) in (wanted, None):
                break
            self._sleep(_SETTLING_SECONDS)
        return hook

    def _look(self) -> tuple[_Hook | None, str]:
        """The busiest SIM's state and caller. None if this phone does not say."""
        report = self._shell("dumpsys", "telephony.registry")
        sims = re.findall(r"^\s*mCallState=([012])\s*$", report, re.M)
        hooks = {_Hook(int(state)) for state in sims}
        hook = _Hook.RINGING if _Hook.RINGING in hooks else max(hooks, default=None)
        callers = re.findall(r"^\s*mCallIncomingNumber=(\S+)", report, re.M)
        return hook, next(filter(is_number, callers), "")

    def _shell(self, *words: str) -> str:
        # adb joins its arguments, unescaped, and gives them to a shell on the phone.
        return processes.run(["adb", "-s", self._phone().id, "shell", shlex.join(words)])

    def _phone(self) -> Phone:
        states = dict(re.findall(r"^(\S+)\t(.+?)\s*$", processes.run(["adb", "devices"]), re.M))
        phone = pick_phone(
            [Phone(serial, serial) for serial in states],
            self.address,
            Message(
                "calls.adb_no_phone",
                "adb sees no phone. Connect one, and turn on USB debugging on it.",
            ),
        )
        if states[phone.id] == "unauthorized":
            raise CallError(
                Message(
                    "calls.adb_unauthorized",
                    "Unlock the phone, and allow USB debugging from this computer.",
                )
            )
        if states[phone.id] != "device":
            raise CallError(
                Message(
                    "calls.adb_unusable",
                    "adb cannot use the phone {phone}: {state}.",
                    phone=phone.id,
                    state=states[phone.id],
                )
            )
        return phone

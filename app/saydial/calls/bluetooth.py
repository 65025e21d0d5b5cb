"""A phone paired for the hands-free profile, through PipeWire's telephony service or oFono."""

import sys
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress

from saydial.calls.backend import CallBackend, CallError, Leg, call_is_over
from saydial.calls.bus import AbsentError
from saydial.calls.call import Action, CallState, Ending
from saydial.calls.hands_free import HandsFreeService, Ofono, PipeWire, Properties
from saydial.calls.phones import Phone, no_call_began, pick_phone
from saydial.calls.uris import checked, is_number
from saydial.translation import Message

APPEARING_SECONDS = 15.0  # a service code is dialed like a number, and never becomes a call

_MUTING = frozenset({Action.MUTE, Action.UNMUTE})
_STATES = {
    "incoming": CallState.INCOMING,
    "waiting": CallState.INCOMING,
    "dialing": CallState.DIALING,
    "alerting": CallState.RINGING,
    "active": CallState.ACTIVE,
    "held": CallState.HELD,
    "disconnected": CallState.ENDED,
}


class BluetoothPhone(CallBackend):
    """Both services give the path of a call that has ended to the next, so signals are followed."""

    name = "bluetooth"
    title = Message("calls.bluetooth_title", "A phone over Bluetooth")
    actions = frozenset(Action) - _MUTING
    reports_incoming = True

    def __init__(self, device: str = "", clock: Callable[[], float] = time.monotonic) -> None:
        super().__init__(device, clock)
        self._link: tuple[HandsFreeService, Phone] | None = None
        self._by_path: dict[str, Leg] = {}
        self._waiting: set[Leg] = set()
        self._awaited: tuple[Leg, float] | None = None  # dialed, and not yet announced
        self._muted = False

    def check(self) -> str:
        service, phone = self._linked()
        return Message(
            "calls.bluetooth_connected",
            "Connected to {name} through {service}.",
            name=phone.name,
            service=service.bus.title,
        )

    def poll(self, wait: float = 0) -> None:
        service, phone = self._linked()
        try:
            signals = service.bus.signals(wait)
            # Its calls are removed first, though they go on on the phone.
            if any(service.takes_away(signal, phone) for signal in signals):
                raise CallError(_no_phone())
        except CallError:
            self.close()
            raise
        for path, properties in filter(None, map(service.call_change, signals)):
            if path == phone.id and "Muted" in properties:
                self._note_muted(properties["Muted"])
            elif path.startswith(f"{phone.id}/"):
                self._update(path, properties)
        if self._awaited and self.clock() >= self._awaited[1]:
            self._awaited[0].end(Ending.UNKNOWN, no_call_began())
            self._awaited = None

    def dial(self, number: str, extension: str = "", *, emergency: bool = False) -> Leg:
        checked(number, extension)
        self.poll()
        service, phone = self._linked()
        service.dial(phone, number)
        if self._awaited:
            self._awaited[0].end(Ending.UNKNOWN)
        leg = Leg(number, CallState.DIALING, muted=self._muted)
        self.legs.append(leg)
        self._awaited = leg, self.clock() + APPEARING_SECONDS
        return leg

    def allows(self, action: Action, leg: Leg) -> bool:
        if not self._link or action not in self.actions:
            return False
        others = {other.state for other in self.legs if other is not leg}
        return self._link[0].allows(action, leg.state, others)

    def answer(self, leg: Leg | None) -> None:
        if leg in self._waiting:
            self._tell_phone("HoldAndAnswer")
        else:
            self._tell_call(leg, "Answer")

    def hang_up(self, leg: Leg) -> None:
        while self._awaited and self._awaited[0] is leg:
            self.poll(wait=0.2)
        self._tell_call(leg, "Hangup")

    def send_key(self, leg: Leg, key: str) -> None:
        # One at a time: PipeWire passes them on in one AT+VTS, which takes only one.
        self._tell_phone("SendTones", "s", key)

    def set_muted(self, leg: Leg, muted: bool) -> None:
        service, phone = self._linked()
        service.set_muted(phone, muted)
        self._note_muted(muted)

    def set_held(self, leg: Leg, held: bool) -> None:
        self._tell_phone("SwapCalls")

    def close(self) -> None:
        if self._link:
            self._link[0].bus.close()
        for leg in self.legs:
            if leg.state is not CallState.ENDED:
                leg.end(Ending.LOST)
        self._link = self._awaited = None
        self._by_path.clear()
        self._waiting.clear()

    def _tell_phone(self, method: str, signature: str = "", *body: str) -> None:
        service, phone = self._linked()
        service.bus.call(phone.id, service.phone_interface, method, signature, *body)

    def _tell_call(self, leg: Leg | None, method: str) -> None:
        service, _ = self._linked()
        path = next((path for path, each in self._by_path.items() if each is leg), None)
        if path is None:
            raise call_is_over()
        service.bus.call(path, service.call_interface, method)

    def _note_muted(self, muted: bool) -> None:
        self._muted = muted
        for leg in self.legs:
            leg.muted = muted

    def _update(self, path: str, properties: Properties) -> None:
        state = _STATES.get(properties.get("State", ""))
        if (leg := self._by_path.get(path)) is None:
            if state in (None, CallState.ENDED):
                return
            leg = self._by_path[path] = self._leg_for_new_call(state is CallState.INCOMING)
        if is_number(number := properties.get("LineIdentification", "")):  # or "withheld"
            leg.number = leg.number or number
        leg.name = properties.get("Name", leg.name)
        if state:
            leg.state = state
            self._waiting.discard(leg)
            if properties["State"] == "waiting":
                self._waiting.add(leg)
        if state is CallState.ENDED:
            del self._by_path[path]

    def _leg_for_new_call(self, incoming: bool) -> Leg:
        if self._awaited and not incoming:
            (leg, _), self._awaited = self._awaited, None
        else:
            leg = Leg("", CallState.DIALING, incoming, muted=self._muted)
            self.legs.append(leg)
        return leg

    def _linked(self) -> tuple[HandsFreeService, Phone]:
        if self._link:
            return self._link
        if sys.platform != "linux":
            raise CallError(
                Message("calls.bluetooth_needs_linux", "Calls over Bluetooth work only on Linux.")
            )
        problem = Message(
            "calls.bluetooth_no_service",
            "Calls over Bluetooth need PipeWire 1.4 or later, or oFono; neither is running.",
        )
        for service in (PipeWire(), Ofono()):
            with suppress(AbsentError), ExitStack() as unless_linked:
                unless_linked.callback(service.bus.close)
                phones, problem = service.phones(), _no_phone()
                if phones:
                    link = self._link_to(service, pick_phone(phones, self.address, problem))
                    unless_linked.pop_all()
                    return link
        raise CallError(problem)

    def _link_to(self, service: HandsFreeService, phone: Phone) -> tuple[HandsFreeService, Phone]:
        muted = service.is_muted(phone)
        self.actions = frozenset(Action) - (_MUTING if muted is None else frozenset())
        self._muted = bool(muted)
        for path, properties in service.calls(phone).items():
            self._update(path, properties)
        self._link = service, phone
        return self._link


def _no_phone() -> Message:
    return Message(
        "calls.bluetooth_no_phone",
        "No phone is connected over Bluetooth. Pair it, and allow calls on it.",
    )

"""The two Linux services for a Bluetooth phone. Their calls are alike, but are found otherwise."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar

from saydial.calls.bus import BusService, RefusedError, Signal, plain
from saydial.calls.call import Action, CallState
from saydial.calls.phones import Phone

Properties = dict[str, Any]

_OBJECT_MANAGER = "org.freedesktop.DBus.ObjectManager"
_CALL_VOLUME = "org.ofono.CallVolume"


class HandsFreeService(ABC):
    phone_interface: ClassVar[str]
    call_interface: ClassVar[str]
    bus: BusService

    @abstractmethod
    def phones(self) -> list[Phone]: ...

    @abstractmethod
    def calls(self, phone: Phone) -> dict[str, Properties]: ...

    @abstractmethod
    def dial(self, phone: Phone, number: str) -> None: ...

    @abstractmethod
    def call_change(self, signal: Signal) -> tuple[str, Properties] | None:
        """The path and the new properties, if the signal may be about a call."""

    @abstractmethod
    def takes_away(self, signal: Signal, phone: Phone) -> bool: ...

    def allows(self, action: Action, state: CallState, others: set[CallState]) -> bool:
        """Whether it would do this to a call in `state`, and nothing worse to the others."""
        if action is Action.ANSWER:  # a phone holds only one call
            return not others >= {CallState.ACTIVE, CallState.HELD}
        # While a call waits, the profile's commands for held calls would answer or decline it.
        is_about_holding = action is Action.HOLD or state is CallState.HELD
        return not (is_about_holding and CallState.INCOMING in others)

    def is_muted(self, phone: Phone) -> bool | None:
        """None where the microphone cannot be muted."""
        return None

    def set_muted(self, phone: Phone, muted: bool) -> None:
        self.bus.call(phone.id, _CALL_VOLUME, "SetProperty", "sv", "Muted", ("b", muted))


class PipeWire(HandsFreeService):
    phone_interface = "org.pipewire.Telephony.AudioGateway1"
    call_interface = "org.pipewire.Telephony.Call1"

    def __init__(self) -> None:
        self.bus = BusService("PipeWire", "SESSION", "org.pipewire.Telephony")

    def phones(self) -> list[Phone]:
        gateways = self._children("/org/pipewire/Telephony", self.phone_interface)
        return [Phone(path, found.get("Address", path)) for path, found in gateways.items()]

    def calls(self, phone: Phone) -> dict[str, Properties]:
        return self._children(phone.id, self.call_interface)

    def dial(self, phone: Phone, number: str) -> None:
        self.bus.call(phone.id, self.phone_interface, "Dial", "s", number)

    def call_change(self, signal: Signal) -> tuple[str, Properties] | None:
        match signal.member, signal.body:
            case "InterfacesAdded", (path, interfaces) if self.call_interface in interfaces:
                return path, plain(interfaces[self.call_interface])
            case "InterfacesRemoved", (path, interfaces) if self.call_interface in interfaces:
                return path, {"State": "disconnected"}
            case "PropertiesChanged", (self.call_interface, changed, _):
                return signal.path, plain(changed)
        return None

    def takes_away(self, signal: Signal, phone: Phone) -> bool:
        return signal.member == "InterfacesRemoved" and signal.body[0] == phone.id

    def allows(self, action: Action, state: CallState, others: set[CallState]) -> bool:
        if action is Action.HOLD and CallState.HELD not in others:
            return False  # its SwapCalls refuses unless a call is on hold already
        if action is Action.ANSWER and others == {CallState.HELD}:
            return False  # its HoldAndAnswer refuses unless a call is active
        if action is Action.HANG_UP and others >= {CallState.HELD, CallState.INCOMING}:
            return False  # it would send AT+CHLD=1, which also answers the call that waits
        return super().allows(action, state, others)

    def _children(self, path: str, interface: str) -> dict[str, Properties]:
        objects = self.bus.call(path, _OBJECT_MANAGER, "GetManagedObjects")
        return {child: plain(its[interface]) for child, its in objects.items() if interface in its}


class Ofono(HandsFreeService):
    phone_interface = "org.ofono.VoiceCallManager"
    call_interface = "org.ofono.VoiceCall"

    def __init__(self) -> None:
        self.bus = BusService("oFono", "SYSTEM", "org.ofono")

    def phones(self) -> list[Phone]:
        return [
            Phone(path, modem.get("Name", path))
            for path, modem in self._modems().items()
            if self.phone_interface in modem.get("Interfaces", ())
        ]

    def calls(self, phone: Phone) -> dict[str, Properties]:
        calls = self.bus.call(phone.id, self.phone_interface, "GetCalls")
        return {path: plain(properties) for path, properties in calls}

    def dial(self, phone: Phone, number: str) -> None:
        hide_caller_id = "default"
        self.bus.call(phone.id, self.phone_interface, "Dial", "ss", number, hide_caller_id)

    def call_change(self, signal: Signal) -> tuple[str, Properties] | None:
        match signal.member, signal.body:
            case "CallAdded", (path, properties):
                return path, plain(properties)
            case "CallRemoved", (path,):
                return path, {"State": "disconnected"}
            case "PropertyChanged", (name, (_, value)):
                return signal.path, {name: value}
        return None

    def takes_away(self, signal: Signal, phone: Phone) -> bool:
        match signal.member, signal.body:
            case "ModemRemoved", (phone.id,):
                return True
            case "PropertyChanged", ("Interfaces", (_, interfaces)) if signal.path == phone.id:
                return self.phone_interface not in interfaces
        return False

    def is_muted(self, phone: Phone) -> bool | None:
        if self._modems().get(phone.id, {}).get("Type") == "hfp":
            return None  # it lists Muted, but the hands-free driver cannot set it
        try:
            return plain(self.bus.call(phone.id, _CALL_VOLUME, "GetProperties")).get("Muted")
        except RefusedError:  # this modem has no such interface
            return None

    def _modems(self) -> dict[str, Properties]:
        modems = self.bus.call("/", "org.ofono.Manager", "GetModems")
        return {path: plain(properties) for path, properties in modems}

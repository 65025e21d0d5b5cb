"""The two Linux services for a Bluetooth phone. Their calls are alike, but are found otherwise."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar

from saydial.calls.bus import BusService, RefusedError, Signal, plain
from saydial.calls.phones import Phone

Properties = dict[str, Any]

_OBJECT_MANAGER = "org.freedesktop.DBus.ObjectManager"
_CALL_VOLUME = "org.ofono.CallVolume"


class HandsFreeService(ABC):
    phone_interface: ClassVar[str]
    call_interface: ClassVar[str]
    holds_a_lone_call: ClassVar[bool]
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

    def is_muted(self, phone: Phone) -> bool | None:
        """None where the microphone cannot be muted."""
        return None

    def set_muted(self, phone: Phone, muted: bool) -> None:
        self.bus.call(phone.id, _CALL_VOLUME, "SetProperty", "sv", "Muted", ("b", muted))


class PipeWire(HandsFreeService):
    phone_interface = "org.pipewire.Telephony.AudioGateway1"
    call_interface = "org.pipewire.Telephony.Call1"
    holds_a_lone_call = False  # its SwapCalls refuses unless a call is on hold already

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

    def _children(self, path: str, interface: str) -> dict[str, Properties]:
        objects = self.bus.call(path, _OBJECT_MANAGER, "GetManagedObjects")
        return {child: plain(its[interface]) for child, its in objects.items() if interface in its}


class Ofono(HandsFreeService):
    phone_interface = "org.ofono.VoiceCallManager"
    call_interface = "org.ofono.VoiceCall"
    holds_a_lone_call = True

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
        try:
            return plain(self.bus.call(phone.id, _CALL_VOLUME, "GetProperties")).get("Muted")
        except RefusedError:  # this modem has no such interface
            return None

    def _modems(self) -> dict[str, Properties]:
        modems = self.bus.call("/", "org.ofono.Manager", "GetModems")
        return {path: plain(properties) for path, properties in modems}

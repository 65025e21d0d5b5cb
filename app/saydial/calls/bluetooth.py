"""A phone paired for the hands-free profile, through PipeWire's telephony service or oFono."""

import sys
from abc import ABC, abstractmethod
from contextlib import suppress
from typing import Any, ClassVar

from saydial.calls.backend import CallBackend, CallError, CallState
from saydial.calls.phones import Phone, pick_phone
from saydial.calls.uris import checked
from saydial.translation import Message

_TIMEOUT_SECONDS = 15
_OBJECT_MANAGER = "org.freedesktop.DBus.ObjectManager"
_NOBODY_THERE = (".ServiceUnknown", ".NameHasNoOwner")
# In order of precedence, where there are several calls.
_STATES = {
    "dialing": CallState.DIALING,
    "alerting": CallState.RINGING,
    "active": CallState.ACTIVE,
    "held": CallState.ACTIVE,
}


class _AbsentError(CallError):
    """The service, or its whole bus, is not running."""


class _Service(ABC):
    """In both services a property's value comes as a pair: its signature, then the value."""

    title: ClassVar[str]
    bus: ClassVar[str]
    bus_name: ClassVar[str]
    phone_interface: ClassVar[str]

    @abstractmethod
    def phones(self) -> list[Phone]: ...

    @abstractmethod
    def dial(self, phone: Phone, number: str) -> None: ...

    @abstractmethod
    def call_states(self, phone: Phone) -> list[str]: ...

    def hang_up(self, phone: Phone) -> None:
        self._call(phone.id, self.phone_interface, "HangupAll")

    def _call(self, path: str, interface: str, method: str, *strings: str) -> Any:
        from jeepney import DBusAddress, DBusErrorResponse, new_method_call
        from jeepney.io.blocking import open_dbus_connection
        from jeepney.wrappers import unwrap_msg

        try:
            connection = open_dbus_connection(self.bus)
        except (OSError, KeyError, ValueError, RuntimeError) as error:
            raise _AbsentError(
                Message("calls.no_bus", "There is no {bus} bus.", bus=self.bus.lower())
            ) from error
        address = DBusAddress(path, self.bus_name, interface)
        message = new_method_call(address, method, "s" * len(strings) or None, strings)
        try:
            with connection:
                body = unwrap_msg(connection.send_and_get_reply(message, timeout=_TIMEOUT_SECONDS))
        except DBusErrorResponse as error:
            if error.name.endswith(_NOBODY_THERE):
                raise _AbsentError(
                    Message(
                        "calls.service_not_running", "{title} is not running.", title=self.title
                    )
                ) from error
            cause = next(iter(error.data), "") or error.name
            raise CallError(
                Message(
                    "calls.service_refused",
                    "{title} refused: {cause}",
                    title=self.title,
                    cause=cause,
                )
            ) from error
        except OSError as error:
            raise CallError(
                Message("calls.service_silent", "{title} did not answer.", title=self.title)
            ) from error
        return body[0] if body else None


class _PipeWire(_Service):
    title = "PipeWire"
    bus = "SESSION"
    bus_name = "org.pipewire.Telephony"
    phone_interface = "org.pipewire.Telephony.AudioGateway1"

    def phones(self) -> list[Phone]:
        gateways = self._children("/org/pipewire/Telephony", self.phone_interface)
        return [Phone(path, _value(found, "Address", path)) for path, found in gateways.items()]

    def dial(self, phone: Phone, number: str) -> None:
        self._call(phone.id, self.phone_interface, "Dial", number)

    def call_states(self, phone: Phone) -> list[str]:
        calls = self._children(phone.id, "org.pipewire.Telephony.Call1")
        return [_value(properties, "State", "") for properties in calls.values()]

    def _children(self, path: str, interface: str) -> dict[str, dict[str, Any]]:
        objects = self._call(path, _OBJECT_MANAGER, "GetManagedObjects")
        return {child: found[interface] for child, found in objects.items() if interface in found}


class _Ofono(_Service):
    title = "oFono"
    bus = "SYSTEM"
    bus_name = "org.ofono"
    phone_interface = "org.ofono.VoiceCallManager"

    def phones(self) -> list[Phone]:
        return [
            Phone(path, _value(properties, "Name", path))
            for path, properties in self._call("/", "org.ofono.Manager", "GetModems")
            if self.phone_interface in _value(properties, "Interfaces", ())
        ]

    def dial(self, phone: Phone, number: str) -> None:
        hide_caller_id = "default"
        self._call(phone.id, self.phone_interface, "Dial", number, hide_caller_id)

    def call_states(self, phone: Phone) -> list[str]:
        calls = self._call(phone.id, self.phone_interface, "GetCalls")
        return [_value(properties, "State", "") for _, properties in calls]


def _value(properties: dict[str, Any], name: str, default: Any) -> Any:
    return properties[name][1] if name in properties else default


class BluetoothPhone(CallBackend):
    name = "bluetooth"
    title = Message("calls.bluetooth_title", "A phone over Bluetooth")
    can_hang_up = True
    keys_extension = False

    def __init__(self, device: str = "") -> None:
        self._device = device

    def check(self) -> str:
        service, phone = self._find()
        return Message(
            "calls.bluetooth_connected",
            "Connected to {name} through {service}.",
            name=phone.name,
            service=service.title,
        )

    def dial(self, number: str, extension: str = "") -> None:
        service, phone = self._find()
        service.dial(phone, checked(number))

    def hang_up(self) -> None:
        service, phone = self._find()
        service.hang_up(phone)

    def state(self) -> CallState:
        try:
            service, phone = self._find()
            states = service.call_states(phone)
        except CallError:
            return CallState.UNKNOWN  # out of range, perhaps: the call itself may be going on
        return next((ours for word, ours in _STATES.items() if word in states), CallState.IDLE)

    def _find(self) -> tuple[_Service, Phone]:
        if sys.platform != "linux":
            raise CallError(
                Message("calls.bluetooth_needs_linux", "Calls over Bluetooth work only on Linux.")
            )
        problem = Message(
            "calls.bluetooth_no_service",
            "Calls over Bluetooth need PipeWire 1.4 or later, or oFono; neither is running.",
        )
        for service in (_PipeWire(), _Ofono()):
            with suppress(_AbsentError):
                phones = service.phones()
                problem = Message(
                    "calls.bluetooth_no_phone",
                    "No phone is connected over Bluetooth. Pair it, and allow calls on it.",
                )
                if phones:
                    return service, pick_phone(phones, self._device, problem)
        raise CallError(problem)

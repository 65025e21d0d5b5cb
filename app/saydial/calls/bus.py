"""One service on D-Bus: its methods, and its signals in the order they were sent."""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from saydial.calls.backend import CallError
from saydial.translation import Message

_TIMEOUT_SECONDS = 15
_NOBODY_THERE = (".ServiceUnknown", ".NameHasNoOwner")


class AbsentError(CallError):
    """The service, or its whole bus, is not running."""


class RefusedError(CallError):
    def __init__(self, message: str, name: str) -> None:
        super().__init__(message)
        self.name = name


class Signal(NamedTuple):
    path: str
    member: str
    body: tuple[Any, ...]


def plain(properties: dict[str, tuple[str, Any]]) -> dict[str, Any]:
    """Without the signature that comes with each value."""
    return {name: value for name, (_, value) in properties.items()}


class BusService:
    """It connects at first use, and signals are kept from then on."""

    def __init__(self, title: str, bus: str, name: str) -> None:
        self.title = title
        self._bus = bus
        self._name = name
        self._connection: Any = None
        self._signals: deque[Any] = deque()

    def call(self, path: str, interface: str, method: str, signature: str = "", *body: Any) -> Any:
        with self._connected():
            from jeepney import DBusAddress, new_method_call

            address = DBusAddress(path, self._name, interface)
            return self._send(new_method_call(address, method, signature or None, body))

    def signals(self, wait: float = 0) -> list[Signal]:
        """Those since the last time. It raises if the service has quit or been restarted."""
        with self._connected(), suppress(TimeoutError):
            while True:
                self._connection.recv_messages(timeout=0 if self._signals else wait)
        from jeepney import HeaderFields

        signals = [
            Signal(
                each.header.fields[HeaderFields.path],
                each.header.fields[HeaderFields.member],
                each.body,
            )
            for each in self._signals
        ]
        self._signals.clear()
        if any(each.member == "NameOwnerChanged" and each.body[1] for each in signals):
            raise self._not_running()
        return signals

    def close(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = None
        self._signals.clear()

    @contextmanager
    def _connected(self) -> Iterator[None]:
        try:
            if not self._connection:
                self._open()
            yield
        except OSError as error:
            raise CallError(
                Message("calls.service_silent", "{title} did not answer.", title=self.title)
            ) from error

    def _open(self) -> None:
        try:
            from jeepney import MatchRule, message_bus
            from jeepney.io.blocking import open_dbus_connection

            self._connection = open_dbus_connection(self._bus)
        except (ImportError, OSError, KeyError, ValueError, RuntimeError) as error:
            raise self._not_running() from error
        self._connection.filter(MatchRule(type="signal"), queue=self._signals)
        owner = MatchRule(type="signal", sender=message_bus.bus_name, member="NameOwnerChanged")
        owner.add_arg_condition(0, self._name)
        for rule in (owner, MatchRule(type="signal", sender=self._name)):
            self._send(message_bus.AddMatch(rule))

    def _send(self, message: Any) -> Any:
        from jeepney import DBusErrorResponse
        from jeepney.wrappers import unwrap_msg

        try:
            reply = self._connection.send_and_get_reply(message, timeout=_TIMEOUT_SECONDS)
            return next(iter(unwrap_msg(reply)), None)
        except DBusErrorResponse as error:
            if error.name.endswith(_NOBODY_THERE):
                raise self._not_running() from error
            refusal = Message(
                "calls.service_refused",
                "{title} refused: {cause}",
                title=self.title,
                cause=next(iter(error.data), "") or error.name,
            )
            raise RefusedError(refusal, error.name) from error

    def _not_running(self) -> AbsentError:
        return AbsentError(
            Message("calls.service_not_running", "{title} is not running.", title=self.title)
        )

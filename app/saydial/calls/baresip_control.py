"""The connection to baresip's ctrl_tcp module: commands out, responses and events in."""

import itertools
import json
import re
import select
import socket
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from saydial.calls import netstrings
from saydial.calls.backend import CallError
from saydial.translation import Message, message_of

_TIMEOUT_SECONDS = 10
_DEFAULT_PORT = 4444
_ADDRESS = re.compile(r"(?:\[(?P<ipv6>[^\]]+)\]|(?P<host>[^:\s]+))(?::(?P<port>\d{1,5}))?")
_COLOUR = re.compile(r"\x1b\[[\d;]*m")


class Control:
    """`on_event` has heard all that happened before a command, by the time it returns."""

    def __init__(self, address: str, on_event: Callable[[dict[str, Any]], None]) -> None:
        self._address = address
        self._on_event = on_event
        self._socket: socket.socket | None = None
        self._received = bytearray()
        self._tokens = itertools.count()

    @property
    def is_open(self) -> bool:
        return self._socket is not None

    def command(self, command: str, parameters: str = "") -> str:
        token = str(next(self._tokens))
        request = {"command": command, "token": token}
        if parameters:
            request["params"] = parameters
        with self._connection() as connection:
            connection.sendall(netstrings.encode(json.dumps(request).encode()))
            deadline = time.monotonic() + _TIMEOUT_SECONDS
            while response := self._next_response(connection, deadline):
                if response.get("token") == token:
                    break
            else:
                raise TimeoutError(Message("calls.baresip_silent", "it did not answer"))
        data = _COLOUR.sub("", str(response.get("data", "")))
        if not response.get("ok"):
            raise CallError(
                Message(
                    "calls.baresip_refused",
                    "baresip refused the command “{command}”: {cause}",
                    command=command,
                    cause=" ".join(data.split()),
                )
            )
        return data

    def take_events(self) -> None:
        with self._connection() as connection:
            while self._next_response(connection, deadline=0):
                pass

    def close(self) -> None:
        if self._socket:
            self._socket.close()
        self._socket = None
        self._received.clear()

    @contextmanager
    def _connection(self) -> Iterator[socket.socket]:
        try:
            if not self._socket:
                self._socket = socket.create_connection(self._endpoint(), _TIMEOUT_SECONDS)
            yield self._socket
        except OSError as error:
            self.close()
            raise CallError(
                Message(
                    "calls.baresip_unreachable",
                    "baresip cannot be reached at {address}: {cause}. Start it with its ctrl_tcp "
                    "module.",
                    address=self._address,
                    cause=error.strerror or message_of(error),
                )
            ) from error
        except ValueError as error:
            self.close()
            raise CallError(
                Message(
                    "calls.not_baresip",
                    "What answers at {address} is not baresip.",
                    address=self._address,
                )
            ) from error

    def _endpoint(self) -> tuple[str, int]:
        found = _ADDRESS.fullmatch(self._address.strip())
        if not found or int(found["port"] or 0) > 65535:
            raise CallError(
                Message(
                    "calls.bad_address",
                    "“{address}” is not an address such as 127.0.0.1:4444.",
                    address=self._address,
                )
            )
        return found["ipv6"] or found["host"], int(found["port"] or _DEFAULT_PORT)

    def _next_response(self, connection: socket.socket, deadline: float) -> dict[str, Any] | None:
        """Passes on the events that come before it. None if there is no response in time."""
        while True:
            while (payload := netstrings.take(self._received)) is not None:
                message = json.loads(payload.decode(errors="replace"), strict=False)
                if not isinstance(message, dict):
                    raise ValueError("not a JSON object")
                if message.get("response"):
                    return message
                self._on_event(message)
            if not select.select([connection], [], [], max(deadline - time.monotonic(), 0))[0]:
                return None
            if not (data := connection.recv(65536)):
                raise ConnectionError(Message("calls.baresip_closed", "it closed the connection"))
            self._received += data

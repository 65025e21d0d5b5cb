"""SIP calls through a running baresip, steered by its ctrl_tcp module."""

import itertools
import json
import re
import select
import socket
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from saydial.calls import netstrings
from saydial.calls.backend import CallBackend, CallError, CallState
from saydial.calls.uris import escaped
from saydial.translation import Message

_TIMEOUT_SECONDS = 5
_DEFAULT_PORT = 4444
_ADDRESS = re.compile(r"(?:\[(?P<ipv6>[^\]]+)\]|(?P<host>[^:\s]+))(?::(?P<port>\d{1,5}))?")
_STATE_AFTER = {
    "CALL_RINGING": CallState.RINGING,
    "CALL_PROGRESS": CallState.RINGING,
    "CALL_ESTABLISHED": CallState.ACTIVE,
    "CALL_CLOSED": CallState.IDLE,
}


class Baresip(CallBackend):
    """The connection stays open between commands, since that is how the call's events arrive."""

    name = "baresip"
    title = Message("calls.baresip_title", "SIP through baresip")
    can_hang_up = True
    keys_extension = False

    def __init__(self, address: str) -> None:
        self._address = address
        self._lock = threading.RLock()
        self._socket: socket.socket | None = None
        self._received = bytearray()
        self._tokens = itertools.count()
        self._state = CallState.IDLE
        self._call_id: str | None = None
        self._failure = ""

    def check(self) -> str:
        accounts = re.findall(r"sips?:[^\s>;\x1b]+", self._command("reginfo"))
        if not accounts:
            raise CallError(
                Message(
                    "calls.baresip_no_account", "baresip is running, but it has no SIP account."
                )
            )
        return Message(
            "calls.baresip_connected",
            "Connected to baresip, with the account {account}.",
            account=accounts[0],
        )

    def dial(self, number: str, extension: str = "") -> None:
        user = escaped(number)  # baresip adds its account's domain
        with self._lock:
            self._catch_up()
            before = self._state, self._call_id
            self._state, self._call_id, self._failure = CallState.DIALING, None, ""
            try:
                self._command("dial", user)
            except CallError:
                self._state, self._call_id = before
                raise

    def hang_up(self) -> None:
        with self._lock:
            self._catch_up()
            self._command("hangup")
            self._state, self._failure = CallState.IDLE, ""

    def state(self) -> CallState:
        with self._lock:
            self._catch_up()
            failure, self._failure = self._failure, ""
            if failure:
                raise CallError(
                    Message(
                        "calls.call_failed", "The call did not go through: {cause}", cause=failure
                    )
                )
            return self._state

    def close(self) -> None:
        with self._lock:
            if self._socket:
                self._socket.close()
            self._socket = None
            self._received.clear()
            if self._state is not CallState.IDLE:
                self._state = CallState.UNKNOWN

    def _command(self, command: str, parameters: str = "") -> str:
        token = str(next(self._tokens))
        request = {"command": command, "token": token}
        if parameters:
            request["params"] = parameters
        with self._lock:
            self._catch_up()
            with self._connection() as connection:
                connection.sendall(netstrings.encode(json.dumps(request).encode()))
                deadline = time.monotonic() + _TIMEOUT_SECONDS
                while response := self._next_response(connection, deadline):
                    if response.get("token") == token:
                        break
                else:
                    raise TimeoutError(Message("calls.baresip_silent", "it did not answer"))
        data = " ".join(str(response.get("data", "")).split())
        if not response.get("ok"):
            raise CallError(
                Message(
                    "calls.baresip_refused",
                    "baresip refused the command “{command}”: {cause}",
                    command=command,
                    cause=data,
                )
            )
        return data

    def _catch_up(self) -> None:
        """Take in waiting events, and notice if baresip has dropped us for another client."""
        if self._socket:
            with suppress(CallError), self._connection() as connection:
                while self._next_response(connection, deadline=0):
                    pass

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
                    cause=error.strerror or error,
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
        """Follows the events that come before it. None if there is no response in time."""
        while True:
            while (payload := netstrings.take(self._received)) is not None:
                message = json.loads(payload.decode(errors="replace"), strict=False)
                if not isinstance(message, dict):
                    raise ValueError("not a JSON object")
                if message.get("response"):
                    return message
                self._follow(message)
            if not select.select([connection], [], [], max(deadline - time.monotonic(), 0))[0]:
                return None
            if not (data := connection.recv(65536)):
                raise ConnectionError(Message("calls.baresip_closed", "it closed the connection"))
            self._received += data

    def _follow(self, event: dict[str, Any]) -> None:
        if self._state is CallState.IDLE or event.get("direction") != "outgoing":
            return
        self._call_id = self._call_id or event.get("id")
        state = _STATE_AFTER.get(event.get("type", ""))
        if state is None or event.get("id") != self._call_id:
            return
        if state is CallState.IDLE and self._state in (CallState.DIALING, CallState.RINGING):
            self._failure = str(event.get("param") or "") or (
                Message("calls.unanswered", "it was not answered")
            )
        self._state = state

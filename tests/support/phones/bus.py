"""A private D-Bus, which stands for the session and the system bus, and services to put on it."""

import shutil
import subprocess
import threading
from contextlib import ExitStack, suppress

import pytest

_CONFIG = """<busconfig><type>session</type><listen>unix:path={socket}</listen>
<policy context="default"><allow send_destination="*" eavesdrop="true"/>
<allow eavesdrop="true"/><allow own="*"/></policy></busconfig>"""


class BusError(Exception):
    """Its arguments are the error's name and its text."""


class Service:
    """`methods` maps (interface, member, signature) to a function of the path and the arguments.

    That returns None, or the signature and the value of its reply.
    """

    name = ""

    def __init__(self):
        self.methods = {}
        self._stopping = threading.Event()
        self._after_reply = []

    def start(self):
        from jeepney import message_bus
        from jeepney.io.blocking import open_dbus_connection

        self._connection = open_dbus_connection("SESSION")
        self._connection.send_and_get_reply(message_bus.RequestName(self.name))
        self._lock = threading.RLock()
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def stop(self):
        self._stopping.set()
        self._thread.join()
        self._connection.close()

    def emit(self, path, interface, member, signature="", *body):
        from jeepney import DBusAddress, new_signal

        signal = new_signal(DBusAddress(path, interface=interface), member, signature, body)
        with self._lock:
            if threading.current_thread() is self._thread:  # a phone says OK before it acts
                self._after_reply.append(signal)
            else:
                self._connection.send(signal)

    def _serve(self):
        from jeepney import MessageType

        while not self._stopping.is_set():
            with suppress(TimeoutError):
                message = self._connection.receive(timeout=0.05)
                if message.header.message_type is MessageType.method_call:
                    with self._lock:
                        for each in (self._reply(message), *self._after_reply):
                            self._connection.send(each)
                        self._after_reply.clear()

    def _reply(self, message):
        from jeepney import HeaderFields as Field
        from jeepney import new_error, new_method_return

        fields = message.header.fields
        key = fields[Field.interface], fields[Field.member], fields.get(Field.signature, "")
        try:
            if key not in self.methods:
                raise BusError("org.freedesktop.DBus.Error.UnknownMethod", f"No method {key}")
            result = self.methods[key](fields[Field.path], *message.body)
        except BusError as error:
            return new_error(message, error.args[0], "s", error.args[1:])
        if result is None:
            return new_method_return(message)
        return new_method_return(message, result[0], result[1:])


class Bus:
    def __init__(self, stack):
        self._stack = stack

    def serve(self, service):
        service.start()
        self._stack.callback(service.stop)
        return service

    def run(self, *command):
        process = self._stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE))
        self._stack.callback(process.kill)
        return process

    def closing(self, backend):
        self._stack.callback(backend.close)
        return backend


@pytest.fixture
def bus(tmp_path_factory, monkeypatch):
    pytest.importorskip("jeepney")
    if not shutil.which("dbus-daemon"):
        pytest.skip("not installed: dbus-daemon")
    folder = tmp_path_factory.mktemp("bus")
    (folder / "config").write_text(_CONFIG.format(socket=folder / "socket"))
    for kind in ("SESSION", "SYSTEM"):
        monkeypatch.setenv(f"DBUS_{kind}_BUS_ADDRESS", f"unix:path={folder / 'socket'}")
    with ExitStack() as stack:
        bus = Bus(stack)
        daemon = bus.run("dbus-daemon", f"--config-file={folder}/config", "--print-address")
        daemon.stdout.readline()
        yield bus

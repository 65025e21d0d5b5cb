"""One window for each data folder, and the way other processes reach it. Imports no Qt."""

import hashlib
import os
import stat
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import ExitStack, suppress
from multiprocessing.connection import Client, Listener
from pathlib import Path

from saydial.errors import SaydialError
from saydial.paths import data_folder, private_folder
from saydial.translation import Message

__all__ = ["Instance", "claim", "send"]

_ALREADY_EXISTS = 183
_ANY_PROCESS = -1
_LONGEST_COMMAND = 64
_LONGEST_FOLDER = 70  # The whole path of a socket must fit in 104 bytes.


def send(command: str) -> bool:
    """Pass "listen", "show" or "quit" to the running window. False if there is none."""
    if sys.platform == "win32":
        import ctypes

        # Only the program that the user has just started may let a window come to the front.
        ctypes.windll.user32.AllowSetForegroundWindow(_ANY_PROCESS)
    try:
        with Client(_address()) as connection:
            connection.send_bytes(command.encode())
    except OSError:
        return False
    return True


def claim() -> "Instance | None":
    """Become the one instance. None if another process is."""
    address = _address()
    with ExitStack() as held:
        try:
            if sys.platform == "win32":
                import ctypes

                # On Windows the pipe would be lock enough, but Wine lets it be made twice.
                kernel = ctypes.WinDLL("kernel32", use_last_error=True)
                mutex = kernel.CreateMutexW(None, False, address.rpartition("\\")[2])
                held.callback(kernel.CloseHandle, mutex)
                if ctypes.get_last_error() == _ALREADY_EXISTS:
                    return None
            else:
                import fcntl

                lock = held.enter_context(Path(f"{address}.lock").open("w"))
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                Path(address).unlink(missing_ok=True)  # left by one that was killed
            listener = held.enter_context(Listener(address, backlog=8))
        except (BlockingIOError, PermissionError):
            return None
        except OSError as error:
            raise SaydialError(
                Message(
                    "system.socket_not_created",
                    "{address}: cannot be created: {cause}",
                    address=address,
                    cause=error.strerror,
                )
            ) from error
        return Instance(listener, held.pop_all())


class Instance:
    def __init__(self, listener: Listener, held: ExitStack) -> None:
        self._listener = listener
        self._held = held
        self._closing = False
        self._thread: threading.Thread | None = None

    def serve(self, on_command: Callable[[str], object]) -> None:
        """Call `on_command` on a thread of its own, also for commands sent since the claim."""
        self._thread = threading.Thread(target=self._accept, args=[on_command], daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._closing = True
        if self._thread:
            with suppress(OSError):
                Client(self._listener.address).close()  # Nothing else interrupts `accept`.
            self._thread.join(timeout=2)
        with suppress(OSError):
            self._held.close()

    def _accept(self, on_command: Callable[[str], object]) -> None:
        while not self._closing:
            with suppress(OSError, EOFError), self._listener.accept() as connection:
                if connection.poll(1):
                    on_command(connection.recv_bytes(_LONGEST_COMMAND).decode(errors="replace"))


def _address() -> str:
    name = "saydial-" + hashlib.sha256(os.fsencode(data_folder().resolve())).hexdigest()[:16]
    if sys.platform == "win32":
        return rf"\\.\pipe\{name}"
    return str(_socket_folder() / name)


def _socket_folder() -> Path:
    """A folder that only this user can enter, so that nobody else can start the microphone."""
    runtime = os.environ.get("XDG_RUNTIME_DIR", "")
    if 0 < len(os.fsencode(runtime)) <= _LONGEST_FOLDER and _is_private(Path(runtime)):
        return Path(runtime)
    folder = Path(tempfile.gettempdir(), f"saydial-{os.getuid()}")
    if len(os.fsencode(folder)) > _LONGEST_FOLDER:
        folder = Path("/tmp", folder.name)
    if not _is_private(private_folder(folder)):
        raise SaydialError(
            Message(
                "system.folder_not_private",
                "{folder}: other users can reach this folder; remove it and try again",
                folder=folder,
            )
        )
    return folder


def _is_private(folder: Path) -> bool:
    try:
        status = folder.lstat()
    except OSError:
        return False
    is_ours = status.st_uid == os.getuid() and not status.st_mode & 0o077
    return is_ours and stat.S_ISDIR(status.st_mode)

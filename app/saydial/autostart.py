"""Starting at login. The choice is kept by the system alone, whose own settings can change it."""

import os
import plistlib
import re
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Protocol

from saydial.errors import SaydialError
from saydial.files.writing import atomic_write
from saydial.translation import Message

__all__ = ["is_enabled", "set_enabled"]


class Entry(Protocol):
    def exists(self) -> bool: ...
    def write(self, command: Sequence[str]) -> None: ...
    def remove(self) -> None: ...


def is_enabled() -> bool:
    try:
        return _entry().exists()
    except OSError:
        return False


def set_enabled(enabled: bool) -> None:
    try:
        if enabled:
            _entry().write(login_command())
        else:
            _entry().remove()
    except OSError as error:
        raise SaydialError(
            Message(
                "system.autostart_failed",
                "Starting at login could not be changed: {cause}",
                cause=error.strerror,
            )
        ) from error


def login_command() -> list[str]:
    program = Path(sys.executable)
    is_frozen = getattr(sys, "frozen", False)
    if sys.platform == "win32":  # The twin that opens no console.
        program = program.with_name("saydialw.exe" if is_frozen else "pythonw.exe")
    return [str(program), *(() if is_frozen else ("-m", "saydial")), "--background"]


class DesktopEntry:
    """As the Desktop Application Autostart Specification has it."""

    def __init__(self) -> None:
        folder = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config")
        self.path = folder / "autostart" / "saydial.desktop"

    def exists(self) -> bool:
        switched_off = rb"(?m)^(Hidden *= *true|X-GNOME-Autostart-enabled *= *false)"
        return self.path.is_file() and not re.search(switched_off, self.path.read_bytes())

    def write(self, command: Sequence[str]) -> None:
        quoted = " ".join('"' + re.sub(r'["`$\\]', r"\\\g<0>", word) + '"' for word in command)
        fields = {
            "Type": "Application",
            "Name": "Saydial",
            "Icon": "saydial",
            "TryExec": command[0],  # Once Saydial is uninstalled, the entry is passed over.
            "Exec": quoted.replace("%", "%%"),
        }
        text = "[Desktop Entry]\n"
        for key, value in fields.items():
            text += key + "=" + value.replace("\\", "\\\\").replace("\n", "\\n") + "\n"
        _store(self.path, os.fsencode(text))

    def remove(self) -> None:
        self.path.unlink(missing_ok=True)


class LaunchAgent:
    _LABEL = "org.saydial.Saydial"

    def __init__(self) -> None:
        self.path = Path.home() / "Library" / "LaunchAgents" / f"{self._LABEL}.plist"

    def exists(self) -> bool:
        return self.path.is_file()

    def write(self, command: Sequence[str]) -> None:
        agent = {
            "Label": self._LABEL,
            "AssociatedBundleIdentifiers": [self._LABEL],
            "ProgramArguments": list(command),
            "RunAtLoad": True,
            "LimitLoadToSessionType": "Aqua",
            "ProcessType": "Interactive",  # Any other kind has its processor time throttled.
        }
        _store(self.path, plistlib.dumps(agent))

    def remove(self) -> None:
        self.path.unlink(missing_ok=True)


if sys.platform == "win32":
    import winreg

    class RunKey:
        """The uninstaller removes the same two values."""

        NAME = "Saydial"
        RUN = r"Software\Microsoft\Windows\CurrentVersion\Run"
        # Task Manager switches an entry off by an odd first byte here.
        APPROVED = r"Software\Microsoft\Windows\CurrentVersion\Explorer\StartupApproved\Run"

        def exists(self) -> bool:
            return bool(self.read(self.RUN)) and not (self.read(self.APPROVED) or b"\0")[0] & 1

        def write(self, command: Sequence[str]) -> None:
            self.remove()
            with winreg.CreateKey(winreg.HKEY_CURRENT_USER, self.RUN) as key:
                line = subprocess.list2cmdline(command)
                winreg.SetValueEx(key, self.NAME, 0, winreg.REG_SZ, line)

        def remove(self) -> None:
            for path in (self.RUN, self.APPROVED):
                with (
                    suppress(FileNotFoundError),
                    winreg.OpenKey(winreg.HKEY_CURRENT_USER, path, 0, winreg.KEY_SET_VALUE) as key,
                ):
                    winreg.DeleteValue(key, self.NAME)

        def read(self, path: str) -> Any:
            with suppress(FileNotFoundError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, path) as key:
                return winreg.QueryValueEx(key, self.NAME)[0]


def _entry() -> Entry:
    if sys.platform == "win32":
        return RunKey()
    return LaunchAgent() if sys.platform == "darwin" else DesktopEntry()


def _store(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with atomic_write(path) as stream:
        stream.write(content)

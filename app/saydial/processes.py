"""Starts other programs. All go through here, so that none meets a shell or our own libraries."""

import os
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Sequence
from pathlib import Path

from saydial.errors import SaydialError
from saydial.translation import Message

__all__ = ["ProgramError", "child_environment", "is_installed", "launch", "run", "shell_open"]

_NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class ProgramError(SaydialError):
    """A program that is missing, failed or took too long."""


def child_environment() -> dict[str, str]:
    """The environment as it was before a frozen build pointed it at the bundled libraries."""
    environment = dict(os.environ)
    if not getattr(sys, "frozen", False):
        return environment
    # PyInstaller's loader keeps the user's own value, if there was one, under this name.
    environment.pop("LD_LIBRARY_PATH", None)
    if original := environment.pop("LD_LIBRARY_PATH_ORIG", ""):
        environment["LD_LIBRARY_PATH"] = original
    # Its hooks add the bundle to other lists, and another Qt program would load our plug-ins.
    bundle = Path(getattr(sys, "_MEIPASS", Path(sys.executable).parent))
    for name, value in list(environment.items()):
        parts = value.split(os.pathsep)
        kept = [part for part in parts if not Path(part).is_relative_to(bundle)]
        if name.startswith("_PYI_") or not kept:
            del environment[name]
        elif kept != parts:
            environment[name] = os.pathsep.join(kept)
    return environment


def is_installed(program: str) -> bool:
    return shutil.which(program) is not None


def run(command: Sequence[str], *, text: str = "", timeout: float = 15) -> str:
    """Run a program to its end, with `text` as its input, and return all that it printed."""
    process, output = _start(command, text, timeout)
    if process.returncode is None:
        process.kill()
        process.wait()
        raise ProgramError(
            Message(
                "system.program_timed_out",
                "{program} did not answer within {timeout:g} seconds.",
                program=command[0],
                timeout=timeout,
            )
        )
    return output


def launch(command: Sequence[str], *, patience: float = 1.5) -> None:
    """Start a program that may stay open, and wait only long enough to see it fail."""
    process, _ = _start(command, "", patience)
    if process.returncode is None:
        threading.Thread(target=process.wait, daemon=True).start()  # leaves no zombie


def shell_open(link: str) -> None:
    """Have Windows open a link. Its shell gives the program our environment, and takes no other."""
    if sys.platform != "win32":
        raise NotImplementedError("only Windows has this")
    ours, clean = dict(os.environ), child_environment()
    try:
        for name in ours.keys() - clean.keys():
            del os.environ[name]
        os.environ.update(clean)
        os.startfile(link)
    finally:
        os.environ.update(ours)


def _start(
    command: Sequence[str], text: str, seconds: float
) -> tuple["subprocess.Popen[bytes]", str]:
    # A file, not a pipe: what the program leaves running would hold a pipe open, or die with it.
    with tempfile.TemporaryFile() as log:
        try:
            process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=log,
                env=child_environment(),
                start_new_session=True,
                creationflags=_NO_CONSOLE,
            )
        except FileNotFoundError:
            raise ProgramError(
                Message("system.program_missing", "{program} is not installed.", program=command[0])
            ) from None
        except (OSError, ValueError) as error:
            raise ProgramError(
                Message(
                    "system.program_not_started",
                    "{program} could not be started: {cause}",
                    program=command[0],
                    cause=error,
                )
            ) from error
        try:
            process.communicate(text.encode(), timeout=seconds)
        except subprocess.TimeoutExpired:
            return process, ""
        log.seek(0)
        output = log.read().decode(errors="replace").strip()
    if process.returncode:
        cause = next(
            iter(_telling_lines(output)),
            Message(
                "system.program_status", "it ended with status {status}", status=process.returncode
            ),
        )
        raise ProgramError(
            Message(
                "system.program_failed",
                "{program} failed: {cause}",
                program=command[0],
                cause=cause,
            )
        )
    return process, output


def _telling_lines(output: str) -> list[str]:
    """Last line first, leaving out the frames of a Java stack trace."""
    lines = (line.strip() for line in reversed(output.splitlines()))
    return [line for line in lines if line and not line.startswith("at ")]

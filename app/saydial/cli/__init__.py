"""The `saydial` command.

Each subcommand is the module of its name in this package, imported only when it is run. The module
has `add_arguments(parser)` and `run(arguments) -> int`, which returns the exit status.
"""

import argparse
import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from types import ModuleType

__all__ = ["main"]

COMMANDS = {
    "recognize": "print what was said in audio files; never calls or plays anything",
    "dial": "listen (or read a file), then place the call",
    "enroll": "give a contact a spoken nickname, from one or two recordings",
    "phrases": "list, check, import and export phrase sets",
    "contacts": "import, sync, list or export contacts",
    "language-model": "build a dictation model from your own text or an ARPA file",
    "data": "back up, restore or erase all stored data",
    "translate": "listen (or read a file), then play the translation",
    "listen": "make the running window listen",
    "demo": "run bundled recordings through the dialer and the phrasebook",
    "doctor": "report devices, models, call back ends and folders",
}

_INTERRUPTED = 130
_BROKEN_PIPE = 141


def tune_process() -> None:
    """For a quick start; call it before NumPy is imported."""
    # NumPy's BLAS would start a thread for each core, which our few small matrices do not repay.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and grammars make many objects that all stay, which is wasted work to collect.
    gc.set_threshold(50_000)


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command line and return its exit status."""
    words = list(sys.argv[1:] if argv is None else argv)
    _use_forgiving_streams()
    tune_process()
    if argv is None and words[:1] == ["recognize"]:
        # It may be run once for every file, so it collects neither while starting nor at exit.
        gc.set_threshold(250_000)
        atexit.register(gc.freeze)
    try:
        arguments = _parser(words[0] if words else "").parse_args(words)
        _settle()
        status: int = _module(arguments.command).run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has gone, as after `| head`; keep Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _BROKEN_PIPE
    except Exception as error:
        # Imported late because it brings in the engine, which `saydial listen` must not wait for.
        from saydial.cli.console import EXPECTED_ERRORS, report

        if not isinstance(error, EXPECTED_ERRORS):
            raise
        report(error)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    return status


def installed_version() -> str:
    from importlib.metadata import PackageNotFoundError, version

    try:
        return version("saydial")
    except PackageNotFoundError:
        return "(run from its sources)"


def _settle() -> None:
    from saydial.paths import data_folder, is_being_replaced

    if is_being_replaced(data_folder()):
        from saydial.store import settle

        settle(data_folder())


def _use_forgiving_streams() -> None:
    """Let any name be printed in any locale, and survive having no console at all."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
        elif isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe or a file a code page that has no room for most names.
            is_narrow = sys.platform == "win32" and "PYTHONIOENCODING" not in os.environ
            stream.reconfigure(encoding="utf-8" if is_narrow else None, errors="backslashreplace")


def _module(command: str) -> ModuleType:
    return importlib.import_module(f"{__name__}.{command.replace('-', '_')}")


class _PrintVersion(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        print("saydial", installed_version())
        parser.exit()


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="saydial",
        description="An offline voice dialer and speaking phrasebook. "
        "With no command, opens the window.",
    )
    parser.add_argument("--version", action=_PrintVersion, nargs=0, help="print the version")
    window = parser.add_mutually_exclusive_group()
    window.add_argument("--background", action="store_true", help="start in the tray")
    window.add_argument("--quit", action="store_true", help="end the running window")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    parser.set_defaults(command="window")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if name == chosen:
            _module(name).add_arguments(command)
    return parser

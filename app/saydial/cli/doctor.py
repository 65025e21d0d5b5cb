"""`saydial doctor`: what works on this machine, and why the rest does not."""

import argparse
import os
import platform
import sys
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from typing import NamedTuple

from saydial.calls import BACKENDS, open_backend
from saydial.cli import installed_version
from saydial.cli.console import EXPECTED_ERRORS
from saydial.cli.window import has_screen
from saydial.errors import SaydialError
from saydial.languages import LANGUAGES
from saydial.paths import data_folder
from saydial.settings import Settings, load_settings, settings_file
from saydial.speech_setup import SpeechSetup
from saydial_recognizer.resources import RESOURCES


class Check(NamedTuple):
    """`probe` says what it found, or raises. Only an essential check can fail the command."""

    section: str
    name: str
    probe: Callable[[], str]
    is_essential: bool = False


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--all-backends", action="store_true", help="test every call back end, not only the chosen"
    )


def run(arguments: argparse.Namespace) -> int:
    try:
        settings = load_settings()
    except SaydialError:
        settings = Settings()  # the check of the settings gives the cause
    status, section = 0, ""
    for check in _checks(settings, arguments.all_backends):
        if check.section != section:
            print(("\n" if section else "") + (section := check.section))
        try:
            finding = check.probe()
        except EXPECTED_ERRORS as error:
            finding = f"{'FAULT' if check.is_essential else 'unavailable'}: {error}"
            status |= check.is_essential
        print(f"  {check.name:<21}" + finding.replace("\n", "\n" + " " * 23), flush=True)
    return status


def _checks(settings: Settings, all_backends: bool) -> Iterator[Check]:
    yield Check("System", "Saydial", installed_version)
    yield Check(
        "System", "Platform", lambda: f"{platform.platform()}, Python {sys.version.split()[0]}"
    )
    yield Check("System", "Screen", lambda: "yes" if has_screen() else "none")
    yield Check("Devices", "Microphones", partial(_microphones, settings.microphone))
    yield Check("Devices", "Loudspeaker", _loudspeaker)
    yield Check("Recognizer", "Kernel", _kernel)
    for language, name in ((each.code, each.name) for each in LANGUAGES.values()):
        for model in dict.fromkeys(("default", "compact", settings.model)):
            in_use = (language, model) == (settings.language, settings.model)
            if in_use or model in ("default", "compact"):
                probe = partial(
                    _model, SpeechSetup(settings, language=language, model=model), in_use
                )
                yield Check("Recognizer", f"{name}, {model} ", probe, in_use or model == "default")
    for name in dict.fromkeys((settings.call_backend, *BACKENDS)):
        is_chosen = name == settings.call_backend
        probe = partial(_backend, settings, name, is_chosen or all_backends)
        yield Check("Call back ends", name + " (chosen)" * is_chosen, probe)
    yield Check("Folders", "Data", _data_folder, True)
    yield Check("Folders", "Settings", _settings, True)
    yield Check("Folders", "Database", _database, True)
    yield Check("Folders", "Resources", lambda: str(RESOURCES))


def _microphones(chosen: str) -> str:
    from saydial.audio.devices import microphones

    if not (devices := microphones()):
        raise SaydialError("no microphone was found")
    lines = [
        f"{device.name}: {device.channels} channels, {device.rate} Hz"
        + " (in use)" * (device.name == chosen if chosen else device.is_default)
        for device in devices
    ]
    if chosen and all(device.name != chosen for device in devices):
        lines.append(f"{chosen}: chosen in the settings, but not connected")
    return "\n".join(lines)


def _loudspeaker() -> str:
    from saydial.audio.devices import portaudio

    library = portaudio()
    for device in library.query_devices():
        if device["index"] == library.default.device[1]:
            return str(device["name"])
    raise SaydialError("no loudspeaker was found")


def _kernel() -> str:
    from saydial_recognizer.acoustic.arithmetic import KERNELS

    return f"{KERNELS[0]} (this processor runs {', '.join(KERNELS)})"


def _model(engine: SpeechSetup, in_use: bool) -> str:
    from saydial.dialer.recognition import CommandRecognizer

    CommandRecognizer(engine, [])  # reads the model, the lexicon and the grammar
    return f"checksum {engine.model.checksum}" + " (in use)" * in_use


def _backend(settings: Settings, name: str, test: bool) -> str:
    with closing(open_backend(settings, name)) as backend:
        # A test may have effects of its own: adb starts a server, and baresip drops its client.
        return backend.check() if test else f"{backend.title}; --all-backends tests it"


def _data_folder() -> str:
    folder = data_folder()
    nearest = next(path for path in (folder, *folder.parents) if path.exists())
    if not nearest.is_dir() or not os.access(nearest, os.W_OK):
        raise SaydialError(f"{nearest} is not a folder that can be written to")
    return str(folder) if nearest == folder else f"{folder} (not made yet)"


def _settings() -> str:
    load_settings()
    return str(settings_file()) if settings_file().exists() else "the defaults"


def _database() -> str:
    path = data_folder() / "saydial.db"
    if not path.exists():
        return "not made yet"
    from saydial.contacts.book import AddressBook
    from saydial.store import open_database

    with open_database() as database:
        return f"{path}, with {len(AddressBook(database)):,} contacts"

"""The user's settings: one typed, versioned JSON file in the data folder."""

import dataclasses
import json
import math
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from saydial.errors import SaydialError
from saydial.files import locks
from saydial.files.moving import move
from saydial.languages import DEFAULT_LANGUAGE
from saydial.paths import CHANGE_LOCK, SETTINGS, atomic_write, data_folder, private_folder
from saydial.translation import Message

__all__ = ["Settings", "load_settings", "settings_file", "update_settings"]

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Settings:
    """Every field has a default, and is a bool, int, float, str or tuple of str."""

    # The language the user speaks to Saydial, by its code.
    language: str = DEFAULT_LANGUAGE

    # Contacts
    region: str = ""  # ISO 3166 code for numbers without a country code; "" asks the system
    followed_contacts: str = ""  # a vCard file or folder that the address book mirrors

    # Recognition
    model: str = "default"  # or "quick", "compact" or the path of a model file
    caution: float = 0.5  # from 0, quick to act, to 1, quick to ask
    thoroughness: float = 0.5  # from 0, fast, to 1, accurate
    merge_regional: bool = False  # Mandarin zh/z, ch/c, sh/s, n/l and -n/-ng count as the same
    pause_ms: int = 700  # the silence that ends an utterance
    hands_free: bool = False
    wake_phrase: str = ""
    wake_sounds: tuple[str, ...] = ()  # a recorded wake phrase, which wins over the typed one

    # Learning
    people: tuple[str, ...] = ()  # those who have a voice profile, beside the first user
    person: str = ""  # who is speaking; "" is the first user
    keep_learning: bool = True

    # Calls
    countdown_s: int = 3
    call_backend: str = "tel"
    baresip_address: str = "127.0.0.1:4444"
    phone_device: str = ""  # a KDE Connect id, adb serial or Bluetooth path; "" takes the only one
    voicemail_number: str = ""  # as it is keyed, with a comma for each pause
    message_backend: str = "sms"
    own_words: tuple[str, ...] = ()  # for dictation: words and names that it would not know

    # Phrasebook
    phrase_sets: tuple[str, ...] = ()  # the ids of the active sets; none means all
    phrase_language: str = ""  # the language spoken to the phrasebook; "" follows `language`
    target_language: str = ""  # the other person's language; "" takes the first there is
    confirm_phrases: bool = False  # every recognised phrase waits for confirmation
    collect_missed: bool = False  # keep what found no phrase, for the owner of the set

    # Audio and the window
    microphone: str = ""  # the device's name; "" is the system's default
    keep_microphone_ready: bool = False  # open between utterances, so that no first sound is lost
    sounds: bool = True
    spoken_prompts: bool = True
    theme: str = "system"  # or "light" or "dark"
    interface_language: str = "system"  # or a language's code
    first_start_done: bool = False


def settings_file() -> Path:
    return data_folder() / SETTINGS


def load_settings() -> Settings:
    """The stored settings. A value that is missing or of the wrong type takes its default."""
    return _from_json(_read())


def update_settings(**changes: Any) -> Settings:
    """Store the given fields, leave all others as the file has them, and return the result."""
    defaults = Settings()
    for name, value in changes.items():
        if _conform(value, getattr(defaults, name)) is None:
            raise TypeError(f"{value!r} is no value for the setting {name}")
    with locks.exclusive(private_folder(data_folder()) / CHANGE_LOCK):
        stored = {"version": FORMAT_VERSION} | _read() | changes
        with atomic_write(settings_file()) as stream:
            stream.write(json.dumps(stored, indent=2).encode() + b"\n")
    return _from_json(stored)


def parse(content: bytes) -> dict[str, Any] | None:
    """The fields of a settings file, or None if it is damaged."""
    try:
        stored = json.loads(content)
    except (ValueError, RecursionError):
        return None
    is_sound = isinstance(stored, dict) and _conform(stored.get("version", 1), 1) is not None
    return stored if is_sound else None


def _read() -> dict[str, Any]:
    path = settings_file()
    try:
        stored = parse(path.read_bytes())
    except FileNotFoundError:
        return {}
    except OSError as error:
        raise SaydialError(
            Message(
                "system.settings_unreadable",
                "{path}: cannot read the settings: {cause}",
                path=path,
                cause=error.strerror,
            )
        ) from error
    if stored is None:
        _set_aside(path)
        return {}
    if stored.get("version", 1) > FORMAT_VERSION:
        raise SaydialError(
            Message(
                "common.newer_file", "{path}: written by a newer Saydial; please upgrade", path=path
            )
        )
    return stored


def damaged_settings() -> set[Path]:
    """The files that were set aside."""
    return set(data_folder().glob("settings-damaged-*.json"))


def _set_aside(path: Path) -> None:
    import logging

    number = 1
    while (kept := path.with_name(f"settings-damaged-{number}.json")).exists():
        number += 1
    try:
        move(path, kept)
    except OSError as error:
        raise SaydialError(
            Message(
                "system.settings_stuck",
                "{path}: damaged, and cannot be moved: {cause}",
                path=path,
                cause=error.strerror,
            )
        ) from error
    logging.getLogger(__name__).warning("%s is damaged; it was kept as %s", path, kept.name)


def _from_json(stored: dict[str, Any]) -> Settings:
    values = {
        name: _conform(stored.get(name), default)
        for name, default in dataclasses.asdict(Settings()).items()
    }
    if region := values["region"]:  # as it may have been typed into the file
        values["region"] = unicodedata.normalize("NFKC", region).strip(" .").upper()
    return Settings(**{name: value for name, value in values.items() if value is not None})


def _conform(value: Any, default: Any) -> Any:
    """`value` in the type of `default`, or None if it is of another kind."""
    if isinstance(default, tuple):
        is_strings = isinstance(value, list | tuple) and all(isinstance(v, str) for v in value)
        return tuple(value) if is_strings else None
    if isinstance(default, float) and type(value) in (int, float):
        return float(value) if math.isfinite(value) else None
    if type(default) is int and isinstance(value, float) and value.is_integer():
        return int(value)
    if isinstance(default, str):
        return str(value) if isinstance(value, str) else None
    return value if type(value) is type(default) else None

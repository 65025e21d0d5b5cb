"""Keeps the profile of one person at one microphone, in one language."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from saydial.errors import SaydialError
from saydial.files import locks
from saydial.files.moving import remove
from saydial.paths import CHANGE_LOCK, atomic_write, data_folder, data_subfolder, private_folder
from saydial.translation import Message

if TYPE_CHECKING:
    from saydial.settings import Settings
    from saydial_recognizer.acoustic.base import AcousticModel
    from saydial_recognizer.acoustic.transform import FeatureTransform
    from saydial_recognizer.speaker.adaptation import Lesson, Memory, Profile
    from saydial_recognizer.speaker.adaptation.profile import Pronunciations

__all__ = ["Learner", "forget_person"]

_FOLDER = "profiles"
_MOST_BYTES = 16 << 20
# Begins the name of an empty file that stands while a person's profiles are being deleted.
_FORGETTING = ".forgetting-"


class _Loaded(NamedTuple):
    stamp: object = None
    profile: Profile | None = None
    is_newer: bool = False


class Learner:
    """Any thread may call it. It follows its file, whoever else changes that."""

    def __init__(
        self, settings: Settings, language: str, model: Callable[[], AcousticModel]
    ) -> None:
        """`model` is asked for only when there is a profile to apply, or something to learn."""
        self._model = model
        self._person = _digest(settings.person)
        self._name = f"{self._person}-{_digest(settings.microphone)}-{language}.json"
        self._loaded = _Loaded()
        self._transform: tuple[Profile | None, FeatureTransform | None] = None, None

    @property
    def path(self) -> Path:
        return data_folder() / _FOLDER / self._name

    @property
    def exists(self) -> bool:
        return self._stamp() is not None

    @property
    def utterances(self) -> int:
        """How many it has learnt from."""
        profile = self._load().profile
        return profile.utterances if profile else 0

    @property
    def pronunciations(self) -> Mapping[str, Pronunciations]:
        profile = self._load().profile
        return profile.pronunciations if profile else {}

    @property
    def memories(self) -> tuple[Memory, ...]:
        profile = self._load().profile
        return profile.memories(self._model()) if profile else ()

    @property
    def transform(self) -> FeatureTransform | None:
        profile, known = self._load().profile, self._transform
        if profile is not known[0]:
            transform = profile.transform(self._model()) if profile else None
            known = self._transform = profile, transform
        return known[1]

    def learn(self, lesson: Lesson | None) -> None:
        """Learn and store, even while learning is paused: that is for the caller to respect."""
        if lesson is None:
            return
        from saydial_recognizer.speaker.adaptation import Profile, learn

        with _changing():
            _finish_forgetting(self._person)
            loaded = self._load()
            if loaded.is_newer:
                raise SaydialError(
                    Message(
                        "common.newer_file",
                        "{path}: written by a newer Saydial; please upgrade",
                        path=self.path,
                    )
                )
            profile = learn(self._model(), loaded.profile or Profile(), lesson)
            data_subfolder(_FOLDER)
            with atomic_write(self.path) as file:
                file.write(profile.to_bytes())
            self._loaded = _Loaded(self._stamp(), profile)

    def reset(self) -> None:
        with _changing():
            _delete(self.path)

    def _load(self) -> _Loaded:
        loaded, stamp = self._loaded, self._stamp()
        if stamp != loaded.stamp:
            loaded = self._loaded = self._read(stamp) if stamp else _Loaded()
        return loaded

    def _read(self, stamp: object) -> _Loaded:
        """Recognition must go on without a profile that cannot be used."""
        from saydial_recognizer.speaker.adaptation import NewerProfileError, Profile, ProfileError

        try:
            with self.path.open("rb") as file:
                return _Loaded(stamp, Profile.from_bytes(file.read(_MOST_BYTES)))
        except (ProfileError, OSError) as error:
            import logging

            cause = error.strerror if isinstance(error, OSError) else error
            logging.getLogger(__name__).warning("%s is not used: %s", self.path, cause)
            return _Loaded(stamp, is_newer=isinstance(error, NewerProfileError))

    def _stamp(self) -> object:
        with suppress(OSError):
            status = self.path.stat()
            if not _forgetting(self._person).exists():
                return status.st_ino, status.st_mtime_ns, status.st_size
        return None


def forget_person(person: str) -> None:
    """Delete their profiles, for every microphone and language."""
    with _changing():
        data_subfolder(_FOLDER)
        with atomic_write(_forgetting(_digest(person))):
            pass
        _finish_forgetting(_digest(person))


def _changing() -> AbstractContextManager[None]:
    return locks.exclusive(private_folder(data_folder()) / CHANGE_LOCK)


def _forgetting(digest: str) -> Path:
    return data_folder() / _FOLDER / f"{_FORGETTING}{digest}"


def _finish_forgetting(digest: str) -> None:
    if (mark := _forgetting(digest)).exists():
        for path in (*mark.parent.glob(f"{digest}-*.json"), mark):
            _delete(path)


def _delete(path: Path) -> None:
    try:
        remove(path)
    except OSError as error:
        raise SaydialError(
            Message(
                "learning.profile_not_deleted",
                "{path}: cannot delete the file: {cause}",
                path=path,
                cause=error.strerror,
            )
        ) from error


def _digest(name: str) -> str:
    """Names may hold anything, and a file's name may not."""
    if not name:
        return "default"
    import hashlib

    return hashlib.sha256(json.dumps(name).encode()).hexdigest()[:12]

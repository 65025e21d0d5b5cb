"""Where the user's data lives, and how files there are written: privately and atomically."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from saydial.errors import SaydialError
from saydial.files.moving import move, sync_folder
from saydial.translation import Message

__all__ = ["atomic_write", "data_folder", "data_subfolder", "private_folder"]

DATABASE = "saydial.db"
SETTINGS = "settings.json"
# Backing up, restoring and erasing touch only what Saydial made, since SAYDIAL_HOME may name a
# folder that holds other things too. So every subfolder must be listed here.
SUBFOLDERS = ("phrasesets", "profiles")
CHANGE_LOCK = "changes.lock"  # held while the settings or a profile are read, changed and written
SETS_LOCK = "phrasesets/.lock"
SETS_JOURNAL = "phrasesets/.journal.json"
# One of these folders exists while the data is being restored or erased.
REPLACING_STEPS = (".restore-all", ".restore-database", ".restore-nothing", ".restore-moving")


def data_folder() -> Path:
    """The one folder that holds everything Saydial stores. It may not exist yet."""
    if override := os.environ.get("SAYDIAL_HOME"):
        return Path(override).expanduser().absolute()
    import platformdirs

    return platformdirs.user_data_path("saydial", appauthor=False)


def is_being_replaced(folder: Path) -> bool:
    return any((folder / step).exists() for step in REPLACING_STEPS)


def data_subfolder(name: str) -> Path:
    """A folder within the data folder, created if need be."""
    if Path(name).parts[0] not in SUBFOLDERS:
        raise ValueError(f"{name} must be listed in saydial.paths.SUBFOLDERS")
    return private_folder(private_folder(data_folder()) / name)


def private_folder(folder: Path) -> Path:
    """Create `folder` and its parents if need be, closed to other users."""
    try:
        if not folder.parent.exists():
            private_folder(folder.parent)
        folder.mkdir(mode=0o700, exist_ok=True)
    except OSError as error:
        raise SaydialError(
            Message(
                "files.folder_not_created",
                "{folder}: cannot create the folder: {cause}",
                folder=folder,
                cause=error.strerror,
            )
        ) from error
    return folder


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """Write a file that only the user can read.

    After a kill, a power cut or a full disk, `path` holds the old content or all of the new.
    """
    import tempfile

    try:
        target = Path(os.path.realpath(path))  # write through a link, not over it
        if target.exists() and not (target.is_file() or target.is_dir()):
            raise SaydialError(
                Message(
                    "files.not_ordinary_file",
                    "{path}: cannot write the file: it is not an ordinary file",
                    path=path,
                )
            )
        descriptor, name = tempfile.mkstemp(prefix=".writing-", dir=target.parent)
        draft = Path(name)
        try:
            with os.fdopen(descriptor, "w+b") as stream:
                yield stream
                stream.flush()
                os.fsync(descriptor)
            move(draft, target)
        finally:
            draft.unlink(missing_ok=True)
        sync_folder(target.parent)
    except OSError as error:
        raise SaydialError(
            Message(
                "files.unwritable",
                "{path}: cannot write the file: {cause}",
                path=path,
                cause=error.strerror,
            )
        ) from error

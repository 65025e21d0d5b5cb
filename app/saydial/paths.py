"""Where the user's data lives, and how files there are written: privately and atomically."""

import os
from pathlib import Path

from saydial.errors import SaydialError
from saydial.files.writing import atomic_write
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

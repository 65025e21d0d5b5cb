"""Replacing or erasing the data, so that a kill at any moment leaves all of the old or the new.

The new data is prepared in a folder inside the data folder. Renaming that folder commits to it,
and its name then records the next step. Each step can be run again, and the next start finishes.
The old data is moved out before any of it is deleted, so that one refusal can undo it all.
"""

import os
from contextlib import suppress
from pathlib import Path

from saydial.files.moving import move, remove, sync_folder
from saydial.paths import DATABASE, REPLACING_STEPS, SETTINGS, SUBFOLDERS
from saydial.store.errors import StoreError
from saydial.store.files import BACKUPS, DAMAGED, JOURNAL_SUFFIXES, UNANSWERED
from saydial.translation import Message

ALL, ONLY_DATABASE, ERASE, _MOVE_IN = REPLACING_STEPS

_DATABASE_FILES = (*(DATABASE + suffix for suffix in JOURNAL_SUFFIXES), DATABASE, UNANSWERED)
CONTENT = (*_DATABASE_FILES, SETTINGS, *SUBFOLDERS)
DRAFTS = (".writing-*", ".scratch-*", f"{BACKUPS}/.writing-*")
# By pattern, since others may have used these folders' names before us.
COPIES = (
    "settings-damaged-*.json",
    f"{BACKUPS}/[0-9]*-*.db*",
    f"{BACKUPS}/[0-9]*-before-restore.zip",
    f"{DAMAGED}/[0-9]*-*.db*",
)

_CLEARED_BY = {ALL: CONTENT, ONLY_DATABASE: _DATABASE_FILES, ERASE: (*CONTENT, *COPIES, *DRAFTS)}
_OLD = ".old"


def commit(prepared: Path, folder: Path, step: str) -> None:
    """Put what `prepared` holds in place of all that `step` clears."""
    for inner, _, _ in os.walk(prepared):
        sync_folder(Path(inner))
    move(prepared, folder / step)
    sync_folder(folder)
    cleared: list[tuple[Path, Path]] = []
    try:
        try:
            _clear(folder, step, cleared)
        except OSError:
            for place, aside in reversed(cleared):
                move(aside, place)
            move(folder / step, prepared)
            raise
        finish(folder)
    except OSError as error:
        if prepared.exists():
            raise
        raise StoreError(
            Message(
                "store.finished_later",
                "{path}: {cause}; the next start will finish the work",
                path=error.filename or folder,
                cause=error.strerror,
            )
        ) from error


def finish(folder: Path) -> None:
    moving = folder / _MOVE_IN
    for step in _CLEARED_BY:
        if (folder / step).exists():
            _clear(folder, step, [])
    if moving.exists():
        for name in CONTENT:
            if (moving / name).exists():
                move(moving / name, folder / name)
        sync_folder(folder)
        for name in (BACKUPS, DAMAGED):
            with suppress(OSError):
                (folder / name).rmdir()
        remove(moving)


def _clear(folder: Path, step: str, cleared: list[tuple[Path, Path]]) -> None:
    old = folder / step / _OLD
    old.mkdir(mode=0o700, exist_ok=True)
    for pattern in _CLEARED_BY[step]:
        # A glob would pass over a link that leads nowhere.
        for path in sorted(folder.glob(pattern)) if "*" in pattern else [folder / pattern]:
            if os.path.lexists(path):
                aside = old / f"{path.parent.name[:8]}-{path.name}"
                move(path, aside)
                cleared.append((path, aside))
    sync_folder(folder)
    move(folder / step, folder / _MOVE_IN)

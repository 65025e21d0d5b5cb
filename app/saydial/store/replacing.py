"""Replacing the data with a restored copy, so that a kill at any moment leaves one or the other.

The copy is prepared in a folder inside the data folder. Renaming that folder commits to it, and
its name then records the next step. Each step can be run again, and the next start finishes.
"""

import shutil
from pathlib import Path

from saydial.paths import DATABASE, SUBFOLDERS
from saydial.store.files import JOURNAL_SUFFIXES

SETTINGS = "settings.json"
DATABASE_FILES = (*(DATABASE + suffix for suffix in JOURNAL_SUFFIXES), DATABASE)
CONTENT = (*DATABASE_FILES, SETTINGS, *SUBFOLDERS)

_CLEAR_ALL, _CLEAR_DATABASE, _MOVE_IN = ".restore-all", ".restore-database", ".restore-moving"
_CLEARED_BY = {_CLEAR_ALL: CONTENT, _CLEAR_DATABASE: DATABASE_FILES}


def commit(prepared: Path, folder: Path, *, only_database: bool) -> None:
    prepared.rename(folder / (_CLEAR_DATABASE if only_database else _CLEAR_ALL))
    finish(folder)


def is_unfinished(folder: Path) -> bool:
    return any((folder / step).exists() for step in (*_CLEARED_BY, _MOVE_IN))


def finish(folder: Path) -> None:
    moving = folder / _MOVE_IN
    for step, names in _CLEARED_BY.items():
        if (folder / step).exists():
            for name in names:
                remove(folder / name)
            (folder / step).rename(moving)
    if moving.exists():
        for name in CONTENT:
            if (moving / name).exists():
                (moving / name).rename(folder / name)
        shutil.rmtree(moving)


def remove(path: Path) -> None:
    """Remove a file or a folder. Of a link, only the link."""
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)

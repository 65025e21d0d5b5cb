"""Daily care of the data folder: private modes, and no drafts left by a kill."""

import os
import stat
import time
from contextlib import suppress
from pathlib import Path

from saydial.files.moving import remove
from saydial.paths import CHANGE_LOCK, SUBFOLDERS
from saydial.store import files, replacing

_ABANDONED_AFTER_S = 24 * 3600


def tidy(folder: Path) -> None:
    with suppress(OSError):
        for pattern in (*replacing.DRAFTS, *(f"{name}/.writing-*" for name in SUBFOLDERS)):
            for draft in folder.glob(pattern):
                if time.time() - draft.lstat().st_mtime > _ABANDONED_AFTER_S:
                    remove(draft)
    if os.name == "posix":
        with suppress(OSError):
            _make_all_private(folder)


def _make_all_private(folder: Path) -> None:
    """Earlier versions, and copying by hand, leave modes that let other users in."""
    patterns = (*replacing.CONTENT, *replacing.COPIES, *replacing.DRAFTS, files.LOCK, CHANGE_LOCK)
    ours = {path for pattern in patterns for path in folder.glob(pattern)}
    ours |= {path.parent for path in ours} - {folder}
    for name in SUBFOLDERS:
        if not (folder / name).is_symlink():
            for inner, folders, names in os.walk(folder / name):
                ours.update(Path(inner, each) for each in (*folders, *names))
    if ours.issuperset(folder.iterdir()):  # else it is also somebody else's folder
        ours.add(folder.resolve())
    for path in ours:
        with suppress(OSError):
            mode = path.lstat().st_mode
            if mode & 0o077 and not stat.S_ISLNK(mode):
                path.chmod(0o700 if stat.S_ISDIR(mode) else 0o600)

"""What becomes of a damaged database, and the offer to go back to a backup."""

import json
import sqlite3
from pathlib import Path

from saydial.files.moving import move, remove
from saydial.paths import DATABASE, atomic_write, private_folder
from saydial.store import files
from saydial.store.errors import DamagedDatabaseError, NewerDatabaseError

_KEPT = "before-damage.db"


def set_aside(folder: Path) -> DamagedDatabaseError:
    """Move the database and its journals to a name that nothing will overwrite.

    The offer is noted first, so that it is made even if a script or a kill comes between.
    """
    kept = files.unused_name(private_folder(folder / files.DAMAGED), ".db")
    backup = secure_last_backup(folder)
    with atomic_write(folder / files.UNANSWERED) as note:
        names = {"version": 1, "damaged": kept.name, "backup": backup.name if backup else ""}
        note.write(json.dumps(names).encode())
    # The database first: without its log it might pass for a sound one, though out of date.
    for suffix in ("", *files.JOURNAL_SUFFIXES):
        if (part := folder / (DATABASE + suffix)).exists():
            move(part, kept.with_name(kept.name + suffix))
    return DamagedDatabaseError(folder / DATABASE, kept, backup)


def unanswered(folder: Path) -> DamagedDatabaseError | None:
    """Damage after which the user has neither restored a backup nor chosen to start empty."""
    try:
        names = json.loads((folder / files.UNANSWERED).read_bytes())
        kept = folder / files.DAMAGED / names["damaged"]
        backup = folder / files.BACKUPS / names["backup"]
    except (OSError, ValueError, TypeError, KeyError):
        return None
    if not kept.exists():
        return None
    return DamagedDatabaseError(folder / DATABASE, kept, backup if backup.is_file() else None)


def decline(folder: Path) -> None:
    with files.explained(folder):
        remove(folder / files.UNANSWERED)


def secure_last_backup(folder: Path) -> Path | None:
    """The newest sound snapshot, under a name that daily ones will not push out."""
    for path in reversed(files.backups(folder)):
        try:
            if not files.checked_revision(path):
                continue
        except (files.Damage, NewerDatabaseError, sqlite3.Error):
            continue
        if path.name.endswith(_KEPT):
            return path
        move(path, secured := files.unused_name(path.parent, f"-{_KEPT}"))
        return secured
    return None

"""Backing up, restoring and erasing everything that Saydial stores."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from saydial.files.moving import remove
from saydial.files.zips import Progress, Refusal, unwatched
from saydial.paths import CHANGE_LOCK, DATABASE, SETTINGS, data_folder, private_folder
from saydial.store import files, recovery, replacing
from saydial.store.backup import archive, checks, contents
from saydial.store.database import open_database
from saydial.store.errors import NewerDatabaseError, StoreError
from saydial.translation import Message

__all__ = ["Restored", "back_up", "erase", "restore"]

_SQLITE_SIGNATURE = b"SQLite format 3\0"
_BEFORE_RESTORE = "before-restore.zip"


class Restored(NamedTuple):
    replaced: Path | None
    """A backup of what was there before, if there was anything."""
    warnings: list[str]


def back_up(target: Path, progress: Progress = unwatched) -> list[str]:
    """Write the database, settings, phrase sets and profiles to one zip file. Returns warnings.

    It passes the checks of a restore before it replaces an earlier file of that name.
    """
    folder = data_folder()
    place = target.resolve()
    if place.is_relative_to(folder.resolve()):
        inside = place.relative_to(folder.resolve()).parts[:1]
        if set(inside) & {*replacing.CONTENT, files.LOCK, CHANGE_LOCK}:
            raise StoreError(
                Message(
                    "store.target_in_data",
                    "{target}: that is part of the data; choose another place",
                    target=target,
                )
            )
    with open_database(folder), files.explained(folder):
        warnings = checks.check_settings(folder / SETTINGS)
        try:
            return warnings + _pack(folder, target, progress)
        except files.Damage as damage:
            raise StoreError(
                Message(
                    "store.backup_failed",
                    "cannot back up the data: {cause}",
                    cause=checks.unsound_database(),
                )
            ) from damage


def restore(source: Path, progress: Progress = unwatched) -> Restored:
    """Replace the data with a backup, or the database alone with one of its snapshots.

    The database must be closed.
    """
    folder = private_folder(data_folder())
    with _exclusive(folder), files.scratch(folder) as prepared:
        try:
            step, warnings = _prepare(source, prepared, progress)
        except Refusal as refusal:
            raise StoreError(
                Message(
                    "store.not_restored",
                    "{source}: not restored: {cause}",
                    source=source,
                    cause=refusal,
                )
            ) from refusal
        replaced = _keep_present_data(folder)
        replacing.commit(prepared, folder, step)
        files.drop_old_backups(folder, _BEFORE_RESTORE)
    return Restored(replaced, warnings)


def erase() -> list[Path]:
    """Remove all data and its backups. The database must be closed.

    Returns whatever else the folder holds: Saydial did not make it, and leaves it.
    """
    folder = data_folder()
    if not folder.exists():
        return []
    with _exclusive(folder), files.scratch(folder) as nothing:
        replacing.commit(nothing, folder, replacing.ERASE)
    with files.explained(folder):
        for lock in (files.LOCK, CHANGE_LOCK):
            remove(folder / lock)
        return sorted(folder.iterdir())


@contextmanager
def _exclusive(folder: Path) -> Iterator[None]:
    with files.explained(folder), closing(files.FolderLock(folder, exclusive=True)):
        replacing.finish(folder)
        yield


def _pack(folder: Path, target: Path, progress: Progress = unwatched) -> list[str]:
    with contents.held_still(folder), files.scratch(folder) as scratch:
        content, warnings = contents.files_in(folder)
        if (folder / DATABASE).exists():
            content[DATABASE] = scratch / DATABASE
            files.copy_database(folder / DATABASE, scratch / DATABASE)
            checks.check_shape(scratch / DATABASE)
        archive.pack(content, target, progress)
    return warnings


def _keep_present_data(folder: Path) -> Path | None:
    if not any((folder / name).exists() for name in replacing.CONTENT):
        return None
    kept = files.unused_name(private_folder(folder / files.BACKUPS), f"-{_BEFORE_RESTORE}")
    try:
        _pack(folder, kept)
    except files.Damage:
        recovery.set_aside(folder)
        _pack(folder, kept)
    return kept


def _prepare(source: Path, prepared: Path, progress: Progress) -> tuple[str, list[str]]:
    """Put a checked copy of the backup in `prepared`. Returns what it replaces, and warnings."""
    if source.exists() and not source.is_file():
        raise Refusal(Message("store.not_a_backup", "it is damaged, or not a Saydial backup"))
    with source.open("rb") as stream:
        only_database = stream.read(len(_SQLITE_SIGNATURE)) == _SQLITE_SIGNATURE
    try:
        if only_database:
            files.copy_database(source, prepared / DATABASE)
        else:
            archive.unpack(source, prepared, progress)
        warnings = checks.check_settings(prepared / SETTINGS)
        if (prepared / DATABASE).exists():
            files.checked_revision(prepared / DATABASE)
            checks.check_shape(prepared / DATABASE)
    except NewerDatabaseError as error:
        raise Refusal(
            Message("store.newer_backup", "it was made by a newer Saydial; please upgrade")
        ) from error
    except files.Damage as error:
        raise Refusal(checks.unsound_database()) from error
    except sqlite3.Error as error:
        raise Refusal(files.explain(error)) from error
    return replacing.ONLY_DATABASE if only_database else replacing.ALL, warnings

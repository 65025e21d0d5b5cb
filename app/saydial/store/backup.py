"""Backing up, restoring and erasing everything that Saydial stores."""

import json
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from saydial import settings
from saydial.files.zips import Progress, Refusal, unwatched
from saydial.paths import DATABASE, SUBFOLDERS, data_folder, private_folder
from saydial.store import archive, files, replacing
from saydial.store.database import Database, open_database
from saydial.store.errors import NewerDatabaseError, StoreError
from saydial.translation import Message

__all__ = ["back_up", "erase", "restore"]

_SQLITE_SIGNATURE = b"SQLite format 3\0"
_BEFORE_RESTORE = "before-restore.zip"
_LEFTOVERS = ("settings-damaged-*.json", ".writing-*", ".restore-*", ".scratch-*")


def back_up(target: Path, progress: Progress = unwatched) -> None:
    """Write the database, settings, phrase sets and profiles to one zip file."""
    folder = data_folder()
    place = target.resolve()
    if place.is_relative_to(folder.resolve()):
        inside = place.relative_to(folder.resolve()).parts[:1]
        if set(inside) & {*replacing.CONTENT, files.LOCK}:
            raise StoreError(
                Message(
                    "store.target_in_data",
                    "{target}: that is part of the data; choose another place",
                    target=target,
                )
            )
    with open_database(folder), files.explained(folder):
        _pack(folder, target, progress)


def restore(source: Path, progress: Progress = unwatched) -> Path | None:
    """Replace the data with a backup, or the database alone with one of its snapshots.

    The database must be closed. Returns a backup of what was replaced, if there was anything.
    """
    folder = private_folder(data_folder())
    with _exclusive(folder), _scratch(folder) as prepared:
        replacing.finish(folder)
        try:
            only_database = _prepare(source, prepared, progress)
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
        replacing.commit(prepared, folder, only_database=only_database)
    return replaced


def erase() -> list[Path]:
    """Remove all data and its backups. The database must be closed.

    Returns whatever else the folder holds: Saydial did not make it, and leaves it.
    """
    folder = data_folder()
    if not folder.exists():
        return []
    with _exclusive(folder):
        leftovers = [path for pattern in _LEFTOVERS for path in folder.glob(pattern)]
        for path in (*leftovers, *(folder / name for name in replacing.CONTENT)):
            replacing.remove(path)
        for name in (files.BACKUPS, files.DAMAGED):  # names that others may have used before us
            for pattern in ("[0-9]*-*.db*", f"[0-9]*-{_BEFORE_RESTORE}", ".writing-*"):
                for path in (folder / name).glob(pattern):
                    replacing.remove(path)
            with suppress(OSError):
                (folder / name).rmdir()
    with files.explained(folder):
        (folder / files.LOCK).unlink()
        return sorted(folder.iterdir())


@contextmanager
def _exclusive(folder: Path) -> Iterator[None]:
    with files.explained(folder), closing(files.FolderLock(folder, exclusive=True)):
        yield


@contextmanager
def _scratch(folder: Path) -> Iterator[Path]:
    """A private folder on the same disk as the data."""
    path = Path(tempfile.mkdtemp(prefix=".scratch-", dir=folder))
    try:
        yield path
    finally:
        shutil.rmtree(path, ignore_errors=True)


def _pack(folder: Path, target: Path, progress: Progress = unwatched) -> None:
    paths = [folder / replacing.SETTINGS]
    paths += (path for name in SUBFOLDERS for path in (folder / name).rglob("*"))
    content = {
        path.relative_to(folder).as_posix(): path
        for path in paths
        if path.is_file() and not path.name.startswith(".writing-")
    }
    with _scratch(folder) as scratch:
        if (folder / DATABASE).exists():
            content[DATABASE] = scratch / DATABASE
            files.copy_database(folder / DATABASE, scratch / DATABASE)
        archive.pack(content, target, progress)


def _keep_present_data(folder: Path) -> Path | None:
    if (folder / DATABASE).exists():
        try:
            files.checked_revision(folder / DATABASE)
        except files.Damage:
            files.set_aside(folder)
    if not any((folder / name).exists() for name in replacing.CONTENT):
        return None
    stamp, number = files.timestamp(), 1
    backups = private_folder(folder / files.BACKUPS)
    while (kept := backups / f"{stamp}-{number}-{_BEFORE_RESTORE}").exists():
        number += 1
    _pack(folder, kept)
    files.drop_old_backups(folder, _BEFORE_RESTORE)
    return kept


def _prepare(source: Path, prepared: Path, progress: Progress) -> bool:
    """Put a checked copy of the backup in `prepared`. Returns whether it is a database alone."""
    with source.open("rb") as stream:
        only_database = stream.read(len(_SQLITE_SIGNATURE)) == _SQLITE_SIGNATURE
    try:
        if only_database:
            files.copy_database(source, prepared / DATABASE)
        else:
            archive.unpack(source, prepared, progress)
            _check_settings(prepared / replacing.SETTINGS)
        if (prepared / DATABASE).exists():
            _check_database(prepared)
    except NewerDatabaseError as error:
        raise Refusal(
            Message("store.newer_backup", "it was made by a newer Saydial; please upgrade")
        ) from error
    except files.Damage as error:
        raise Refusal(
            Message("store.backup_database_damaged", "its database is damaged, or not Saydial's")
        ) from error
    except sqlite3.Error as error:
        raise Refusal(
            Message("common.damaged", "it is damaged")
            if files.is_damage(error)
            else files.explain(error)
        ) from error
    return only_database


def _check_settings(path: Path) -> None:
    if not path.exists():
        return
    try:
        with path.open("rb") as stream:
            newer = json.loads(stream.read(1_000_000)).get("version", 1) > settings.FORMAT_VERSION
    except (ValueError, TypeError, AttributeError, RecursionError) as error:
        raise Refusal(
            Message("store.backup_settings_damaged", "its settings are damaged")
        ) from error
    if newer:
        raise NewerDatabaseError


def _check_database(prepared: Path) -> None:
    """Brought up to date, it must have just the tables that a new database has."""
    if files.checked_revision(prepared / DATABASE) is None:
        raise files.Damage
    with _scratch(prepared) as blank:
        Database(blank).close()
        expected = _structure(blank)
    # Checked before migrating too, which would run any trigger that was planted in it.
    if {kind for kind, *_ in _structure(prepared)} - {kind for kind, *_ in expected}:
        raise files.Damage
    Database(prepared).close()
    if _structure(prepared) != expected:
        raise files.Damage


def _structure(folder: Path) -> set[tuple[str, str, str | None]]:
    with closing(files.connect(folder / DATABASE)) as connection:
        return set(
            connection.execute(
                "SELECT object.type, object.name, field.name FROM sqlite_master AS object "
                "LEFT JOIN pragma_table_info(object.name) AS field "
                "WHERE object.name NOT LIKE 'sqlite%'"
            )
        )

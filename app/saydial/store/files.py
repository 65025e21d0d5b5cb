"""The database as a file: checking it, copying it and sharing its folder."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from saydial.files.moving import move, remove, sync_folder
from saydial.paths import DATABASE, private_folder
from saydial.store import checksums
from saydial.store.errors import NewerDatabaseError, StoreError
from saydial.store.migrate import known_revisions
from saydial.translation import Message, located

LOCK = "saydial.lock"
BACKUPS = "backups"
DAMAGED = "damaged"
UNANSWERED = "damage-unanswered.json"
BUSY_TIMEOUT_S = 30.0

JOURNAL_SUFFIXES = ("-wal", "-shm", "-journal")
_BACKUPS_KEPT = 5  # of each kind


class Damage(Exception):
    """The file is not a sound database of ours."""


def connect(path: Path, timeout: float = BUSY_TIMEOUT_S) -> sqlite3.Connection:
    """A connection with explicit transactions. SQLite gives its journals the file's mode."""
    if not path.exists():
        path.touch(mode=0o600)
    return sqlite3.connect(path, timeout=timeout, isolation_level=None, check_same_thread=False)


def is_damage(error: BaseException | None) -> bool:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    return code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn a failure of the disk or of SQLite into a message for the user."""
    try:
        yield
    except OSError as error:
        raise StoreError(located(error.filename or path, error.strerror or error)) from error
    except sqlite3.Error as error:
        raise StoreError(located(path, explain(error))) from error


def explain(error: BaseException | None) -> str:
    if is_damage(error):
        return damaged_in_use()
    causes = {
        sqlite3.SQLITE_FULL: Message(
            "store.disk_full", "the disk is full, so the change was not saved"
        ),
        sqlite3.SQLITE_IOERR: Message(
            "store.disk_failed", "the disk failed or is full, so the change was not saved"
        ),
        sqlite3.SQLITE_BUSY: Message("store.busy", "another program is keeping the database busy"),
        sqlite3.SQLITE_READONLY: Message("store.read_only", "the database is read-only"),
        sqlite3.SQLITE_CANTOPEN: Message("store.cannot_open", "cannot open the database"),
    }
    return causes.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, str(error))


def damaged_in_use() -> str:
    return Message(
        "store.database_damaged",
        "the database is damaged; quit Saydial and start it again, and it will offer a backup",
    )


def checked_revision(path: Path) -> str | None:
    """The schema revision of a database whose pages and rows are sound; None for an empty one."""
    with _noticing_damage(), closing(connect(path)) as connection:
        connection.execute("BEGIN")
        tables = {name for (name,) in connection.execute("SELECT name FROM sqlite_master")}
        if not tables and connection.execute("PRAGMA page_count").fetchone()[0] <= 1:
            return None
        # Unlike quick_check, this compares each index with its table.
        if connection.execute("PRAGMA integrity_check(1)").fetchone() != ("ok",):
            raise Damage
        row = connection.execute("SELECT version_num FROM alembic_version").fetchone()
        revision, known = str(row[0]) if row else "", known_revisions()
        if revision.isdecimal() and revision > known[-1]:
            raise NewerDatabaseError(
                Message(
                    "common.newer_file",
                    "{path}: written by a newer Saydial; please upgrade",
                    path=path,
                )
            )
        has_checksums = checksums.TABLE in tables or revision == known[-1]
        if revision not in known or (has_checksums and not checksums.hold(connection)):
            raise Damage
    return revision


def check_writable(path: Path) -> None:
    """One byte of the header makes SQLite take a file for read-only, and find nothing wrong."""
    with closing(connect(path, timeout=0)) as connection:
        try:
            connection.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError as error:
            parts = (path.parent, *path.parent.glob(f"{path.name}*"))
            is_allowed = all(os.access(part, os.W_OK) for part in parts)
            if error.sqlite_errorcode == sqlite3.SQLITE_READONLY and is_allowed:
                raise Damage from error


@contextmanager
def _noticing_damage() -> Iterator[None]:
    try:
        yield
    except UnicodeDecodeError as error:  # SQLite's complaint quotes a garbled schema
        raise Damage from error
    except sqlite3.DatabaseError as error:
        # Our queries are valid, so a generic error also means that the file is not.
        if is_damage(error) or getattr(error, "sqlite_errorcode", 1) == sqlite3.SQLITE_ERROR:
            raise Damage from error
        raise


def copy_database(source: Path, target: Path) -> None:
    """Make a consistent copy in one file, even while others write to `source`.

    It is the copy that is checked, and only a sound one replaces `target`.
    """
    with scratch(target.parent, ".writing-") as folder:
        draft = folder / DATABASE
        with (
            _noticing_damage(),
            closing(connect(source)) as original,
            closing(connect(draft)) as copy,
        ):
            original.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
        if checked_revision(draft) is None:
            raise Damage
        move(draft, target)
    sync_folder(target.parent)


@contextmanager
def scratch(folder: Path, prefix: str = ".scratch-") -> Iterator[Path]:
    """A private folder within `folder`, and so on the same disk."""
    import tempfile

    path = Path(tempfile.mkdtemp(prefix=prefix, dir=folder))
    try:
        yield path
    finally:
        with suppress(OSError):
            remove(path)


def take_snapshot(folder: Path, kind: str) -> None:
    """Copy the database into the backups. A daily copy replaces an earlier one of that day."""
    stamp = timestamp()[:8] if kind == "daily" else timestamp()
    copy_database(folder / DATABASE, private_folder(folder / BACKUPS) / f"{stamp}-{kind}.db")
    drop_old_backups(folder, f"{kind}.db")


def backups(folder: Path, ending: str = "*.db") -> list[Path]:
    """Oldest first."""
    found = (folder / BACKUPS).glob(f"[0-9]*-{ending}")
    return sorted(found, key=lambda path: (path.stat().st_mtime_ns, path.name))


def drop_old_backups(folder: Path, ending: str) -> None:
    for old in backups(folder, ending)[:-_BACKUPS_KEPT]:
        with suppress(OSError):  # one that is open elsewhere can go next time
            old.unlink()


def unused_name(folder: Path, ending: str) -> Path:
    stamp, number = timestamp(), 1
    while (path := folder / f"{stamp}-{number}{ending}").exists():
        number += 1
    return path


def timestamp() -> str:
    return time.strftime("%Y%m%d-%H%M%S")


class FolderLock:
    """Held shared by all who have the database open, and exclusively to replace or erase it.

    It is a transaction on an empty SQLite file: that works on every system, between threads as
    between processes, and ends with a process that is killed.
    """

    def __init__(self, folder: Path, *, exclusive: bool) -> None:
        self._connection = connect(folder / LOCK, timeout=0.5 if exclusive else BUSY_TIMEOUT_S)
        try:
            self._connection.execute("PRAGMA journal_mode = OFF")
            self._connection.execute("BEGIN EXCLUSIVE" if exclusive else "BEGIN")
            self._connection.execute("SELECT count(*) FROM sqlite_master")
        except sqlite3.Error as error:
            self.close()
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise StoreError(
                    Message(
                        "store.in_use",
                        "{folder}: in use; quit Saydial and try again",
                        folder=folder,
                    )
                ) from error
            raise

    def close(self) -> None:
        self._connection.close()

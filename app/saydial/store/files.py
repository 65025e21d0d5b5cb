"""The database as a file: checking it, copying it, setting it aside and sharing its folder."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from saydial.paths import DATABASE, private_folder
from saydial.store.errors import NewerDatabaseError, StoreError
from saydial.store.migrate import known_revisions
from saydial.translation import Message, located

LOCK = "saydial.lock"
BACKUPS = "backups"
DAMAGED = "damaged"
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
        return Message(
            "store.database_damaged", "the database is damaged; start Saydial again to recover it"
        )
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


def checked_revision(path: Path) -> str | None:
    """The schema revision of a sound database, or None for an empty one."""
    try:
        with closing(connect(path)) as connection:
            connection.execute("BEGIN")
            tables = {name for (name,) in connection.execute("SELECT name FROM sqlite_master")}
            if not tables:
                return None
            if "alembic_version" not in tables:
                raise Damage
            row = connection.execute("SELECT version_num FROM alembic_version").fetchone()
            revision = str(row[0]) if row else ""
            if revision.isdecimal() and revision > known_revisions()[-1]:
                raise NewerDatabaseError(
                    Message(
                        "common.newer_file",
                        "{path}: written by a newer Saydial; please upgrade",
                        path=path,
                    )
                )
            verdict = connection.execute("PRAGMA quick_check(1)").fetchone()
    except UnicodeDecodeError as error:  # SQLite's complaint quotes a garbled schema
        raise Damage from error
    except sqlite3.DatabaseError as error:
        # These queries are valid, so a generic error also means that the file is not.
        if is_damage(error) or getattr(error, "sqlite_errorcode", 1) == sqlite3.SQLITE_ERROR:
            raise Damage from error
        raise
    if verdict != ("ok",) or revision not in known_revisions():
        raise Damage
    return revision


def copy_database(source: Path, target: Path) -> None:
    """Make a consistent copy in one file, even while others write to `source`."""
    draft = target.with_name(f".writing-{time.monotonic_ns()}")
    try:
        with closing(connect(source)) as original, closing(connect(draft)) as copy:
            original.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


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
        old.unlink(missing_ok=True)


def secure_last_backup(folder: Path) -> Path | None:
    """The newest snapshot that can be opened, under a name that daily ones will not push out."""
    for path in reversed(backups(folder)):
        try:
            if checked_revision(path):
                return path.rename(path.with_name(f"{timestamp()}-before-damage.db"))
        except (Damage, NewerDatabaseError, sqlite3.Error):
            continue
    return None


def set_aside(folder: Path) -> Path:
    """Move the database and its journals to a name that nothing will overwrite."""
    damaged = private_folder(folder / DAMAGED)
    stamp, number = timestamp(), 1
    while (kept := damaged / f"{stamp}-{number}.db").exists():
        number += 1
    for suffix in (*JOURNAL_SUFFIXES, ""):
        if (part := folder / (DATABASE + suffix)).exists():
            part.rename(f"{kept}{suffix}")
    return kept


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

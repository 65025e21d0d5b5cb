"""Opening the database, and transactions on it."""

from __future__ import annotations

import json
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, cast

from saydial.errors import SaydialError
from saydial.paths import DATABASE, data_folder, is_being_replaced, private_folder
from saydial.store import checksums, files, migrate, recovery, replacing, upkeep
from saydial.store.errors import StoreError
from saydial.translation import Message, located

if TYPE_CHECKING:
    from sqlalchemy import Connection, Engine


def open_database(folder: Path | None = None) -> Database:
    """Open the database in the data folder, creating or migrating it if need be."""
    folder = private_folder(folder or data_folder())
    path = folder / DATABASE
    settle(folder)
    with files.explained(path):
        if not path.exists():
            _before_starting_empty(folder)
        try:
            return Database(folder)
        except files.Damage as damage:
            try:
                lock = files.FolderLock(folder, exclusive=True)
            except StoreError:
                raise StoreError(located(path, files.damaged_in_use())) from damage
            with closing(lock):
                raise recovery.set_aside(folder) from damage


def settle(folder: Path) -> None:
    """Finish a restore or an erasure that was cut off. Nothing may be read before that."""
    if is_being_replaced(folder):
        with files.explained(folder), closing(files.FolderLock(folder, exclusive=True)):
            replacing.finish(folder)


def _before_starting_empty(folder: Path) -> None:
    """An empty database's snapshots must not push out the last of one that has gone."""
    if backup := recovery.secure_last_backup(folder):
        import logging

        logging.getLogger(__name__).warning(
            'Starting with an empty database. For the last backup, run: saydial data restore "%s"',
            backup,
        )


class Database:
    """Safe to share between threads, and to have open in several processes."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.path = folder / DATABASE
        self._closed = self._written = False
        self._lock = files.FolderLock(folder, exclusive=False)
        self._started: Engine | None = None
        self._starting = threading.Lock()
        try:
            self._prepare()
        except BaseException:
            self.close()
            raise

    def reading(self) -> AbstractContextManager[Connection]:
        """A consistent view, which neither waits for a writer nor holds one up."""
        return self._transaction("BEGIN")

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """One transaction: on disk when the block ends, and undone if it raises."""
        self._written = True
        # Locking at once lets writers queue; a reader that turned writer could only fail.
        with self._transaction("BEGIN IMMEDIATE") as connection, checksums.kept(_plain(connection)):
            yield connection

    @contextmanager
    def glancing(self) -> Iterator[sqlite3.Connection]:
        """As `reading`, in plain SQL: importing SQLAlchemy takes longer than a short command."""
        self._check_open()
        with files.explained(self.path), closing(self._connect()) as connection:
            connection.execute("BEGIN")
            yield connection

    def close(self) -> None:
        if self._written and not self._closed:
            self._take_daily_snapshot()
        self._closed = True
        if self._started:
            self._started.dispose()
        self._lock.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def _engine(self) -> Engine:
        from sqlalchemy import QueuePool, create_engine

        with self._starting:
            self._started = self._started or create_engine(
                "sqlite://",
                creator=self._connect,
                poolclass=QueuePool,
                max_overflow=-1,
                json_deserializer=self.from_json,
            )
            return self._started

    def _check_open(self) -> None:
        if self._closed:
            raise StoreError(
                Message("store.closed", "{path}: the database has been closed", path=self.path)
            )

    @contextmanager
    def _transaction(self, *opening: str) -> Iterator[Connection]:
        from sqlalchemy.exc import DatabaseError, IntegrityError, ProgrammingError

        self._check_open()
        try:
            with self._engine.begin() as connection:
                for statement in opening:
                    connection.exec_driver_sql(statement)
                yield connection
        except (IntegrityError, ProgrammingError):
            raise  # the caller's mistake, not the user's
        except DatabaseError as error:
            raise StoreError(located(self.path, files.explain(error.orig))) from error
        except sqlite3.DatabaseError as error:
            raise StoreError(located(self.path, files.explain(error))) from error

    def _connect(self) -> sqlite3.Connection:
        connection = files.connect(self.path)
        for pragma in ("synchronous = FULL", "foreign_keys = ON", "secure_delete = ON"):
            connection.execute(f"PRAGMA {pragma}")
        checksums.prepare(connection)
        return connection

    def _prepare(self) -> None:
        if self.path.exists() and not self.path.stat().st_size and files.backups(self.folder):
            raise files.Damage  # cut to nothing, which SQLite would take for a new database
        revision = files.checked_revision(self.path)
        files.check_writable(self.path)
        self._use_write_ahead_log()
        if revision != migrate.known_revisions()[-1]:
            if revision is not None:
                files.take_snapshot(self.folder, "migration")
            self._migrate()
            upkeep.tidy(self.folder)
        elif not any(self.folder.glob(f"{files.BACKUPS}/{files.timestamp()[:8]}-daily.db")):
            upkeep.tidy(self.folder)
            self._take_daily_snapshot()

    def _migrate(self) -> None:
        # To alter a table SQLite drops it, which would cascade to the rows that refer to it.
        with self._transaction("PRAGMA foreign_keys = OFF", "BEGIN IMMEDIATE") as connection:
            migrate.upgrade(connection)
            checksums.renew(_plain(connection))
        self._engine.dispose()

    def _use_write_ahead_log(self) -> None:
        # SQLite does not wait for this lock itself, and two first starts can meet here.
        deadline = time.monotonic() + files.BUSY_TIMEOUT_S
        with closing(files.connect(self.path)) as connection:
            while True:
                try:
                    connection.execute("PRAGMA journal_mode = WAL")
                    return
                except sqlite3.OperationalError as error:
                    if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                        raise
                    time.sleep(0.02)

    def _take_daily_snapshot(self) -> None:
        # A full disk must not keep the user out, and damage must not replace a sound copy.
        with suppress(OSError, sqlite3.Error, SaydialError, files.Damage):
            if self.path.exists():
                files.take_snapshot(self.folder, "daily")

    def from_json(self, text: str) -> Any:
        try:
            return json.loads(text)
        except ValueError as error:
            raise StoreError(
                Message(
                    "store.damaged_record",
                    "{path}: a record is damaged; restore a backup",
                    path=self.path,
                )
            ) from error


def _plain(connection: Connection) -> sqlite3.Connection:
    return cast(sqlite3.Connection, connection.connection.driver_connection)

"""What a backup must pass, both before it is written and before it is restored."""

import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path

from saydial import settings
from saydial.store import files, migrate
from saydial.store.errors import NewerDatabaseError
from saydial.translation import Message

_Shape = set[tuple[str, str, str | None]]


def check_settings(path: Path) -> list[str]:
    """Damaged settings go in and out as they are: they must not cost the user all the rest."""
    if not path.is_file():
        return []
    stored = settings.parse(path.read_bytes())
    if stored is None:
        return [
            Message(
                "store.backup_settings_damaged",
                "The settings in the backup are damaged; restoring it gives the defaults.",
            )
        ]
    if stored.get("version", 1) > settings.FORMAT_VERSION:
        raise NewerDatabaseError(
            Message(
                "common.newer_file", "{path}: written by a newer Saydial; please upgrade", path=path
            )
        )
    return []


def check_shape(path: Path) -> None:
    """A sound database must also have just our tables, and no trigger that we would run."""
    with closing(files.connect(path)) as connection:
        shape = _shape(connection)
        if not shape:
            raise files.Damage
        (revision,) = connection.execute("SELECT version_num FROM alembic_version").fetchone()
    if shape != _expected_shape(revision):
        raise files.Damage


def unsound_database() -> str:
    return Message("store.backup_database_damaged", "its database is damaged, or not Saydial's")


@cache
def _expected_shape(revision: str) -> _Shape:
    from sqlalchemy import create_engine

    with closing(sqlite3.connect(":memory:")) as blank:
        engine = create_engine("sqlite://", creator=lambda: blank)
        with engine.begin() as connection:
            migrate.upgrade(connection, revision)
        shape = _shape(blank)
        engine.dispose()
    return shape


def _shape(connection: sqlite3.Connection) -> _Shape:
    return set(
        connection.execute(
            "SELECT object.type, object.name, field.name FROM sqlite_master AS object "
            "LEFT JOIN pragma_table_info(object.name) AS field ON object.type = 'table' "
            "WHERE object.name NOT GLOB 'sqlite_*'"
        )
    )

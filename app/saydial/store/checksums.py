"""A checksum of each table's rows, since SQLite checks only the structure of its pages.

It is the sum of the rows' CRCs, so a write adjusts it in the same transaction at the cost of the
rows that it touches. Damage survives that: a changed row takes out another CRC than it put in.
Tables are found in the database itself, so a new one is covered with no more ado.
"""

import marshal
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import repeat

TABLE = "checksums"

# Of `marshal`: the last that writes equal values alike, whatever objects hold them.
_ENCODING = 2
_SCHEMA, _SEQUENCES = "sqlite_master", "sqlite_sequence"
_TERMS = {"INSERT": "+ {new}", "UPDATE": "+ {new} - {old}", "DELETE": "- {old}"}


def hold(connection: sqlite3.Connection) -> bool:
    """Whether every row is as it was written. Call it within a transaction."""
    return dict(connection.execute(f"SELECT name, total FROM {TABLE}")) == _totals(connection)


def renew(connection: sqlite3.Connection) -> None:
    """Vouch for all that the database holds now, as after a migration."""
    connection.execute(f"DELETE FROM {TABLE}")
    connection.executemany(f"INSERT INTO {TABLE} VALUES (?, ?)", _totals(connection).items())


def row_checksum(*values: float | str | bytes | None) -> int:
    return zlib.crc32(marshal.dumps(values, _ENCODING))


@contextmanager
def kept(connection: sqlite3.Connection) -> Iterator[None]:
    """Keep the checksums true through the changes of the open transaction."""
    if not connection.execute("SELECT 1 FROM sqlite_temp_master").fetchone():
        _add_triggers(connection)
    before = _total(connection, _SEQUENCES)  # SQLite allows no trigger on its own tables
    yield
    if change := _total(connection, _SEQUENCES) - before:
        connection.execute(
            f"UPDATE {TABLE} SET total = total + ? WHERE name = ?", (change, _SEQUENCES)
        )


def prepare(connection: sqlite3.Connection) -> None:
    """Give a new connection what `kept` needs."""
    connection.create_function("row_checksum", -1, row_checksum, deterministic=True)
    connection.execute("PRAGMA temp_store = MEMORY")
    connection.execute("PRAGMA recursive_triggers = ON")  # or REPLACE would delete unseen


def _add_triggers(connection: sqlite3.Connection) -> None:
    """Temporary ones, which stay with the connection: the file itself must hold no code."""
    for table in _tables(connection):
        if table.startswith("sqlite_"):
            continue
        fields = connection.execute("SELECT name FROM pragma_table_info(?)", [table]).fetchall()
        checksums = {
            row: f"row_checksum({', '.join(f'{row}.{_quoted(name)}' for (name,) in fields)})"
            for row in ("new", "old")
        }
        (literal,) = connection.execute("SELECT quote(?)", [table]).fetchone()
        for event, terms in _TERMS.items():
            connection.execute(
                f"CREATE TEMP TRIGGER {_quoted(f'{event} {table}')} "
                f"AFTER {event} ON main.{_quoted(table)} BEGIN UPDATE {TABLE} "
                f"SET total = total {terms.format_map(checksums)} WHERE name = {literal}; END"
            )


def _totals(connection: sqlite3.Connection) -> dict[str, int]:
    return {table: _total(connection, table) for table in (_SCHEMA, *_tables(connection))}


def _total(connection: sqlite3.Connection, table: str) -> int:
    """32 bits a row, so SQLite's 63 leave room for two thousand million rows."""
    fields = "type, name, tbl_name, sql" if table == _SCHEMA else "*"  # pages may move
    rows = connection.execute(f"SELECT {fields} FROM {_quoted(table)}")
    return sum(map(zlib.crc32, map(marshal.dumps, rows, repeat(_ENCODING))))


def _tables(connection: sqlite3.Connection) -> list[str]:
    query = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB 'sqlite_stat*'"
    return [name for (name,) in connection.execute(query) if name != TABLE]


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'

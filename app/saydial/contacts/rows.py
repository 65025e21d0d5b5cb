"""Contacts from the rows of their tables.

It is plain SQL, so that a command that only listens need not wait for SQLAlchemy to load.
"""

from __future__ import annotations

import sqlite3
import time
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import fields
from typing import TYPE_CHECKING, Any

from saydial.contacts.merging import Stored
from saydial.contacts.model import Contact, PhoneNumber, Relation

if TYPE_CHECKING:
    from sqlalchemy import Connection

    from saydial.store import Database

UNDO_PERIOD_S = 24 * 60 * 60
LIVE = "deleted_at IS NULL"

CONTACT_FIELDS = tuple(field.name for field in fields(Contact) if field.name != "numbers")
NUMBER_FIELDS = tuple(field.name for field in fields(PhoneNumber))


def live_contacts(database: Database) -> list[Contact]:
    """The same as `AddressBook(database).contacts()`, for a command that is soon done."""
    with database.glancing() as connection:
        return [stored.contact for stored in Rows(database, connection).load(LIVE)]


def undo_deadline() -> float:
    """What was deleted before this time is past undoing."""
    return time.time() - UNDO_PERIOD_S


class Rows:
    """Reads within one transaction. A `condition` is SQL, with a ? for each of the `values`."""

    def __init__(self, database: Database, connection: Connection | sqlite3.Connection) -> None:
        self._from_json = database.from_json
        self._connection = connection

    def revision(self) -> int:
        ((revision,),) = self._query("SELECT revision FROM book_revision")
        return int(revision)

    def ids(self, condition: str, *values: object) -> list[int]:
        return [key for (key,) in self._query(f"SELECT id FROM contacts WHERE {condition}", values)]

    def load(self, condition: str, *values: object) -> list[Stored]:
        numbers = defaultdict(list)
        for owner, number, label, extension, preferred, typed in self._query(
            f"SELECT id, {', '.join(NUMBER_FIELDS)} FROM contacts "
            f"JOIN phone_numbers ON contact_id = id WHERE {condition} ORDER BY position",
            values,
        ):
            phone = PhoneNumber(number, label, extension, bool(preferred), bool(typed))
            numbers[owner].append(phone)
        return [
            Stored(self._contact(row, numbers.get(row[0], ())), imported_name, source)
            for imported_name, source, *row in self._query(
                f"SELECT imported_name, source, {', '.join(CONTACT_FIELDS)} FROM contacts "
                f"WHERE {condition} ORDER BY id",
                values,
            )
        ]

    def _contact(self, row: Sequence[Any], numbers: Iterable[PhoneNumber]) -> Contact:
        values = dict(zip(CONTACT_FIELDS, row, strict=True))
        values["nicknames"] = tuple(self._list(values["nicknames"]))
        values["relations"] = tuple(Relation(*each) for each in self._list(values["relations"]))
        values["favourite"], values["is_user"] = bool(values["favourite"]), bool(values["is_user"])
        return Contact(numbers=tuple(numbers), **values)

    def _list(self, text: str) -> Any:
        return () if text == "[]" else self._from_json(text)

    def _query(self, statement: str, values: tuple[object, ...] = ()) -> Iterable[Sequence[Any]]:
        if isinstance(self._connection, sqlite3.Connection):
            return self._connection.execute(statement, values)
        return self._connection.exec_driver_sql(statement, values)

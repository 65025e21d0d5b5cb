"""Contacts to the rows of their tables."""

from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import Connection, bindparam, delete, insert, text, update

from saydial.contacts.merging import Stored
from saydial.contacts.rows import CONTACT_FIELDS, NUMBER_FIELDS, Rows, undo_deadline
from saydial.store import Database
from saydial.store.contact_tables import book_revision, contacts, phone_numbers

_THIS_CONTACT = contacts.c.id == bindparam("key")


class Writer:
    """The changes of one transaction, each row stamped with the book's next revision."""

    def __init__(self, database: Database, connection: Connection) -> None:
        self.connection = connection
        self.rows = Rows(database, connection)
        self._revision = self.rows.revision() + 1
        connection.execute(update(book_revision).values(revision=self._revision))

    def insert(self, items: Sequence[Stored]) -> range:
        """Add contacts, and return their new ids."""
        used = self.connection.scalar(text("SELECT seq FROM sqlite_sequence WHERE name='contacts'"))
        new_ids = range((used or 0) + 1, (used or 0) + 1 + len(items))
        pairs = list(zip(new_ids, items, strict=True))
        self._execute(insert(contacts), [self._row(item) | {"id": key} for key, item in pairs])
        self._insert_numbers(pairs)
        return new_ids

    def replace(self, items: Sequence[Stored]) -> None:
        """Overwrite contacts, bringing back any that were deleted."""
        pairs = [(item.contact.id, item) for item in items]
        self._execute(
            update(contacts).where(_THIS_CONTACT),
            [self._row(item) | {"key": key} for key, item in pairs],
        )
        self._execute(
            delete(phone_numbers).where(phone_numbers.c.contact_id == bindparam("key")),
            [{"key": key} for key, _ in pairs],
        )
        self._insert_numbers(pairs)

    def change(self, contact_ids: Collection[int], **values: Any) -> None:
        self._execute(
            update(contacts).where(_THIS_CONTACT).values(revision=self._revision, **values),
            [{"key": key} for key in contact_ids],
        )

    def _row(self, item: Stored) -> dict[str, Any]:
        return {name: getattr(item.contact, name) for name in CONTACT_FIELDS if name != "id"} | {
            "imported_name": item.imported_name,
            "source": item.source,
            "revision": self._revision,
            "deleted_at": None,
        }

    def _insert_numbers(self, pairs: Sequence[tuple[int, Stored]]) -> None:
        values = [
            {"contact_id": key, "position": position}
            | {name: getattr(phone, name) for name in NUMBER_FIELDS}
            for key, item in pairs
            for position, phone in enumerate(item.contact.numbers)
        ]
        self._execute(insert(phone_numbers), values)

    def _execute(self, statement: Any, values: list[dict[str, Any]]) -> None:
        if values:  # with none, SQLAlchemy would run the statement once
            self.connection.execute(statement, values)


def purge(connection: Connection) -> None:
    connection.execute(delete(contacts).where(contacts.c.deleted_at < undo_deadline()))

"""The stored contacts as they are now, for a command that is done before they can change."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import fields
from typing import TYPE_CHECKING

from saydial.contacts.model import Contact, PhoneNumber

if TYPE_CHECKING:
    from saydial.store import Database

_COLUMNS = [field.name for field in fields(Contact) if field.name != "numbers"]


def glance_at_contacts(database: Database) -> list[Contact]:
    """The same as `AddressBook(database).contacts()`, without the wait for SQLAlchemy."""
    with database.glancing() as connection:
        numbers = defaultdict(list)
        for owner, number, label, extension, preferred, typed in connection.execute(
            "SELECT contact_id, number, label, extension, preferred, typed "
            "FROM phone_numbers ORDER BY contact_id, position"
        ):
            numbers[owner].append(
                PhoneNumber(number, label, extension, bool(preferred), bool(typed))
            )
        rows = connection.execute(
            f"SELECT {', '.join(_COLUMNS)} FROM contacts WHERE deleted_at IS NULL ORDER BY id"
        ).fetchall()
    contacts = []
    for row in rows:
        values = dict(zip(_COLUMNS, row, strict=True))
        values["nicknames"] = tuple(database.from_json(values["nicknames"]))
        values["favourite"] = bool(values["favourite"])
        contacts.append(Contact(numbers=tuple(numbers.get(values["id"], ())), **values))
    return contacts

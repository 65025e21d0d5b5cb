"""The call history."""

import dataclasses
from dataclasses import dataclass, field
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import delete, insert, select, update

from saydial.store.contact_tables import calls, contacts
from saydial.store.database import Database


class Outcome(StrEnum):
    PLACED = "placed"
    OPENED = "opened"  # handed to a phone, on which the user had to press Call
    PRACTICE = "practice"
    FAILED = "failed"
    RANG = "rang"  # it came in, and nothing more is known
    ANSWERED = "answered"
    MISSED = "missed"
    DECLINED = "declined"


@dataclass(frozen=True, slots=True, kw_only=True)
class CallRecord:
    """A call as it was at the time: renaming or deleting the contact does not change it."""

    number: str
    extension: str = ""
    name: str = ""
    label: str = ""
    contact_id: int | None = None
    backend: str = ""
    outcome: str = Outcome.PLACED
    detail: str = ""  # why it failed
    incoming: bool = False
    seconds: float | None = None  # how long it was connected, where that is known
    time: datetime = field(default_factory=lambda: datetime.now(UTC))
    id: int = 0


class CallHistory:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, record: CallRecord) -> CallRecord:
        """Store a call, and return it with its id."""
        with self._database.writing() as connection:
            # A contact that is not in the book must not keep the call out of the history.
            contact_id = connection.scalar(
                select(contacts.c.id).where(contacts.c.id == record.contact_id)
            )
            row = dataclasses.asdict(record)
            row.update(id=None, contact_id=contact_id, time=record.time.timestamp())
            new_id = connection.execute(insert(calls), row).lastrowid
        return dataclasses.replace(record, id=new_id, contact_id=contact_id)

    def amend(self, call_id: int, **fields: object) -> None:
        with self._database.writing() as connection:
            connection.execute(update(calls).where(calls.c.id == call_id).values(**fields))

    def recent(self, limit: int | None = None) -> list[CallRecord]:
        """Newest first."""
        with self._database.reading() as connection:
            rows = connection.execute(select(calls).order_by(calls.c.id.desc()).limit(limit))
            return [_record(**row._asdict()) for row in rows]

    def last(self, *, incoming: bool = False, with_practice: bool = True) -> CallRecord | None:
        query = select(calls).where(calls.c.incoming == incoming)
        if not with_practice:
            query = query.where(calls.c.backend != Outcome.PRACTICE)
        with self._database.reading() as connection:
            row = connection.execute(query.order_by(calls.c.id.desc()).limit(1)).first()
        return _record(**row._asdict()) if row else None

    def remove(self, call_id: int) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(calls).where(calls.c.id == call_id))

    def clear(self) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(calls))


def _record(time: float, **fields: Any) -> CallRecord:
    return CallRecord(time=datetime.fromtimestamp(time, UTC), **fields)

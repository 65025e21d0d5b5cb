"""What is kept of the user's own words: wordings they confirmed, and those that found nothing."""

from pathlib import Path
from typing import NamedTuple

from sqlalchemy import Table, delete, func, insert, select
from sqlalchemy.engine import Connection

from saydial.files.spreadsheet import write_sheet
from saydial.phrasebook.meaning.wordings import OwnWording
from saydial.store.database import Database
from saydial.store.phrase_tables import missed_wordings, own_wordings

# In each table. The oldest make room.
MOST_ROWS = 2000


class Missed(NamedTuple):
    language: str
    text: str
    times: int


class WordingMemory:
    """`person` is the name of a voice profile, or "" for the first user."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def remember(self, person: str, wording: OwnWording) -> None:
        """The same words mean only the phrase that was confirmed last."""
        said = {"person": person, "language": wording.language, "text": wording.text}
        with self._database.writing() as connection:
            connection.execute(delete(own_wordings).filter_by(**said))
            set_id, phrase_id = wording.key
            _add(connection, own_wordings, said | {"set_id": set_id, "phrase_id": phrase_id})

    def wordings(self, person: str) -> tuple[OwnWording, ...]:
        """Newest first."""
        statement = select(own_wordings).filter_by(person=person).order_by(own_wordings.c.id.desc())
        with self._database.reading() as connection:
            rows = connection.execute(statement)
            return tuple(OwnWording((r.set_id, r.phrase_id), r.language, r.text) for r in rows)

    def forget(self, person: str, wording: OwnWording | None = None) -> None:
        """One wording, or all of that person's."""
        which = {"language": wording.language, "text": wording.text} if wording else {}
        with self._database.writing() as connection:
            connection.execute(delete(own_wordings).filter_by(person=person, **which))

    def note_missed(self, language: str, text: str) -> None:
        """With no time and no speaker, so that a line cannot be traced to a visit by them."""
        with self._database.writing() as connection:
            _add(connection, missed_wordings, {"language": language, "text": text})

    def missed(self) -> list[Missed]:
        """Commonest first."""
        said = missed_wordings.c.language, missed_wordings.c.text
        statement = select(*said, func.count()).group_by(*said).order_by(func.count().desc(), *said)
        with self._database.reading() as connection:
            return [Missed(*row) for row in connection.execute(statement)]

    def forget_missed(self, missed: Missed | None = None) -> None:
        which = {"language": missed.language, "text": missed.text} if missed else {}
        with self._database.writing() as connection:
            connection.execute(delete(missed_wordings).filter_by(**which))

    def export_missed(self, path: Path) -> None:
        rows = [(each.language, each.text, str(each.times)) for each in self.missed()]
        write_sheet(path, [Missed._fields, *rows])


def _add(connection: Connection, table: Table, row: dict[str, str]) -> None:
    connection.execute(insert(table), row)
    newest = select(table.c.id).order_by(table.c.id.desc()).limit(MOST_ROWS)
    connection.execute(delete(table).where(table.c.id.not_in(newest)))

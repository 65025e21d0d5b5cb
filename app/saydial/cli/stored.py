"""What commands that only listen take from the database. They never create one."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from saydial.paths import DATABASE, data_folder

if TYPE_CHECKING:
    from saydial.contacts import Contact
    from saydial.learning.nicknames import Nickname
    from saydial.phrasebook.meaning.wordings import OwnWording
    from saydial.speech_setup import SpeechSetup
    from saydial.store import Database

_Item = TypeVar("_Item")


def stored_contacts() -> list[Contact]:
    from saydial.contacts.rows import live_contacts

    return _read(live_contacts)


def stored_nicknames(engine: SpeechSetup, *, of_phrases: bool = False) -> list[Nickname]:
    """Those of contacts, or else the user's own ways of saying phrases."""

    def read(database: Database) -> list[Nickname]:
        with database.glancing() as connection:
            kind = "SELECT 1 FROM spoken_nicknames WHERE (contact_id IS NULL) = ?"
            if not connection.execute(kind, [of_phrases]).fetchone():
                return []
        from saydial.learning.nicknames import Nicknames

        nicknames = Nicknames(database)
        return (nicknames.of_phrases if of_phrases else nicknames.of_contacts)(engine.model)

    return _read(read)


def stored_wordings(engine: SpeechSetup) -> list[OwnWording]:
    def read(database: Database) -> list[OwnWording]:
        with database.glancing() as connection:
            if not connection.execute("SELECT 1 FROM own_wordings").fetchone():
                return []
        from saydial.phrasebook.meaning.memory import WordingMemory

        return list(WordingMemory(database).wordings(engine.settings.person))

    return _read(read)


def _read(reader: Callable[[Database], list[_Item]]) -> list[_Item]:
    if not (data_folder() / DATABASE).exists():
        return []
    from saydial.store import open_database

    with open_database() as database:
        return reader(database)

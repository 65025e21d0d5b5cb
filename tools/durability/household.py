"""A made-up user's data, the operations that change it, and all that can be seen of it."""

import hashlib
import shutil
import sqlite3
import zipfile
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np

from saydial.audio.files import read_audio
from saydial.contacts.book import AddressBook
from saydial.learner import Learner, forget_person
from saydial.learning.nicknames import Nicknames
from saydial.paths import DATABASE, data_folder, data_subfolder
from saydial.phrasebook.editing import changes
from saydial.phrasebook.editing.survey import survey_sheet
from saydial.phrasebook.sets.catalog import open_every_set
from saydial.phrasebook.sets.exchange.copying import export_zip, recordings_of
from saydial.phrasebook.sets.library import Library
from saydial.phrasebook.sets.pieces import needed_pieces
from saydial.settings import Settings, load_settings, update_settings
from saydial.store import Database, backup, open_database, settle
from saydial.store.history import CallHistory, CallRecord

_RELEASED = Path(__file__).parents[2] / "tests/app/released/0.1.0/backup.zip"
_LANGUAGES = ("en", "zh")
_TONE = (8000 * np.sin(np.arange(4800) / 9)).astype(np.int16)
# The index of phrases is made anew from the sets, and the checksums cover it.
_DERIVED = ("phrases", "phrase_sets", "checksums")


def _beside(name: str) -> Path:
    """A file of the user's that lies outside the data folder."""
    return data_folder().parent / name


def _write_book(first: int, count: int) -> None:
    rows = (f"Ada{n} Park,+1201{2_000_000 + n}\n" for n in range(first, first + count))
    _beside("book.csv").write_text("Name,Phone\n" + "".join(rows))


def _write_sheet(rows: str) -> None:
    _beside("ward.csv").write_text(f"English,Spanish\n{rows}")


def _import_contacts(database: Database) -> None:
    AddressBook(database).import_file(_beside("book.csv"))


def _import_sheet(library: Library, into: str | None = "ward") -> None:
    library.import_sheet(survey_sheet(_beside("ward.csv")), into)


def _record(library: Library, level: float) -> None:
    for piece in needed_pieces(library.current("ward").content, "es").values():
        library.store_recording("ward", piece, (_TONE * level).astype(np.int16))


def _reword(library: Library) -> None:
    content = library.current("ward").content
    for phrase in content.phrases:
        content = changes.with_phrase(content, changes.reworded(phrase, "es", f"Otra {phrase.id}"))
    library.save(content)


def _record_one(library: Library) -> None:
    piece, *_ = needed_pieces(library.current("ward").content, "es").values()
    library.store_recording("ward", piece, _TONE // 4)


def _profile(language: str) -> Learner:
    return Learner(replace(Settings(), person="Ada"), language, lambda: None)  # type: ignore[arg-type, return-value]


def furnish(contacts: int) -> None:
    """Fill the data folder, and leave earlier versions of it to restore and import."""
    update_settings(region="US")
    with open_database() as database:
        _write_book(0, contacts)
        _import_contacts(database)
        library = Library(database)
        _write_sheet("Sit down,Siéntese\nBreathe in,Inspire\n")
        _import_sheet(library, None)
        _record(library, 0.5)
        export_zip(library.current("ward"), _beside("set.zip"))
        export_zip(library.current("ward"), _beside("pack.zip"), "es")
    backup.back_up(_beside("backup.zip"))
    shutil.copy(data_folder() / DATABASE, _beside("snapshot.db"))
    update_settings(caution=0.75)
    data_subfolder("profiles")
    for language in _LANGUAGES:
        _profile(language).path.write_text("{}")
    with open_database() as database:
        library = Library(database)
        _write_sheet("Lie down,Acuéstese\n")
        _import_sheet(library)
        _record(library, 1)
        Nicknames(database).add(1, [_TONE[:800]])
        for number in range(contacts // 10):
            CallHistory(database).add(CallRecord(number=f"+1201{2_000_000 + number}"))
    _write_book(contacts, 30)
    _write_sheet("Cough,Tosa\n")


def _with_database(change: Callable[[Database], object]) -> Callable[[], None]:
    def operation() -> None:
        with open_database() as database:
            change(database)

    return operation


def _with_library(change: Callable[[Library], object]) -> Callable[[], None]:
    return _with_database(lambda database: change(Library(database)))


def _upgrade() -> None:
    backup.restore(_RELEASED)
    open_database().close()


OPERATIONS: dict[str, Callable[[], object]] = {
    "backup": lambda: backup.back_up(_beside("backup.zip")),
    "restore": lambda: backup.restore(_beside("backup.zip")),
    "restore-snapshot": lambda: backup.restore(_beside("snapshot.db")),
    "upgrade": _upgrade,
    "erase": backup.erase,
    "settings": lambda: update_settings(region="GB", theme="dark"),
    "forget-person": lambda: forget_person("Ada"),
    "import-contacts": _with_database(_import_contacts),
    "import-sheet": _with_library(_import_sheet),
    "import-set": _with_library(lambda sets: sets.import_set(_beside("set.zip"))),
    "replace-set": _with_library(lambda sets: sets.import_set(_beside("set.zip"), replacing=True)),
    "import-pack": _with_library(lambda sets: sets.import_set(_beside("pack.zip"))),
    "reword": _with_library(_reword),
    "record": _with_library(_record_one),
    "delete-set": _with_library(lambda sets: sets.delete("ward")),
}


def rows(database: Path) -> dict[str, list[object]]:
    with closing(sqlite3.connect(database)) as connection:
        names = connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        return {name: connection.execute(f"SELECT * FROM {name}").fetchall() for (name,) in names}


def state() -> str:
    """A digest of what the next start finds. Whatever is damaged raises."""

    def refuse(error: Exception) -> None:
        raise error

    settle(data_folder())
    settings = load_settings()
    sets = [
        (
            each.content,
            [(name, read_audio(take.path).tobytes()) for name, take in recordings_of(each)],
        )
        for each in open_every_set(refuse)
    ]
    profiles = [_profile(language).exists for language in _LANGUAGES]
    with open_database() as database:
        tables = {
            name: found for name, found in rows(database.path).items() if name not in _DERIVED
        }
    with zipfile.ZipFile(_beside("backup.zip")) as saved:
        backed_up = saved.testzip(), saved.namelist()
    return hashlib.sha256(repr((settings, sets, profiles, tables, backed_up)).encode()).hexdigest()

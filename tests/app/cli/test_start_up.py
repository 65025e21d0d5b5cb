"""What keeps `saydial recognize` quick to start. Its time is measured by the benchmarks."""

import subprocess
import sys

import pytest

from saydial.audio.files import write_wav
from saydial.contacts import PhoneNumber
from saydial.contacts.model import Contact
from saydial.contacts.rows import live_contacts
from tests.support.address_book import book, database, home, person  # noqa: F401
from tests.support.voices import sample

SLOW_TO_IMPORT = {"PySide6", "alembic", "phonenumbers", "soundfile", "soxr", "sqlalchemy"}
RUN = "import sys, saydial.cli; assert not saydial.cli.main(); print(*sys.modules)"


@pytest.mark.parametrize("source", [[], ["--phrases", "medical"]])
def test_recognizing_with_stored_data_imports_nothing_slow(book, tmp_path, source):  # noqa: F811
    book.add(person("Ada Lovelace"))
    write_wav(tmp_path / "a.wav", sample("en", "dial-1"))
    command = [sys.executable, "-c", RUN, "recognize", *source, tmp_path / "a.wav"]
    imported = subprocess.check_output(command, text=True).splitlines()[-1].split()
    assert "sqlite3" in imported
    assert not SLOW_TO_IMPORT.intersection(imported)


def test_a_glance_sees_what_the_address_book_holds(book, database):  # noqa: F811
    numbers = PhoneNumber("+12015550123", "work", "7", preferred=True), PhoneNumber("+12015550100")
    ada = book.add(Contact(given="Ada", nicknames=("阿达",), numbers=numbers, favourite=True))
    book.count_call(ada.id)
    book.delete([book.add(person("Gone")).id])
    book.add(Contact(company="Acme"))
    assert len(book) == 2
    assert repr(live_contacts(database)) == repr(book.contacts())

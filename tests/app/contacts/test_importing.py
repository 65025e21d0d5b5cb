import os
import signal
import subprocess
import sys
from dataclasses import replace

import pytest

from saydial.contacts import PhoneNumber
from saydial.contacts.book import AddressBook
from saydial.contacts.following import Follower
from saydial.contacts.formats.exporting import export_contacts
from saydial.contacts.formats.reading import Choices
from saydial.errors import SaydialError
from tests.support.address_book import lines_of, many_vcards, person, vcard

A, B, C = "+12015550101", "+12015550102", "+12015550103"
UID = "UID:0e7602cc-443e-4b82"


def card(name, mobile, *lines):
    return vcard(f"FN:{name}", f"TEL;TYPE=CELL:{mobile}", *lines)


def summary(book):
    return [(c.id, c.name, *(phone.number for phone in c.numbers)) for c in book.contacts()]


def test_importing_again_changes_nothing(book, write):
    text = card("Jo Roe", A) + card("Jo Roe", B) + card("jo roe", A) + vcard("FN:No Number")
    first, heard = book.import_file(write(text)), []
    book.subscribe(heard.append)
    again = book.import_file(write(text, "copy.vcf"))
    assert (first.added, first.skipped) == (["Jo Roe", "Jo Roe", "No Number"], 1)
    assert (again.added, again.updated, again.unchanged, heard) == ([], [], 3, [])


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        (card("Ada", A, UID), card("Bea", B, UID), [(1, "Bea", B)]),
        (card("Ada", A), card("Ada", B), [(1, "Ada", B)]),
        (card("Ada Byron", A), card("Ada King", A), [(1, "Ada King", A)]),
        (card("Ada King", A), card("Bob King", A), [(1, "Ada King", A), (2, "Bob King", A)]),
        (card("Ada", A, "UID:1"), card("Bob", B, "UID:1"), [(1, "Ada", A), (2, "Bob", B)]),
        (card("Jo", A, "ORG:X"), card("Jo", B, "ORG:Y"), [(1, "Jo", A), (2, "Jo", B)]),
        (
            card("Jo", A) + card("Jo", B),
            card("Jo", C) + card("Jo", A),
            [(1, "Jo", A), (2, "Jo", C)],
        ),
        (card("Jo", A) + card("Jo", B), card("Jo", C), [(1, "Jo", A), (2, "Jo", B), (3, "Jo", C)]),
        (card("Ada", A), vcard("FN:Ada", f"TEL;WORK:{B}"), [(1, "Ada", B, A)]),
        (card("Ada", A), vcard("FN:Ada"), [(1, "Ada", A)]),
    ],
)
def test_who_is_who_in_a_second_file(book, write, before, after, expected):
    book.import_file(write(before, "before.vcf"))
    book.import_file(write(after, "after.vcf"))
    assert summary(book) == expected


def test_two_sources_keep_adding_up(book, write):
    phone = write(card("Ada", A, UID), "phone.vcf")
    office = write(vcard("FN:Ada", f"TEL;WORK:{B}"), "office.vcf")
    for path in (phone, office, office, phone, phone):
        book.import_file(path)
    assert sorted(lines_of(book.find("Ada"))) == [("mobile", A), ("work", B)]


def test_what_the_user_added_outlives_an_import(book, write):
    book.import_file(write(card("Ada Byron", A, f"TEL;HOME:{B}")))
    (ada,) = book.contacts()
    numbers = (*ada.numbers, PhoneNumber("112", "Boat"))
    edits = {"nicknames": ("Addy",), "pronunciation": "ay duh", "favourite": True}
    book.update(replace(ada, family="King", numbers=numbers, **edits))
    book.count_call(ada.id)
    report = book.import_file(write(card("Ada Byron", C, "NICKNAME:AB")))
    (ada,) = book.contacts()
    assert report.updated == ["Ada King"]
    assert lines_of(ada) == [("Boat", "112"), ("mobile", C)]
    assert (ada.nicknames, ada.pronunciation) == (("Addy", "AB"), "ay duh")
    assert (ada.favourite, ada.call_count) == (True, 1)


def test_a_ruined_number_does_not_remove_the_good_one(book, write):
    book.import_file(write(f"Name,Mobile,Home\nAda,{A},{B}", "a.csv"))
    book.import_file(write(f"Name,Mobile,Home\nAda,1.2E+10,{B}", "a.csv"))
    assert summary(book) == [(1, "Ada", A, B)]


def test_the_right_region_mends_an_earlier_import(book, write):
    path = write(card("Wei", "13125550123"))
    assert book.import_file(path).assumed_region == "US"
    book.import_file(path, Choices("CN"))
    assert summary(book) == [(1, "Wei", "+8613125550123")]


@pytest.mark.parametrize("name", ["out.vcf", "out.csv"])
def test_importing_an_export_changes_nothing(book, write, tmp_path, name):
    book.import_file(write(card("Jo", A, UID) + card("Jo", B) + vcard("ORG:Acme")))
    book.add(person("=1+1"))
    export_contacts(book.contacts(), tmp_path / name)
    assert book.import_file(tmp_path / name).unchanged == len(book) == 4


def test_cancelling_at_the_last_moment_leaves_the_old_book(book, database, write):
    def cancel(share):
        if share > 0.99:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        book.import_file(write(many_vcards(5)), progress=cancel)
    assert len(book) == len(AddressBook(database)) == 0


KILLED_IMPORT = """
import os, signal, sys
from sqlalchemy import Engine, event
from saydial.contacts.book import AddressBook
from saydial.store import open_database

def die(*_):
    os.kill(os.getpid(), signal.SIGKILL)

# A tiny cache makes SQLite write uncommitted pages to the disk.
event.listen(Engine, "begin", lambda c: c.exec_driver_sql("PRAGMA cache_size = 5"))
book = AddressBook(open_database())
book.subscribe(die)
book.import_file(sys.argv[1], progress=lambda share: share > float(sys.argv[2]) and die())
"""


@pytest.mark.skipif(os.name != "posix", reason="SIGKILL")
@pytest.mark.parametrize(("share", "expected"), [(0.8, 1), (0.999, 1), (2, 1201)])
def test_a_kill_leaves_the_old_book_or_the_new(book, database, write, share, expected):
    book.add(person("Old"))
    command = [sys.executable, "-c", KILLED_IMPORT, write(many_vcards(1200)), str(share)]
    assert subprocess.run(command).returncode == -signal.SIGKILL
    contacts = AddressBook(database).contacts()
    assert len(contacts) == expected
    assert all(contact.numbers for contact in contacts)


def test_following_a_folder(book, write):
    book.add(person("Typed"))
    ada = write(card("Ada", A), "cards/ada.vcf")
    write(card("Bob", B), "cards/bob.vcf")
    follower = Follower(book, ada.parent)
    assert follower.sync().added == ["Ada", "Bob"]
    assert follower.sync() is None
    book.count_call(book.find("Ada").id)
    ada.unlink()
    assert follower.sync().removed == ["Ada"]
    assert [contact.name for contact in book.contacts()] == ["Typed", "Bob"]
    write(card("Ada", C), "cards/ada.vcf")
    assert follower.sync().added == ["Ada"]
    assert (book.find("Ada").call_count, lines_of(book.find("Ada"))) == (1, [("mobile", C)])


def test_a_half_written_or_missing_source_removes_nothing(book, write):
    text = card("Ada", A) + card("Bob", B) + card("Cy", C)
    follower = Follower(book, write(text))
    follower.sync()
    write(text[: len(text) // 2])
    assert follower.sync().removed == []
    write("")
    with pytest.raises(SaydialError, match="empty"):
        follower.sync()
    follower.path.unlink()
    with pytest.raises(SaydialError, match="cannot be read"):
        follower.sync()
    assert len(book) == 3

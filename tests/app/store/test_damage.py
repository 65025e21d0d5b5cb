import os
import shutil
import sqlite3
import stat
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

import pytest
from sqlalchemy.exc import IntegrityError

from saydial.contacts.book import AddressBook
from saydial.settings import load_settings, update_settings
from saydial.store import DamagedDatabaseError, checksums, files, open_database, recovery
from saydial.store.backup import restore
from saydial.store.history import CallHistory, CallRecord
from tests.support.address_book import person


@pytest.fixture
def stored(database):
    AddressBook(database).add(person("Ada"))
    database.close()
    return database.path


def test_the_checksum_of_a_row_never_changes():
    assert checksums.row_checksum(None, 7, 2**40, 0.1, "单 é", b"\0\xff") == 2670779761


@pytest.mark.parametrize(
    ("sound", "damaged"),
    [
        (b"+12015550123", b"+12015550124"),
        (b"Ada", b"Adb"),
        (b"Ada", b"Ad\xff"),
        (b"ON DELETE SET NULL", b"ON DELETE CASCADE "),
        (b"\x1d\x09contacts", b"\x1d\x08contacts"),
        (b"format 3\0\x10\0\x02", b"format 3\0\x10\0\x03"),
    ],
    ids=["digit", "letter", "encoding", "schema", "next id", "header"],
)
def test_a_change_that_leaves_the_pages_sound_is_reported(stored, sound, damaged):
    stored.write_bytes(stored.read_bytes().replace(sound, damaged))
    with pytest.raises(DamagedDatabaseError) as raised:
        open_database()
    restore(raised.value.backup)
    with open_database() as database:
        assert AddressBook(database).find("Ada").numbers[0].number == "+12015550123"


def test_damage_while_open_outlives_later_writes_and_spares_the_snapshot(stored, home):
    (snapshot,) = files.backups(home)
    before = snapshot.read_bytes()
    with open_database() as database:
        with closing(sqlite3.connect(stored, isolation_level=None)) as connection:
            connection.execute("UPDATE contacts SET formatted_name = 'Adb'")
        AddressBook(database).set_favourite(1, True)
    assert snapshot.read_bytes() == before
    with pytest.raises(DamagedDatabaseError):
        open_database()


def test_every_kind_of_write_keeps_the_checksums(book, database):
    with suppress(KeyError), database.writing():
        raise KeyError
    ada = book.add(person("Ada"))
    CallHistory(database).add(CallRecord(number="112", contact_id=ada.id))
    with database.writing() as connection:
        for statement in (
            "UPDATE calls SET seconds = 3, detail = 12",  # stored as other types
            "INSERT INTO favourite_phrases VALUES ('a', 'b')",
            "REPLACE INTO favourite_phrases VALUES ('a', 'b')",
            "INSERT INTO favourite_phrases VALUES ('a', 'c'), ('a', 'b')",  # fails halfway
            "DELETE FROM contacts",  # cascades
        ):
            with suppress(IntegrityError):
                connection.exec_driver_sql(statement)
    assert files.checked_revision(database.path)


def test_the_offer_stands_until_it_is_answered(stored, home):
    stored.write_bytes(b"damaged")
    with pytest.raises(DamagedDatabaseError) as raised:
        open_database()
    open_database().close()
    assert recovery.unanswered(home).backup == raised.value.backup
    restore(raised.value.backup)
    assert recovery.unanswered(home) is None


def test_a_database_that_has_gone_keeps_its_last_snapshot(stored, home, caplog):
    stored.unlink()
    with open_database() as database:
        AddressBook(database).add(person("Bob"))
    (kept,) = files.backups(home, "before-damage.db")
    assert b"Ada" in kept.read_bytes()
    assert str(kept) in caplog.text


def test_settings_changed_at_once_are_all_kept(home):
    names = ("wake_phrase", "person", "microphone", "theme", "model", "phone_device")
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda name: update_settings(**{name: "x"}), names))
    assert {getattr(load_settings(), name) for name in names} == {"x"}


@pytest.mark.skipif(os.name != "posix", reason="POSIX permissions")
def test_modes_that_an_earlier_version_left_are_closed(stored, home, tmp_path):
    (home / "phrasesets" / "ward").mkdir(parents=True)
    (home / "phrasesets" / "ward" / "manifest.toml").touch()
    shutil.rmtree(home / "backups")
    for path in (home, *home.rglob("*")):
        path.chmod(0o755 if path.is_dir() else 0o644)
    (shared := tmp_path / "shared").mkdir()
    shared.chmod(0o755)
    (home / "phrasesets" / "linked").symlink_to(shared)
    open_database().close()
    ours = (path for path in (home, *home.rglob("*")) if not path.is_symlink())
    modes = {(path.is_dir(), stat.S_IMODE(path.stat().st_mode)) for path in ours}
    assert modes == {(True, 0o700), (False, 0o600)}
    assert stat.S_IMODE(shared.stat().st_mode) == 0o755


@pytest.mark.skipif(sys.platform != "linux", reason="preloads a library")
def test_a_kill_or_a_full_disk_at_any_write_leaves_the_old_data_or_the_new():
    """A sample; the tool's default is every write of every operation."""
    options = "restore erase replace-set --stops 8 --kills 2 --bytes 2 --contacts 10"
    command = [sys.executable, "-m", "tools.durability", *options.split()]
    result = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    assert " new" in result.stdout and " old" in result.stdout

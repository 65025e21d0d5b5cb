import importlib
import os
import pkgutil
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import event

import saydial.store
from saydial.contacts.book import AddressBook
from saydial.store import (
    DamagedDatabaseError,
    NewerDatabaseError,
    StoreError,
    files,
    migrate,
    open_database,
)
from saydial.store.backup import restore
from saydial.store.history import CallHistory, CallRecord
from saydial.store.schema import metadata
from tests.support.address_book import many_vcards, person


@pytest.fixture
def stored(home):
    """The path of a closed database that holds Ada."""
    with open_database() as database:
        AddressBook(database).add(person("Ada"))
    return database.path


def stored_numbers():
    with open_database() as database:
        return [phone.number for c in AddressBook(database).contacts() for phone in c.numbers]


def test_the_migrations_build_the_declared_tables(database):
    for module in pkgutil.iter_modules(saydial.store.__path__):
        if module.name.endswith("_tables"):
            importlib.import_module(f"saydial.store.{module.name}")
    with database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_alembic_is_not_loaded_when_nothing_is_due(stored):
    program = (
        "import sys, saydial.store as store; store.open_database()\n"
        "assert 'alembic' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


def test_two_processes_start_together_and_both_write(home):
    program = (
        "from saydial.store import *\nfrom saydial.store.history import *\n"
        "history = CallHistory(open_database())\n"
        "for _ in range(20): history.add(CallRecord(number='112'))"
    )
    processes = [subprocess.Popen([sys.executable, "-c", program]) for _ in range(2)]
    assert [process.wait() for process in processes] == [0, 0]
    with open_database() as database:
        assert len(CallHistory(database).recent()) == 40


@pytest.fixture
def next_migration(tmp_path, monkeypatch):
    def add(*statements):
        head = migrate.known_revisions()[-1]
        scripts = shutil.copytree(migrate._SCRIPTS, tmp_path / "migrations")
        (scripts / "versions" / "9000_next.py").write_text(
            f"from alembic import op\nrevision, down_revision = '9000', '{head}'\n"
            "def upgrade():\n    " + "\n    ".join(statements)
        )
        monkeypatch.setattr(migrate, "_SCRIPTS", scripts)
        return head

    return add


def test_a_migration_is_backed_up_and_may_rebuild_a_table(stored, home, next_migration):
    head = next_migration("with op.batch_alter_table('contacts', recreate='always'): pass")
    assert stored_numbers() == ["+12015550123"]
    (snapshot,) = files.backups(home, "migration.db")
    assert (files.checked_revision(snapshot), files.checked_revision(stored)) == (head, "9000")


def test_a_failed_migration_changes_nothing(stored, next_migration, monkeypatch):
    next_migration("op.drop_table('phone_numbers')", "op.drop_table('missing')")
    with pytest.raises(StoreError):
        open_database()
    (migrate._SCRIPTS / "versions" / "9000_next.py").unlink()
    assert stored_numbers() == ["+12015550123"]


def test_a_newer_database_is_refused_untouched(stored):
    with closing(sqlite3.connect(stored)) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    before = stored.read_bytes()
    with pytest.raises(NewerDatabaseError):
        open_database()
    assert stored.read_bytes() == before


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"not a database" * 100,
        lambda data: data[: len(data) // 2],
        lambda data: data[:4096] + b"\xff" * 4096 + data[8192:],
        lambda data: b"",
    ],
    ids=["overwritten", "cut", "one page", "emptied"],
)
def test_a_damaged_database_is_set_aside_and_the_backup_offered(stored, damage):
    damaged = damage(stored.read_bytes())
    stored.write_bytes(damaged)
    with pytest.raises(DamagedDatabaseError, match="saydial data restore") as raised:
        open_database()
    assert raised.value.set_aside.read_bytes() == damaged
    with open_database() as database:  # carrying on must not overwrite the backup
        AddressBook(database).add(person("Bob", "112"))
    restore(raised.value.backup)
    assert stored_numbers() == ["+12015550123"]


def test_a_full_disk_loses_nothing_confirmed(book, database, write):
    book.add(person("Ada"))

    def fill_disk(connection):
        connection.exec_driver_sql("PRAGMA max_page_count = 1")  # no more than it has

    event.listen(database._engine, "begin", fill_disk)
    with pytest.raises(StoreError, match="disk is full"):
        book.import_file(write(many_vcards(500)))
    assert len(book) == 1
    assert stored_numbers() == ["+12015550123"]


@pytest.mark.skipif(os.name != "posix", reason="POSIX permissions")
def test_every_file_is_private(stored, book, home):
    book.add(person("Bob"))
    assert (home / "saydial.db-wal").exists()
    assert [path for path in home.rglob("*") if path.stat().st_mode & 0o077] == []


def test_call_history(book, database):
    history, ada = CallHistory(database), book.add(person("Ada"))
    first = history.add(CallRecord(number="112", contact_id=999))
    second = history.add(CallRecord(number="+12015550123", name="Ada", contact_id=ada.id))
    assert history.recent() == [second, first]
    assert (first.contact_id, second.contact_id) == (None, ada.id)
    history.amend(second.id, outcome="failed", detail="busy")
    assert (history.last().outcome, history.last().detail) == ("failed", "busy")
    history.remove(second.id)
    assert history.last() == first
    history.clear()
    assert history.last() is None


@pytest.mark.skipif(os.name != "posix", reason="resource limits")
def test_a_write_that_the_system_refuses_gets_one_message(stored, write):
    program = (
        "import resource, sys; from saydial.cli import main\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, 40_000)); sys.exit(main())"
    )
    command = [sys.executable, "-B", "-c", program, "contacts", "import", write(many_vcards(900))]
    result = subprocess.run(command, capture_output=True, text=True)
    (message,) = result.stderr.splitlines()
    assert (result.returncode, "not saved" in message) == (1, True)
    assert stored_numbers() == ["+12015550123"]

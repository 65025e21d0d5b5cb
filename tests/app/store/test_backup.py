import json
import os
import random
import sqlite3
import stat
import sys
import zipfile
from contextlib import closing, suppress
from pathlib import Path

import pytest

from saydial import cli
from saydial.contacts.book import AddressBook
from saydial.errors import SaydialError
from saydial.files import moving
from saydial.paths import data_subfolder
from saydial.settings import load_settings, update_settings
from saydial.store import StoreError, open_database, replacing
from saydial.store.backup import archive, back_up, erase, restore
from tests.support.address_book import person
from tests.support.phrase_sets import files_in

OLD = (["Ada"], "GB", ["Ada"])
NEW = (["Ada", "Bob"], "CN", ["Ada", "Bob"])


def live(name, region):
    with open_database() as database:
        AddressBook(database).add(person(name))
    update_settings(region=region)
    (data_subfolder("profiles") / name).write_text(name)


def state():
    with open_database() as database:
        names = [contact.name for contact in AddressBook(database).contacts()]
    takes = sorted(path.name for path in data_subfolder("profiles").iterdir())
    return names, load_settings().region, takes


@pytest.fixture
def saved(database, tmp_path):
    """A backup of OLD, with the data since changed to NEW."""
    database.close()
    live("Ada", "GB")
    back_up(tmp_path / "backup.zip")
    live("Bob", "CN")
    return tmp_path / "backup.zip"


def repack(path, changes, version=1):
    with zipfile.ZipFile(path) as old:
        content = {name: old.read(name) for name in old.namelist() if name != archive.MANIFEST}
    content |= changes
    names = sorted(getattr(name, "filename", name) for name in content)
    content[archive.MANIFEST] = json.dumps({"version": version, "files": names})
    with zipfile.ZipFile(path, "w") as new:
        for name, data in content.items():
            new.writestr(name, data)


def assert_refused(path, cause):
    with pytest.raises(StoreError, match=cause):
        restore(path)
    assert state() == NEW


def test_restoring_and_undoing_it(saved):
    replaced = restore(saved).replaced
    assert state() == OLD
    restore(replaced)
    assert state() == NEW


def test_erasing_leaves_only_what_is_not_ours(saved, home):
    restore(saved)
    (home / "thesis.txt").write_text("mine")
    assert erase() == list(home.iterdir()) == [home / "thesis.txt"]
    restore(saved)
    assert state() == OLD


def test_data_in_use_can_be_backed_up_but_not_replaced(saved, tmp_path):
    with open_database():
        back_up(tmp_path / "live.zip")
        for action in (erase, lambda: restore(saved)):
            with pytest.raises(StoreError, match="in use"):
                action()
    erase()
    restore(tmp_path / "live.zip")
    assert state() == NEW


def test_a_backup_cannot_overwrite_the_data(saved, home):
    with pytest.raises(StoreError, match="part of the data"):
        back_up(home / "saydial.db")


@pytest.mark.parametrize(
    "name", ["../out", "profiles/../../../out", "profiles/..\\out", "profiles/C:x", "other"]
)
def test_a_name_outside_the_folder_is_refused(saved, tmp_path, name):
    repack(saved, {name: "x"})
    assert_refused(saved, "points outside|does not belong")
    assert not list(tmp_path.rglob("out"))


def test_a_link_is_refused(saved):
    link = zipfile.ZipInfo("profiles/link")
    link.external_attr = stat.S_IFLNK << 16
    repack(saved, {link: ".."})
    assert_refused(saved, "link")


def test_too_much_is_refused(saved, monkeypatch):
    monkeypatch.setattr(archive, "LIMITS", archive.LIMITS._replace(megabytes=0))
    assert_refused(saved, "limit")


@pytest.mark.parametrize(
    ("changes", "version", "cause"),
    [
        ({}, 2, "newer"),
        ({"settings.json": '{"version": 2}'}, 1, "newer"),
        ({"saydial.db": "rubbish" * 100}, 1, "database is damaged"),
        ({"profiles/Ada/x": ""}, 1, "same name"),
    ],
)
def test_unusable_content_is_refused(saved, changes, version, cause):
    repack(saved, changes, version)
    assert_refused(saved, cause)


@pytest.mark.parametrize(
    "statement",
    ["DROP TABLE calls", "CREATE TRIGGER t AFTER INSERT ON calls BEGIN DELETE FROM contacts; END"],
)
def test_a_database_of_another_shape_is_refused(saved, tmp_path, statement):
    with zipfile.ZipFile(saved) as packed:
        path = Path(packed.extract("saydial.db", tmp_path))
    with closing(sqlite3.connect(path)) as connection:
        connection.execute(statement)
    assert_refused(path, "not Saydial's")


def test_a_damaged_archive_is_refused_or_restored_whole(saved):
    sound, chance = saved.read_bytes(), random.Random(1)
    saved.write_bytes(sound[:-40])
    assert_refused(saved, "damaged")
    for _ in range(10):
        damaged, before = bytearray(sound), state()
        damaged[-chance.randrange(1, 600)] ^= 1 << chance.randrange(8)
        saved.write_bytes(damaged)
        expected = before
        with suppress(SaydialError):
            restore(saved)
            expected = OLD
        assert state() == expected


def test_a_stopped_backup_or_restore_changes_nothing(saved):
    class Stop(Exception):
        pass

    def stop_at_the_last_file(done, total):
        if done + 1 == total:
            raise Stop

    before = saved.read_bytes()
    for action in (back_up, restore):
        with pytest.raises(Stop):
            action(saved, stop_at_the_last_file)
    assert saved.read_bytes() == before
    assert state() == NEW


@pytest.mark.parametrize("content", [b"", b"[", b"\xff\xfe{", b'{"version": "one"}'])
def test_damaged_settings_are_named_and_cost_nothing_else(saved, home, capsys, content):
    (home / "settings.json").write_bytes(content)
    for action in ("backup", "restore"):
        assert cli.main(["data", action, str(saved)]) == 0
        assert "settings in the backup are damaged" in capsys.readouterr().err
    assert state() == (NEW[0], "", NEW[2])


@pytest.mark.parametrize(
    "statement", ["UPDATE phone_numbers SET number = '+12015550124'", "CREATE TABLE mine (x)"]
)
def test_what_could_not_be_restored_displaces_no_backup(saved, home, statement):
    before = saved.read_bytes()
    with open_database():
        with closing(sqlite3.connect(home / "saydial.db", isolation_level=None)) as connection:
            connection.execute(statement)
        with pytest.raises(StoreError, match="damaged; quit Saydial"):
            back_up(saved)
    assert saved.read_bytes() == before
    restore(saved)
    assert state() == OLD
    assert len(list(home.glob("damaged/*.db"))) == 1


@pytest.mark.skipif(os.name != "posix", reason="links")
def test_links_are_followed_and_one_that_leads_nowhere_is_named(saved, home, tmp_path):
    (ward := tmp_path / "ward").mkdir()
    (ward / "manifest.toml").write_text("mine")
    (ward / "circle").symlink_to(ward)
    (data_subfolder("phrasesets") / "ward").symlink_to(ward)
    (home / "phrasesets" / "unplugged").symlink_to(tmp_path / "stick")
    (warning,) = back_up(saved)
    assert "unplugged is not in the backup" in warning
    erase()
    restore(saved)
    assert files_in(home / "phrasesets") == {home / "phrasesets/ward/manifest.toml": b"mine"}
    assert (ward / "manifest.toml").read_text() == "mine"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can make all of these")
def test_names_that_windows_cannot_have_travel_under_others(saved, home):
    for name in ("ada", "aux.txt", "12:30", "what?", "dot.", "a\\b", os.fsdecode(b"\xe9")):
        (home / "profiles" / name).write_bytes(os.fsencode(name))
    before = files_in(home / "profiles")
    back_up(saved)
    with zipfile.ZipFile(saved) as packed:
        assert sum(".renamed-" in name for name in packed.namelist()) == 7
    erase()
    restore(saved)
    assert files_in(home / "profiles") == before


def test_a_stand_in_leads_nowhere_outside(saved, tmp_path):
    manifest = {"version": 1, "files": ["profiles/x"]}
    manifest["stand_ins"] = {"profiles/../../../out": "profiles/x"}
    with zipfile.ZipFile(saved, "w") as packed:
        packed.writestr(archive.MANIFEST, json.dumps(manifest))
        packed.writestr("profiles/x", "")
    restore(saved)
    assert not list(tmp_path.rglob("out"))


@pytest.mark.parametrize("name", ["saydial.db", "settings.json", "profiles"])
def test_a_file_that_windows_holds_open_stops_everything_or_nothing(saved, home, monkeypatch, name):
    replace, refusals = Path.replace, [True] * 99

    def as_on_windows(source, target):
        if source == home / name and refusals and refusals.pop():
            error = PermissionError(13, "Access is denied", str(source))
            error.winerror = 32
            raise error
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    monkeypatch.setattr(moving, "_PAUSES_S", (0, 0))
    for action in (erase, lambda: restore(saved)):
        with pytest.raises(StoreError, match=f"{name}: another program has it open"):
            action()
        assert state() == NEW
    del refusals[2:]
    restore(saved)
    assert state() == OLD


def test_any_command_finishes_a_restore_before_it_reads(saved, home, monkeypatch):
    def killed(folder):
        if (folder / ".restore-moving").exists():
            raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(replacing, "finish", killed)
        restore(saved)
    assert not (home / "settings.json").exists()
    cli.main(["listen"])
    assert load_settings().region == "GB"

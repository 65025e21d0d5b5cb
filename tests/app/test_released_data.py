"""Data as each release wrote it, with made-up people, must open whole in every later version."""

import json
import shutil
import sqlite3
import zipfile
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import pytest

from saydial import cli
from saydial.audio.files import read_audio
from saydial.contacts.book import AddressBook
from saydial.contacts.model import Relation
from saydial.contacts.sync.accounts import load_accounts
from saydial.learning.nicknames import Nicknames
from saydial.phrasebook.meaning.memory import WordingMemory
from saydial.phrasebook.sets import phrase_set
from saydial.phrasebook.sets.library import Library
from saydial.settings import load_settings
from saydial.speech_setup import SpeechSetup
from saydial.store import backup, open_database
from saydial.store.history import CallHistory
from saydial_recognizer import ModelError, load_model
from saydial_recognizer.container import write_container
from saydial_recognizer.dictation import Dictation, load_language_model
from saydial_recognizer.resources import RESOURCES
from tests.support.voices import model, sample

(CALL_MARIA,) = (RESOURCES / "samples" / "en").glob("dial-1*")
RELEASES = sorted((Path(__file__).parent / "released").glob("[0-9]*"))


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request, tmp_path, monkeypatch):
    """A copy, whose `home` is the data folder. The bundled sets are away, to save time."""
    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path / "release" / "home"))
    monkeypatch.setattr(phrase_set, "BUNDLED", tmp_path / "nothing")
    return shutil.copytree(request.param, tmp_path / "release")


def check_clinic(source):
    phrases = {phrase.id: phrase for phrase in source.content.phrases}
    assert len(phrases) == 6
    assert phrases["where"].variants["zh"] == ("哪儿疼",)
    assert phrases["take"].slots == {"dose": "dose"}
    assert source.content.lists["dose"][1].text["es"] == "dos pastillas"
    assert read_audio(source.folder / "recordings/es/where.opus").any()


@pytest.mark.parametrize("from_backup", [False, True])
def test_the_data_folder_opens_whole(release, from_backup, capsys):
    if from_backup:
        shutil.rmtree(release / "home")
        backup.restore(release / "backup.zip")
    settings = load_settings()
    assert (settings.region, settings.caution, settings.own_words) == ("US", 0.25, ("Saydial",))
    with open_database() as database:
        maria, wei, edith = AddressBook(database).contacts()
        (call,) = CallHistory(database).recent()
        (nickname,) = Nicknames(database).of_contacts(model("en"))
        library = Library(database)
    assert (maria.name, maria.nicknames, maria.call_count) == ("Maria Garcia", ("Mia",), 1)
    assert (maria.default_number.number, maria.default_number.extension) == ("+12015550124", "7")
    assert (wei.name, wei.pronunciation) == ("单伟", "shan4 wei3")
    assert (call.contact_id, call.time) == (maria.id, datetime(2026, 1, 2, 3, 4, tzinfo=UTC))
    assert (call.incoming, call.seconds) == (False, None)
    assert nickname.owner == edith.id and nickname.spellings
    assert (library.problems, library.favourites) == ([], {("clinic", "fever")})
    check_clinic(library.sets["clinic"])
    assert SpeechSetup().learner.utterances > 0
    assert SpeechSetup().transform is not None
    assert [memory.name for memory in SpeechSetup().learner.memories] == ["maria garcia"]
    assert cli.main(["recognize", "--json", str(CALL_MARIA)]) == 0
    assert json.loads(capsys.readouterr().out)["slots"]["contact"] == "Maria Garcia"


def test_a_database_with_incoming_calls_wordings_and_an_account_opens_whole(tmp_path, monkeypatch):
    home = shutil.copytree(RELEASES[0].with_name("database-0008"), tmp_path / "home")
    monkeypatch.setenv("SAYDIAL_HOME", str(home))
    with open_database() as database:
        (noor,) = AddressBook(database).contacts()
        (call,) = CallHistory(database).recent()
        (wording,) = WordingMemory(database).wordings("")
        (missed,) = WordingMemory(database).missed()
        with database.reading() as connection:
            (account,) = load_accounts(connection)
    assert (noor.job_title, noor.is_user) == ("Plumber", True)
    assert noor.relations == (Relation("sister", "Lina Haddad"),)
    assert (call.contact_id, call.incoming, call.seconds) == (noor.id, True, 42)
    assert (wording.key, wording.text) == (("medical", "where-pain"), "is it sore here")
    assert missed.text == "where did you park"
    assert (account.username, account.books[0].token) == ("noor", "token-1")


def test_an_exported_set_is_imported(release):
    with open_database() as database:
        check_clinic(Library(database).import_set(release / "clinic.zip").source)


def test_a_language_model_dictates(release):
    dictation = Dictation(model("en"), load_language_model(release / "messages.lm"))
    assert "maria garcia" in dictation.recognize(sample("en", "dial-1")).best.text


def newer_json(data):
    return json.dumps(json.loads(data) | {"version": 999}).encode()


def newer_manifest(data):
    return b"format = 999\n" + data.partition(b"\n")[2]


def rewrite(path, member, change):
    if path.suffix == ".db":
        with closing(sqlite3.connect(path)) as connection, connection:
            connection.execute("UPDATE alembic_version SET version_num = '9999'")
    elif member:
        with zipfile.ZipFile(path) as old:
            content = {name: old.read(name) for name in old.namelist()}
        with zipfile.ZipFile(path, "w") as new:
            for name, data in content.items():
                new.writestr(name, change(data) if name == member else data)
    else:
        path.write_bytes(change(path.read_bytes()))


@pytest.mark.parametrize(
    ("file", "member", "change", "command"),
    [
        ("home/saydial.db", None, None, ["recognize", CALL_MARIA]),
        ("home/settings.json", None, newer_json, ["recognize", CALL_MARIA]),
        ("home/profiles/*.json", None, newer_json, ["recognize", "--adapt", CALL_MARIA]),
        ("home/phrasesets/*/manifest.toml", None, newer_manifest, ["phrases", "list"]),
        ("clinic.zip", "manifest.toml", newer_manifest, ["phrases", "import", "clinic.zip"]),
        ("backup.zip", "saydial-backup.json", newer_json, ["data", "restore", "backup.zip"]),
    ],
    ids=["database", "settings", "profile", "set", "zipped set", "backup"],
)
def test_newer_data_is_refused_untouched(
    release, file, member, change, command, capsys, monkeypatch
):
    (path,) = release.glob(file)
    rewrite(path, member, change)
    before = path.read_bytes()
    monkeypatch.chdir(release)
    assert cli.main(list(map(str, command))) == 1
    message = capsys.readouterr().err
    assert "newer Saydial" in message or "later version of Saydial" in message
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("kind", "load"),
    [
        ("acoustic model", lambda path: load_model("en", path)),
        ("language model", load_language_model),
    ],
)
def test_a_newer_model_is_refused(tmp_path, kind, load):
    write_container(tmp_path / "newer", kind, 999, {}, {})
    with pytest.raises(ModelError, match="later version of Saydial"):
        load(tmp_path / "newer")

import shutil
import zipfile
from dataclasses import replace

import pytest

from saydial.errors import SaydialError
from saydial.phrasebook.editing import changes as editing
from saydial.phrasebook.playback.recordings import MissingRecordingError, load_speech
from saydial.phrasebook.sets.exchange.copying import export_zip
from saydial.phrasebook.sets.library import Library
from saydial.phrasebook.sets.manifest import write_manifest
from saydial.phrasebook.sets.phrase_set import MANIFEST, PhraseSet, PhraseSetError
from saydial.phrasebook.sets.pieces import spelling
from saydial.phrasebook.sets.transaction import own_sets
from tests.support.phrase_sets import beep, clinic, files_in, piece, reworded, sentence

WHERE = "recordings/es/where.opus"


def test_saving_no_change_makes_no_copy(library):
    assert not library.save(clinic()).is_own


def test_deleting_the_copy_brings_the_bundled_set_back(library):
    library.save(reworded(clinic(), "age", "en", "What is your age?"))
    library.delete("clinic")
    assert library.sets["clinic"].content == clinic()
    assert library.search("old", ["en"]) == [("clinic", "age")]
    with pytest.raises(PhraseSetError, match="cannot be deleted"):
        library.delete("clinic")


@pytest.mark.parametrize("set_id", ["clinic", "mine"])
def test_a_reworded_phrase_does_not_play_its_old_recording_until_told_to(library, set_id):
    source = library.save(replace(clinic(), id=set_id))
    library.store_recording(set_id, piece(source, "where"), beep(1))
    source = library.save(reworded(source.content, "where", "es", "¿Le duele mucho?"))
    with pytest.raises(MissingRecordingError):
        load_speech(sentence(source, "where"), "es")
    library.restore_recording(set_id, piece(source, "where"))
    assert len(load_speech(sentence(source, "where"), "es")) == len(beep(1))


@pytest.mark.parametrize(
    ("one", "other", "is_same"),
    [("Ya, puede.", "ya puede", True), ("1.5 ml", "15 ml", False), ("Duele.", "¿Duele?", False)],
)
def test_which_changes_keep_a_recording(one, other, is_same):
    assert (spelling(one) == spelling(other)) == is_same


def test_a_review_mark_needs_no_copy_and_lasts_until_the_text_changes(
    library, bundled, phrase_database
):
    for phrase_id in ("where", "age"):
        assert not library.set_reviewed(sentence(bundled, phrase_id), "es", True).is_own
    write_manifest(reworded(clinic(), "age", "es", "¿Qué edad tiene?"), bundled.folder)
    source = Library(phrase_database).sets["clinic"]
    assert sentence(source, "where").phrase.reviewed == {"es"}
    assert not sentence(source, "age").phrase.reviewed


def test_a_review_mark_outlasts_a_new_language(library, bundled, phrase_database):
    library.set_reviewed(sentence(bundled, "where"), "es", True)
    update = reworded(editing.with_language(clinic(), "pt"), "where", "pt", "Onde dói?")
    write_manifest(update, bundled.folder)
    assert Library(phrase_database).sets["clinic"].phrase("where").reviewed == {"es"}


def test_rewording_voids_a_review_mark(library, bundled):
    content = library.set_reviewed(sentence(bundled, "where"), "es", True).content
    assert not reworded(content, "where", "es", "¿Dónde?").phrases[0].reviewed


def test_favourites_last(library, phrase_database):
    for key, is_favourite in [("age", True), ("where", True), ("age", False)]:
        library.set_favourite(("clinic", key), is_favourite)
    assert library.favourites == Library(phrase_database).favourites == {("clinic", "where")}


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("HURT wher", ["where"]),
        ("pain", ["where"]),
        ("donde", ["where"]),
        ("疼", ["where"]),
        ("nali", ["where"]),
        ("li teng", ["where"]),
        ("cant", ["cannot-eat"]),
        ("tablets", ["take"]),
        ("eve", ["take"]),
        ("100% '; --", []),
    ],
)
def test_search(library, query, found):
    assert [key[1] for key in library.search(query, ["en", "zh", "es"])] == found


def test_a_set_travels_as_a_zip_and_never_overwrites_unasked(library, tmp_path):
    export_zip(library.sets["clinic"], tmp_path / "out.zip")
    copy = library.import_set(tmp_path / "out.zip").source
    assert (copy.id, copy.title("en")) == ("clinic-2", "Clinic visits (2)")
    assert copy.content.phrases == clinic().phrases
    assert len(load_speech(sentence(copy, "take", dose="2"), "es"))
    for _ in range(2):
        assert library.import_set(tmp_path / "out.zip", replacing=True).source.id == "clinic"
    assert sorted(path.name for path in own_sets().glob("[!.]*")) == ["clinic", "clinic-2"]


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        (MANIFEST, b"format = ", "not valid TOML"),
        (MANIFEST, b"format = 3", "later version"),
        (WHERE, b"not audio", "where.opus is damaged"),
        ("../outside", b"", "points outside"),
    ],
)
def test_a_damaged_zip_changes_nothing(library, bundled, tmp_path, name, data, cause):
    own = library.store_recording("clinic", piece(bundled, "where"), beep())
    before = files_in(own_sets())
    members = {MANIFEST: (bundled.folder / MANIFEST).read_bytes(), name: data}
    with zipfile.ZipFile(tmp_path / "bad.zip", "w") as zipped:
        for member in members.items():
            zipped.writestr(*member)
    with pytest.raises(SaydialError, match=rf"bad\.zip.*{cause}"):
        library.import_set(tmp_path / "bad.zip", replacing=True)
    assert files_in(own_sets()) == before and library.sets == {"clinic": own}


def test_a_damaged_set_is_reported_and_the_others_still_open(library, phrase_database):
    folder = library.save(PhraseSet(id="mine", languages=("en", "ar"))).folder
    (folder / MANIFEST).write_text("oops")
    reopened = Library(phrase_database)
    assert list(reopened.sets) == ["clinic"] and "mine" in reopened.problems[0]
    assert reopened.unused_id("Mine") == "mine-2"


def test_a_copied_folder_is_a_set_of_its_own(library, phrase_database):
    folder = library.save(replace(clinic(), id="ward")).folder
    shutil.copytree(folder, folder.with_name("ward-b"))
    assert sorted(Library(phrase_database).sets) == ["clinic", "ward", "ward-b"]

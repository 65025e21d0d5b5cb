import shutil
import zipfile
from dataclasses import replace

import pytest

from saydial.errors import SaydialError
from saydial.phrasebook.editing import changes as editing
from saydial.phrasebook.playback.recordings import MissingRecordingError, load_speech
from saydial.phrasebook.sets import library as library_module
from saydial.phrasebook.sets.library import Library, export_zip
from saydial.phrasebook.sets.manifest import write_manifest
from saydial.phrasebook.sets.phrase_set import MANIFEST, PhraseSet, PhraseSetError
from tests.support.phrase_sets import beep, clinic, sentence

WHERE = "recordings/es/where.opus"


def reworded(content, phrase_id, language, text):
    before = next(phrase for phrase in content.phrases if phrase.id == phrase_id)
    after = editing.settled(content, editing.reworded(before, language, text), before)
    return editing.with_phrase(content, after)


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_an_edit_makes_a_copy_that_an_upgrade_leaves_alone(library, bundled, phrase_database):
    original = files_in(bundled.folder)
    library.save(reworded(clinic(), "age", "en", "What is your age?"))
    assert files_in(bundled.folder) == original
    write_manifest(reworded(clinic(), "age", "en", "Upgraded"), bundled.folder)
    source = Library(phrase_database).sets["clinic"]
    assert source.is_own and sentence(source, "age").text("en") == "What is your age?"
    assert len(load_speech(sentence(source, "age"), "es"))


def test_saving_no_change_makes_no_copy(library):
    assert not library.save(clinic()).is_own


def test_deleting_the_copy_brings_the_bundled_set_back(library):
    library.save(reworded(clinic(), "age", "en", "What is your age?"))
    library.delete("clinic")
    assert library.sets["clinic"].content == clinic()
    assert library.search("old", ["en"]) == [("clinic", "age")]
    with pytest.raises(PhraseSetError, match="cannot be deleted"):
        library.delete("clinic")


def test_a_reworded_phrase_does_not_play_its_old_recording_until_told_to(library):
    source = library.save(reworded(clinic(), "where", "es", "¿Le duele mucho?"))
    with pytest.raises(MissingRecordingError):
        load_speech(sentence(source, "where"), "es")
    library.restore_recording("clinic", WHERE)
    assert len(load_speech(sentence(source, "where"), "es"))


@pytest.mark.parametrize(
    ("one", "other", "is_same"),
    [("Ya, puede.", "ya puede", True), ("1.5 ml", "15 ml", False), ("Duele.", "¿Duele?", False)],
)
def test_which_changes_keep_a_recording(one, other, is_same):
    assert (editing.spelling(one) == editing.spelling(other)) == is_same


def test_a_failed_save_changes_nothing(library, monkeypatch):
    source = library.store_recording("clinic", WHERE, beep())
    before = files_in(source.folder)

    def fail(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(library_module, "write_manifest", fail)
    with pytest.raises(PhraseSetError, match="No space"):
        library.save(reworded(clinic(), "where", "es", "Otra cosa"))
    assert files_in(source.folder) == before


def test_a_review_mark_needs_no_copy_and_lasts_until_the_text_changes(
    library, bundled, phrase_database
):
    for phrase_id in ("where", "age"):
        assert not library.set_reviewed(sentence(bundled, phrase_id), "es", True).is_own
    write_manifest(reworded(clinic(), "age", "es", "¿Qué edad tiene?"), bundled.folder)
    source = Library(phrase_database).sets["clinic"]
    assert sentence(source, "where").phrase.reviewed == {"es"}
    assert not sentence(source, "age").phrase.reviewed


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
    copy = library.import_set(tmp_path / "out.zip")
    assert (copy.id, copy.title("en")) == ("clinic-2", "Clinic visits (2)")
    assert copy.content.phrases == clinic().phrases
    assert len(load_speech(sentence(copy, "take", dose="2"), "es"))
    for _ in range(2):
        assert library.import_set(tmp_path / "out.zip", replacing=True).id == "clinic"
    assert sorted(path.name for path in copy.folder.parent.iterdir()) == ["clinic", "clinic-2"]


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        (MANIFEST, b"format = ", "not valid TOML"),
        (MANIFEST, b"format = 2", "later version"),
        (WHERE, b"not audio", "where.opus is damaged"),
        ("../outside", b"", "points outside"),
    ],
)
def test_a_damaged_zip_changes_nothing(library, bundled, tmp_path, name, data, cause):
    own = library.store_recording("clinic", WHERE, beep())
    before = files_in(own.folder.parent)
    members = {MANIFEST: (bundled.folder / MANIFEST).read_bytes(), name: data}
    with zipfile.ZipFile(tmp_path / "bad.zip", "w") as zipped:
        for member in members.items():
            zipped.writestr(*member)
    with pytest.raises(SaydialError, match=rf"bad\.zip.*{cause}"):
        library.import_set(tmp_path / "bad.zip", replacing=True)
    assert files_in(own.folder.parent) == before and library.sets == {"clinic": own}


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

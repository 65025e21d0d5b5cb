from dataclasses import replace

import pytest

from saydial.phrasebook.editing import changes
from saydial.phrasebook.playback.recordings import (
    MissingRecordingError,
    UntrustedRecordingError,
    load_speech,
    write_recording,
)
from saydial.phrasebook.sets.exchange.copying import export_zip
from saydial.phrasebook.sets.failed_recordings import write_failed
from saydial.phrasebook.sets.library import Library
from saydial.phrasebook.sets.manifest import read_manifest, write_manifest
from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSetError
from saydial.phrasebook.sets.transaction import own_sets
from tests.support.phrase_sets import beep, clinic, files_in, piece, reworded, sentence
from tests.support.ward import write_ward

GERMAN = 'format = 2\nset = "clinic"\nlanguage = "de"\n[phrases]\nwhere = "Wo tut es weh?"\n'


@pytest.fixture
def pack(tmp_path):
    write_recording(tmp_path / "de/recordings/de/where.opus", beep())
    (tmp_path / "de/pack.toml").write_text(GERMAN + 'gone = "Weg"\n')
    return tmp_path / "de"


def test_edits_copy_nothing_and_survive_an_update(library, bundled, phrase_database):
    original = files_in(bundled.folder)
    mine = changes.without_phrase(reworded(clinic(), "age", "en", "What is your age?"), "fever")
    mine = changes.with_phrase(mine, Phrase(id="sit", text={"en": "Sit down."}))
    assert library.save(mine).content == mine
    assert files_in(bundled.folder) == original
    assert [path.name for path in files_in(own_sets())] == ["edits.toml"]
    update = reworded(reworded(clinic(), "age", "en", "Updated"), "age", "zh", "您几岁？")
    write_manifest(
        changes.with_phrase(update, Phrase(id="new", text={"en": "New."})), bundled.folder
    )
    source = Library(phrase_database).sets["clinic"]
    age = sentence(source, "age")
    assert source.is_own and (age.text("en"), age.text("zh")) == ("What is your age?", "您几岁？")
    assert {each.id for each in source.content.phrases} ^ {
        each.id for each in clinic().phrases
    } == {"fever", "sit", "new"}
    assert len(load_speech(age, "es"))


def test_an_update_mixes_nothing_into_a_text_that_the_user_wrote(bundled, phrase_database):
    folder = write_ward(bundled.folder.with_name("ward"), "when.part.f.text.es", "# ")
    library = Library(phrase_database)
    library.save(reworded(library.sets["ward"].content, "swollen", "es", "¿Se le hincha {part}?"))
    write_ward(folder, 'slots.part = "parts"', 'slots.part = "parts"\nreviewed = ["es", "zh"]')
    swollen = sentence(Library(phrase_database).sets["ward"], "swollen", part="hand")
    assert swollen.text("es") == "¿Se le hincha la mano?" and swollen.phrase.reviewed == {"zh"}


def test_an_edit_that_no_longer_fits_is_reported_and_kept(library, bundled, phrase_database):
    library.save(reworded(reworded(clinic(), "age", "es", "¿Edad?"), "where", "es", "¿Dónde?"))
    write_manifest(changes.without_phrase(clinic(), "age"), bundled.folder)
    later = Library(phrase_database)
    assert "phrases.age" in later.problems[0]
    assert sentence(later.sets["clinic"], "where").text("es") == "¿Dónde?"
    later.save(reworded(later.sets["clinic"].content, "fever", "es", "¿Fiebre?"))
    write_manifest(clinic(), bundled.folder)
    assert sentence(Library(phrase_database).sets["clinic"], "age").text("es") == "¿Edad?"


def test_a_take_is_not_played_for_words_that_an_update_changed(library, bundled, phrase_database):
    library.store_recording("clinic", piece(bundled, "where"), beep(1))
    write_manifest(reworded(clinic(), "where", "es", "¿Dónde duele?"), bundled.folder)
    where = sentence(Library(phrase_database).sets["clinic"], "where")
    assert len(load_speech(where, "es")) == len(beep())


def test_a_pack_adds_a_language_and_survives_an_update(library, bundled, phrase_database, pack):
    imported = library.import_set(pack)
    assert imported.language == "de" and "phrases.gone" in imported.left_out[0]
    assert len(files_in(own_sets())) == 3
    write_manifest(reworded(clinic(), "age", "en", "Updated"), bundled.folder)
    source = Library(phrase_database).sets["clinic"]
    assert sentence(source, "age").text("en") == "Updated"
    assert len(load_speech(sentence(source, "where"), "de"))
    source = library.save(reworded(library.sets["clinic"].content, "where", "de", "Wo?"))
    with pytest.raises(MissingRecordingError):
        load_speech(sentence(source, "where"), "de")


def test_an_imported_set_keeps_edits_and_packs_when_it_is_replaced(library, tmp_path, pack):
    write_manifest(replace(clinic(), id="ours"), tmp_path / "ours")
    library.import_set(tmp_path / "ours")
    source = library.import_set(pack, into="ours").source
    library.save(reworded(source.content, "age", "es", "¿Edad?"))
    write_manifest(reworded(replace(clinic(), id="ours"), "age", "en", "Age?"), tmp_path / "ours")
    source = library.import_set(tmp_path / "ours", replacing=True).source
    assert [sentence(source, "age").text(code) for code in ("en", "es")] == ["Age?", "¿Edad?"]
    assert "de" in source.content.languages
    assert library.discard_edits("ours").content == read_manifest(tmp_path / "ours")


def test_a_language_travels_as_a_pack(library, bundled, tmp_path):
    export_zip(bundled, tmp_path / "es.zip", "es")
    phrases = tuple(
        replace(each, text={"en": each.text["en"]}, reading={}, variants={})
        for each in clinic().phrases[:3]
    )
    library.save(replace(clinic(), id="mine", languages=("en",), lists={}, phrases=phrases))
    where = sentence(library.import_set(tmp_path / "es.zip", into="mine").source, "where")
    assert where.text("es") == "¿Dónde le duele?" and len(load_speech(where, "es"))


def test_a_pack_for_another_set_is_refused(library, pack):
    (pack / "pack.toml").write_text(GERMAN.replace("where", "other"))
    with pytest.raises(PhraseSetError, match="nothing in this pack fits"):
        library.import_set(pack)
    assert not files_in(own_sets())


def test_a_failed_recording_silences_only_a_critical_phrase(bundled, phrase_database, tmp_path):
    write_failed(bundled.folder, ["recordings/es/dose/2.opus"])
    library = Library(phrase_database)
    assert len(load_speech(sentence(library.sets["clinic"], "take", dose="2"), "es"))
    source = library.save(
        changes.with_phrase(clinic(), replace(bundled.phrase("take"), critical=True))
    )
    export_zip(source, tmp_path / "copy.zip")
    for each in (source, library.import_set(tmp_path / "copy.zip").source):
        assert len(load_speech(sentence(each, "take", dose="1"), "es"))
        with pytest.raises(UntrustedRecordingError):
            load_speech(sentence(each, "take", dose="2"), "es")
    take = sentence(source, "take", dose="2")
    library.store_recording("clinic", take.utterance("es").pieces[1], beep())
    assert len(load_speech(take, "es"))

"""What damaged and oddly saved files have shown up, each with the right result."""

from contextlib import suppress
from pathlib import Path

import pytest

from saydial.contacts.formats.reading import read_contacts
from saydial.phrasebook.sets.catalog import open_set
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial_recognizer import ModelError
from saydial_recognizer.container import write_container
from saydial_recognizer.dictation import load_language_model
from saydial_recognizer.language_model.build import mix
from saydial_recognizer.language_model.model import KIND, VERSION
from saydial_recognizer.language_model.sources import WordList
from tests.support.address_book import home, vcard, write  # noqa: F401
from tests.support.phrase_sets import CLINIC


def test_an_empty_word_of_a_damaged_language_model_is_left_out():
    vocabulary = mix([WordList({"": 1.0, "call": 1.0})], "en").vocabulary
    assert vocabulary.unspeakable == [""]
    assert "call" in vocabulary.numbers


def test_a_language_model_with_a_state_that_no_arc_opens_is_refused(tmp_path):
    sound = load_language_model(Path(__file__).parents[1] / "app/released/0.1.0/messages.lm")
    (flags,) = sound.container.arrays["opens_state"].tolist()
    moved = sound.container.arrays["opens_state"].copy()
    moved[0] = flags ^ 1 << flags.bit_length() - 1 | 1 << 63
    arrays = {**sound.container.arrays, "opens_state": moved}
    write_container(tmp_path / "damaged.lm", KIND, VERSION, sound.container.settings, arrays)
    with pytest.raises(ModelError, match="do not form a graph"):
        load_language_model(tmp_path / "damaged.lm")


def test_spaces_around_a_category_do_not_lose_a_favourite(write):  # noqa: F811
    path = write(vcard("FN:Ada", "CATEGORIES:friends, starred "))
    assert read_contacts(path).contacts[0].favourite


def test_a_manifest_named_in_capitals_is_never_read_as_a_list_of_phrases(home, write):  # noqa: F811
    with suppress(PhraseSetError):  # where the file system tells the two names apart
        assert open_set(str(write(CLINIC, "Manifest.TOML"))).id == "clinic"

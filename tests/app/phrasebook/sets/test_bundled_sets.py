import re
from collections import defaultdict

import pytest
from pypinyin import pinyin
from pypinyin.contrib.tone_convert import to_normal

from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import Author, Voice, bundled_sets
from saydial.phrasebook.sets.slots import all_pieces

LANGUAGES = ("en", "zh", "es", "fr")


@pytest.fixture(scope="module")
def sets():
    return {folder: read_manifest(folder) for folder in bundled_sets().values()}


def pieces_of(phrase_set, language):
    return {
        piece for phrase in phrase_set.phrases for piece in all_pieces(phrase_set, phrase, language)
    }


def test_three_sets_hold_700_different_phrases(sets):
    assert [each.id for each in sets.values()] == ["emergency", "medical", "travel"]
    assert len({phrase.text["en"] for each in sets.values() for phrase in each.phrases}) >= 700


def test_they_say_where_they_come_from(sets):
    for each in sets.values():
        assert (each.provenance.author, each.provenance.voice) == (Author.MODEL, Voice.SYNTHETIC)


def test_everything_is_in_every_language(sets):
    for each in sets.values():
        wordings = [*each.phrases, *(value for values in each.lists.values() for value in values)]
        for text in (each.title, *each.categories.values(), *(one.text for one in wordings)):
            assert tuple(text) == LANGUAGES
        assert {phrase.category for phrase in each.phrases} == each.categories.keys()


def test_pinyin_gives_each_character_one_of_its_readings(sets):
    for piece in set().union(*(pieces_of(each, "zh") for each in sets.values())):
        characters, syllables = re.findall(r"\w", piece.text), re.findall(r"\w+", piece.reading)
        for character, syllable in zip(characters, syllables, strict=True):
            (readings,) = pinyin(character, heteronym=True)
            assert to_normal(syllable) in map(to_normal, readings), piece


def test_no_wording_has_two_meanings(sets):
    meanings = defaultdict(set)
    for phrase in (phrase for each in sets.values() for phrase in each.phrases):
        for language, text in phrase.text.items():
            for wording in (text, *phrase.variants.get(language, ())):
                meanings[language, re.sub(r"\W", "", wording.lower())].add(phrase.text["en"])
    assert [clash for clash in meanings.values() if len(clash) > 1] == []


def test_answer_buttons_come_only_with_questions(sets):
    for phrase in (phrase for each in sets.values() for phrase in each.phrases if phrase.answer):
        assert all(text.endswith(("?", "？")) for text in phrase.text.values()), phrase.id

import re
from collections import defaultdict
from itertools import zip_longest

import pytest
from pypinyin import pinyin
from pypinyin.contrib.tone_convert import to_normal

from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import Answer, Author, Voice, bundled_sets
from saydial.phrasebook.sets.slots import all_pieces, fill

LANGUAGES = {"en", "zh", "es", "fr", "pt", "hi", "ar", "uk"}


@pytest.fixture(scope="module")
def sets():
    return {folder: read_manifest(folder) for folder in bundled_sets().values()}


def pieces_of(phrase_set, language):
    return {
        piece for phrase in phrase_set.phrases for piece in all_pieces(phrase_set, phrase, language)
    }


@pytest.fixture(scope="module")
def medical(sets):
    return sets[bundled_sets()["medical"]]


def test_three_sets_hold_a_thousand_different_phrases(sets, medical):
    assert [each.id for each in sets.values()] == ["emergency", "medical", "travel"]
    assert len({phrase.text["en"] for each in sets.values() for phrase in each.phrases}) >= 1000
    assert len(medical.phrases) >= 550


def test_they_say_where_they_come_from(sets):
    for each in sets.values():
        assert (each.provenance.author, each.provenance.voice) == (Author.MODEL, Voice.SYNTHETIC)


def test_everything_is_in_every_language(sets):
    for each in sets.values():
        wordings = [*each.phrases, *(value for values in each.lists.values() for value in values)]
        for text in (each.title, *each.categories.values(), *(one.text for one in wordings)):
            assert text.keys() == LANGUAGES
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
    greetings = {"Hello.", "Good morning.", "Good afternoon."}  # All "bonjour".
    assert [clash for clash in meanings.values() if len(clash) > 1 and clash - greetings] == []


def test_answer_buttons_come_only_with_questions(sets):
    for phrase in (phrase for each in sets.values() for phrase in each.phrases if phrase.answer):
        if phrase.answer is not Answer.BODY:
            assert all(text.endswith(("?", "？", "؟")) for text in phrase.text.values()), phrase.id


def test_doses_allergies_and_consent_are_critical(sets):
    amounts = {"tablets", "volume", "mass", "puffs", "drops"}
    words = re.compile(r"allerg|you agree|safe to drink|[Dd]o not (eat|drink)")
    for phrase in (phrase for each in sets.values() for phrase in each.phrases):
        if amounts & phrase.slots.keys() or words.search(phrase.text["en"]):
            assert phrase.critical, phrase.id


def test_a_prescription_is_one_sentence_with_only_the_parts_that_were_given(medical):
    (phrase,) = (each for each in medical.phrases if each.id == "take-tablets-frequency")
    dose = {"tablets": "2", "frequency": "3"}
    whole = dose | {"course": "5", "meal": "after"}
    assert fill(medical, phrase, "en", dose).text == "Take two tablets three times a day."
    assert fill(medical, phrase, "zh", whole).text == "每天三次，每次吃两片，饭后服用，连用五天。"
    assert fill(medical, phrase, "fr", whole).text == (
        "Prenez deux comprimés trois fois par jour pendant cinq jours, après les repas."
    )


def test_every_step_of_an_interview_can_be_reached_and_played(medical):
    phrases = {phrase.id: phrase for phrase in medical.phrases}
    for interview in medical.interviews:
        reached = {interview.steps[0].id}
        for step, following in zip_longest(interview.steps, interview.steps[1:]):
            assert step.id in reached, interview.id
            assert step.values.keys() == phrases[step.phrase].slots.keys()
            reached |= {*step.on.values(), step.next or (following and following.id)}

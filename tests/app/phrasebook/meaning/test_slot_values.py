import pytest

from saydial.languages import LANGUAGES
from saydial.phrasebook.meaning.slot_values import fill_slots
from saydial.phrasebook.meaning.tokens import tokens_of
from saydial.phrasebook.meaning.wordings import Fillers, Gap
from saydial_recognizer import Lexicon

LISTS = {
    "en": {
        "dose": "one tablet, two tablets, two capsules",
        "often": "once a day, twice a day, three times a day, once a week",
        "course": "for one day, for two days, for one week",
        "extra": "with food, if you have pain",
    },
    "zh": {
        "dose": "一片, 两片",
        "often": "每天一次, 每天两次, 每天三次",
        "course": "连用一天, 连用五天",
    },
}


@pytest.mark.parametrize(
    ("said", "values"),
    [
        ("two capsules twice daily for a week", ["two capsules", "twice a day", "for one week"]),
        ("with your food, take a pill once a week", ["one tablet", "once a week", "with food"]),
        ("take two of these for seven days", ["two tablets", "for one week"]),
        ("take two apples", []),
        ("one tablet three times a week", ["one tablet"]),
        ("two tablets each time", ["two tablets"]),
        ("one tablet or two tablets", []),
        ("one tablet for the pain, not with food", ["one tablet"]),
        ("一天吃三次，一次两片", ["两片", "每天三次"]),
        ("一次一片，一天两次，吃五天", ["一片", "每天两次", "连用五天"]),
        ("每天一次，每次两片", ["两片", "每天一次"]),
        ("每次吃两片", ["两片"]),
    ],
)
def test_slots_get_the_values_that_were_said_and_no_others(said, values):
    code = "en" if said.isascii() else "zh"
    lexicon, language = Lexicon(code), LANGUAGES[code]
    gaps = [
        Gap(
            slot,
            Fillers(tuple((tuple(lexicon.words(text)), text) for text in texts.split(", "))),
            is_optional=slot in ("course", "extra"),
        )
        for slot, texts in LISTS[code].items()
    ]
    filled = fill_slots(tokens_of(lexicon.words(said), language), gaps, language)
    assert sorted(filled.values.values()) == sorted(values)

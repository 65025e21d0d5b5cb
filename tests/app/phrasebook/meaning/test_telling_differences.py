import pytest

from saydial.languages import LANGUAGES
from saydial.phrasebook.meaning.telling_differences import Statement, difference
from saydial_recognizer import Lexicon


def statement(text):
    language = "en" if text.isascii() else "zh"
    return Statement.of(Lexicon(language).words(text), LANGUAGES[language])


def compared(said, *ways):
    return difference(statement(said), [statement(way) for way in ways])


@pytest.mark.parametrize(
    ("text", "amounts"),
    [
        ("two and a half ml", [(2.5, "milliliter")]),
        ("a tablet and a half", [(1.5, "tablet")]),
        ("7.5 milligrams", [(7.5, "milligram")]),
        ("two hundred and fifty milligrams", [(250, "milligram")]),
        ("half an hour", [(30, "minute")]),
        ("twice daily for two weeks", [(2, "time"), (1, "day"), (14, "day")]),
        ("one two three", [(1, ""), (2, ""), (3, "")]),
        ("twenty five", [(25, "")]),
        ("this one, right now, at once", []),
        ("每天三次，一次一片半", [(1, "day"), (3, "time"), (1.5, "tablet")]),
        ("二点五毫升", [(2.5, "milliliter")]),
        ("两百五十毫克", [(250, "milligram")]),
        ("一个半小时", [(90, "minute")]),
        ("十五分钟", [(15, "minute")]),
        ("星期三来一下", []),
    ],
)
def test_amounts_are_read_with_their_measures(text, amounts):
    assert [token.amount for token in statement(text).amounts] == amounts


@pytest.mark.parametrize(
    ("said", "phrase", "offered", "heard"),
    [
        ("you must not take it with food", "Take it with food", "", "not"),
        ("take it without food", "Take it with food", "", "without"),
        ("the bridge is unstable", "The bridge is stable", "", "unstable"),
        ("you may lift heavy things", "Do not lift anything heavy", "not", ""),
        ("the lift, not the stairs", "The stairs, not the lift", "not lift", "not stairs"),
        ("knock five times", "Knock three times", "three times", "five times"),
        ("wait two weeks", "Wait two days", "two days", "two weeks"),
        ("take the next left", "Turn right", "right", "left"),
        ("now breathe out slowly", "Breathe in slowly", "breathe in", "breathe out"),
        ("这个药不能和饭一起吃", "这个药和饭一起吃", "", "不"),
        ("前面往左拐", "请往右拐", "右", "左"),
        ("饭前吃", "请饭后吃", "饭后", "饭前"),
    ],
)
def test_what_says_something_else_is_contrary(said, phrase, offered, heard):
    found = compared(said, phrase)
    assert (found.offered, found.heard, found.is_contrary) == (offered, heard, True)


@pytest.mark.parametrize(
    ("said", "ways"),
    [
        ("never lift anything heavy", ["Do not lift anything heavy"]),
        ("don't move", ["Keep still", "Do not move"]),
        ("it hurts doesn't it", ["Does it hurt"]),
        ("leave right now", ["You must leave"]),
        ("rest for a week", ["Rest for seven days"]),
        ("有没有发烧", ["您发烧吗"]),
        ("吃饭了没有", ["吃饭了吗"]),
    ],
)
def test_other_words_for_the_same_do_not_differ(said, ways):
    assert compared(said, *ways) is None


@pytest.mark.parametrize(
    ("said", "phrase", "heard"),
    [
        ("I can't find my key", "I have lost my key", "can't"),
        ("take three of them with food", "Take it with food", "three"),
        ("does your left knee hurt", "Does your knee hurt", "left"),
    ],
)
def test_what_a_phrase_leaves_out_is_mentioned_but_not_contrary(said, phrase, heard):
    found = compared(said, phrase)
    assert (found.heard, found.is_contrary) == (heard, False)


def test_a_denied_opposite_among_the_variants_does_not_excuse_the_opposite():
    assert compared("stop taking it", "Do not stop taking it", "Keep taking it").is_contrary
    assert compared("the water is hot", "There is no hot water", "The water is cold").is_contrary
    assert compared("no cold water", "There is no hot water", "The water is cold").is_contrary


def test_a_verb_that_is_denied_and_then_affirmed_is_not_contrary():
    ways = "Use the stairs, not the elevator", "Take the stairs"
    assert not compared("don't take the lift, take the stairs", *ways)


def test_a_denied_word_is_as_good_as_its_opposite():
    assert not compared("you can't cross the bridge, it's dangerous", "The bridge is not safe")
    assert not compared("don't go outside", "Stay inside").is_contrary

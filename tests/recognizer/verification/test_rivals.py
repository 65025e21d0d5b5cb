"""The real vocabularies and search, on speech whose every sound is clear."""

import pytest

from saydial_recognizer import Entry, Grammar, Lexicon, Recognizer
from saydial_recognizer.result import Change
from tests.support.dialing import PerfectModel

GRAMMARS = {
    "en": """public <dose> = take (one | two) tablets [at night] | it is not safe | turn right
                           | [iced] coffee now;
             public <call> = call <name> {name};""",
    "zh": "public <dose> = 每天 吃 两片 | 这个 水 可以 喝; public <call> = 打给 <name> {name};",
}
NAMES = {"en": [("aaron", "brown"), ("penn",)], "zh": [("王小明",)]}


def hear(language, text):
    """A comma is a pause."""
    model, lexicon = PerfectModel(language), Lexicon(language)
    recognizer = Recognizer(model, Grammar.from_jsgf(GRAMMARS[language], ("name",)))
    recognizer.replace_rule("name", [Entry(words, is_name=True) for words in NAMES[language]])
    for part in text.split(","):
        model.units += (*lexicon.transcribe(part), *[None] * 4)
    return recognizer.stream().finish()


@pytest.mark.parametrize(
    ("language", "said", "change", "index", "word", "heard"),
    [
        ("en", "take ten tablets", Change.REPLACED, 1, "one", "ten"),
        ("en", "call sharon brown", Change.REPLACED, 1, "aaron", "sharon"),
        ("en", "never take two tablets", Change.ADDED, 0, "", "never"),
        ("en", "take two tablets twice", Change.ADDED, 3, "", "twice"),
        ("en", "take two more tablets", Change.ADDED, 2, "", "more"),
        ("en", "it is safe", Change.DROPPED, 2, "not", ""),
        ("en", "I really do not want you to call aaron brown", Change.PASSED_OVER, 0, "", ""),
        ("en", "thanks, call penn", Change.ADDED, 0, "", "thanks"),
        ("en", "call open", Change.REPLACED, 1, "penn", "open"),
        ("zh", "打给王小红", Change.REPLACED, 2, "王小明", "王小红"),
        ("zh", "这个水不可以喝", Change.ADDED, 2, "", "不"),
    ],
)
def test_a_near_miss_is_doubted_and_the_word_is_named(language, said, change, index, word, heard):
    result = hear(language, said)
    doubt = result.rival.doubt
    assert (doubt.change, doubt.index, doubt.word, doubt.heard) == (change, index, word, heard)
    assert result.best.confidence < 0.3


def test_a_word_of_no_vocabulary_is_a_rival_too():
    doubt = hear("en", "take zorfix tablets").rival.doubt
    assert (doubt.index, doubt.heard) == (1, "")


@pytest.mark.parametrize(
    ("language", "said", "meant"),
    [
        ("en", "take two tablets", "take two tablets"),
        ("en", "take too tablets at knight", "take two tablets at night"),
        ("en", "um, call aaron brown", "call aaron brown"),
        ("en", "okay turn right please", "turn right"),
        ("en", "well, okay take one tablets thank you", "take one tablets"),
        ("zh", "嗯, 请打给王小明谢谢", "打给王小明"),
    ],
)
def test_homophones_fillers_and_politeness_cost_nothing(language, said, meant):
    best = hear(language, said).best
    assert (best.text, best.doubt, best.noise_cost) == (meant, None, 0)
    assert best.confidence > 0.99


def test_a_filler_needs_a_pause_after_it():
    assert hear("en", "uh, turn right").best.doubt is None
    assert hear("en", "uh turn right").best.doubt


def test_a_swallowed_last_sound_makes_no_rival():
    result = hear("en", "ice coffee now")
    assert (result.best.text, result.rival) == ("iced coffee now", None)

"""Ranges, scores and signs mean what they usually do, or are named in an error."""

import math
import re

import pytest

from saydial_recognizer import Grammar, GrammarError, Lexicon
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.grammar.compiler import compile_grammar
from saydial_recognizer.grammar.notation import notation_in_phrase
from saydial_recognizer.grammar.vocabulary import Vocabulary
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.units import UNITS
from tests.support.toy_speech import hear, toy_recognizer


@pytest.mark.parametrize(
    ("language", "numbers", "words"),
    [
        ("en", "19..21", "nineteen twenty one"),
        ("en", "2…0", "zero one two"),
        ("en", "911..911", "nine hundred eleven"),
        ("en", "1200...1200", "one thousand two hundred"),
        ("zh", "9..11", "九 十 十一"),
    ],
)
def test_a_range_is_each_of_its_numbers(language, numbers, words):
    vocabulary = Vocabulary(Topology.ctc(UNITS[language]), Lexicon(language))
    compile_grammar(Grammar.from_jsgf(f"public <s> = {numbers};"), vocabulary, SearchSettings())
    assert list(vocabulary.words) == words.split()


@pytest.mark.parametrize(
    "word",
    ["0..99999", "-5..5", "0.5..2", "1..", "0-9", "1-1000", "a-z", ":2.0", "go:2", "go@0.5", "#0.3",
     "-5", "$digit", "\\d", "^go", "..", ":state", "on:true"],
)  # fmt: skip
def test_other_notation_is_named(word):
    with pytest.raises(GrammarError, match=f"line 2: .*{re.escape(word.lstrip(chr(92)))}"):
        Grammar.from_jsgf(f"public <s> = go\n{word};")


def test_what_people_do_say_is_let_through():
    words = '10:30 555-1234 24-7 $5 50% 2.5 x-ray r&b wait... why? "0-9" c# /S IY/'
    assert Grammar.from_jsgf(f"public <s> = {words};").public == ("s",)


@pytest.mark.parametrize(
    ("line", "found"),
    [
        ("OPEN THE WINDOW :2.5", ":2.5"),
        ("open :2 #0.3", ":2"),
        ("open:1.5", ":1.5"),
        ("open #0.35", "#0.35"),
        ("open /1e-20/", "/1e-20/"),
        ("open\t0.8", "0.8"),
        ("volume 0..100", "0..100"),
        ("open:2", ":2"),
        ("open,0.5", ",0.5"),
        ("/2.0/ open", "/2.0/"),
        ("0.5\topen", "0.5"),
        ("volume 0…100", "0…100"),
        ("volume {0-100}", "{0-100}"),
        ("Take 2-3 tablets at 10:30", None),
        ("Room #5, dose: 2.5", None),
        ("1...2...3", None),
    ],
)
def test_a_range_or_score_in_a_phrase_is_found(line, found):
    assert notation_in_phrase(line) == found


def test_left_recursion_keeps_weights_and_tags():
    grammar = "public <s> = /1/ <t> a {x=1} | /3/ e {y}; <t> = /1/ <s> b | /1/ d;"
    best = hear(toy_recognizer(grammar), "e b a").best
    assert best.slots == {"x": "1", "y": "e"}
    assert best.grammar_cost == pytest.approx(-math.log(3 / 4 * 1 / 2 * 1 / 4), abs=0.03)

"""What must hold of every language, and that nothing else in the engine knows their codes."""

import re
from pathlib import Path

import pytest

import saydial_recognizer
from saydial_recognizer import Lexicon
from saydial_recognizer.languages import LANGUAGES


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_language_can_say_its_own_words_in_its_own_units(code):
    language = LANGUAGES[code]
    marks = [way for ways in language.spoken_punctuation.values() for way in ways]
    for text in (*language.fillers, *language.politenesses, *marks, "25"):
        units = Lexicon(code).transcribe(text)
        assert units and set(units) <= set(language.units), text
    assert 0 < sum(map(language.is_vowel, language.units)) < len(language.units)
    assert {unit for pair in language.unit_pairs() for unit in pair} <= {None, *language.units}


def test_only_languages_and_training_name_a_code():
    engine = Path(saydial_recognizer.__file__).parent
    code = re.compile(f"[\"']({'|'.join(LANGUAGES)})[\"']")
    naming = {
        path.relative_to(engine).parts[0]
        for path in engine.rglob("*.py*")
        if path.suffix in (".py", ".pyx") and code.search(path.read_text(encoding="utf-8"))
    }
    assert naming == {"languages", "training"}

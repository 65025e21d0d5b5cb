import pytest

from saydial.languages import LANGUAGES
from saydial_recognizer import Lexicon
from saydial_recognizer.languages.en.units import ENGLISH_PHONES
from saydial_recognizer.languages.zh.units import MANDARIN_INITIALS


@pytest.mark.parametrize(
    ("language", "wanted"), [("en", ENGLISH_PHONES), ("zh", MANDARIN_INITIALS)]
)
def test_the_ten_lines_have_every_sound(language, wanted):
    lexicon = Lexicon(language)
    heard = {
        unit for line in LANGUAGES[language].reading_lines for unit in lexicon.transcribe(line)
    }
    assert len(LANGUAGES[language].reading_lines) == 10
    assert set(wanted) - heard <= {"_a", "_o"}

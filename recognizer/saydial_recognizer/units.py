"""The units of sound that lexicons spell words in and that models score."""

from saydial_recognizer.languages import LANGUAGES
from saydial_recognizer.languages.zh.units import MANDARIN_TONES, without_tone

__all__ = ["MANDARIN_TONES", "UNITS", "without_tone"]

UNITS = {code: language.units for code, language in LANGUAGES.items()}

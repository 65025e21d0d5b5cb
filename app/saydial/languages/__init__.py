"""The languages that can be spoken to Saydial. To add one, see docs/internals/languages.md."""

from saydial.languages.en import ENGLISH
from saydial.languages.language import Language
from saydial.languages.zh import MANDARIN

__all__ = ["DEFAULT_LANGUAGE", "LANGUAGES", "Language"]

LANGUAGES = {language.code: language for language in (ENGLISH, MANDARIN)}
# Also the language in which Saydial's own texts, and the ids of phrases, are written.
DEFAULT_LANGUAGE = ENGLISH.code

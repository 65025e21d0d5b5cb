"""All that differs between spoken languages. docs/internals/languages.md says how to add one."""

from saydial_recognizer.languages.en.language import English
from saydial_recognizer.languages.language import Language
from saydial_recognizer.languages.zh.language import Mandarin

__all__ = ["DEFAULT_LANGUAGE", "LANGUAGES", "Language"]

LANGUAGES: dict[str, Language] = {each.code: each for each in (English(), Mandarin())}
DEFAULT_LANGUAGE = English.code

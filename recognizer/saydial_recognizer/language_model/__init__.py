"""Word n-grams for dictation. See docs/internals/language-models.md, and `build` to make one."""

from saydial_recognizer.language_model.model import (
    CONTACT,
    FIRST_WORD,
    USER_WORD,
    LanguageModel,
    load_language_model,
)

__all__ = ["CONTACT", "FIRST_WORD", "USER_WORD", "LanguageModel", "load_language_model"]

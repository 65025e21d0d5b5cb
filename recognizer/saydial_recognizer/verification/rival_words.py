"""The vocabularies that rivals are drawn from, each opened when it is first needed."""

from functools import cache

from saydial_recognizer.language_model.model import FOLDER, load_language_model
from saydial_recognizer.languages import Language
from saydial_recognizer.verification.word_tree import WordTree

# A speaker who strays from the grammar says a rare word more often than a text would have it.
PRIOR_WEIGHT = 0.5


@cache
def rival_words(language: Language, for_name: bool) -> tuple[WordTree, ...]:
    """The dictation vocabulary; common names; and, where characters are syllables, all those."""
    kinds = ["-names"] * for_name + ["-syllables"] * bool(language.units_per_character)
    return tuple(_tree(language.code + kind) for kind in (*kinds, ""))


@cache
def _tree(name: str) -> WordTree:
    return WordTree(load_language_model(FOLDER / f"{name}.lm"), PRIOR_WEIGHT)

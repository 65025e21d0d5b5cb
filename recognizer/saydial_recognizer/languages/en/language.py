"""English, as the engine sees it."""

from itertools import pairwise, product
from types import MappingProxyType

from saydial_recognizer.languages.en.pronunciation import english
from saydial_recognizer.languages.en.text import cardinal, english_words
from saydial_recognizer.languages.en.units import ENGLISH_PHONES
from saydial_recognizer.languages.foreign_sounds import in_english
from saydial_recognizer.languages.language import MAX_VARIANTS, UnitPairs
from saydial_recognizer.languages.mixed_script import CROSSED_VARIANTS, MixedScriptLanguage
from saydial_recognizer.languages.variants import Variants, dearer, ranked
from saydial_recognizer.languages.zh.characters import has_han
from saydial_recognizer.languages.zh.pronunciation import in_units

# There are 1,600 pairs of phones, which every sixteenth word of the dictionary counts well.
_SAMPLED = 16


class English(MixedScriptLanguage):
    code = "en"
    name = "English"
    units = ENGLISH_PHONES
    spoken_punctuation = MappingProxyType(
        {
            ",": ("comma",),
            ".": ("period", "full stop"),
            "?": ("question mark",),
            "!": ("exclamation mark", "exclamation point"),
            ":": ("colon",),
            ";": ("semicolon",),
            "\n": ("new line", "new paragraph"),
        }
    )
    fillers = ("um", "uh", "er", "ah", "oh", "hmm", "well", "so")
    politenesses = ("okay", "please")
    thanks = ("thanks", "thank you")
    # Not N T: it is all that tells "can't" from "can".
    swallowed_endings = frozenset([*product(("S", "F", "K", "P"), "T"), *product("NLZV", "D")])
    unseen_pair_share = 0.05  # a name from another language breaks the rules

    def name_words(self, name: str) -> list[str]:
        return super().name_words(name) if has_han(name) else english_words(name)

    def words(self, text: str) -> list[str]:
        return super().words(text) if has_han(text) else english_words(text)

    def cardinal(self, number: int) -> str:
        return cardinal(number)

    def from_english(self, variants: Variants) -> Variants:
        return variants

    def from_mandarin(self, readings: Variants) -> Variants:
        crossed = (
            way
            for units, cost in in_units(readings)
            for way in dearer(in_english(units, CROSSED_VARIANTS), cost)
        )
        return ranked(crossed, MAX_VARIANTS)

    def is_vowel(self, unit: str) -> bool:
        return unit[0] in "AEIOU"

    def unit_pairs(self) -> UnitPairs:
        words = (english().listed(word)[0].units for word in english().every(_SAMPLED))
        return UnitPairs(pair for units in words for pair in pairwise((None, *units, None)))

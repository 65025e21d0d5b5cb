"""What the engine needs to know of a spoken language."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping

from saydial_recognizer.languages.variants import Variants

MAX_VARIANTS = 8

UnitPairs = Counter[tuple[str | None, str | None]]
"""How often one unit follows another. None is the edge of a word."""


class Language(ABC):
    """Has no state, and opens its dictionaries only when they are first needed."""

    code: str
    name: str
    units: tuple[str, ...]
    """What words are spelled in and models score. A model file holds the same list."""
    tonal: bool = False
    """Whether pitch tells words apart. Models are then trained with it, on speech that keeps it."""
    word_separator: str = " "
    units_per_character: int = 0
    """Where each character is a syllable of this many units. A rival may then change just one."""
    swallowed_endings: frozenset[tuple[str, str]] = frozenset()
    """Two units that end a word, of which running speech may lose the last."""
    spoken_punctuation: Mapping[str, tuple[str, ...]]
    """How each mark is dictated. The words of a model are as here, so "question mark" is two."""
    fillers: tuple[str, ...]
    politenesses: tuple[str, ...]
    """These and the fillers may come before or after a sentence without changing its meaning."""
    thanks: tuple[str, ...]
    """These only after it: "thanks, Grandma" is said to her, and asks for no call."""
    has_regional_accents: bool = False
    unseen_pair_share: float = 0.0
    """The probability that is spread over all pairs of units, whatever `unit_pairs` counts."""

    @abstractmethod
    def words(self, text: str) -> list[str]:
        """The spoken words: lower case, with numbers and abbreviations spoken out."""

    @abstractmethod
    def cardinal(self, number: int) -> str:
        """A whole number from 0 up, written as it is said."""

    def name_words(self, name: str) -> list[str]:
        return self.words(name)

    @abstractmethod
    def pronounce(self, word: str, is_name: bool = False) -> Variants:
        """Best first; none if it cannot be spoken."""

    def pronounce_in_sentence(self, word: str) -> tuple[str, ...]:
        """The likeliest units of one of `name_words` in running speech."""
        return next((way.units for way in self.pronounce(word)), ())

    @abstractmethod
    def read_typed(self, text: str, name: str) -> Variants:
        """What someone means who types `text` as the pronunciation of `name`."""

    def with_regional_accents(self, variants: Variants) -> Variants:
        return variants

    @abstractmethod
    def is_vowel(self, unit: str) -> bool:
        """Whether the unit can carry a syllable."""

    @abstractmethod
    def unit_pairs(self) -> UnitPairs:
        """What guides the spelling of a name that is known only by its sound."""

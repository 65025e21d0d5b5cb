"""The one door to pronunciations: picks the language's own way, or maps the other's across."""

import unicodedata

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.languages.en.pronunciation import english
from saydial_recognizer.languages.en.text import english_words
from saydial_recognizer.languages.foreign_sounds import in_english, in_mandarin
from saydial_recognizer.languages.zh import pronunciation as mandarin
from saydial_recognizer.languages.zh.characters import characters, has_han, is_han, split_han
from saydial_recognizer.languages.zh.pinyin import split_pinyin, syllable_units
from saydial_recognizer.languages.zh.romanization import simplify
from saydial_recognizer.languages.zh.sandhi import with_sandhi
from saydial_recognizer.languages.zh.text import spell_out
from saydial_recognizer.lexicon import typed
from saydial_recognizer.lexicon.pronunciation import (
    Pronunciation,
    PronunciationError,
    Variants,
    dearer,
    joined,
    ranked,
)
from saydial_recognizer.message import Message
from saydial_recognizer.units import UNITS

MAX_VARIANTS = 8
MAX_REGIONAL_VARIANTS = 16
MAX_LENGTH = 200
"""Of a word or a typed pronunciation, in characters."""
_CROSSED_VARIANTS = 4
_LONGEST_PINYIN_NAME = 3


class Lexicon:
    """Turns text into the units of one language. Immutable, cheap to make and safe to share.

    With `merge_regional`, Mandarin also accepts zh/z, ch/c, sh/s, n/l and -n/-ng for each other.
    """

    def __init__(self, language: str, merge_regional: bool = False) -> None:
        if language not in UNITS:
            raise RecognizerError(
                Message(
                    "engine.no_lexicon",
                    "there is no lexicon for {language!r}, only for en and zh",
                    language=language,
                )
            )
        self.language = language
        self.merge_regional = merge_regional and language == "zh"

    def words(self, text: str) -> list[str]:
        """The spoken words: lower case, simplified, with numbers and abbreviations spoken out."""
        if self.language == "en" and not has_han(text):
            return english_words(text)
        return [
            word
            for run in self.name_words(text)
            for word in (characters().segment(run) if is_han(run) else [run])
        ]

    def name_words(self, name: str) -> list[str]:
        """As `words`, but a run of characters stays whole, so that its surname can be found."""
        if self.language == "en" and not has_han(name):
            return english_words(name)
        name = simplify(unicodedata.normalize("NFKC", name))
        pieces = split_han(spell_out(name) if self.language == "zh" else name)
        return [w for piece in pieces for w in ([piece] if is_han(piece) else english_words(piece))]

    def pronounce(self, word: str) -> tuple[Pronunciation, ...]:
        """The ways of saying a word, best first; none if it cannot be spoken."""
        return self._accented(self._pronounce(word, is_name=False))

    def pronounce_name(self, word: str) -> tuple[Pronunciation, ...]:
        """The same for a person's name: surname readings first, and other languages' spellings."""
        return self._accented(self._pronounce(word, is_name=True))

    def transcribe(self, text: str) -> tuple[str, ...]:
        """The likeliest units of a whole text, with tone sandhi across its words.

        Empty if a word cannot be spoken.
        """
        parts = []
        for run in self.name_words(text):
            if self.language == "zh" and is_han(run) and (syllables := mandarin.citation(run)):
                parts.append(syllable_units(with_sandhi(characters().segment(run), syllables)))
            else:
                parts.append(next((way.units for way in self.pronounce(run)), ()))
        return tuple(unit for part in parts for unit in part) if all(parts) else ()

    def parse(self, text: str, name: str = "") -> tuple[Pronunciation, ...]:
        """The meaning of a typed pronunciation: ARPAbet, pinyin, a respelling or other characters.

        `name` is what it is the pronunciation of; its characters supply tones that were left out.
        Raises PronunciationError, so the result is never empty.
        """
        text = unicodedata.normalize("NFKC", text).strip()
        if len(text) > MAX_LENGTH:
            raise PronunciationError(
                Message(
                    "engine.pronunciation_too_long",
                    "a pronunciation may have at most {limit} characters",
                    limit=MAX_LENGTH,
                )
            )
        found = self._parse(text, simplify("".join(filter(is_han, split_han(name)))))
        if not found or not found[0].units:
            raise PronunciationError(
                Message(
                    "engine.unpronounceable",
                    "cannot tell how {text!r} sounds; spell it as it is said",
                    text=text,
                )
            )
        return self._accented(found)

    def _parse(self, text: str, written: str) -> Variants:
        expects_pinyin = self.language == "zh" or bool(written)
        if expects_pinyin and split_pinyin(text.strip("/")):
            return self._from_mandarin(typed.read_pinyin(text.strip("/"), written))
        if typed.looks_like_arpabet(text):
            return self._from_english((Pronunciation(typed.read_arpabet(text)),))
        if typed.has_tones(text) or (self.language == "zh" and written and text.isascii()):
            return self._from_mandarin(typed.read_pinyin(text, written))
        parts = (
            self._pronounce(word, is_name=True)
            if any(c.isdigit() or is_han(c) for c in word)
            else self._from_english(typed.read_respelling(word))
            for word in text.split()
        )
        return joined(parts, MAX_VARIANTS)

    def _pronounce(self, word: str, is_name: bool) -> Variants:
        if len(word) > MAX_LENGTH:
            return ()
        if word.isascii() and word.isalpha():
            return self._pronounce_letters(word.lower(), is_name)
        parts = [
            self._pronounce_characters(part, is_name)
            if is_han(part)
            else self._pronounce_letters(part, is_name)
            for part in self.name_words(word)
        ]
        return parts[0] if len(parts) == 1 else joined(parts, MAX_VARIANTS)

    def _pronounce_characters(self, word: str, is_name: bool) -> Variants:
        read = mandarin.name_readings if is_name else mandarin.word_readings
        return self._from_mandarin(read(word))

    def _pronounce_letters(self, word: str, is_name: bool) -> Variants:
        found = english().pronounce_name(word) if is_name else english().pronounce(word)
        found = self._from_english(found)
        syllables = split_pinyin(word) if self.language == "zh" and is_name else None
        if not syllables or len(syllables) > _LONGEST_PINYIN_NAME:
            return found
        # Chinese names are often kept in pinyin, though Anna and Dana only look like it.
        as_pinyin = self._from_mandarin(typed.read_pinyin(word))
        if len(syllables) > 1 and english().listed(word):
            return ranked([*found, *dearer(as_pinyin[:2], 1.0)], MAX_VARIANTS)
        return ranked([*as_pinyin, *dearer(found[:1], 1.0)], MAX_VARIANTS)

    def _from_english(self, variants: Variants) -> Variants:
        if self.language == "en":
            return variants
        crossed = (way for phones, cost in variants for way in dearer(in_mandarin(phones), cost))
        return ranked(crossed, _CROSSED_VARIANTS)

    def _from_mandarin(self, readings: Variants) -> Variants:
        variants = mandarin.in_units(readings)
        if self.language == "zh":
            return variants
        limit = _CROSSED_VARIANTS
        crossed = (
            way for units, cost in variants for way in dearer(in_english(units, limit), cost)
        )
        return ranked(crossed, MAX_VARIANTS)

    def _accented(self, variants: Variants) -> Variants:
        if not self.merge_regional:
            return variants
        return mandarin.with_regional_pairs(variants, MAX_REGIONAL_VARIANTS)

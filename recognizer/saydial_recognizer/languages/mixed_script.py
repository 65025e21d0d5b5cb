"""Reads text that mixes Latin letters and Chinese characters, as address books do."""

import unicodedata
from abc import abstractmethod

from saydial_recognizer.languages import typed
from saydial_recognizer.languages.en.pronunciation import english
from saydial_recognizer.languages.en.text import english_words
from saydial_recognizer.languages.language import MAX_VARIANTS, Language
from saydial_recognizer.languages.variants import Pronunciation, Variants, joined
from saydial_recognizer.languages.zh import pronunciation as mandarin
from saydial_recognizer.languages.zh.characters import characters, is_han, split_han
from saydial_recognizer.languages.zh.pinyin import split_pinyin
from saydial_recognizer.languages.zh.romanization import simplify

# How many ways of saying a foreign word are kept.
CROSSED_VARIANTS = 4


class MixedScriptLanguage(Language):
    """Reads letters as English and characters as Mandarin, then maps the sounds to its units."""

    # Whether plain letters that are typed for a pronunciation are first taken for pinyin.
    types_pinyin = False

    @abstractmethod
    def from_english(self, variants: Variants) -> Variants: ...

    @abstractmethod
    def from_mandarin(self, readings: Variants) -> Variants:
        """`readings` are in syllables."""

    def spell_out(self, text: str) -> str:
        """Numbers and signs as characters. Those that are left are spoken in English."""
        return text

    def words(self, text: str) -> list[str]:
        runs = self.name_words(text)
        return [w for run in runs for w in (characters().segment(run) if is_han(run) else [run])]

    def name_words(self, name: str) -> list[str]:
        """A run of characters stays whole, so that its surname can be found."""
        pieces = split_han(self.spell_out(simplify(unicodedata.normalize("NFKC", name))))
        return [w for piece in pieces for w in ([piece] if is_han(piece) else english_words(piece))]

    def pronounce(self, word: str, is_name: bool = False) -> Variants:
        if word.isascii() and word.isalpha():
            return self.pronounce_letters(word.lower(), is_name)
        parts = [
            (self.pronounce_characters if is_han(part) else self.pronounce_letters)(part, is_name)
            for part in self.name_words(word)
        ]
        return parts[0] if len(parts) == 1 else joined(parts, MAX_VARIANTS)

    def pronounce_letters(self, word: str, is_name: bool) -> Variants:
        read = english().pronounce_name if is_name else english().pronounce
        return self.from_english(read(word))

    def pronounce_characters(self, word: str, is_name: bool) -> Variants:
        read = mandarin.name_readings if is_name else mandarin.word_readings
        return self.from_mandarin(read(word))

    def read_typed(self, text: str, name: str) -> Variants:
        """ARPAbet, pinyin, a respelling or other characters."""
        written = simplify("".join(filter(is_han, split_han(name))))
        if (self.types_pinyin or written) and split_pinyin(text.strip("/")):
            return self.from_mandarin(typed.read_pinyin(text.strip("/"), written))
        if typed.looks_like_arpabet(text):
            return self.from_english((Pronunciation(typed.read_arpabet(text)),))
        if typed.has_tones(text) or (self.types_pinyin and written and text.isascii()):
            return self.from_mandarin(typed.read_pinyin(text, written))
        parts = (
            self.pronounce(word, is_name=True)
            if any(c.isdigit() or is_han(c) for c in word)
            else self.from_english(typed.read_respelling(word))
            for word in text.split()
        )
        return joined(parts, MAX_VARIANTS)

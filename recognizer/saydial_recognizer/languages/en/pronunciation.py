"""English pronunciations: the dictionary, then letter-to-sound and other languages' spellings."""

import re
from collections.abc import Iterator
from functools import cache, cached_property

from saydial_recognizer.languages.en.latin import plain_letters, romanized
from saydial_recognizer.languages.en.letter_to_sound import MAX_LETTERS, LetterToSound
from saydial_recognizer.languages.en.units import ENGLISH_PHONES
from saydial_recognizer.languages.files import open_resource
from saydial_recognizer.languages.foreign_sounds import in_english
from saydial_recognizer.languages.table import Table
from saydial_recognizer.languages.variants import Pronunciation, Variants, dearer, joined, ranked
from saydial_recognizer.languages.zh.pinyin import SYLLABLES, split_pinyin

WORD_VARIANTS = 4
NAME_VARIANTS = 6
_GUESSES = 3
_LATER_ENTRY_COST = 0.25
_LONGEST_ACRONYM = 4
# Costs of another language's reading, where the dictionary has the name and where it has not.
_FOREIGN_COST = {True: 1.5, False: 0.25}
_CONTINENTAL_COST = 0.5
_SURELY_PINYIN = "^x|q(?!u[aeio])|zh|x[iu]|[iu]ang|iao|uo|^c[aeiou]o?$|[āēīōūǎěǐǒǔǚǜ]"


class EnglishPronouncer:
    """Takes single lower-case words.

    The dictionary's table maps a word to its phones, a byte each, with 255 between variants.
    """

    def __init__(self) -> None:
        self._dictionary = Table("words", open_resource("en.dictionary"))

    @cached_property
    def _rules(self) -> LetterToSound:
        return LetterToSound(open_resource("en.letter-to-sound"))

    def every(self, stride: int) -> Iterator[str]:
        """A sample of the dictionary's words."""
        return (self._dictionary.item(n)[0] for n in range(0, len(self._dictionary), stride))

    def listed(self, letters: str) -> Variants:
        entry = self._dictionary.get(letters)
        return tuple(
            Pronunciation((*map(ENGLISH_PHONES.__getitem__, codes),), rank * _LATER_ENTRY_COST)
            for rank, codes in enumerate(entry.split(b"\xff") if entry else ())
        )

    def pronounce(self, word: str) -> Variants:
        letters = plain_letters(word)
        if word != letters:
            return self.pronounce_name(word)[:WORD_VARIANTS] if letters else ()
        return self.listed(letters) or ranked(self._unlisted(letters), WORD_VARIANTS)

    def pronounce_name(self, word: str) -> Variants:
        # Its patterns take time to compile.
        from saydial_recognizer.languages.en.conventions import (
            CONTINENTAL,
            foreign_readings,
        )

        written, word = word, romanized(word)
        letters = plain_letters(word)
        if len(letters) == 1:
            return self._spelled_out(letters)
        if not 0 < len(letters) <= MAX_LETTERS:
            return ()
        listed = self.listed(letters)
        found = list(listed or self._unlisted(letters))
        if re.search("[aeiouy]", letters):
            # Accents are surer than the dictionary, which has none: José is not Jose.
            is_known = bool(listed) and written == letters
            cost = _FOREIGN_COST[is_known]
            found += (Pronunciation(units, cost) for units in foreign_readings(word))
            found += _as_pinyin(word, is_known)
            if not is_known or letters[-1] in "aiou":
                found.append(Pronunciation(CONTINENTAL.read(letters), cost + _CONTINENTAL_COST))
        return ranked(found, NAME_VARIANTS)

    def _unlisted(self, letters: str) -> Iterator[Pronunciation]:
        if letters.endswith("'s") and (owner := self.listed(letters[:-2])):
            yield from (Pronunciation(units + _plural(units[-1]), cost) for units, cost in owner)
        elif len(letters) <= MAX_LETTERS and not re.search("[aeiouy]", letters):
            yield from self._spelled_out(letters)
        else:
            yield from ranked(self._rules.guess(letters), _GUESSES)
            if len(letters) <= _LONGEST_ACRONYM:
                yield from dearer(self._spelled_out(letters), len(letters) - 2.0)

    def _spelled_out(self, letters: str) -> Variants:
        names = (self.listed(letter)[-1:] for letter in letters.replace("'", ""))
        return joined(names, 1)


def _plural(last_phone: str) -> tuple[str, ...]:
    if last_phone in ("S", "Z", "SH", "ZH", "CH", "JH"):
        return "IH", "Z"
    return ("S",) if last_phone in ("P", "T", "K", "F", "TH") else ("Z",)


def _as_pinyin(word: str, is_listed: bool) -> Variants:
    """Many names can be cut into pinyin by chance, so a listed one needs more evidence."""
    is_sure = bool(re.search(_SURELY_PINYIN, word))
    if is_listed and not is_sure and word not in SYLLABLES:
        return ()
    syllables = split_pinyin(word)
    if not syllables or len(syllables) > (3 if is_sure else 2):
        return ()
    units = [unit for syllable in syllables for unit in SYLLABLES[syllable.rstrip("12345")]]
    return dearer(in_english(units, 2), -0.25 if is_sure else _FOREIGN_COST[is_listed])


@cache
def english() -> EnglishPronouncer:
    return EnglishPronouncer()

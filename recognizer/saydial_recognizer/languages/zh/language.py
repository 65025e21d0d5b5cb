"""Mandarin, as the engine sees it."""

from types import MappingProxyType

from saydial_recognizer.languages.en.pronunciation import english
from saydial_recognizer.languages.foreign_sounds import in_mandarin
from saydial_recognizer.languages.language import MAX_VARIANTS, UnitPairs
from saydial_recognizer.languages.mixed_script import CROSSED_VARIANTS, MixedScriptLanguage
from saydial_recognizer.languages.typed import read_pinyin
from saydial_recognizer.languages.variants import Variants, dearer, ranked
from saydial_recognizer.languages.zh.characters import characters, is_han
from saydial_recognizer.languages.zh.pinyin import SYLLABLES, split_pinyin, syllable_units
from saydial_recognizer.languages.zh.pronunciation import citation, in_units, with_regional_pairs
from saydial_recognizer.languages.zh.sandhi import with_sandhi
from saydial_recognizer.languages.zh.text import cardinal, spell_out
from saydial_recognizer.languages.zh.units import MANDARIN_INITIALS, MANDARIN_TONES, TONED_FINALS

MAX_REGIONAL_VARIANTS = 16
_LONGEST_PINYIN_NAME = 3


class Mandarin(MixedScriptLanguage):
    code = "zh"
    name = "Mandarin"
    units = MANDARIN_INITIALS + TONED_FINALS
    tonal = True
    word_separator = ""
    units_per_character = 2
    spoken_punctuation = MappingProxyType(
        {
            ",": ("逗号",),
            ".": ("句号",),
            "?": ("问号",),
            "!": ("感叹号", "叹号"),
            ":": ("冒号",),
            ";": ("分号",),
            "、": ("顿号",),
            "\n": ("换行",),
        }
    )
    fillers = ("嗯", "呃", "啊", "哦", "那个", "这个")
    politenesses = ("请", "好的", "麻烦")
    thanks = ("谢谢",)
    has_regional_accents = True
    types_pinyin = True

    def cardinal(self, number: int) -> str:
        return cardinal(number)

    def spell_out(self, text: str) -> str:
        return spell_out(text)

    def pronounce_in_sentence(self, word: str) -> tuple[str, ...]:
        """Tone sandhi reaches across the words of a run of characters."""
        if is_han(word) and (syllables := citation(word)):
            return syllable_units(with_sandhi(characters().segment(word), syllables))
        return super().pronounce_in_sentence(word)

    def pronounce_letters(self, word: str, is_name: bool) -> Variants:
        found = super().pronounce_letters(word, is_name)
        syllables = split_pinyin(word) if is_name else None
        if not syllables or len(syllables) > _LONGEST_PINYIN_NAME:
            return found
        # Chinese names are often kept in pinyin, though Anna and Dana only look like it.
        as_pinyin = self.from_mandarin(read_pinyin(word))
        if len(syllables) > 1 and english().listed(word):
            return ranked([*found, *dearer(as_pinyin[:2], 1.0)], MAX_VARIANTS)
        return ranked([*as_pinyin, *dearer(found[:1], 1.0)], MAX_VARIANTS)

    def from_english(self, variants: Variants) -> Variants:
        crossed = (way for phones, cost in variants for way in dearer(in_mandarin(phones), cost))
        return ranked(crossed, CROSSED_VARIANTS)

    def from_mandarin(self, readings: Variants) -> Variants:
        return in_units(readings)

    def with_regional_accents(self, variants: Variants) -> Variants:
        return with_regional_pairs(variants, MAX_REGIONAL_VARIANTS)

    def is_vowel(self, unit: str) -> bool:
        return unit[-1] in MANDARIN_TONES

    def unit_pairs(self) -> UnitPairs:
        """Any syllable may follow any other, and a word is as likely to end as to go on."""
        pairs, starts = UnitPairs(), []
        for syllable in SYLLABLES:
            for tone in MANDARIN_TONES:
                initial, final = syllable_units([syllable + tone])
                pairs[initial, final] += 1
                starts.append(initial)
        for initial in MANDARIN_INITIALS:
            count = starts.count(initial)
            pairs.update({(before, initial): count for before in (None, *TONED_FINALS)})
        pairs.update({(final, None): len(starts) for final in TONED_FINALS})
        return pairs

"""Pronunciations that people type: ARPAbet, pinyin, and respellings such as shi-VAWN."""

import re
import unicodedata

from saydial_recognizer.languages.en.latin import plain_letters
from saydial_recognizer.languages.en.pronunciation import english
from saydial_recognizer.languages.en.units import ENGLISH_PHONES
from saydial_recognizer.languages.variants import (
    Pronunciation,
    PronunciationError,
    Variants,
    dearer,
    joined,
    ranked,
)
from saydial_recognizer.languages.zh.characters import characters
from saydial_recognizer.languages.zh.names import GIVEN_NAMES, SURNAMES
from saydial_recognizer.languages.zh.pinyin import split_pinyin
from saydial_recognizer.languages.zh.sandhi import with_sandhi
from saydial_recognizer.message import Message

TYPED_VARIANTS = 8


def looks_like_arpabet(text: str) -> bool:
    """Between slashes, or in capitals with spaces between what are mostly phones."""
    tokens = text.split()
    phones = sum(token.rstrip("012") in ENGLISH_PHONES for token in tokens)
    return text.startswith("/") or (text.isupper() and len(tokens) > 1 and 2 * phones > len(tokens))


def read_arpabet(text: str) -> tuple[str, ...]:
    """Stress digits are allowed, and dropped."""
    tokens = text.strip("/").split()
    for token in tokens:
        if token.upper().rstrip("012") not in ENGLISH_PHONES:
            raise PronunciationError(
                Message(
                    "engine.not_arpabet",
                    "{token!r} is not an ARPAbet phone; the phones are {phones}",
                    token=token,
                    phones=" ".join(ENGLISH_PHONES),
                )
            )
    return tuple(token.upper().rstrip("012") for token in tokens)


def has_tones(text: str) -> bool:
    """Acute and grave accents do not count: too many other languages write them."""
    return bool(re.search("[a-zA-Z][1-5]|[\u0304\u030c]", unicodedata.normalize("NFD", text)))


def read_pinyin(text: str, name: str = "") -> Variants:
    """Spoken syllables. A missing tone is that of the character in `name`, or each likely one."""
    syllables = split_pinyin(text)
    if syllables is None:
        wrong = next((word for word in text.split() if not split_pinyin(word)), text)
        raise PronunciationError(
            Message(
                "engine.not_pinyin",
                "{wrong!r} is not pinyin; write it like shan4 wei3 or shàn wěi",
                wrong=wrong,
            )
        )
    written = name if len(name) == len(syllables) else " " * len(syllables)
    readings = joined(map(_tones, syllables, written), TYPED_VARIANTS)
    words = [word for word in (" ", " " * (len(syllables) - 1)) if word]
    spoken = (Pronunciation(with_sandhi(words, units), cost) for units, cost in readings)
    return ranked(spoken, TYPED_VARIANTS)


def _tones(syllable: str, character: str) -> Variants:
    if syllable[-1].isdigit():
        return (Pronunciation((syllable,)),)
    named = [*SURNAMES.get(character, ()), *GIVEN_NAMES.get(character, ())]
    own = [Pronunciation(tuple(way)) for way in named] + list(characters().readings(character))
    return ranked((r for r in own if r.units[0][:-1] == syllable), 2) or characters().tones(
        syllable
    )


def read_respelling(word: str) -> Variants:
    """English phones for one word of a respelling, whose syllables may be joined by hyphens."""
    from saydial_recognizer.languages.en.conventions import RESPELLING

    syllables = re.findall(r"[^\W\d_]+(?:'[^\W\d_]+)?", word.lower())
    whole = english().pronounce_name("".join(syllables))
    if len(syllables) < 2 or not all(map(plain_letters, syllables)):
        return whole
    parts = (
        (Pronunciation(RESPELLING.read(syllable)), *dearer(english().pronounce(syllable)[:1], 0.5))
        for syllable in syllables
    )
    return ranked([*joined(parts, 3), *dearer(whole[:1], 1.0)], TYPED_VARIANTS)

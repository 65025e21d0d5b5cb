"""Other alphabets and accented letters, brought down to the a to z of the dictionary."""

import re
import unicodedata

_UNDECOMPOSED = str.maketrans({
    "ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "th", "þ": "th", "ı": "i",
    "ħ": "h", "ŋ": "ng", "ə": "a", "ɛ": "e", "ɔ": "o", "ɓ": "b", "ɗ": "d", "ƙ": "k", "ʿ": "",
    "ʾ": "",
})  # fmt: skip
# Greek, Cyrillic, Armenian, Georgian, kana and Hangul: scripts that write their vowels.
_ROMANIZABLE = "[\u0370-\u058f\u10a0-\u10ff\u3041-\u30ff\uac00-\ud7a3]"


def plain_letters(word: str) -> str:
    """A lower-case word without its accents, or "" if it is not in the Latin alphabet."""
    if word.isascii() and word.isalpha() and word.islower():
        return word
    if not word.isascii():
        decomposed = unicodedata.normalize("NFD", word).translate(_UNDECOMPOSED)
        word = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    return word if re.fullmatch("'*[a-z][a-z']*", word) else ""


def romanized(word: str) -> str:
    """Иван -> ivan. A word of any other script comes back as it is."""
    if word.isascii() or not re.search(_ROMANIZABLE, word):
        return word
    from anyascii import anyascii

    return re.sub("[^a-z]", "", anyascii(word).lower())

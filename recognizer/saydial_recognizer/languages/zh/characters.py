"""Chinese characters: their two scripts, the words that they form, and their readings."""

import re
from functools import cache, lru_cache

from saydial_recognizer.languages.files import open_resource
from saydial_recognizer.languages.table import Table
from saydial_recognizer.languages.variants import Pronunciation, Variants

_HAN_RUN = "([\u3400-\u9fff\uf900-\ufaff\U00020000-\U000323af]+)"
COST_STEPS = 10
"""Stored costs are whole tenths of a nat."""
_UNKNOWN_WORD_COST = 20 * COST_STEPS


def has_han(text: str) -> bool:
    return not text.isascii() and max(text) >= "\u3400" and re.search(_HAN_RUN, text) is not None


def is_han(text: str) -> bool:
    return text >= "\u3400" and re.fullmatch(_HAN_RUN, text) is not None


def split_han(text: str) -> list[str]:
    """The runs of characters in a text, and the other text between them."""
    return [piece for piece in re.split(_HAN_RUN, text) if piece] if has_han(text) else [text]


class Characters:
    """The tables of resources/lexicon/zh.dictionary. Readings are syllables, not yet units.

    readings:    character or toneless syllable -> "xing2:0 hang2:12", each reading with its cost
    words:       word -> a byte of cost, then its syllables unless each is its character's first
    simplified:  traditional character or phrase -> simplified, after "?" if it is simplified too
    """

    def __init__(self) -> None:
        container = open_resource("zh.dictionary")
        self._readings = Table("readings", container)
        self._words = Table("words", container)
        self._simplified = Table("simplified", container)

    def simplify(self, text: str) -> str:
        """A character that both scripts use, such as 著, changes only in traditional text."""
        pieces, start, is_traditional = [], 0, False
        while start < len(text):
            end, entry = (self._simplified.prefixes(text, start) or [(start + 1, b"")])[-1]
            form = entry.decode() or text[start]
            is_traditional |= form != text[start:end] and not entry.startswith(b"?")
            pieces.append(form[1:] if entry.startswith(b"?") else form)
            start = end
        return "".join(pieces) if is_traditional else text

    def segment(self, run: str) -> list[str]:
        """The likeliest division of simplified characters into words."""
        best = [(0, 0)] * (len(run) + 1)  # from each position: the cost, and where its word ends
        for start in reversed(range(len(run))):
            words = [(end, entry[0]) for end, entry in self._words.prefixes(run, start)]
            words.append((start + 1, _UNKNOWN_WORD_COST))
            best[start] = min((cost + best[end][0], end) for end, cost in words)
        found, start = [], 0
        while start < len(run):
            found.append(run[start : best[start][1]])
            start = best[start][1]
        return found

    def readings(self, character: str) -> Variants:
        """Each plausible reading of a character out of context, likeliest first."""
        return _costed(self._readings.get(character) or b"")

    def tones(self, toneless: str) -> Variants:
        """The syllable in each tone that characters in use give it, commonest first."""
        return _costed(self._readings.get(toneless) or f"{toneless}1:0".encode())

    def word_reading(self, word: str) -> tuple[str, ...] | None:
        """The syllables of a word of the dictionary, before any tone sandhi."""
        entry = self._words.get(word)
        if entry is None:
            return None
        return tuple(entry[1:].decode().split() or (self.readings(c)[0].units[0] for c in word))


@lru_cache(maxsize=1024)
def _costed(entry: bytes) -> Variants:
    pairs = (reading.split(":") for reading in entry.decode().split())
    return tuple(Pronunciation((sound,), int(cost) / COST_STEPS) for sound, cost in pairs)


@cache
def characters() -> Characters:
    return Characters()

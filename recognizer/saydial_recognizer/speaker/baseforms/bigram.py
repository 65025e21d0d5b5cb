"""Which unit follows which in the words of a language."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.languages.en.pronunciation import English
from saydial_recognizer.languages.zh.pinyin import SYLLABLES, syllable_units
from saydial_recognizer.lexicon.files import open_resource
from saydial_recognizer.lexicon.table import Table
from saydial_recognizer.units import MANDARIN_INITIALS, MANDARIN_TONES, UNITS

# An English bigram has 1,600 cells, which every sixteenth word of the dictionary fills well.
_SAMPLED = 16
# A word of another language breaks the rules, so no pair is ruled out. No pair of two Mandarin
# Initials or Finals is a sound at all.
_SMOOTHING = {"en": 0.05, "zh": 0.0}
# The cost of a pair that cannot occur.
NEVER = 60 * NAT


@cache
def unit_bigram(language: str) -> NDArray[np.int32]:
    """The cost of [before, after], in the search's unit. The last index is the word's edge."""
    index = {unit: number for number, unit in enumerate((*UNITS[language], None))}
    counts = np.zeros((len(index), len(index)))
    for units in _english_words() if language == "en" else _mandarin_syllables():
        for before, after in pairwise((None, *units, None)):
            counts[index[before], index[after]] += 1
    if language == "zh":  # any syllable may follow any other
        counts[len(MANDARIN_INITIALS) : -1] = counts[-1]
        counts[len(MANDARIN_INITIALS) : -1, -1] = counts[-1].sum()
    shares = counts / np.maximum(counts.sum(axis=1, keepdims=True), 1)
    smoothing = _SMOOTHING[language]
    shares = (1 - smoothing) * shares + smoothing / len(index)
    with np.errstate(divide="ignore"):
        return np.rint(np.minimum(-np.log(shares) * NAT, NEVER)).astype(np.int32)


def _english_words() -> Iterator[tuple[str, ...]]:
    english, words = English(), Table("words", open_resource("en.dictionary"))
    for number in range(0, len(words), _SAMPLED):
        yield english.listed(words.item(number)[0])[0].units


def _mandarin_syllables() -> Iterator[tuple[str, ...]]:
    return (syllable_units([syllable + tone]) for syllable in SYLLABLES for tone in MANDARIN_TONES)

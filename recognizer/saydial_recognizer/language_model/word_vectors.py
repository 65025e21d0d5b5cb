"""Static word vectors: those of a sentence's terms add up to a vector of its meaning.

They serve to search text, after recognition, and so may be floats.
"""

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.container import Container, read_container, write_container
from saydial_recognizer.languages.table import Table, table_arrays
from saydial_recognizer.resources import RESOURCES

FOLDER = RESOURCES / "word_vectors"
KIND = "table of word vectors"
VERSION = 1

# Each number takes four bits: one of 16 even steps, the best for a normal distribution.
_MIDDLE = 7.5
_STEP_IN_DEVIATIONS = 0.335
_SHORTEST_STEM = 5


class WordVectors:
    """Immutable and memory-mapped. The longer a term's vector, the more the term says."""

    def __init__(self, container: Container) -> None:
        self._terms = Table("terms", container)
        self._codes = container.array("codes", np.uint8, len(self._terms), None)
        self._steps = container.array("steps", np.float16, len(self._terms))
        self.dimensions = 2 * self._codes.shape[1]

    def terms(self, words: Sequence[str]) -> list[str]:
        return terms_of(words, self._terms)

    def vectors(self, terms: Sequence[str]) -> NDArray[np.float32]:
        """A row for each term. That of an unknown one is zero."""
        rows = np.array([self._terms.index(term) for term in terms], np.intp)
        codes = self._codes[rows]
        numbers = np.hstack([codes & 15, codes >> 4]).astype(np.float32) - _MIDDLE
        return numbers * np.where(rows >= 0, self._steps[rows], 0).astype(np.float32)[:, None]


def terms_of(words: Sequence[str], known: Table | Collection[str]) -> list[str]:
    """Words as the table has them: "throw up" is one term, and an unknown word gives its parts."""
    terms, at = [], 0
    while at < len(words):
        if at + 1 < len(words) and (pair := f"{words[at]} {words[at + 1]}") in known:
            terms.append(pair)
            at += 2
        else:
            terms += _parts(words[at], known)
            at += 1
    return terms


def _parts(word: str, known: Table | Collection[str]) -> list[str]:
    """A character means something by itself; of a spelt word, only a long stem does."""
    shortest = _SHORTEST_STEM if word.isascii() else 1
    size = next((n for n in range(len(word), shortest - 1, -1) if word[:n] in known), 0)
    if word.isascii():
        return [word[:size] or word]
    size = max(size, 1)
    return [word[:size], *(_parts(word[size:], known) if word[size:] else ())]


@cache
def load_word_vectors(language: str) -> WordVectors:
    return WordVectors(read_container(FOLDER / f"{language}.vectors", KIND, VERSION))


def write_word_vectors(path: Path, vectors: Mapping[str, NDArray[np.float32]]) -> None:
    """The vectors must have an even number of dimensions, which vary about equally."""
    table = np.array([vectors[term] for term in sorted(vectors)])
    steps = (_STEP_IN_DEVIATIONS * np.sqrt((table**2).mean(axis=1))).clip(1e-4).astype(np.float16)
    low, high = np.hsplit(np.rint(table / steps[:, None] + _MIDDLE).clip(0, 15).astype(np.uint8), 2)
    arrays = table_arrays("terms", dict.fromkeys(vectors, b""))
    write_container(path, KIND, VERSION, {}, arrays | {"codes": low | high << 4, "steps": steps})

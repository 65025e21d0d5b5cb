"""A language model's file: the n-gram, its words and their pronunciations."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np

from saydial_recognizer.container import Container, read_container
from saydial_recognizer.language_model.ngram.graph import NGramGraph
from saydial_recognizer.language_model.ngram.tables import COSTS_PER_NAT, SENTENCE_END
from saydial_recognizer.languages.table import Table, table_arrays
from saydial_recognizer.lexicon import Pronunciation
from saydial_recognizer.resources import RESOURCES
from saydial_recognizer.units import UNITS

FOLDER = RESOURCES / "language_models"
KIND = "language model"
VERSION = 1

SPECIAL_WORDS = ("</s>", "<s>", "<contact>", "<user>")
CONTACT = 2
"""The class of contacts' names."""
USER_WORD = 3
"""The class of the user's own words. It stands for all words outside the vocabulary."""
FIRST_WORD = len(SPECIAL_WORDS)


class Spellings(NamedTuple):
    """Every pronunciation, sorted by its units so that a lexical tree is built in one pass."""

    starts: np.ndarray
    """uint32: pronunciation n is units[starts[n]:starts[n + 1]], and is never empty."""
    units: np.ndarray
    """uint8: indices into the language's UNITS."""
    words: np.ndarray
    """uint32"""
    costs: np.ndarray
    """uint8, in 1/64 nat."""


class LanguageModel:
    """Immutable and memory-mapped. Words are numbered: SPECIAL_WORDS, then the rest in order."""

    def __init__(self, container: Container) -> None:
        self.container = container
        language = container.settings.get("language")
        if not isinstance(language, str) or language not in UNITS:
            raise container.damaged("its language is unknown")
        self.language = language
        self.graph = NGramGraph(container)
        self._words = Table("words", container)
        if len(self._words) + FIRST_WORD != self.graph.word_count:
            raise container.damaged("its words do not match its n-grams")
        self.spellings = self._checked_spellings()

    def __len__(self) -> int:
        return self.graph.word_count

    def word(self, index: int) -> str:
        if 0 <= index < FIRST_WORD:
            return SPECIAL_WORDS[index]
        return self._words.item(index - FIRST_WORD)[0]

    def index(self, word: str) -> int:
        """The word's number, or -1."""
        if word in SPECIAL_WORDS:
            return SPECIAL_WORDS.index(word)
        rank = self._words.index(word)
        return rank + FIRST_WORD if rank >= 0 else -1

    def pronunciations(self, index: int) -> tuple[Pronunciation, ...]:
        """Best first. The special words have none."""
        starts, units, words, costs = self.spellings
        names = UNITS[self.language]
        return tuple(
            Pronunciation(
                tuple(names[unit] for unit in units[starts[n] : starts[n + 1]]),
                int(costs[n]) / COSTS_PER_NAT,
            )
            for n in sorted(np.flatnonzero(words == index), key=lambda n: costs[n])
        )

    def all_pronunciations(self) -> Iterator[tuple[int, list[Pronunciation]]]:
        """For each ordinary word in turn, by its number. Far quicker than asking for each."""
        starts, units, words, costs = (column.data for column in self.spellings)
        name = UNITS[self.language].__getitem__

        def spelling(n: int) -> Pronunciation:
            names = tuple(map(name, units[starts[n] : starts[n + 1]]))
            return Pronunciation(names, costs[n] / COSTS_PER_NAT)

        for word, numbers in groupby(np.argsort(words, kind="stable").data, words.__getitem__):
            yield word, list(map(spelling, numbers))

    def cost(self, words: Iterable[str]) -> float:
        """The cost of a whole sentence in nats, with USER_WORD for each unknown word."""
        total, state = 0, self.graph.start_state
        for index in (*map(self.index, words), SENTENCE_END):
            cost, state = self.graph.follow(state, USER_WORD if index < 0 else index)
            total += cost
        return total / COSTS_PER_NAT

    def perplexity(self, sentences: Sequence[Sequence[str]]) -> float:
        tokens = sum(len(words) + 1 for words in sentences)
        return math.exp(sum(map(self.cost, sentences)) / tokens)

    def _checked_spellings(self) -> Spellings:
        array = self.container.array
        words = array("spellings.words", np.uint32, None)
        starts = array("spellings.starts", np.uint32, len(words) + 1)
        units = array("spellings.units", np.uint8, int(starts[-1]))
        if (
            starts[0] != 0
            or (starts[1:] <= starts[:-1]).any()
            or (units >= len(UNITS[self.language])).any()
            or ((words < FIRST_WORD) | (words >= len(self))).any()
        ):
            raise self.container.damaged("its pronunciations are impossible")
        return Spellings(starts, units, words, array("spellings.costs", np.uint8, len(words)))


def load_language_model(name: str | Path) -> LanguageModel:
    """The shipped model of a language, by its code, or the one in a file."""
    path = FOLDER / f"{name}.lm" if name in UNITS else Path(name)
    return LanguageModel(read_container(path, KIND, VERSION))


def vocabulary_arrays(
    language: str, vocabulary: Mapping[str, Sequence[Pronunciation]]
) -> dict[str, np.ndarray]:
    """The arrays for the ordinary words, which are numbered in sorted order."""
    codes = {unit: code for code, unit in enumerate(UNITS[language])}
    spellings, words, costs = zip(
        *sorted(
            (bytes(codes[unit] for unit in units), index, min(255, round(cost * COSTS_PER_NAT)))
            for index, word in enumerate(sorted(vocabulary), FIRST_WORD)
            for units, cost in vocabulary[word]
        ),
        strict=True,
    )
    return {
        **table_arrays("words", dict.fromkeys(vocabulary, b"")),
        "spellings.starts": np.cumsum([0, *map(len, spellings)]).astype(np.uint32),
        "spellings.units": np.frombuffer(b"".join(spellings), np.uint8),
        "spellings.words": np.array(words, np.uint32),
        "spellings.costs": np.array(costs, np.uint8),
    }

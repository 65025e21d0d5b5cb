"""How like a text is to each of many wordings, by word vectors and by shared letters.

Building the index takes one pass over the wordings. Nothing is trained.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saydial.languages import Language
from saydial.phrasebook.meaning.wordings import Fillers, Spoken
from saydial_recognizer.language_model.word_vectors import load_word_vectors
from saydial_recognizer.search.transcript import join_words

Floats = NDArray[np.float32]

_PIECE_LETTERS = 4
# Unrelated words have a cosine of up to about this.
_CHANCE_COSINE = 0.2
# The length of a rare word's vector, given to a word that has none.
_UNKNOWN_LENGTH = 1.0
_TINY = 1e-6


class Query(NamedTuple):
    words: Sequence[str]
    """The likeliest reading."""
    others: Mapping[str, float] = {}
    """For speech: the chance that each word was said, over all readings."""


class Measures(NamedTuple):
    """Each has a number for each wording, which is 1 if it is the query itself."""

    gist: Floats
    """The cosine of the summed vectors."""
    explained: Floats
    """How much of the query has a like word in the wording."""
    covered: Floats
    """How much of the wording has a like word in the query."""
    letters: Floats
    """The cosine of their pieces of words, of which the rare count most."""
    explained_by_phrase: Floats
    """As `explained`, over all the wordings of its phrase."""
    gist_of_phrase: Floats
    """As `gist`, with the mean of all the wordings of its phrase."""
    same_mood: Floats
    """Whether both ask, or both tell."""


class Likeness:
    """`phrases` gives the number of each wording's phrase: 0, and then never more than one up."""

    def __init__(
        self, wordings: Sequence[Spoken], phrases: Sequence[int], language: Language
    ) -> None:
        self._language = language
        self._table = load_word_vectors(language.code)
        self._phrases = np.array(phrases)
        self._phrase_starts = np.flatnonzero(np.diff(self._phrases, prepend=-1))
        self._asks = np.array([each.is_question(language.code) for each in wordings])
        self._index_terms(wordings)
        self._index_pieces(wordings)

    def measure(self, query: Query) -> Measures:
        chances = self._chances(query)
        terms, shares = list(chances), np.array([*chances.values()], np.float32)
        vectors = self._table.vectors(terms)
        alike = self._alike(terms, vectors)

        weights = shares * self._weights_of(terms, vectors)
        best_in_wording = np.maximum.reduceat(alike[:, self._columns], self._starts, axis=1)
        best_in_phrase = np.maximum.reduceat(best_in_wording, self._phrase_starts, axis=1)
        best_in_query = (alike * np.sqrt(shares.clip(max=1))[:, None]).max(axis=0)
        text = join_words(query.words)
        asks = bool(re.search(self._language.telling_words.question, text))
        gist = _unit(shares @ vectors)
        return Measures(
            self._gists @ gist,
            weights @ best_in_wording / weights.sum(),
            self._sum_by_wording(best_in_query * self._weights) / self._wording_weights,
            self._shared_letters(query),
            (weights @ best_in_phrase / weights.sum())[self._phrases],
            (self._phrase_gists @ gist)[self._phrases],
            (self._asks == asks).astype(np.float32),
        )

    def _index_terms(self, wordings: Sequence[Spoken]) -> None:
        """A column for each term, and after those one for each list that fills a slot."""
        rows = [self._terms_and_lists(each) for each in wordings]
        lists = dict.fromkeys(each for row in rows for each in row if isinstance(each, Fillers))
        members = [
            list(dict.fromkeys(t for words, _ in each.choices for t in self._table.terms(words)))
            for each in lists
        ]
        terms = list(dict.fromkeys(t for t in chain(*rows, *members) if isinstance(t, str)))
        columns: list[str | Fillers] = [*terms, *lists]
        self._numbers = {each: number for number, each in enumerate(columns)}
        self._members = [[self._numbers[term] for term in each] for each in members]
        self._columns = np.array([self._numbers[each] for row in rows for each in row])
        sizes = [len(row) for row in rows]
        self._starts = np.array([0, *accumulate(sizes[:-1])])

        vectors = self._table.vectors(terms)
        self._directions = _unit(vectors)
        vectors = np.vstack([vectors, *(vectors[each].mean(axis=0) for each in self._members)])
        self._is_needed = np.concatenate(list(map(_needed, wordings, sizes)))
        needed = vectors[self._columns] * self._is_needed[:, None]
        self._gists = _unit(np.add.reduceat(needed, self._starts))
        self._phrase_gists = _unit(np.add.reduceat(self._gists, self._phrase_starts))
        uses = np.unique(self._phrases.repeat(sizes) * len(vectors) + self._columns) % len(vectors)
        self._rarity = self._rarity_of(np.bincount(uses, minlength=len(vectors)))
        self._weights = _lengths(vectors) * self._rarity
        self._wording_weights = self._sum_by_wording(self._weights).clip(_TINY)

    def _terms_and_lists(self, wording: Spoken) -> list[str | Fillers]:
        lists = (gap.fillers for gap in wording.gaps)
        return [*self._table.terms(wording.fixed_words), *lists]

    def _index_pieces(self, wordings: Sequence[Spoken]) -> None:
        holders = defaultdict(list)
        for number, wording in enumerate(wordings):
            for piece in self._pieces(wording.fixed_words):
                holders[piece].append(number)
        counts = np.array([len(each) for each in holders.values()])
        squares = (self._rarity_of(counts * len(self._phrase_starts) / len(wordings)) ** 2).tolist()
        self._holders = dict(zip(holders, zip(squares, holders.values(), strict=True), strict=True))
        everywhere = np.fromiter(chain(*holders.values()), np.intp)
        sums = np.bincount(everywhere, np.repeat(squares, counts), len(wordings))
        self._piece_norms = np.sqrt(sums).clip(_TINY)

    def _pieces(self, words: Sequence[str]) -> set[str]:
        """Runs of letters within words, so that "allergy" meets "allergic"; or characters."""
        characters = "".join(word for word in words if not word.isascii())
        spelt, size = [f" {word} " for word in words if word.isascii()], _PIECE_LETTERS
        runs = (word[n : n + size] for word in spelt for n in range(max(len(word) - size, 0) + 1))
        return {*runs, *characters, *map("".join, pairwise(characters))}

    def _rarity_of(self, uses: NDArray[np.number]) -> Floats:
        """From 1, for what is in one phrase or none, down to near 0 for what is in all."""
        count = len(self._phrase_starts) + 10  # In a small set, nothing is shown to be common.
        return (np.log(count / np.maximum(uses, 1)) / np.log(count)).astype(np.float32)

    def _chances(self, query: Query) -> dict[str, float]:
        chances = {
            term: min(query.others.get(word, 1.0) for word in term.split())
            for term in self._table.terms(query.words)
        }
        for word in query.others.keys() - query.words:
            for term in self._table.terms([word]):
                chances.setdefault(term, query.others[word])
        return chances

    def _alike(self, terms: Sequence[str], vectors: Floats) -> Floats:
        """From 0 to 1, for each of `terms` and each column."""
        cosines = _unit(vectors) @ self._directions.T
        alike = ((cosines - _CHANCE_COSINE) / (1 - _CHANCE_COSINE)).clip(0)
        for row, term in enumerate(terms):
            if term in self._numbers:
                alike[row, self._numbers[term]] = 1
        return np.column_stack([alike, *(alike[:, each].max(axis=1) for each in self._members)])

    def _weights_of(self, terms: Sequence[str], vectors: Floats) -> Floats:
        rarity = [self._rarity[self._numbers[t]] if t in self._numbers else 1 for t in terms]
        return _lengths(vectors) * np.array(rarity, np.float32)

    def _sum_by_wording(self, by_column: Floats) -> Floats:
        return np.add.reduceat(by_column[self._columns] * self._is_needed, self._starts)

    def _shared_letters(self, query: Query) -> Floats:
        chances = dict.fromkeys(self._pieces(query.words), 1.0)
        for word, chance in query.others.items():
            for piece in self._pieces([word]):
                chances.setdefault(piece, chance)
        products, norm = np.zeros(len(self._starts), np.float32), _TINY
        for piece, chance in chances.items():
            square, holders = self._holders.get(piece, (1.0, []))
            products[holders] += chance * square
            norm += chance**2 * square
        return products / self._piece_norms / np.sqrt(norm)


def _needed(wording: Spoken, size: int) -> list[bool]:
    """For each of its columns. An optional slot may explain a word, but is not missed."""
    gaps = [not gap.is_optional for gap in wording.gaps]
    return [True] * (size - len(gaps)) + gaps


def _lengths(vectors: Floats) -> Floats:
    lengths = np.linalg.norm(vectors, axis=-1)
    return np.where(lengths > 0, lengths, _UNKNOWN_LENGTH)


def _unit(vectors: Floats) -> Floats:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True).clip(_TINY)

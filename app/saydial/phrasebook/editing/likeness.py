"""Finds the wordings that differ by so few sounds that the recognizer may take one for another."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from saydial_recognizer.units import without_tone

Sounds = tuple[str, ...]

# Distances count whole sounds added, dropped or replaced; a near neighbour counts half.
TOO_ALIKE = 1.0
_NEAR = 0.5
_NEIGHBOURS = (
    "P B, T D, K G, F V, S Z, SH ZH, CH JH, TH DH, F TH, S SH, S TH, M N NG, IH IY, UH UW, EH AE, "
    "IH EH, AA AO, AA AH, AH IH, ER R, "
    "z zh, c ch, s sh, n l, f h, an ang, en eng, in ing, ian iang, uan uang, ii iii"
)
_GROUPS = [frozenset(group.split()) for group in _NEIGHBOURS.split(",")]
_BLOCK = 512


def distance(first: Sounds, second: Sounds) -> float:
    """The edit distance, in which a tone or a near neighbour costs half a sound."""
    row = [float(column) for column in range(len(second) + 1)]
    for line, one in enumerate(first, start=1):
        above, row = row, [float(line)]
        for column, other in enumerate(second):
            row.append(min(above[column] + _swap(one, other), above[column + 1] + 1, row[-1] + 1))
    return row[-1]


def alike_pairs(wordings: Sequence[Sounds]) -> Iterator[tuple[int, int]]:
    """The indices of every two wordings that are at most `TOO_ALIKE` apart."""
    for first, second in _candidates(wordings):
        if distance(wordings[first], wordings[second]) <= TOO_ALIKE:
            yield first, second


def _swap(one: str, other: str) -> float:
    if one == other:
        return 0
    pair = {without_tone(one), without_tone(other)}
    return _NEAR if len(pair) == 1 or any(pair <= group for group in _GROUPS) else 1


def _candidates(wordings: Sequence[Sounds]) -> Iterator[tuple[int, int]]:
    """Pairs that share nearly all their bigrams, since one edit removes at most two of them."""
    columns: dict[tuple[str, str], int] = {}
    bigrams = [
        [columns.setdefault(pair, len(columns)) for pair in pairwise(("", *sounds, ""))]
        for sounds in (tuple(map(without_tone, wording)) for wording in wordings)
    ]
    has = np.zeros((len(wordings), len(columns)), np.float32)
    for row, found in enumerate(bigrams):
        has[row, found] = 1
    counts = has.sum(axis=1)
    most_lost = 2 * TOO_ALIKE / _NEAR
    for start in range(0, len(wordings), _BLOCK):
        block = slice(start, start + _BLOCK)
        lost = np.maximum(counts[block, None], counts[start:]) - has[block] @ has[start:].T
        for first, second in np.argwhere(np.triu(lost <= most_lost, k=1)):
            yield start + int(first), start + int(second)

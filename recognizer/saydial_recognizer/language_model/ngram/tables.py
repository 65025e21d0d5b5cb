"""A back-off n-gram in floating point, as it is held while being built."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

SENTENCE_END = 0
SENTENCE_START = 1
MAX_ORDER = 10
COSTS_PER_NAT = 64
FLOOR = 1e-12
"""The least probability, so that every logarithm is finite."""


@dataclass
class Level:
    """The n-grams of one length, sorted by history and then by word."""

    histories: np.ndarray
    """The n-gram without its last word, as an index into the level below."""
    words: np.ndarray
    suffixes: np.ndarray
    """The n-gram without its first word, as an index into the level below."""
    probabilities: np.ndarray

    def __len__(self) -> int:
        return len(self.words)


class NGrams:
    """`levels[0]` has every word. The history and the suffix of each n-gram are n-grams too.

    Back-off weights are not kept: they follow from the probabilities, which must sum to one.
    """

    def __init__(self, unigrams: np.ndarray) -> None:
        self.word_count = len(unigrams)
        root = np.zeros(self.word_count, np.int64)
        self.levels = [Level(root, np.arange(self.word_count), root, unigrams)]

    def __len__(self) -> int:
        return sum(map(len, self.levels))

    def keys(self, histories: np.ndarray, words: np.ndarray) -> np.ndarray:
        """One number for each n-gram, which sorts as a level does."""
        return histories.astype(np.int64) * self.word_count + words

    def add_level(self, keys: np.ndarray) -> Level:
        """Adds the n-grams of these sorted, distinct keys, with probabilities still to be set."""
        histories, words = np.divmod(keys, self.word_count)
        suffixes = self.find(len(self.levels) - 1, self.levels[-1].suffixes[histories], words)
        self.levels.append(Level(histories, words, suffixes, np.zeros(len(keys))))
        return self.levels[-1]

    def find(self, depth: int, histories: np.ndarray, words: np.ndarray) -> np.ndarray:
        """Each n-gram's index in `levels[depth]`; -1 if it is absent, or its history is -1."""
        if depth >= len(self.levels):
            return np.full(len(words), -1)
        level, wanted = self.levels[depth], self.keys(histories, words)
        keys = self.keys(level.histories, level.words)
        places = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
        return np.where(keys[places] == wanted, places, -1)

    def unseen_mass(self, depth: int) -> tuple[np.ndarray, np.ndarray]:
        """For each history in `levels[depth]`: the probability left to the words that it has no
        n-gram for, and the probability of those words after the shorter history."""
        below = self.levels[depth]
        if depth + 1 == len(self.levels):
            return np.ones(len(below)), np.ones(len(below))
        level = self.levels[depth + 1]
        seen = np.bincount(level.histories, level.probabilities, len(below))
        shorter = np.bincount(level.histories, below.probabilities[level.suffixes], len(below))
        return np.maximum(1 - seen, FLOOR), np.maximum(1 - shorter, FLOOR)

    def backoffs(self, depth: int) -> np.ndarray:
        left, shorter = self.unseen_mass(depth)
        return left / shorter

    def score(self, tokens: np.ndarray) -> np.ndarray:
        """The probability of each token of whole sentences, apart from their SENTENCE_STARTs."""
        probabilities, ending_here = self.levels[0].probabilities[tokens], tokens
        for depth in range(1, len(self.levels)):
            histories = np.concatenate([[-1], ending_here[:-1]])
            ending_here = self.find(depth, histories, tokens)
            backoffs = np.where(histories >= 0, self.backoffs(depth - 1)[histories], 1.0)
            own = self.levels[depth].probabilities[ending_here]
            probabilities = np.where(ending_here >= 0, own, backoffs * probabilities)
        return probabilities[tokens != SENTENCE_START]


def token_stream(sentences: Sequence[Sequence[int]]) -> np.ndarray:
    """The sentences end to end, each between SENTENCE_START and SENTENCE_END."""
    tokens = (token for words in sentences for token in (SENTENCE_START, *words, SENTENCE_END))
    return np.fromiter(tokens, np.int32)

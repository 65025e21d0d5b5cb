"""Entropy pruning (Stolcke): drops the n-grams whose loss changes the model least."""

from collections.abc import Sequence

import numpy as np

from saydial_recognizer.language_model.ngram.packing import packed_bytes
from saydial_recognizer.language_model.ngram.tables import (
    FLOOR,
    SENTENCE_END,
    SENTENCE_START,
    NGrams,
)

_BISECTIONS = 20


def prune(model: NGrams, max_bytes: int, frequencies: np.ndarray | None = None) -> NGrams:
    """The best part of `model` that packs into `max_bytes`. Unigrams always stay.

    `frequencies` is each word's share of running text. Kneser-Ney unigrams, the default, understate
    the common words and so the worth of what follows them.
    """
    worths = _worths(model, model.levels[0].probabilities if frequencies is None else frequencies)
    # A history is a state for as long as one of its n-grams stays.
    state_worths = [
        np.maximum.reduceat(worth, np.flatnonzero(np.diff(level.histories, prepend=-1)))
        for level, worth in zip(model.levels, worths, strict=True)
    ]

    def fits(threshold: float) -> bool:
        arcs, states = _count_above(worths, threshold), _count_above(state_worths, threshold)
        return packed_bytes(model.word_count, arcs, states) <= max_bytes

    if fits(-np.inf):
        return model
    low, high = -20.0, 2.0
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        low, high = (low, middle) if fits(10**middle) else (middle, high)
    return _keep(model, [worth > 10**high for worth in worths])


def _count_above(arrays: Sequence[np.ndarray], threshold: float) -> int:
    return sum(int(np.count_nonzero(values > threshold)) for values in arrays)


def _worths(model: NGrams, frequencies: np.ndarray) -> list[np.ndarray]:
    """The relative entropy that dropping each n-gram adds, or one that needs it if that is more."""
    worths = [np.full(model.word_count, np.inf)]
    likelihoods = frequencies.copy()
    likelihoods[SENTENCE_START] = likelihoods[SENTENCE_END]
    for depth, level in enumerate(model.levels[1:]):
        left, shorter_left = (mass[level.histories] for mass in model.unseen_mass(depth))
        own = np.maximum(level.probabilities, FLOOR)
        shorter = np.maximum(model.levels[depth].probabilities[level.suffixes], FLOOR)
        new_backoff = (left + own) / (shorter_left + shorter)
        change = own * np.log(own / (new_backoff * shorter))
        change += left * np.log(left / shorter_left / new_backoff)
        worths.append(likelihoods[level.histories] * change)
        likelihoods = likelihoods[level.histories] * own
    for depth in range(len(model.levels) - 1, 1, -1):
        np.maximum.at(worths[depth - 1], model.levels[depth].histories, worths[depth])
        np.maximum.at(worths[depth - 1], model.levels[depth].suffixes, worths[depth])
    return worths


def _keep(model: NGrams, kept: Sequence[np.ndarray]) -> NGrams:
    pruned = NGrams(model.levels[0].probabilities)
    for level, keep, below in zip(model.levels[1:], kept[1:], kept, strict=False):
        if keep.any():
            histories = (np.cumsum(below) - 1)[level.histories[keep]]
            new = pruned.add_level(pruned.keys(histories, level.words[keep]))
            new.probabilities = level.probabilities[keep]
    return pruned

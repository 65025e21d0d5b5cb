"""Makes a sound model of n-grams that are listed one by one, as in an ARPA file."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from saydial_recognizer.language_model.ngram.tables import (
    FLOOR,
    SENTENCE_END,
    SENTENCE_START,
    NGrams,
)


class Rows(NamedTuple):
    """The n-grams of one length, in any order."""

    grams: np.ndarray
    probabilities: np.ndarray
    backoffs: np.ndarray


def from_rows(listed: Sequence[Rows], numbers: np.ndarray, word_count: int) -> NGrams:
    """The model in which listed word n is word `numbers[n]`, or is left out if that is -1.

    Missing histories and suffixes are added, and each history is scaled to sum to one.
    """
    listed = [_renumbered(rows, numbers) for rows in listed]
    model = NGrams(np.zeros(word_count))
    # For each listed n-gram, where each of its stretches of the current length is in the model.
    places = [rows.grams for rows in listed]
    backoffs = np.ones(1)
    for depth, rows in enumerate(listed):
        if depth:
            keys = [
                model.keys(place[:, :-1], longer.grams[:, depth:])
                for place, longer in zip(places[depth:], listed[depth:], strict=True)
            ]
            distinct = np.unique(np.concatenate([key.ravel() for key in keys]))
            if not len(distinct):
                break
            places[depth:] = [np.searchsorted(distinct, key) for key in keys]
            model.add_level(distinct)
        level, own = model.levels[depth], places[depth][:, 0]
        given = np.bincount(own, rows.probabilities, len(level))
        if depth:
            shorter = model.levels[depth - 1].probabilities[level.suffixes]
            spared = 1 - np.bincount(level.histories, shorter, len(backoffs))
            given = np.where(given > 0, given, backoffs[level.histories] * shorter)
            totals = np.bincount(level.histories, given, len(backoffs)) + backoffs * spared.clip(0)
        else:
            given = np.where(level.words == SENTENCE_START, 0, given.clip(FLOOR))
            totals = given.sum(keepdims=True)
        level.probabilities = given / totals[level.histories].clip(FLOOR)
        backoffs = np.ones(len(level))
        backoffs[own] = rows.backoffs
    return model


def _renumbered(rows: Rows, numbers: np.ndarray) -> Rows:
    grams = numbers[rows.grams]
    keep = (grams >= 0).all(axis=1)
    keep &= (grams[:, 1:] != SENTENCE_START).all(axis=1)
    keep &= (grams[:, :-1] != SENTENCE_END).all(axis=1)
    return Rows(grams[keep], rows.probabilities[keep], rows.backoffs[keep])

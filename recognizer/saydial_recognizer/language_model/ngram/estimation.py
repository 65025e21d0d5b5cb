"""Interpolated modified Kneser-Ney estimation (Chen and Goodman), and mixtures of models."""

from collections.abc import Sequence

import numpy as np

from saydial_recognizer.language_model.ngram.tables import SENTENCE_START, NGrams

_FALLBACK_DISCOUNTS = np.array([0.0, 0.5, 1.0, 1.5])


def estimate(tokens: np.ndarray, prior: np.ndarray, order: int) -> NGrams:
    """A model of a `token_stream`. What its unigrams spare is shared in proportion to `prior`."""
    model = NGrams(np.zeros(len(prior)))
    counts = _count(model, tokens, order)
    shorter = prior.astype(float)
    shorter[SENTENCE_START] = 0
    shorter /= shorter.sum()
    for depth, (level, count) in enumerate(zip(model.levels, counts, strict=True)):
        if depth:
            shorter = model.levels[depth - 1].probabilities[level.suffixes]
        discounts = _discounts(count)[count.clip(max=3)]
        totals = np.bincount(level.histories, count)[level.histories]
        spared = np.bincount(level.histories, discounts)[level.histories]
        level.probabilities = (count - discounts + spared * shorter) / totals
    return model


def _count(model: NGrams, tokens: np.ndarray, order: int) -> list[np.ndarray]:
    """Adds the levels, and returns their counts: below the top, of the words that come before."""
    counts = [np.bincount(tokens, minlength=model.word_count)]
    counts[0][SENTENCE_START] = 0
    ending_here = tokens
    for _ in range(1, order):
        ends = np.flatnonzero((ending_here[:-1] >= 0) & (tokens[1:] != SENTENCE_START)) + 1
        if not len(ends):
            break
        keys = model.keys(ending_here[ends - 1], tokens[ends])
        keys, places, count = np.unique(keys, return_inverse=True, return_counts=True)
        ending_here = np.full(len(tokens), -1, np.int32)
        ending_here[ends] = places
        predecessors = np.bincount(model.add_level(keys).suffixes, minlength=len(counts[-1]))
        # Nothing comes before the start of a sentence, so n-grams there keep their own counts.
        counts[-1] = np.where(predecessors > 0, predecessors, counts[-1])
        counts.append(count)
    return counts


def _discounts(counts: np.ndarray) -> np.ndarray:
    """What to take from a count of 0, 1, 2, and 3 or more."""
    n = np.bincount(counts.clip(max=5), minlength=6)
    if not n[1:5].all():
        return _FALLBACK_DISCOUNTS
    k = np.arange(1, 4)
    discounts = k - (k + 1) * n[1] / (n[1] + 2 * n[2]) * n[k + 1] / n[k]
    return np.append(0.0, discounts) if (discounts > 0).all() else _FALLBACK_DISCOUNTS


def interpolate(models: Sequence[NGrams], weights: Sequence[float]) -> NGrams:
    """One model with the n-grams of all, each at its weighted mean probability."""
    shares = np.array(weights) / sum(weights)
    # For each model, over the mixture's newest level: its probabilities, and its own indices.
    opinions = [model.levels[0].probabilities for model in models]
    places = [model.levels[0].words for model in models]
    mixture = NGrams(shares @ opinions)
    for depth in range(1, max(len(model.levels) for model in models)):
        keys = [
            mixture.keys(np.flatnonzero(place >= 0)[level.histories], level.words)
            for model, place in zip(models, places, strict=True)
            for level in model.levels[depth : depth + 1]
        ]
        merged = np.sort(np.concatenate(keys), kind="stable")
        level = mixture.add_level(merged[np.diff(merged, prepend=-1) > 0])
        for index, model in enumerate(models):
            histories = places[index][level.histories]
            places[index] = place = model.find(depth, histories, level.words)
            opinions[index] = opinion = opinions[index][level.suffixes]
            if depth < len(model.levels):
                opinion *= np.where(histories >= 0, model.backoffs(depth - 1)[histories], 1.0)
                opinion[place >= 0] = model.levels[depth].probabilities
            level.probabilities += shares[index] * opinion
    return mixture


def best_weights(models: Sequence[NGrams], held_out: np.ndarray, rounds: int = 30) -> list[float]:
    """The weights under which a mixture best predicts a `token_stream`."""
    scores = np.array([model.score(held_out) for model in models])
    weights = np.full(len(models), 1 / len(models))
    for _ in range(rounds):
        weights = (weights[:, None] * scores / (weights @ scores)).mean(axis=1)
    return list(map(float, weights))

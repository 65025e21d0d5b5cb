"""Which unit follows which in the words of a language."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.languages import LANGUAGES

# The cost of a pair that cannot occur.
NEVER = 60 * NAT


@cache
def unit_bigram(language: str) -> NDArray[np.int32]:
    """The cost of [before, after], in the search's unit. The last index is the word's edge."""
    rules = LANGUAGES[language]
    index = {unit: number for number, unit in enumerate((*rules.units, None))}
    counts = np.zeros((len(index), len(index)))
    for (before, after), count in rules.unit_pairs().items():
        counts[index[before], index[after]] = count
    shares = counts / np.maximum(counts.sum(axis=1, keepdims=True), 1)
    smoothing = rules.unseen_pair_share
    shares = (1 - smoothing) * shares + smoothing / len(index)
    with np.errstate(divide="ignore"):
        return np.rint(np.minimum(-np.log(shares) * NAT, NEVER)).astype(np.int32)

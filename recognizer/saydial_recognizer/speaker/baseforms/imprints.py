"""Compares speech with earlier sayings by how both sounded to the careful model."""

from collections.abc import Sequence
from itertools import permutations

import numpy as np

from saydial_recognizer.acoustic.base import Imprint
from saydial_recognizer.speaker.baseforms.warping import best_match

# A distance is the share of bits that differ, in thousandths. Unrelated sounds are this far apart.
UNRELATED = 500
# Two takes of one word are usually this far apart, and seldom outside these bounds.
_USUAL_SPREAD = 200
_LEAST_SPREAD, _MOST_SPREAD = 130, 290


class Takes:
    """The takes of one word."""

    def __init__(self, imprints: Sequence[Imprint]) -> None:
        self.imprints = tuple(imprints)
        apart = [imprint_distance(*pair) for pair in permutations(self.imprints, 2)]
        spread = sum(apart) // len(apart) if apart else _USUAL_SPREAD
        # Whoever says a word less steadily will also be further from their takes the next time.
        self._allowance = (min(max(spread, _LEAST_SPREAD), _MOST_SPREAD) - _USUAL_SPREAD) // 2

    def distance(self, speech: Imprint) -> int:
        """Between that of the nearest take and their mean."""
        distances = [imprint_distance(each, speech) for each in self.imprints]
        return (min(distances) + sum(distances) // len(distances)) // 2 - self._allowance


def imprint_distance(word: Imprint, speech: Imprint) -> int:
    """From the stretch of the speech that is most like the word."""
    match = len(word) and best_match(word.view(np.uint64), speech.view(np.uint64))
    return min(match[0] * 1000 // (8 * word.shape[1]), UNRELATED) if match else UNRELATED

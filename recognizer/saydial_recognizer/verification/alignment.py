"""One sentence laid on one pass's costs, so that a change to any part of it is cheap to score."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.grammar.asides import Asides
from saydial_recognizer.grammar.vocabulary import Way
from saydial_recognizer.verification.sentence import Piece
from saydial_recognizer.verification.trellis import Trellis, meeting

# Without a pause after it, "uh" is the first syllable of Amanda, and "oh" that of Owens.
_FILLER_PAUSE_MS = 150
_MOST_ASIDES = 2

Front = NDArray[np.int32]


class Alignment:
    """`before[n]` is the front after the first n pieces, and `after[n]` that before the rest."""

    def __init__(
        self, trellis: Trellis, step_ms: int, pieces: Sequence[Piece], asides: Sequence[Asides]
    ) -> None:
        self.trellis = trellis
        pause = _FILLER_PAUSE_MS // step_ms
        self.before = [self._edge(asides[0], pause, backwards=False)]
        self.after = [self._edge(asides[1], pause, backwards=True)]
        for first, last in zip(pieces, reversed(pieces), strict=True):
            self.before.append(trellis.through(self.before[-1], first.ways))
            self.after.append(trellis.through(self.after[-1], last.ways, backwards=True))
        self.after.reverse()
        self.cost = meeting(self.before[0], self.after[0])

    def cost_with(self, start: int, end: int, ways: Sequence[Way]) -> int:
        """With one word in the place of these pieces."""
        return meeting(self.trellis.through(self.before[start], ways), self.after[end])

    def cost_with_any(self, start: int, end: int, unit_cost: int) -> int:
        """With any sounds at all in their place."""
        return meeting(self.trellis.through_any(self.before[start], unit_cost), self.after[end])

    def cost_without(self, index: int) -> int:
        return meeting(self.before[index], self.after[index + 1])

    def least_cost(self, start: int, end: int) -> int:
        """Nothing in the place of these pieces can bring the sentence's cost below this."""
        return meeting(np.minimum.accumulate(self.before[start]), self.after[end])

    def _edge(self, asides: Asides, pause: int, backwards: bool) -> Front:
        """Silence at one end of the utterance, with any fillers and politenesses."""
        through, front = self.trellis.through, self.trellis.edge(backwards)
        for _ in range(_MOST_ASIDES):
            filled = through(front, asides.fillers, backwards, pause)
            polite = through(front, asides.politenesses, backwards)
            front = np.minimum(front, np.minimum(filled, polite))
        return front

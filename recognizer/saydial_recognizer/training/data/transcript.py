"""A transcript as a graph of states, and where its words and units fall in the audio."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.training.data.viterbi import best_path
from saydial_recognizer.units import UNITS, without_tone

_MAX_VARIANTS = 4
# Likelihoods of overlapping frames count their evidence many times, so prior costs must too.
_PRIOR_WEIGHT = 8.0
_PAUSE_COST = 1.0


@cache
def alignment_topology(language: str) -> Topology:
    """Three states for each unit, whatever its tone; state 0 is silence."""
    return Topology.three_state(list(dict.fromkeys(map(without_tone, UNITS[language]))))


@dataclass(frozen=True)
class Alignment:
    words: tuple[str, ...]
    word_frames: NDArray[np.int32]  # each word's first frame and the one after its last
    word_units: NDArray[np.int32]  # where each word starts in `units`, and where the last ends
    units: NDArray[np.int16]  # places in UNITS
    states: NDArray[np.int16]  # of alignment_topology, one for each frame
    score: float  # log likelihood a frame, against the best state of each frame


class Transcript:
    """Each word in any of its pronunciations, with silence allowed around every word."""

    def __init__(self, words: Sequence[str], lexicon: Lexicon, language: str) -> None:
        self._words = tuple(words)
        # Each node's state, word (-1: none) and, at a unit's first state, the unit (else -1).
        self._nodes = [(0, -1, -1)]
        self._arcs: list[list[tuple[int, float]]] = [[]]
        topology, units = alignment_topology(language), UNITS[language]
        self.first_reading = [0]

        ends = self._pause_after([0], 0.0)
        for position, word in enumerate(words):
            starts, ends = ends, []
            for variant in lexicon.pronounce(word)[:_MAX_VARIANTS]:
                chains = topology.word_states([without_tone(unit) for unit in variant.units])
                if not ends:
                    self.first_reading += [state for chain in chains for state in chain]
                before, cost = starts, variant.cost
                for unit, chain in zip(variant.units, chains, strict=True):
                    for state in chain:
                        begun = units.index(unit) if state == chain[0] else -1
                        before, cost = [self._add((state, position, begun), before, cost)], 0.0
                ends += before
            ends = self._pause_after(ends, _PAUSE_COST * (position + 1 < len(words)))
        self._nodes.append((0, -1, -1))
        self._arcs.append([(end, 0.0) for end in ends])
        self.first_reading.append(0)

        arcs = [arc for entering in self._arcs for arc in entering]
        self._table = np.array(self._nodes, np.int32)
        self._graph = (
            self._table[:, 0].copy(),
            np.cumsum([0, *map(len, self._arcs)]).astype(np.int32),
            np.array([source for source, _ in arcs], np.int32),
            np.array([-_PRIOR_WEIGHT * cost for _, cost in arcs], np.float32),
        )

    def align(self, scores: NDArray[np.float32]) -> Alignment | None:
        if (found := best_path(scores, *self._graph)) is None:
            return None
        path, total = found
        states, words, units = self._table[path].T
        unit_frames = np.flatnonzero((units >= 0) & (np.diff(path, prepend=0) != 0))
        spoken = np.flatnonzero(words >= 0)
        bounds = np.searchsorted(words[spoken], np.arange(len(self._words) + 1))
        word_frames = np.stack([spoken[bounds[:-1]], spoken[bounds[1:] - 1] + 1], axis=1)
        return Alignment(
            self._words,
            word_frames.astype(np.int32),
            np.searchsorted(words[unit_frames], np.arange(len(self._words) + 1)).astype(np.int32),
            units[unit_frames].astype(np.int16),
            states.astype(np.int16),
            (total - float(scores.max(axis=1).sum())) / len(spoken),
        )

    def _add(self, node: tuple[int, int, int], before: list[int], cost: float) -> int:
        number = len(self._nodes)
        self._nodes.append(node)
        self._arcs.append([(number, 0.0), *((source, cost) for source in before)])
        return number

    def _pause_after(self, ends: list[int], cost: float) -> list[int]:
        return [*ends, self._add((0, -1, -1), ends, cost)]

"""Which units in which contexts share a state, and the topology that the search sees of it."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.gaussian.tree import ContextTree
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.container import Container

SILENCE = 0
MOST_STATES_PER_UNIT = 3
# What a node may ask about.
BEFORE, UNIT, AFTER = range(3)


@dataclass(frozen=True)
class Tying:
    """See tree.pyx. In the sets a unit is its place in the language's list."""

    nodes: NDArray[np.int16]  # subject, question, branch if no, branch if yes
    questions: NDArray[np.uint8]  # sets, a bit for each member, lowest first
    roots: NDArray[np.int16]
    first_root: NDArray[np.int16]

    @classmethod
    def read(cls, file: Container, unit_count: int, state_count: int) -> "Tying":
        tying = cls(
            file.array("nodes", np.int16, None, 4),
            file.array("questions", np.uint8, None, unit_count // 8 + 1),
            file.array("roots", np.int16, None),
            file.array("first_root", np.int16, unit_count + 1),
        )
        if not tying._is_sound(state_count):
            raise file.damaged("its decision tree leads nowhere")
        return tying

    def arrays(self) -> dict[str, NDArray[Any]]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def _is_sound(self, state_count: int) -> bool:
        branches = self.nodes[:, 2:]
        ranges = (
            (self.nodes[:, 0], BEFORE, AFTER),
            (self.nodes[:, 1], 0, len(self.questions) - 1),
            (branches, -state_count, len(self.nodes) - 1),
            (self.roots, -state_count, len(self.nodes) - 1),
            (self.first_root, 0, len(self.roots)),
            (np.diff(self.first_root), 1, MOST_STATES_PER_UNIT),
        )
        # Branches lead only onwards, so every walk ends.
        onwards = (branches < 0) | (branches > np.arange(len(self.nodes))[:, None])
        return bool(onwards.all()) and all(
            np.all((low <= values) & (values <= high)) for values, low, high in ranges
        )


@dataclass(frozen=True)
class TiedTopology(Topology):
    """`chains` has each unit as it is in a word of its own."""

    tree: ContextTree
    numbers: dict[str, int]

    @classmethod
    def of(cls, units: Sequence[str], tying: Tying, state_count: int) -> "TiedTopology":
        tree, edge = ContextTree(tying), len(units)
        chains = tuple(tree.chain(edge, unit, edge) for unit in range(len(units)))
        numbers = {unit: number for number, unit in enumerate(units)}
        return cls(tuple(units), chains, (SILENCE,), None, state_count, tree, numbers)

    def word_states(self, pronunciation: Sequence[str]) -> list[tuple[int, ...]]:
        units, edge = [self.numbers[unit] for unit in pronunciation], len(self.units)
        return list(map(self.tree.chain, (edge, *units), units, (*units[1:], edge)))

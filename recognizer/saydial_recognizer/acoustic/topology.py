"""How a model lays its units out as states, which is all the search knows of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.scorer import NAT

# In nats, added to a CTC blank. A network that is unsure says blank, which would favour short
# sentences.
BLANK_COST = 2.5

_NEIGHBOURS = 8
_RULED_OUT = 64 * NAT


@dataclass(frozen=True)
class Topology:
    """Each unit is a left-to-right chain of states, and every state may repeat.

    With a `blank` (CTC), that state may also stand after any unit, and must stand between two
    equal states. `silence` is the chain that may stand before, between and after words.
    """

    units: tuple[str, ...]
    chains: tuple[tuple[int, ...], ...]
    silence: tuple[int, ...]
    blank: int | None
    state_count: int

    @classmethod
    def ctc(cls, units: Sequence[str]) -> "Topology":
        """State 0 is the blank, and each unit has one state."""
        chains = tuple((number + 1,) for number in range(len(units)))
        return cls(tuple(units), chains, (0,), 0, len(units) + 1)

    @classmethod
    def three_state(cls, units: Sequence[str]) -> "Topology":
        """State 0 is silence, and each unit has three states."""
        chains = tuple((3 * n + 1, 3 * n + 2, 3 * n + 3) for n in range(len(units)))
        return cls(tuple(units), chains, (0,), None, 3 * len(units) + 1)

    def word_states(self, pronunciation: Sequence[str]) -> list[tuple[int, ...]]:
        """The chain of each unit of one word. A model with context inside words overrides this."""
        return [self._chain_of[unit] for unit in pronunciation]

    def silent_costs(self, steps: int) -> NDArray[np.int32]:
        """[step, state], where nothing but silence can be heard."""
        costs = np.full((steps, self.state_count), _RULED_OUT, np.int32)
        costs[:, self.silence] = 0
        return costs

    def unit_costs(self, costs: NDArray[np.int32]) -> NDArray[np.int32]:
        """From [step, state] to [step, unit, place in its chain], with no word to give a context.

        The best of several neighbours counts, and a short chain repeats its last state.
        """
        return costs[:, self._chains_in_contexts].min(axis=1)

    def rows_of_units(
        self, costs: NDArray[np.int32]
    ) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
        """As `unit_costs`, but a row of steps for each place of each unit, and last for silence.

        With them comes the first row of each unit, of silence, and the number of rows.
        """
        states, first_rows = self._rows
        by_state = np.ascontiguousarray(costs.T)
        rows = by_state[states[0]]
        for in_context in states[1:]:
            np.minimum(rows, by_state[in_context], out=rows)
        return np.vstack([rows, by_state[list(self.silence)].min(axis=0)]), first_rows

    @cached_property
    def _rows(self) -> tuple[NDArray[np.intp], NDArray[np.int32]]:
        lengths = np.array([len(chain) for chain in self.chains])
        is_used = np.arange(lengths.max()) < lengths[:, np.newaxis]
        first_rows = np.cumsum([0, *lengths, 1], dtype=np.int32)
        return self._chains_in_contexts[:, is_used], first_rows

    @cached_property
    def _chains_in_contexts(self) -> NDArray[np.intp]:
        neighbours = self.units[:: max(len(self.units) // _NEIGHBOURS, 1)]
        between = ([self.word_states((n, unit, n))[1] for unit in self.units] for n in neighbours)
        ways, longest = {self.chains, *map(tuple, between)}, max(map(len, self.chains))
        return np.array([[(*c, *c[-1:] * (longest - len(c))) for c in way] for way in ways])

    @cached_property
    def _chain_of(self) -> dict[str, tuple[int, ...]]:
        return dict(zip(self.units, self.chains, strict=True))

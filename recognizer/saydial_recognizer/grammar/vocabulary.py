"""Word models, built as they are first needed: each word's pronunciations as chains of states."""

from array import array
from collections.abc import Iterable, Sequence
from itertools import takewhile

from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.grammar.automaton import fixed
from saydial_recognizer.lexicon import Lexicon

UNSPEAKABLE = -1
END_OF_CHAIN = -1

Variant = tuple[tuple[str, ...], float]
# The same with the numbers of its units, and its cost in 1/64 nat.
Way = tuple[bytes, int]


class Vocabulary:
    """Numbers the words. It only grows, so a number stays good for streams on an older graph."""

    def __init__(self, topology: Topology, lexicon: Lexicon) -> None:
        self.topology = topology
        self.lexicon = lexicon
        # One text may be several words, where a pronunciation was given for them all.
        self.texts: list[str] = []
        # Word n has chains[starts[n]:starts[n + 1]]: for each variant its cost, its states and
        # END_OF_CHAIN.
        self.chains = array("i")
        self.starts = array("i", [0])
        # The unit of each state in use, and of those states that begin one.
        self.unit_of: list[str | None] = [None] * topology.state_count
        self.unit_begun_by = self.unit_of.copy()
        self.words: dict[str, int] = {}
        self.names: dict[str, int] = {}
        self._spelled: dict[tuple[str, tuple[tuple[str, ...], ...]], int] = {}
        self._units = {unit: number for number, unit in enumerate(topology.units)}

    def word(self, text: str, is_name: bool = False) -> int:
        """The number of a word of the lexicon, or UNSPEAKABLE."""
        known = self.names if is_name else self.words
        if text not in known:
            pronounce = self.lexicon.pronounce_name if is_name else self.lexicon.pronounce
            known[text] = self.add(text, [(way.units, way.cost) for way in pronounce(text)])
        return known[text]

    def spelled(self, text: str, pronunciations: Iterable[Sequence[str]]) -> int:
        """The number of a word with pronunciations of its own, or UNSPEAKABLE."""
        key = text, tuple(map(tuple, pronunciations))
        if key not in self._spelled:
            self._spelled[key] = self.add(text, [(units, 0.0) for units in key[1]])
        return self._spelled[key]

    def is_name(self, number: int) -> bool:
        return self.names.get(self.texts[number]) == number

    def ways(self, number: int) -> tuple[Way, ...]:
        """A word's pronunciations, read back from its chains."""
        ways, begun_by = [], self.unit_begun_by
        chains = iter(self.chains[self.starts[number] : self.starts[number + 1]])
        for cost in chains:
            units = (begun_by[state] for state in takewhile(END_OF_CHAIN.__ne__, chains))
            ways.append((self.numbered(filter(None, units)), cost))
        return tuple(ways)

    def numbered(self, units: Iterable[str]) -> bytes:
        return bytes(map(self._units.__getitem__, units))

    def add(self, text: str, variants: Iterable[Variant]) -> int:
        """Number a new word, leaving out variants with units that the model lacks."""
        costs: dict[tuple[int, ...], float] = {}
        for units, cost in variants:
            if units and self._units.keys() >= set(units):
                states = self._states(units)
                costs[states] = min(cost, costs.get(states, cost))
        if not costs:
            return UNSPEAKABLE
        for states, cost in costs.items():
            self.chains.extend((fixed(cost), *states, END_OF_CHAIN))
        self.starts.append(len(self.chains))
        self.texts.append(text)
        return len(self.texts) - 1

    def drop_chains(self) -> None:
        """Free the models of the words so far, which no later graph may then use."""
        self.chains = array("i")
        self.starts = array("i", [0]) * len(self.starts)

    def _states(self, units: tuple[str, ...]) -> tuple[int, ...]:
        chains = self.topology.word_states(units)
        states = sum(chains, ())
        if not all(map(self.unit_of.__getitem__, states)):
            for unit, chain in zip(units, chains, strict=True):
                self.unit_begun_by[chain[0]] = self.unit_begun_by[chain[0]] or unit
                for state in chain:
                    self.unit_of[state] = self.unit_of[state] or unit
        return states

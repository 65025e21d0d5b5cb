"""Word models, built as they are first needed: each word's pronunciations as chains of states."""

from array import array
from collections.abc import Iterable, Sequence

from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.grammar.automaton import fixed
from saydial_recognizer.lexicon import Lexicon

UNSPEAKABLE = -1
END_OF_CHAIN = -1

Variant = tuple[tuple[str, ...], float]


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
        # The pronunciations of the words that came with their own.
        self.own_pronunciations: dict[int, tuple[tuple[str, ...], ...]] = {}
        self._units = frozenset(topology.units)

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
            self.own_pronunciations[self._spelled[key]] = key[1]
        return self._spelled[key]

    def is_name(self, number: int) -> bool:
        return self.names.get(self.texts[number]) == number

    def variants(self, number: int) -> list[Variant]:
        """The ways of saying a word, which are not kept, and so are worked out again."""
        if number in self.own_pronunciations:
            ways = self.own_pronunciations[number]
            return [(units, 0.0) for units in ways if units and self._units.issuperset(units)]
        pronounce = self.lexicon.pronounce_name if self.is_name(number) else self.lexicon.pronounce
        return list(pronounce(self.texts[number]))

    def add(self, text: str, variants: Iterable[Variant]) -> int:
        """Number a new word, leaving out variants with units that the model lacks."""
        costs: dict[tuple[int, ...], float] = {}
        for units, cost in variants:
            if units and self._units.issuperset(units):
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

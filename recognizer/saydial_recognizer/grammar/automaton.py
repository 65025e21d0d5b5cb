"""A rule as a weighted automaton over words, which is what both grammar formats are read into."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.grammar.source import Place

START, FINAL = 0, 1
# An arc's cost has 16 bits, or 511 nats. That holds a link's cost, a pronunciation's, and what
# weight pushing moves, if none is more than this.
MAX_COST = 128 * NAT


def fixed(nats: float) -> int:
    """A cost in the search's integer scale."""
    return round(max(-MAX_COST, min(MAX_COST, nats * NAT)))


@dataclass(frozen=True, slots=True)
class Token:
    """Text to be spoken, with its pronunciations if the grammar gives them."""

    text: str
    pronunciations: tuple[tuple[str, ...], ...] = ()
    place: Place = field(default=Place("", 0), compare=False)
    is_count: bool = False
    """Digits to be said as a whole number, and never as a year or a code."""


@dataclass(frozen=True, slots=True)
class Call:
    rule: str


@dataclass(frozen=True, slots=True)
class Open:
    """Begins a rule or a slot. It does not say which, so that rules can share their beginnings."""


@dataclass(frozen=True, slots=True)
class CloseRule:
    rule: str


@dataclass(frozen=True, slots=True)
class CloseSlot:
    slot: str


@dataclass(frozen=True, slots=True)
class SetSlot:
    slot: str
    value: str


Mark = Open | CloseRule | CloseSlot | SetSlot


class Link(NamedTuple):
    """A null link has no label."""

    label: Hashable
    cost: int
    target: int


class RuleAutomaton:
    """The links that leave each node. None enters START, and none leaves FINAL."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.nodes: list[list[Link]] = [[], []]

    def __len__(self) -> int:
        return sum(map(len, self.nodes))

    def __iter__(self) -> Iterator[Link]:
        return (link for links in self.nodes for link in links)

    def add_node(self) -> int:
        self.nodes.append([])
        return len(self.nodes) - 1

    def add_copy(self, other: "RuleAutomaton") -> int:
        """Take in another's nodes, unconnected. Returns what their numbers have grown by."""
        base = len(self.nodes)
        self.nodes += [
            [Link(label, cost, base + to) for label, cost, to in links] for links in other.nodes
        ]
        return base

    def link(self, source: int, target: int, *labels: Hashable, cost: int = 0) -> None:
        """Join two nodes by a chain of labels, or by a null link."""
        for label in labels[:-1]:
            middle = self.add_node()
            self.nodes[source].append(Link(label, cost, middle))
            source, cost = middle, 0
        self.nodes[source].append(Link(labels[-1] if labels else None, cost, target))

    def call(self, source: int, target: int, rule: str, cost: int = 0) -> None:
        self.link(source, target, Open(), Call(rule), CloseRule(rule), cost=cost)

    def callees(self) -> list[str]:
        return [link.label.rule for link in self if isinstance(link.label, Call)]

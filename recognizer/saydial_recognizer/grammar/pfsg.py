"""Reads SRI's probabilistic finite-state grammars, whose words stand on the nodes."""

import math
from collections.abc import Collection
from typing import NamedTuple

from saydial_recognizer.grammar.automaton import FINAL, START, RuleAutomaton, Token, fixed
from saydial_recognizer.grammar.source import MAX_LINKS, Place, check_links, plain_lines

# A transition holds this many times the natural logarithm of its probability.
_LOG_SCALE = 10000.5
# The null node, and what SRILM writes for pauses and the ends of a sentence.
_SILENT = frozenset({"NULL", "-pau-", "<s>", "</s>"})


class _Field(NamedTuple):
    text: str
    place: Place


class _Definition(NamedTuple):
    place: Place
    nodes: list[_Field]
    initial: int
    final: int
    transitions: list[tuple[int, int, int]]


def read_pfsg(
    text: str, file: str, replaceable: Collection[str]
) -> tuple[dict[str, RuleAutomaton], list[str]]:
    """Every grammar of the file by name, and the name of the first, which is the public one."""
    fields = _Fields(text, file)
    definitions: dict[str, _Definition] = {}
    while fields or not definitions:
        name, place = fields.after("name").take("a name")
        if name in definitions:
            raise place.error(f"{name} is already defined on line {definitions[name].place.line}")
        definitions[name] = _definition(fields, place)
    rules = {*definitions, *replaceable}
    networks = {name: _network(definition, rules) for name, definition in definitions.items()}
    return networks, [next(iter(definitions))]


class _Fields:
    def __init__(self, text: str, file: str) -> None:
        self._place = Place(file, 1)
        self._fields = (
            _Field(field, Place(file, number))
            for number, line in enumerate(plain_lines(text).split("\n"), 1)
            for field in line.split()
        )
        self._next = next(self._fields, None)
        self._links = 0

    def __bool__(self) -> bool:
        return self._next is not None

    def take(self, wanted: str) -> _Field:
        if self._next is None:
            raise self._place.error(f"expected {wanted}, but found the end of the file")
        taken, self._next = self._next, next(self._fields, None)
        self._place = taken.place
        return taken

    def after(self, keyword: str) -> "_Fields":
        text, place = self.take(repr(keyword))
        if text != keyword:
            raise place.error(f"expected {keyword!r}, but found {text[:40]!r}")
        return self

    def number(self, wanted: str) -> float:
        text, place = self.take(wanted)
        try:
            if not math.isnan(number := float(text)):
                return number
        except ValueError:
            pass
        raise place.error(f"expected {wanted}, but found {text[:40]!r}")

    def below(self, limit: int, wanted: str) -> int:
        number = self.number(wanted)
        if not (0 <= number < limit and number.is_integer()):
            raise self._place.error(f"expected {wanted} from 0 to {limit - 1}, not {number:g}")
        return int(number)

    def count(self, keyword: str) -> int:
        """Of nodes or transitions. Each becomes a link, so too many are refused unread."""
        count = self.after(keyword).below(MAX_LINKS + 1, f"a number of {keyword}")
        self._links += count
        check_links(self._place.file, self._links)
        return count


def _definition(fields: _Fields, place: Place) -> _Definition:
    size = fields.count("nodes")
    nodes = [fields.take("a word") for _ in range(size)]
    initial = fields.after("initial").below(size, "a node")
    final = fields.after("final").below(size, "a node")
    transitions = [
        (
            fields.below(size, "a node"),
            fields.below(size, "a node"),
            fixed(-fields.number("a log probability") / _LOG_SCALE),
        )
        for _ in range(fields.count("transitions"))
    ]
    return _Definition(place, nodes, initial, final, transitions)


def _network(definition: _Definition, rules: Collection[str]) -> RuleAutomaton:
    network = RuleAutomaton(definition.place)
    ends = [(network.add_node(), network.add_node()) for _ in definition.nodes]
    for (text, place), (before, after) in zip(definition.nodes, ends, strict=True):
        if text in _SILENT:
            network.link(before, after)
        elif text in rules:
            network.call(before, after, text)
        else:
            network.link(before, after, Token(text, place=place))
    network.link(START, ends[definition.initial][0])
    network.link(ends[definition.final][1], FINAL)
    for source, target, cost in definition.transitions:
        network.link(ends[source][1], ends[target][0], cost=cost)
    return network

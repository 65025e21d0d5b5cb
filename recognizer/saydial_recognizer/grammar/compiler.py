"""Compiles a grammar for one model and lexicon: a graph of states for each rule that remains."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Protocol

from saydial_recognizer.grammar.asides import Asides
from saydial_recognizer.grammar.automaton import (
    FINAL,
    Call,
    CloseRule,
    Mark,
    Open,
    RuleAutomaton,
    Token,
    fixed,
)
from saydial_recognizer.grammar.entry_list import EntryList
from saydial_recognizer.grammar.grammar import Grammar
from saydial_recognizer.grammar.graph import Graph, Kind
from saydial_recognizer.grammar.optimise import optimise, trim
from saydial_recognizer.grammar.source import MAX_LINKS
from saydial_recognizer.grammar.vocabulary import UNSPEAKABLE, Vocabulary

# A rule is inlined if all its copies together add no more links than this.
_INLINE_LINKS = 400

Row = tuple[int, int, int, int, int]


class GraphSettings(Protocol):
    """The part of the search's settings that shapes the graphs."""

    @property
    def optimise(self) -> bool: ...
    @property
    def noise_cost(self) -> float | None: ...
    @property
    def noise_onset_cost(self) -> float: ...


@dataclass(frozen=True)
class CompiledGrammar:
    """Immutable: each change makes a new one, which shares all graphs but one with the old."""

    # The search starts in the first, which calls the active rules.
    graphs: tuple[Graph, ...]
    rule_numbers: dict[str, int]
    marks: dict[Mark, int]
    vocabulary: Vocabulary
    # Before the sentence, and after it.
    asides: tuple[Asides, Asides]
    lists: dict[str, EntryList] = field(default_factory=dict)

    @cached_property
    def marks_by_number(self) -> tuple[Mark, ...]:
        return tuple(self.marks)

    def with_list(self, rule: str, entries: EntryList) -> "CompiledGrammar":
        graphs = list(self.graphs)
        if rule in self.rule_numbers:
            graphs[self.rule_numbers[rule]] = entries.graph
        return replace(self, graphs=tuple(graphs), lists=self.lists | {rule: entries})

    def with_active(self, rules: Iterable[str], settings: GraphSettings) -> "CompiledGrammar":
        """Make the outermost graph: one of the rules, between any noise, fillers and politeness."""
        start, before, opened, after, end, unused = range(6)
        rows: list[Row] = [
            (start, before, Kind.SKIP, 0, 0),
            (before, opened, Kind.MARK, self.marks[Open()], 0),
            (after, end, Kind.SKIP, 0, 0),
            (end, end, Kind.END, 0, 0),
        ]
        for rule in rules:
            rows.append((opened, unused, Kind.CALL, self.rule_numbers[rule], 0))
            rows.append((unused, after, Kind.MARK, self.marks[CloseRule(rule)], 0))
            unused += 1
        rows += pause_rows(self.vocabulary, after, end, unused)
        if settings.noise_cost is not None:
            cost = fixed(settings.noise_onset_cost)
            rows += [(start, before, Kind.NOISE, 0, cost), (after, end, Kind.NOISE, 0, cost)]
            # Dear enough that "oh" is a digit wherever the grammar can take one.
            for node, asides in zip((before, after), self.asides, strict=True):
                rows += [(node, node, Kind.ASIDE, word, 2 * cost) for word in asides.words]
        return replace(self, graphs=(Graph(rows, self.vocabulary), *self.graphs[1:]))


def compile_grammar(
    grammar: Grammar, vocabulary: Vocabulary, settings: GraphSettings
) -> CompiledGrammar:
    networks = {name: _in_words(grammar.rules[name], vocabulary) for name in grammar.order}
    if settings.optimise:
        _optimise_all(networks, grammar.replaceable)
    names = list(grammar.public)
    numbers = {name: number for number, name in enumerate(names, 1)}
    for name in names:
        trim(networks[name])
        for callee in networks[name].callees():
            if callee not in numbers:
                names.append(callee)
                numbers[callee] = len(names)
    outermost: list[Mark] = [Open(), *map(CloseRule, grammar.public)]
    marks = {mark: number for number, mark in enumerate(outermost)}
    rows = [[], *(_rows(networks[name], numbers, marks) for name in names)]
    graphs = tuple(Graph(links, vocabulary, settings.optimise) for links in rows)
    asides = Asides(vocabulary, is_after=False), Asides(vocabulary, is_after=True)
    compiled = CompiledGrammar(graphs, numbers, marks, vocabulary, asides)
    return compiled.with_active(grammar.public, settings)


def _in_words(network: RuleAutomaton, vocabulary: Vocabulary) -> RuleAutomaton:
    """A copy in which each token has become the numbers of its words."""
    copy = RuleAutomaton(network.place)
    copy.nodes = [[] for _ in network.nodes]
    known: dict[Hashable, list[int]] = {}
    for node, links in enumerate(network.nodes):
        for label, cost, target in links:
            if isinstance(label, Token) and label not in known:
                known[label] = _words(label, vocabulary)
            copy.link(node, target, *known.get(label, [label]), cost=cost)
    return copy


def _words(token: Token, vocabulary: Vocabulary) -> list[int]:
    lexicon = vocabulary.lexicon
    words = lexicon.words(lexicon.rules.cardinal(int(token.text)) if token.is_count else token.text)
    if token.pronunciations:
        for units in token.pronunciations:
            for unit in units or ("",):
                if unit not in vocabulary.topology.units:
                    raise token.place.error(f"{unit!r} in {token.text!r} is no unit of this model")
        return [vocabulary.spelled(" ".join(words) or token.text, token.pronunciations)]
    numbers = [vocabulary.word(word) for word in words]
    if UNSPEAKABLE in numbers or not numbers:
        raise token.place.error(f"cannot pronounce {token.text!r}; give its units between slashes")
    return numbers


def _optimise_all(networks: dict[str, RuleAutomaton], replaceable: frozenset[str]) -> None:
    """`networks` has each rule after those it calls."""
    uses = Counter(callee for network in networks.values() for callee in network.callees())
    inlined: dict[str, RuleAutomaton] = {}
    budget = MAX_LINKS
    for name, network in networks.items():
        optimise(network, inlined)
        size = len(network)
        small = size * (uses[name] - 1) <= _INLINE_LINKS and size * uses[name] <= budget
        if small and name not in replaceable:
            inlined[name] = network
            budget -= size * uses[name]


def _rows(network: RuleAutomaton, rules: dict[str, int], marks: dict[Mark, int]) -> list[Row]:
    rows: list[Row] = [(FINAL, FINAL, Kind.RETURN, 0, 0)]
    for node, links in enumerate(network.nodes):
        for label, cost, target in links:
            if isinstance(label, int):
                rows.append((node, target, Kind.WORD, label, cost))
            elif isinstance(label, Call):
                rows.append((node, target, Kind.CALL, rules[label.rule], cost))
            elif isinstance(label, Mark):
                rows.append((node, target, Kind.MARK, marks.setdefault(label, len(marks)), cost))
            else:
                rows.append((node, target, Kind.SKIP, 0, cost))
    return rows


def pause_rows(vocabulary: Vocabulary, source: int, target: int, unused_node: int) -> list[Row]:
    silence = vocabulary.topology.silence
    nodes = [source, *range(unused_node, unused_node + len(silence) - 1), target]
    return [(nodes[n], nodes[n + 1], Kind.PAUSE, state, 0) for n, state in enumerate(silence)]

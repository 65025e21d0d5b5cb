"""Reads the best paths of a finished search as hypotheses: words, parse tree and slots."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import islice, product

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.grammar.automaton import CloseRule, CloseSlot, Open, SetSlot
from saydial_recognizer.grammar.compiler import CompiledGrammar
from saydial_recognizer.grammar.graph import Kind
from saydial_recognizer.result import Hypothesis, ParseNode, Result, Segment, Word
from saydial_recognizer.search.paths import Path, Paths
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.search.transcript import join_words, timed_words
from saydial_recognizer.search.viterbi import Search

# The most hypotheses that sound just like the best one.
MAX_HOMOPHONES = 1000
# Paths can differ in nothing that a hypothesis shows. This many are read for each alternative.
_PATHS_EACH = 16
# Once there are enough alternatives, other spellings of them are sought only this far behind.
_HOMOPHONE_MARGIN = 4 * NAT


class Reader:
    def __init__(
        self, search: Search, grammar: CompiledGrammar, step_ms: int, settings: SearchSettings
    ) -> None:
        self._search = search
        self._grammar = grammar
        self._step_ms = step_ms
        self._alternatives = settings.alternatives
        self._blank_cost = settings.blank_cost

    def result(self, end: int | None) -> Result:
        """The paths that lead to the record `end`. Their confidence is left for others to set."""
        search = self._search
        paths = [] if end is None else self._paths(end)
        distinct: dict[Hashable, Hypothesis] = {}
        for path in paths:
            limit = MAX_HOMOPHONES if path.sounds == paths[0].sounds else self._alternatives
            for key, hypothesis in islice(self._hypotheses(path), limit):
                if key not in distinct or hypothesis.cost < distinct[key].cost:
                    distinct[key] = hypothesis
        segments = paths[0].segments if paths else []
        unit_of = self._grammar.vocabulary.unit_of
        alignment = tuple(
            Segment(unit_of[state], state, start, stop, excess / NAT)
            for state, start, stop, excess in segments
            if start < search.steps
        )
        free_cost = search.free_cost / NAT
        has_blank = self._grammar.vocabulary.topology.blank is not None
        return Result(
            tuple(sorted(distinct.values(), key=lambda hypothesis: hypothesis.cost)),
            complete=bool(segments) and segments[-1][1] < search.steps,
            steps=search.steps,
            free_cost=free_cost,
            sound_gain=search.steps * self._blank_cost - free_cost if has_blank else 0.0,
            worst_unit_cost=max((each.excess_cost for each in alignment if each.unit), default=0.0),
            alignment=alignment,
            peak_active_states=search.peak_active,
            mean_active_states=search.total_active / max(search.steps, 1),
        )

    def _paths(self, end: int) -> list[Path]:
        """All paths of the best sounds, if some word of theirs was heard and not made up."""
        paths: list[Path] = []
        sounds: set[tuple[int, ...]] = set()
        for path in islice(
            Paths(self._search.backtrace, end), _PATHS_EACH * self._alternatives + 64
        ):
            if not any(k == Kind.WORD and at < self._search.steps for k, _, at, _ in path.labels):
                if paths:
                    continue
                break
            if path.sounds in sounds or len(sounds) < self._alternatives:
                paths.append(path)
                sounds.add(path.sounds)
            elif path.margin > paths[0].margin + _HOMOPHONE_MARGIN:
                break
        return paths

    def _hypotheses(self, path: Path) -> Iterator[tuple[Hashable, Hypothesis]]:
        """One for each choice among the entries that share the path's words, with its identity."""
        search, grammar = self._search, self._grammar
        groups, size_cost = [], 0.0
        for index, (kind, group, _, _) in enumerate(path.labels):
            if kind == Kind.ENTRY:
                closing = grammar.marks_by_number[path.labels[index + 1][1]]
                assert isinstance(closing, CloseRule)
                groups.append(grammar.lists[closing.rule].members(group))
                size_cost += grammar.lists[closing.rule].size_cost
        total = search.free_cost + search.offset + path.margin
        # By way of a list: CPython hoards thousands of the tuples that grew from an iterator.
        units = (*filter(None, map(grammar.vocabulary.unit_begun_by.__getitem__, path.sounds)),)
        numbers = (*[number for kind, number, _, _ in path.labels if kind == Kind.WORD],)
        for choice in product(*groups):
            values = tuple([value for value, _ in choice])
            words, tree, slots = self._parse(path, values)
            text = join_words([word.text for word in words])
            hypothesis = Hypothesis(
                text,
                tuple(words),
                slots,
                tree=tree,
                acoustic_cost=(total - path.grammar_cost) / NAT,
                grammar_cost=(path.grammar_cost + sum(extra for _, extra in choice)) / NAT,
                noise_cost=path.noise_cost / NAT,
                size_cost=size_cost,
                units=units,
                word_numbers=numbers,
            )
            yield (text, frozenset(slots.items()), values, tree.rule), hypothesis

    def _parse(
        self, path: Path, values: Sequence[str | None]
    ) -> tuple[list[Word], ParseNode, dict[str, str]]:
        texts, marks = self._grammar.vocabulary.texts, self._grammar.marks_by_number
        step_ms, steps = self._step_ms, self._search.steps
        words: list[Word] = []
        slots: dict[str, str] = {}
        # The tree's finished parts; and for each open rule or slot, the parts and words before it.
        parts: list[ParseNode | Word] = []
        opened: list[tuple[int, int]] = []
        remaining, value = iter(values), None
        for kind, number, start, end in path.labels:
            if kind == Kind.WORD:
                new = timed_words(
                    texts[number], min(start, steps) * step_ms, min(end, steps) * step_ms
                )
                words += new
                parts += new
                continue
            if kind == Kind.ENTRY:
                value = next(remaining)
                continue
            # By keyword: CPython 3.11 caches a new string for every match by position.
            match marks[number]:
                case Open():
                    opened.append((len(parts), len(words)))
                case CloseRule(rule=rule):
                    first, _ = opened.pop()
                    parts[first:] = [ParseNode(rule, tuple(parts[first:]), value)]
                    value = None
                case CloseSlot(slot=slot):
                    first, first_word = opened.pop()
                    if (entry_value := _value(parts[first:])) is not None:
                        slots[slot] = entry_value
                    elif first_word < len(words):
                        slots[slot] = join_words([word.text for word in words[first_word:]])
                case SetSlot(slot=slot, value=constant):
                    slots[slot] = constant
        assert isinstance(parts[0], ParseNode)
        return words, parts[0], slots


def _value(parts: Sequence[ParseNode | Word]) -> str | None:
    """The value of the entry that is all there is to these parts."""
    while len(parts) == 1 and isinstance(parts[0], ParseNode):
        if parts[0].value is not None:
            return parts[0].value
        parts = parts[0].children
    return None

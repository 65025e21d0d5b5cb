"""Gathers the passages of a dictation into its result: the N best, and choices for each word."""

import heapq
import math
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, product
from typing import NamedTuple

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.dictation.links import word_links
from saydial_recognizer.dictation.ngram_search import NGramSearch
from saydial_recognizer.dictation.word_graph import WordGraph
from saydial_recognizer.dictation.word_loop import CLASSES, WordLoop
from saydial_recognizer.grammar.graph import Kind
from saydial_recognizer.language_model.model import FIRST_WORD, LanguageModel
from saydial_recognizer.result import Hypothesis, Result, Word
from saydial_recognizer.search.paths import Path, Paths
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.search.transcript import join_words, timed_words

# How many paths of each passage a larger model rescores, and its cost for a word that it lacks.
RESCORED_PATHS = 100
_UNKNOWN_WORD_COST = 20 * NAT
_MAX_CHOICES = 8


@dataclass(frozen=True)
class Draft(Result):
    """The confidence of a hypothesis is its share among those given: none may be right."""

    # For each word of the best hypothesis, others that may have been said there, best first.
    choices: tuple[tuple[str, ...], ...] = ()
    graph: WordGraph | None = None


class _Reading(NamedTuple):
    """One path through a passage, after a reading of the passages before. Costs are in 1/64 nat."""

    cost: float
    grammar_cost: float
    words: list[Word]
    before: "_Reading | None" = None

    def after(self, before: "_Reading") -> "_Reading":
        costs = before.cost + self.cost, before.grammar_cost + self.grammar_cost
        return _Reading(*costs, self.words, before)

    def all_words(self) -> tuple[Word, ...]:
        passages, reading = [], self
        while reading.before:
            passages.append(reading.words)
            reading = reading.before
        return tuple(word for words in reversed(passages) for word in words)


class Drafter:
    def __init__(
        self,
        loop: WordLoop,
        settings: SearchSettings,
        step_ms: int,
        rescoring_model: LanguageModel | None,
        keep_graph: bool,
    ) -> None:
        self._loop = loop
        self._settings = settings
        self._step_ms = step_ms
        self._rescoring_model = rescoring_model
        self._graph = WordGraph.empty(settings) if keep_graph else None
        self._readings = [_Reading(0, 0, [])]
        self._choices: list[tuple[str, ...]] = []
        # The best reading of the passages so far.
        self.text = ""

    def add_passage(self, search: NGramSearch, end: int | None) -> None:
        if end is None:
            return
        wanted = self._settings.alternatives
        distinct: dict[str, _Reading] = {}
        for reading in sorted(self._passage_readings(search, end), key=lambda r: r.cost):
            distinct.setdefault(join_words(word.text for word in reading.words), reading)
        readings = list(distinct.values())[:wanted]
        joined = (new.after(old) for old, new in product(self._readings, readings))
        self._readings = heapq.nsmallest(wanted, joined, key=lambda reading: reading.cost)
        self.text = join_words(filter(None, [self.text, next(iter(distinct))]))

        self._choices += self._word_choices(readings[0].words, search, end)
        if self._graph:
            self._graph.add_passage(search, end, self._loop.text, self._step_ms)

    def draft(self, search: NGramSearch) -> Draft:
        best = self._readings[0].cost
        odds = [math.exp((best - reading.cost) / NAT) for reading in self._readings]
        hypotheses: dict[str, Hypothesis] = {}
        for reading, share in zip(self._readings, odds, strict=True):
            words = reading.all_words()
            hypothesis = Hypothesis(
                join_words(word.text for word in words),
                words,
                confidence=share / sum(odds),
                acoustic_cost=(search.free_cost + reading.cost - reading.grammar_cost) / NAT,
                grammar_cost=reading.grammar_cost / NAT,
            )
            hypotheses.setdefault(hypothesis.text, hypothesis)
        return Draft(
            tuple(hypotheses.values()) if self.text else (),
            steps=search.steps,
            free_cost=search.free_cost / NAT,
            peak_active_states=search.peak_active,
            mean_active_states=search.total_active / max(search.steps, 1),
            choices=tuple(self._choices),
            graph=self._graph,
        )

    def written(self, path: Path, steps: int) -> list[Word]:
        """The words of a path. A member of a class is written as its value, if it has one."""
        step_ms = self._step_ms
        words: list[Word] = []
        word_class = first = 0
        for kind, number, start, end in path.labels:
            if kind == Kind.WORD:
                times = min(start, steps) * step_ms, min(end, steps) * step_ms
                words += timed_words(self._loop.text(number), *times)
            elif kind == Kind.MARK:
                word_class, first = number, len(words)
            elif (value := self._loop.classes[word_class].members(number)[0][0]) and words[first:]:
                words[first:] = [Word(value, words[first].start_ms, words[-1].end_ms)]
        return words

    def _passage_readings(self, search: NGramSearch, end: int) -> Iterator[_Reading]:
        # Mandarin can be cut into words in many ways that are written alike.
        count = 4 * self._settings.alternatives
        if self._rescoring_model:
            count = max(count, RESCORED_PATHS)
        for path in islice(Paths(search.backtrace, end), count):
            change = self._rescored(path) * self._settings.language_weight
            cost = search.offset + path.margin + change
            yield _Reading(cost, path.grammar_cost + change, self.written(path, search.steps))

    def _word_choices(
        self, words: list[Word], search: NGramSearch, end: int
    ) -> Iterator[tuple[str, ...]]:
        """A link of the word graph is a choice for a word if each covers most of the other."""
        starts = [word.start_ms for word in words]
        margins: list[dict[int, int]] = [{} for _ in words]
        for _, _, other, first, last, _, _, margin in word_links(search.backtrace, end):
            since, until = first * self._step_ms, last * self._step_ms
            if other >= 0 and (index := bisect(starts, (since + until) // 2) - 1) >= 0:
                _, start, stop = words[index]
                if 2 * (min(stop, until) - max(start, since)) > max(stop - start, until - since):
                    margins[index][other] = min(margin, margins[index].get(other, margin))
        for word, others in zip(words, margins, strict=True):
            texts = dict.fromkeys(map(self._loop.text, sorted(others, key=others.__getitem__)))
            yield tuple(text for text in texts if text != word.text.lower())[:_MAX_CHOICES]

    def _rescored(self, path: Path) -> int:
        """What the larger model charges for a path, less what the first one did."""
        first, larger = self._loop.language_model, self._rescoring_model
        if larger is None:
            return 0
        words, in_class = [], False
        for kind, number, _, _ in path.labels:
            if kind != Kind.WORD:
                in_class = kind == Kind.MARK and number in CLASSES
                words += [number] if kind == Kind.MARK else []
            elif not in_class:
                words.append(self._loop.model_words[number])
        same_words = [w if w < FIRST_WORD else larger.index(first.word(w)) for w in words]
        return _sentence_cost(larger, same_words) - _sentence_cost(first, words)


def _sentence_cost(model: LanguageModel, words: list[int]) -> int:
    total, state = 0, model.graph.start_state
    for word in words:
        cost, state = model.graph.follow(state, word) if word >= 0 else (_UNKNOWN_WORD_COST, 0)
        total += cost
    return total

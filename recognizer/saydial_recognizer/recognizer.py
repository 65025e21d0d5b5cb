"""Recognition against a grammar: one shared recognizer, and a cheap stream for each utterance."""

import threading
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import AcousticModel
from saydial_recognizer.acoustic.scorer import Scorer
from saydial_recognizer.acoustic.transform import FeatureTransform
from saydial_recognizer.errors import GrammarError
from saydial_recognizer.grammar.compiler import CompiledGrammar, compile_grammar
from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.grammar.entry_list import EntryList
from saydial_recognizer.grammar.grammar import Grammar
from saydial_recognizer.grammar.graph import Kind
from saydial_recognizer.grammar.vocabulary import Vocabulary
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.result import Result
from saydial_recognizer.search.hypotheses import Reader
from saydial_recognizer.search.paths import Path
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.search.stream import BaseStream
from saydial_recognizer.search.transcript import join_words
from saydial_recognizer.search.viterbi import Search
from saydial_recognizer.verification.confidence import Calibration, calibration_of

_DEFAULTS = SearchSettings()


class Recognizer:
    """A grammar compiled for a model. Any thread may call any method at any time.

    A change holds for the streams opened after it; those already open keep the grammar they had.
    """

    def __init__(
        self,
        model: AcousticModel,
        grammar: Grammar,
        lexicon: Lexicon | None = None,
        settings: SearchSettings = _DEFAULTS,
    ) -> None:
        self.model = model
        self.grammar = grammar
        self.settings = settings
        self._changing = threading.Lock()
        vocabulary = Vocabulary(model.topology, lexicon or Lexicon(model.language))
        self._compiled = compile_grammar(grammar, vocabulary, settings)

    @property
    def state_count(self) -> int:
        """The size of the compiled grammar: the states in all its graphs."""
        return sum(graph.state_count for graph in self._compiled.graphs)

    def replace_rule(self, rule: str, entries: Iterable[Entry]) -> list[Entry]:
        """Make a replaceable rule match any one of `entries`. Return those that cannot be said."""
        if rule not in self.grammar.replaceable:
            raise GrammarError(f"<{rule}> was not declared replaceable")
        with self._changing:
            compiled = EntryList(entries, self._compiled.vocabulary, self.settings.optimise)
            self._compiled = self._compiled.with_list(rule, compiled)
        return compiled.unspeakable

    def activate(self, rules: Iterable[str]) -> None:
        """Listen for these public rules only. At first all are active."""
        active = dict.fromkeys(rules)
        for rule in active:
            if rule not in self.grammar.public:
                raise GrammarError(f"<{rule}> is not a public rule")
        with self._changing:
            self._compiled = self._compiled.with_active(active, self.settings)

    def stream(
        self, transform: FeatureTransform | None = None, *, scorer: Scorer | None = None
    ) -> "Stream":
        """Begin an utterance. A `scorer` stands in for the model's, such as to replay costs."""
        scorer = scorer or self.model.scorer(transform)
        calibration = calibration_of(self.model)
        settings = self.settings.with_effort(self.model.search_effort)
        return Stream(self._compiled, scorer, self.model.step_ms, settings, calibration)

    def recognize(
        self, samples: NDArray[np.int16], transform: FeatureTransform | None = None
    ) -> Result:
        stream = self.stream(transform)
        stream.accept(samples)
        return stream.finish()


class Stream(BaseStream[Result]):
    def __init__(
        self,
        grammar: CompiledGrammar,
        scorer: Scorer,
        step_ms: int,
        settings: SearchSettings,
        calibration: Calibration,
    ) -> None:
        topology = grammar.vocabulary.topology
        super().__init__(Search(grammar.graphs, scorer, topology, step_ms, settings))
        self._calibration = calibration
        self._texts = grammar.vocabulary.texts
        self._reader = Reader(self._search, grammar, step_ms, settings)

    def _text(self, path: Path) -> str:
        return join_words(self._texts[n] for kind, n, _, _ in path.labels if kind == Kind.WORD)

    def _result(self, end: int | None) -> Result:
        return self._calibration.rate(self._reader.result(end))

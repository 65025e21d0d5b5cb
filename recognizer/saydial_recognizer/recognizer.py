"""Recognition against a grammar: one shared recognizer, and a cheap stream for each utterance."""

import threading
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import AcousticModel
from saydial_recognizer.acoustic.recorder import Recorder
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
from saydial_recognizer.result import LONGEST_UTTERANCE_MS, Result
from saydial_recognizer.search.hypotheses import Reader
from saydial_recognizer.search.paths import Path
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.search.stream import BaseStream
from saydial_recognizer.search.transcript import join_words
from saydial_recognizer.search.viterbi import Search
from saydial_recognizer.verification.chain import Chain
from saydial_recognizer.verification.rescorer import Rescorer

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
        # For the `Chain` that follows the first search.
        self.rescorers: Sequence[Rescorer] = ()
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
        self,
        transform: FeatureTransform | None = None,
        *,
        scorer: Scorer | None = None,
        least_hope: float = 0.0,
        verify: bool = True,
    ) -> "Stream":
        """Begin an utterance. A `scorer` stands in for the model's, such as to replay costs.

        `least_hope` is for the `Chain` that follows the first search. Without
        `verify` there is no second pass and no rival: that is for spotting words in other speech.
        """
        grammar, settings = self._compiled, self.settings.with_effort(self.model.search_effort)
        chain = Chain(self.model, grammar, settings, self.rescorers, least_hope, verify)
        scorer = scorer or self.model.scorer(transform)
        return Stream(grammar, scorer, self.model.step_ms, settings, chain)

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
        chain: Chain,
    ) -> None:
        self._most_steps = LONGEST_UTTERANCE_MS // step_ms
        self._costs = Recorder(scorer, self._most_steps if chain.is_thorough else 0)
        self._audio = [np.zeros(0, np.int16)]
        topology = grammar.vocabulary.topology
        super().__init__(Search(grammar.graphs, self._costs, topology, step_ms, settings))
        self._chain = chain
        self._texts = grammar.vocabulary.texts
        self._reader = Reader(self._search, grammar, step_ms, settings)

    def anticipate(self) -> None:
        with self._searching:
            if self._search.pause_ms and not (self._finished or self._is_too_long):
                self._chain.anticipate(self._costs.table, self._samples())

    @property
    def _is_too_long(self) -> bool:
        return self._search.steps > self._most_steps

    def _accepted(self, samples: NDArray[np.int16]) -> None:
        if not self._is_too_long:
            self._audio.append(samples.copy())

    def _samples(self) -> NDArray[np.int16]:
        """All the audio, or none if it is too long."""
        self._audio = [self._audio[0][:0] if self._is_too_long else np.concatenate(self._audio)]
        return self._audio[0]

    def _text(self, path: Path) -> str:
        return join_words(self._texts[n] for kind, n, _, _ in path.labels if kind == Kind.WORD)

    def _result(self, end: int | None) -> Result:
        found = self._reader.result(end)
        found = replace(found, samples=self._samples(), too_long=self._is_too_long)
        return self._chain.verify(found, self._costs.table)

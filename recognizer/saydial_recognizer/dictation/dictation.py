"""Recognition of free speech: one shared `Dictation`, and a stream for each message."""

import threading
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import AcousticModel, ScoringModel
from saydial_recognizer.acoustic.scorer import Scorer, TableScorer
from saydial_recognizer.acoustic.transform import FeatureTransform
from saydial_recognizer.dictation.draft import Draft, Drafter
from saydial_recognizer.dictation.ngram_search import NGramSearch
from saydial_recognizer.dictation.word_loop import WordLoop
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.grammar.entry_list import EntryList
from saydial_recognizer.grammar.vocabulary import Vocabulary
from saydial_recognizer.language_model.model import (
    CONTACT,
    USER_WORD,
    LanguageModel,
    load_language_model,
)
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.result import Result
from saydial_recognizer.search.paths import Path
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.search.stream import BaseStream
from saydial_recognizer.search.transcript import join_words

DICTATION_SETTINGS = SearchSettings(
    beam=15.0,
    max_active=1500,
    min_active=600,
    spread=12.0,
    alternatives=10,
    alternatives_beam=6.0,
    blank_cost=1.5,
    language_weight=1.0,
    noise_cost=None,
)
# In nats, on top of the settings': the careful model is surer of its blanks.
_CAREFUL_BLANK_COST = 1.0


class Dictation:
    """A language model compiled for an acoustic model. Any thread may call any method.

    `lexicon` pronounces the contacts and the user's words. A `rescoring_model`, which is meant to
    be larger, reorders the best paths once the search has found them.
    """

    def __init__(
        self,
        model: AcousticModel,
        language_model: LanguageModel | None = None,
        lexicon: Lexicon | None = None,
        settings: SearchSettings = DICTATION_SETTINGS,
        rescoring_model: LanguageModel | None = None,
    ) -> None:
        language_model = language_model or load_language_model(model.language)
        for given in filter(None, (language_model, rescoring_model)):
            if given.language != model.language:
                raise RecognizerError(
                    f"the language model is for '{given.language}', not '{model.language}'"
                )
        self.model = model
        self.settings = settings
        self._rescoring_model = rescoring_model
        self._changing = threading.Lock()
        vocabulary = Vocabulary(model.topology, lexicon or Lexicon(model.language))
        self._loop = WordLoop.build(language_model, vocabulary, settings.language_weight)

    def replace_contacts(self, entries: Iterable[Entry]) -> list[Entry]:
        """Let these be said wherever a name can. Return those that cannot be pronounced."""
        return self._replace(CONTACT, entries)

    def replace_user_words(self, entries: Iterable[Entry]) -> list[Entry]:
        """Add these to the language model's words. Return those that cannot be pronounced."""
        return self._replace(USER_WORD, entries)

    def stream(
        self,
        transform: FeatureTransform | None = None,
        keep_graph: bool = False,
        *,
        scorer: Scorer | None = None,
    ) -> "DictationStream":
        """Unless the word graph is kept, memory grows only with the text.

        The first pass shows the words as they come, and the careful one, if any, has the last say.
        """
        first = self._pass(self.model, scorer or self.model.scorer(transform), keep_graph)
        if not scorer and (careful := self.model.careful):
            first.second = self._pass(careful, careful.scorer(), keep_graph)
        return first

    def recognize(
        self,
        samples: NDArray[np.int16],
        transform: FeatureTransform | None = None,
        keep_graph: bool = False,
    ) -> Draft:
        model = self.model.careful or self.model
        stream = self._pass(model, model.scorer(transform), keep_graph)
        stream.accept(samples)
        return stream.finish()

    def recognize_again(
        self, result: Result, transform: FeatureTransform | None = None, keep_graph: bool = False
    ) -> Draft:
        """The speech that a grammar has heard, on the careful costs if it needed those."""
        if result.careful is None or not self.model.careful:
            return self.recognize(result.samples, transform, keep_graph)
        return self._pass(self.model.careful, TableScorer(result.careful), keep_graph).finish()

    def _pass(self, model: ScoringModel, scorer: Scorer, keep_graph: bool) -> "DictationStream":
        loop, settings, step_ms = self._loop, self.settings, model.step_ms
        if model is not self.model:
            settings = replace(settings, blank_cost=settings.blank_cost + _CAREFUL_BLANK_COST)
        drafter = Drafter(loop, settings, step_ms, self._rescoring_model, keep_graph)
        search = NGramSearch(loop, scorer, step_ms, settings, drafter.add_passage)
        return DictationStream(search, drafter)

    def _replace(self, word_class: int, entries: Iterable[Entry]) -> list[Entry]:
        with self._changing:
            compiled = EntryList(entries, self._loop.vocabulary)
            self._loop = self._loop.with_class(word_class, compiled)
        return compiled.unspeakable


class DictationStream(BaseStream[Draft]):
    _search: NGramSearch

    def __init__(self, search: NGramSearch, drafter: Drafter) -> None:
        super().__init__(search)
        self._drafter = drafter
        self.second: DictationStream | None = None

    def _accepted(self, samples: NDArray[np.int16]) -> None:
        if self.second:
            self.second.accept(samples)

    def _text(self, path: Path) -> str:
        words = [word.text for word in self._drafter.written(path, self._search.steps)]
        return join_words(filter(None, [self._drafter.text, *words]))

    def _result(self, end: int | None) -> Draft:
        if self.second:
            return self.second.finish()
        self._drafter.add_passage(self._search, end)
        return self._drafter.draft(self._search)

"""What a language model is mixed from: text, lists of words, and other models."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Protocol

import numpy as np

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.language_model.arpa import is_arpa, read_arpa
from saydial_recognizer.language_model.lines import read_lines
from saydial_recognizer.language_model.model import (
    SPECIAL_WORDS,
    USER_WORD,
    LanguageModel,
    load_language_model,
)
from saydial_recognizer.language_model.ngram.estimation import estimate
from saydial_recognizer.language_model.ngram.listing import Rows, from_rows
from saydial_recognizer.language_model.ngram.packing import unpack
from saydial_recognizer.language_model.ngram.tables import SENTENCE_END, SENTENCE_START, NGrams
from saydial_recognizer.language_model.sentences import dictated
from saydial_recognizer.language_model.vocabulary import Vocabulary
from saydial_recognizer.lexicon import Lexicon, simplify


class Source(Protocol):
    def frequencies(self) -> Mapping[str, float]:
        """How often each word occurs, on any scale."""

    def model(self, vocabulary: Vocabulary, order: int) -> NGrams: ...


class Text:
    def __init__(self, sentences: Iterable[Sequence[str]]) -> None:
        numbers: dict[str, int] = defaultdict(count(len(SPECIAL_WORDS)).__next__)
        numbers.update(zip(SPECIAL_WORDS, count(), strict=False))
        tokens = array("i")
        for words in sentences:
            tokens.extend((SENTENCE_START, *map(numbers.__getitem__, words), SENTENCE_END))
        self._words, self._tokens = list(numbers), np.array(tokens, np.int32)

    def __len__(self) -> int:
        """The number of words."""
        return int(np.count_nonzero(self._tokens > SENTENCE_START))

    def frequencies(self) -> Mapping[str, float]:
        counts = np.bincount(self._tokens, minlength=len(self._words))
        return dict(zip(self._words, counts.tolist(), strict=True))

    def tokens(self, vocabulary: Vocabulary) -> np.ndarray:
        """The text as a token stream, in which one word may have become several."""
        spellings = [vocabulary.spell(word) for word in self._words]
        lengths = np.array([len(spelling) for spelling in spellings])
        taken = lengths[self._tokens]
        shifts = np.cumsum(lengths)[self._tokens] - np.cumsum(taken)
        return np.concatenate(spellings)[shifts.repeat(taken) + np.arange(taken.sum())]

    def model(self, vocabulary: Vocabulary, order: int) -> NGrams:
        return estimate(self.tokens(vocabulary), vocabulary.frequencies, order)


class WordList:
    def __init__(self, frequencies: Mapping[str, float]) -> None:
        self._frequencies = frequencies

    def frequencies(self) -> Mapping[str, float]:
        return self._frequencies

    def model(self, vocabulary: Vocabulary, order: int) -> NGrams:
        shares = vocabulary.shares(self._frequencies)
        shares[SENTENCE_END] = vocabulary.frequencies[SENTENCE_END]
        return NGrams(shares / shares.sum())


class Listed:
    """A model that was estimated elsewhere. It keeps its own order."""

    def __init__(self, words: Sequence[str], rows: Sequence[Rows]) -> None:
        known = (simplify(word.lower()) for word in words)
        self._words = [SPECIAL_WORDS[USER_WORD] if word == "<unk>" else word for word in known]
        self._rows = rows

    @classmethod
    def of(cls, model: LanguageModel) -> "Listed":
        return cls([model.word(index) for index in range(len(model))], unpack(model.container))

    def frequencies(self) -> Mapping[str, float]:
        found: dict[str, float] = defaultdict(float)
        for word, probability in zip(self._words, self._rows[0].probabilities, strict=True):
            found[word] += probability
        return found

    def model(self, vocabulary: Vocabulary, order: int) -> NGrams:
        numbers = np.array([vocabulary.numbers.get(word, -1) for word in self._words])
        return from_rows(self._rows, numbers, len(vocabulary))


def read_source(path: Path, lexicon: Lexicon) -> Source:
    """Plain text, an ARPA file or a model of ours, whichever the file holds."""
    if path.exists() and not path.is_file():
        raise RecognizerError(f"{path} is not a regular file")
    if _is_ours(path):
        model = load_language_model(path)
        if model.language != lexicon.language:
            raise RecognizerError(f"{path} is a model of {model.language}, not {lexicon.language}")
        return Listed.of(model)
    if is_arpa(path):
        return Listed(*read_arpa(path))
    return read_text(path, lexicon)


def _is_ours(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.readline(16) == b"SAYDIAL\n"
    except OSError:
        return False


def read_text(path: Path, lexicon: Lexicon) -> Text:
    text = Text(dictated(read_lines(path), lexicon))
    if not text:
        raise RecognizerError(f"{path} has no words")
    return text

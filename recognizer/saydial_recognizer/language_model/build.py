"""Builds a language model: estimates, interpolates, prunes and packs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from saydial_recognizer.container import write_container
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.language_model.model import KIND, VERSION, vocabulary_arrays
from saydial_recognizer.language_model.ngram.estimation import best_weights, interpolate
from saydial_recognizer.language_model.ngram.packing import (
    EXACT_WEIGHT_BITS,
    WEIGHT_BITS,
    pack,
    packed_bytes,
)
from saydial_recognizer.language_model.ngram.pruning import prune
from saydial_recognizer.language_model.ngram.tables import MAX_ORDER, SENTENCE_START, NGrams
from saydial_recognizer.language_model.sources import Source, Text, read_source, read_text
from saydial_recognizer.language_model.vocabulary import Vocabulary
from saydial_recognizer.lexicon import Lexicon

__all__ = ["Draft", "Source", "build_language_model", "mix", "read_source", "read_text"]

DEFAULT_ORDER = 3
DEFAULT_WORDS = 32_768
"""The most that 15 bits can number."""
DEFAULT_BYTES = 6_000_000
_HEADER_BYTES = 4096
_ESSENTIALS_WEIGHT = 0.01


@dataclass(frozen=True)
class Draft:
    """A model in floating point, before it is written."""

    language: str
    vocabulary: Vocabulary
    ngrams: NGrams
    weights: Sequence[float]

    def pruned(self, max_bytes: int) -> "Draft":
        """The part of the model whose file, with 8-bit weights, takes at most `max_bytes`."""
        words = vocabulary_arrays(self.language, self.vocabulary.pronunciations)
        fixed = _HEADER_BYTES + sum(array.nbytes for array in words.values())
        least = fixed + packed_bytes(len(self.vocabulary), len(self.vocabulary), 1)
        if max_bytes < least:
            raise RecognizerError(
                f"the words alone take {least:,} bytes; allow a larger model or fewer words"
            )
        ngrams = prune(self.ngrams, max_bytes - fixed, self.vocabulary.frequencies)
        return Draft(self.language, self.vocabulary, ngrams, self.weights)

    def write(self, path: Path, *, quantized: bool = True) -> None:
        """Unless `quantized`, each cost keeps its own value: for measuring what 8 bits lose."""
        arrays = vocabulary_arrays(self.language, self.vocabulary.pronunciations)
        arrays |= pack(self.ngrams, WEIGHT_BITS if quantized else EXACT_WEIGHT_BITS)
        try:
            write_container(path, KIND, VERSION, {"language": self.language}, arrays)
        except OSError as error:
            raise RecognizerError(f"cannot write {path}: {error.strerror}") from error


def mix(
    sources: Sequence[Source],
    language: str,
    *,
    weights: Sequence[float] | None = None,
    tuning: Text | None = None,
    order: int = DEFAULT_ORDER,
    max_words: int = DEFAULT_WORDS,
    admits: Callable[[str], bool] | None = None,
) -> Draft:
    """Interpolates the sources: by `weights`, equally, or so as to predict `tuning` best."""
    weights = [1.0] * len(sources) if weights is None else weights
    if not sources or len(weights) != len(sources):
        raise RecognizerError(f"{len(sources)} sources need as many weights, not {len(weights)}")
    if not all(1e-6 <= weight <= 1e6 for weight in weights):
        raise RecognizerError("each weight must be a positive number, from 0.000001 to 1000000")
    if not 1 <= order <= MAX_ORDER:
        raise RecognizerError(f"the order must be from 1 to {MAX_ORDER}")
    weights = [weight / sum(weights) for weight in weights]
    frequencies = [(s.frequencies(), weight) for s, weight in zip(sources, weights, strict=True)]
    vocabulary = Vocabulary(frequencies, Lexicon(language), max_words, admits)
    models = [source.model(vocabulary, order) for source in sources]
    if tuning:
        weights = best_weights(models, tuning.tokens(vocabulary))
    # Names and punctuation must stay possible even if no source has any.
    everything = vocabulary.frequencies.copy()
    everything[SENTENCE_START] = 0
    models.append(NGrams(everything / everything.sum()))
    ngrams = interpolate(models, [*weights, _ESSENTIALS_WEIGHT])
    return Draft(language, vocabulary, ngrams, weights)


def build_language_model(
    files: Sequence[Path],
    language: str,
    output: Path,
    *,
    weights: Sequence[float] | None = None,
    tuning: Path | None = None,
    order: int = DEFAULT_ORDER,
    max_words: int = DEFAULT_WORDS,
    max_bytes: int = DEFAULT_BYTES,
    quantized: bool = True,
) -> Draft:
    """Writes one model from plain text, ARPA files and other models."""
    if output.is_dir() or not output.parent.is_dir():
        raise RecognizerError(f"cannot write {output}: it is a folder, or its folder is missing")
    inputs = [*files, *([tuning] if tuning else [])]
    if output.exists() and any(file.exists() and output.samefile(file) for file in inputs):
        raise RecognizerError(f"{output} is one of the sources; choose another name for the model")
    lexicon = Lexicon(language)
    draft = mix(
        [read_source(file, lexicon) for file in files],
        language,
        weights=weights,
        tuning=read_text(tuning, lexicon) if tuning else None,
        order=order,
        max_words=max_words,
    ).pruned(max_bytes)
    draft.write(output, quantized=quantized)
    return draft

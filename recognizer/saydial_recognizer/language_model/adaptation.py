"""Leans a finished language model towards some sentences, in memory and in a second or two."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from saydial_recognizer.language_model.model import (
    FIRST_WORD,
    SPECIAL_WORDS,
    USER_WORD,
    LanguageModel,
    vocabulary_arrays,
)
from saydial_recognizer.language_model.ngram.estimation import estimate, interpolate
from saydial_recognizer.language_model.ngram.listing import from_rows
from saydial_recognizer.language_model.ngram.packing import pack, unpack
from saydial_recognizer.language_model.ngram.tables import token_stream
from saydial_recognizer.lexicon import Lexicon

_ORDER = 3


def adapted(
    model: LanguageModel, sentences: Iterable[Sequence[str]], weight: float, lexicon: Lexicon
) -> LanguageModel:
    """A mixture in which the sentences have `weight`, from 0 to 1. Their words are all added."""
    if not (sentences := list(filter(None, sentences))):
        return model
    old_words = [model.word(index) for index in range(len(model))]
    vocabulary = {old_words[index]: ways for index, ways in model.all_pronunciations()}
    for word in {word for words in sentences for word in words} - vocabulary.keys():
        if ways := lexicon.pronounce(word):
            vocabulary[word] = list(ways)
    numbers = {word: number for number, word in enumerate(sorted(vocabulary), FIRST_WORD)}
    numbers |= {word: number for number, word in enumerate(SPECIAL_WORDS)}

    renumbered = np.array([numbers.get(word, -1) for word in old_words])
    general = from_rows(unpack(model.container), renumbered, len(numbers))
    tokens = token_stream([[numbers.get(word, USER_WORD) for word in each] for each in sentences])
    special = estimate(tokens, general.levels[0].probabilities, _ORDER)
    mixture = interpolate([general, special], [1 - weight, weight])
    arrays = vocabulary_arrays(model.language, vocabulary) | pack(mixture)
    return LanguageModel(replace(model.container, arrays=arrays))

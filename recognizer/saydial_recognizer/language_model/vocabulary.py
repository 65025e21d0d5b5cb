"""Chooses and numbers the words of a model that is being built."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.language_model.model import CONTACT, SPECIAL_WORDS, USER_WORD
from saydial_recognizer.language_model.ngram.tables import FLOOR, SENTENCE_END, SENTENCE_START
from saydial_recognizer.languages.zh.characters import is_han
from saydial_recognizer.lexicon import Lexicon, Pronunciation

_LEAST_SHARE = 0.002
"""Of each class, the end of a sentence and each word of punctuation, whatever the text."""


class Vocabulary:
    """The commonest words that can be spoken, over all sources, and those of punctuation."""

    def __init__(
        self,
        sources: Sequence[tuple[Mapping[str, float], float]],
        lexicon: Lexicon,
        size: int,
        admits: Callable[[str], bool] | None = None,
    ) -> None:
        """`sources` has the frequencies of the words in each, and its weight."""
        overall: dict[str, float] = defaultdict(float)
        for frequencies, weight in sources:
            scale = weight / sum(frequencies.values())
            for word, frequency in frequencies.items():
                overall[word] += scale * frequency
        names = lexicon.rules.spoken_punctuation.values()
        punctuation = [word for ways in names for way in ways for word in way.split()]
        if size <= (reserved := len(SPECIAL_WORDS) + len(set(punctuation))):
            raise RecognizerError(f"a model needs at least {reserved + 1} words")
        self.pronunciations: dict[str, Sequence[Pronunciation]] = {
            word: lexicon.pronounce(word) for word in punctuation
        }
        self.unspeakable: list[str] = []
        candidates = [word for word in _ranked(overall) if not admits or admits(word)]
        for word in candidates:
            if len(self.pronunciations) + len(SPECIAL_WORDS) >= size:
                break
            # <noise> and [laughter] mark what is not a word.
            if not word.startswith(("<", "[")) and (ways := lexicon.pronounce(word)):
                self.pronunciations[word] = ways
            else:
                self.unspeakable.append(word)
        if self.pronunciations.keys().isdisjoint(candidates):
            raise RecognizerError("none of the words can be pronounced")

        words = (*SPECIAL_WORDS, *sorted(self.pronunciations))
        self.numbers = {word: number for number, word in enumerate(words)}
        essential = [SENTENCE_END, CONTACT, USER_WORD, *(self.numbers[w] for w in punctuation)]
        self.frequencies = self.shares(overall)
        self.frequencies[essential] = self.frequencies[essential].clip(_LEAST_SHARE)

    def __len__(self) -> int:
        return len(self.numbers)

    def spell(self, word: str) -> list[int]:
        """A word's number. A Chinese word that has none is cut into shorter ones that have."""
        if word in self.numbers or not is_han(word):
            return [self.numbers.get(word, USER_WORD)]
        size = next((n for n in range(len(word) - 1, 0, -1) if word[:n] in self.numbers), 1)
        rest = self.spell(word[size:]) if size < len(word) else []
        return [self.numbers.get(word[:size], USER_WORD), *rest]

    def shares(self, frequencies: Mapping[str, float]) -> np.ndarray:
        """Each word's share of a text in which words have these frequencies."""
        shares = np.zeros(len(self))
        for word, frequency in frequencies.items():
            for number in self.spell(word):
                shares[number] += frequency
        shares[SENTENCE_START] = 0
        return (shares / shares.sum()).clip(FLOOR)


def _ranked(frequencies: Mapping[str, float]) -> list[str]:
    """Commonest first. A character also counts wherever it occurs, since it can spell new words."""
    counts = {word: count for word, count in frequencies.items() if word not in SPECIAL_WORDS}
    for word in filter(is_han, frequencies):
        for character in word if len(word) > 1 else "":
            counts[character] = counts.get(character, 0) + frequencies[word]
    return sorted(counts, key=lambda word: (-counts[word], word))

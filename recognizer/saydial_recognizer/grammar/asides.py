"""The words that may stand before or after any sentence, and mean nothing."""

from collections.abc import Iterable
from itertools import product

from saydial_recognizer.grammar.vocabulary import UNSPEAKABLE, Vocabulary


class Asides:
    """Those of one end of the sentence, each as one word of the vocabulary."""

    def __init__(self, vocabulary: Vocabulary, is_after: bool) -> None:
        rules = vocabulary.lexicon.rules
        fillers = _numbers(vocabulary, rules.fillers)
        polite = _numbers(vocabulary, rules.politenesses + (rules.thanks if is_after else ()))
        self.words = (*fillers, *polite)
        self.fillers = [way for number in fillers for way in vocabulary.ways(number)]
        self.politenesses = [way for number in polite for way in vocabulary.ways(number)]


def _numbers(vocabulary: Vocabulary, texts: Iterable[str]) -> list[int]:
    lexicon, numbers = vocabulary.lexicon, []
    for text in texts:
        ways = product(*map(lexicon.pronounce, lexicon.words(text)))
        numbers.append(vocabulary.spelled(text, [sum((w.units for w in way), ()) for way in ways]))
    return [number for number in numbers if number != UNSPEAKABLE]

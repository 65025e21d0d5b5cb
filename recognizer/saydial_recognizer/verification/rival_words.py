"""The words that rivals are drawn from, and how unlikely each is in a given sentence."""

from collections.abc import Sequence
from functools import cache

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.language_model.model import FOLDER, USER_WORD, load_language_model
from saydial_recognizer.language_model.ngram.tables import SENTENCE_END
from saydial_recognizer.languages import Language
from saydial_recognizer.verification.sentence import Piece
from saydial_recognizer.verification.word_tree import WordTree

# In 64ths. A speaker who strays from the grammar says a rare word more often than a text would.
_WEIGHT = 26
# The prior of a rival that the language model finds as likely as the word it replaces.
_EQUAL_PRIOR = 2 * NAT
# A set's phrase is as natural as can be, which is no reason to think that it was said.
_MOST_PRIOR = 3 * NAT
# What that word is taken to cost where there is none, or the language model lacks it.
_USUAL_COST = 5 * NAT
_NO_HISTORY = 0


class RivalWords:
    """The dictation vocabulary; common names; and, where characters are syllables, all those."""

    def __init__(self, language: Language, pieces: Sequence[Piece]) -> None:
        self._language, self._pieces = language, pieces
        self._everyday = _tree(language.code)
        model = self._everyday.model
        self._follow = model.graph.follow
        numbers = (model.index(piece.text.lower()) for piece in pieces)
        self._words = [*(USER_WORD if number < 0 else number for number in numbers), SENTENCE_END]
        self._histories = [model.graph.start_state]
        for word in self._words:
            self._histories.append(self._follow(self._histories[-1], word)[1])

    def trees(self, start: int, end: int) -> list[WordTree]:
        """For the place of these pieces."""
        is_name = any(piece.is_name for piece in self._pieces[start:end])
        kinds = ["names"] * is_name + ["syllables"] * bool(self._language.units_per_character)
        return [*(_tree(f"{self._language.code}-{kind}") for kind in kinds), self._everyday]

    def prior(self, start: int, end: int, tree: WordTree, word: int) -> int:
        """Of one of a tree's words in the place of these pieces."""
        if tree is self._everyday:
            cost = self._in_context(start, end, word)
        else:
            cost = tree.model.graph.follow(_NO_HISTORY, word)[0]
        is_known = start < end and self._words[start] != USER_WORD
        own = self._in_context(start, end, self._words[start]) if is_known else _USUAL_COST
        return min(max(_EQUAL_PRIOR + ((cost - own) * _WEIGHT >> 6), 0), _MOST_PRIOR)

    def _in_context(self, start: int, end: int, word: int) -> int:
        """After the words before it, and for how much likelier it makes the next one."""
        cost, history = self._follow(self._histories[start], word)
        following = self._words[end]
        return cost + self._follow(history, following)[0] - self._follow(_NO_HISTORY, following)[0]


@cache
def _tree(name: str) -> WordTree:
    return WordTree(load_language_model(FOLDER / f"{name}.lm"), _WEIGHT)

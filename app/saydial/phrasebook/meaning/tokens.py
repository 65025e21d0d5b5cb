"""A sentence as the tokens that two sentences are compared by: amounts, and other words.

Mandarin is taken a character at a time, since a negation or a number may lie inside a word.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate
from typing import NamedTuple, TypeVar

from saydial.languages import Language
from saydial_recognizer.search.transcript import join_words

Value = TypeVar("Value")

_LONGEST_EXPRESSION = 4
# In tokens: how far apart the parts of "twice a day" or "一天吃三次" may be.
_NEAR = 2
# Measures, as every language's `AmountWords` name them.
_TIMES = "time"
_PERIODS = ("day", "month")


class Amount(NamedTuple):
    number: float
    measure: str = ""
    """Empty for a bare number. Two weeks are 14 of "day"."""


@dataclass(frozen=True)
class Token:
    text: str
    amount: Amount | None = None
    is_implied: bool = False
    """Whether it is an amount with no number word: "a day"."""
    is_rate: bool = False
    """Whether it is the period of "three times a week", and so says nothing of how long."""
    starts_word: bool = True

    @property
    def measure(self) -> str:
        return self.amount.measure if self.amount else ""


def tokens_of(words: Sequence[str], language: Language) -> list[Token]:
    """An amount is one token. So is an idiom, or any other expression that the language lists."""
    tokens = list(_Reader(words, language).tokens())
    counts = [at for at, token in enumerate(tokens) if token.measure == _TIMES]
    is_only_count = sum(not tokens[at].is_implied for at in counts) == 1
    for at in counts:
        if _is_per_dose(tokens, at, is_only_count):
            tokens[at] = Token(tokens[at].text)
        elif periods := [n for n in _around(at, tokens) if tokens[n].measure in _PERIODS]:
            period = min(periods, key=lambda n: (not tokens[n].is_implied, abs(n - at)))
            tokens[period] = replace(tokens[period], is_rate=True)
    return tokens


def _around(at: int, tokens: Sequence[Token]) -> range:
    return range(max(at - _NEAR, 0), min(at + _NEAR + 1, len(tokens)))


def _is_per_dose(tokens: Sequence[Token], at: int, is_only_count: bool) -> bool:
    """ "Each time" counts nothing, and nor does the 一次 of "一天三次，一次两片"."""
    following = {token.measure for token in tokens[at + 1 : at + 1 + _NEAR]}
    precedes_dose = bool(following - {"", _TIMES, *_PERIODS})
    is_once = tokens[at].amount == (1, _TIMES)
    return tokens[at].is_implied or (is_once and precedes_dose and not is_only_count)


def _symbols(words: Sequence[str]) -> list[str]:
    return re.findall("[!-~]+|[^ ]", " ".join(words))


@cache
def _expressions(language: Language) -> dict[str, bool]:
    telling = language.telling_words
    opposites = (text for group in telling.opposites for member in group for text in member)
    idioms = dict.fromkeys(telling.idioms, True)
    return dict.fromkeys((*telling.negations, *opposites), False) | idioms


@cache
def _measures(language: Language) -> dict[str, tuple[str, int]]:
    measures = language.amount_words.measures
    return {text: measure for measure, texts in measures.items() for text in texts}


class _Reader:
    def __init__(self, words: Sequence[str], language: Language) -> None:
        self._language = language
        self._words = language.amount_words
        self._symbols = _symbols(words)
        self._starts = {0, *accumulate(len(_symbols([word])) for word in words)}
        self._at = 0

    def tokens(self) -> Iterator[Token]:
        expressions = _expressions(self._language)
        while (start := self._at) < len(self._symbols):
            is_idiom = self._take(expressions)
            end, self._at = max(self._at, start + 1), start
            token = None if is_idiom else self._amount()
            if not token:
                token, self._at = Token(""), end
            yield replace(
                token, text=self._text(start, self._at), starts_word=start in self._starts
            )

    def _amount(self) -> Token | None:
        words = self._words
        if whole := self._take(words.whole_amounts):
            return Token("", Amount(*whole), is_implied=whole[1] == "day")
        number = self._number()
        is_implied = number is None
        if number is None:
            if not self._skip(*words.articles):
                return None
            number = 1
        self._skip(*words.classifiers)
        number += 0.5 * self._skip(words.and_a_half)
        measure, size = self._take(_measures(self._language)) or ("", 1)
        if measure and self._skip(words.and_a_half):
            number, is_implied = number + 0.5, False
        if is_implied and not measure:
            return None
        return Token("", Amount(round(number * size, 3), measure), is_implied)

    def _number(self) -> float | None:
        """Parts add up while each is smaller than the room that the one before has left."""
        words, start = self._words, self._at
        total, last, room = 0.0, 0.0, float("inf")
        while True:
            before = self._at
            if multiplier := self._take(words.multipliers):
                total, last, room = total + (last or 1) * multiplier, 0, multiplier
            elif (part := self._take(words.numbers)) is not None and part < room:
                last += part
                room = 10 if part >= 20 or (part == 0 and total) else 0
            else:
                self._at = before
                break
        if self._at == start:
            return None
        return total + last + self._decimals()

    def _decimals(self) -> float:
        before, digits = self._at, ""
        if self._skip(self._words.point):
            numbers = self._words.numbers
            while (digit := numbers.get(self._text(self._at, self._at + 1))) in range(10):
                digits += str(digit)
                self._at += 1
        if not digits:
            self._at = before
        return float(f"0.{digits}")

    def _skip(self, *texts: str) -> bool:
        return bool(self._take(dict.fromkeys(texts, True)))

    def _take(self, table: Mapping[str, Value]) -> Value | None:
        """Pass over the longest text of `table` that comes next, and give its value."""
        for end in range(min(self._at + _LONGEST_EXPRESSION, len(self._symbols)), self._at, -1):
            if (text := self._text(self._at, end)) in table:
                self._at = end
                return table[text]
        return None

    def _text(self, start: int, end: int) -> str:
        return join_words(self._symbols[start:end])


def stem(text: str) -> str:
    """Enough to make "peanut" and "peanuts", or "drive" and "driving", the same."""
    return re.sub("(?<=...)(?:ing|ed|es|s|e)$", "", text)

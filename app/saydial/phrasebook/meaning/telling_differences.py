"""Where two sentences that are alike say different things: a negation, a number, a direction.

Word vectors put "safe" beside "unsafe" and "left" beside "right", so they cannot tell.
"""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from saydial.languages import Language
from saydial.phrasebook.meaning.tokens import Token, stem, tokens_of
from saydial_recognizer.search.transcript import join_words

# In words that are not light ones: "do not go inside".
_REACH_OF_NEGATION = 2


@dataclass(frozen=True)
class Difference:
    """Either side may be empty, where the other has something more."""

    offered: str
    heard: str
    is_contrary: bool = False
    """Whether the phrase says something else, and not merely less or more."""


class _Pole(NamedTuple):
    """A word from a group of opposites."""

    text: str
    side: int
    is_denied: bool
    has_one_opposite: bool

    def agrees_with(self, other: "_Pole") -> bool:
        if self.is_denied == other.is_denied:
            return self.side == other.side
        return self.side != other.side and self.has_one_opposite


class Statement:
    """What is compared of one sentence."""

    def __init__(self, tokens: Sequence[Token], language: Language) -> None:
        self.tokens = tokens
        self.language = language
        self._telling = language.telling_words
        self.texts = {token.text for token in self.tokens}
        self.negations = [each.text for each in self.tokens if self._is_negation(each)]
        self.amounts = [each for each in self.tokens if each.amount]

    @classmethod
    def of(cls, words: Sequence[str], language: Language) -> "Statement":
        """ "有没有" and "…, isn't it" deny nothing, so they are left out."""
        tokens = tokens_of(words, language)
        texts = [token.text for token in tokens]
        found = re.finditer(language.telling_words.asking_negation, join_words(texts))
        covered = {at for match in found for at in range(*match.span())}
        asking = {n for n in range(len(texts)) if len(join_words(texts[: n + 1])) - 1 in covered}
        return cls(tokens, language).without(asking)

    def without(self, places: Container[int]) -> "Statement":
        kept = [token for at, token in enumerate(self.tokens) if at not in places]
        return Statement(kept, self.language)

    @cached_property
    def denied(self) -> dict[str, str]:
        """The stem of each word that is denied, and the word that denies it."""
        found, negation = {}, ""
        for token in self.tokens:
            if self._is_negation(token):
                negation = token.text
            elif negation and token.text not in self._telling.light_words:
                found[stem(token.text)], negation = negation, ""
            for prefix in self._telling.negative_prefixes:
                if token.text.startswith(prefix) and token.text[len(prefix) + 3 :]:
                    found[stem(token.text.removeprefix(prefix))] = token.text
        # "Don't take the lift, take the stairs" does not deny taking.
        stems = [stem(token.text) for token in self.tokens]
        return {word: negation for word, negation in found.items() if stems.count(word) < 2}

    def affirms(self, word_stem: str) -> bool:
        return word_stem not in self.denied and word_stem in map(stem, self.texts)

    def poles(self, group: Sequence[Sequence[str]]) -> list[_Pole]:
        if all(map(self.texts.isdisjoint, group)):
            return []
        words = [each for each in self.tokens if each.text not in self._telling.light_words]
        return [
            _Pole(word.text, side, any(map(self._is_negation, before)), len(group) == 2)
            for at, word in enumerate(words)
            for before in [words[max(at - _REACH_OF_NEGATION, 0) : at]]
            for side, texts in enumerate(group)
            if word.text in texts
        ]

    def denial(self, word_stem: str) -> str:
        """ "Not stairs", or "unsafe"."""
        words = (token.text for token in self.tokens if stem(token.text) == word_stem)
        return join_words([self.denied[word_stem], *words])

    def _is_negation(self, token: Token) -> bool:
        return token.text in self._telling.negations


def difference(heard: Statement, ways: Sequence[Statement]) -> Difference | None:
    """The gravest way in which `heard` differs from a phrase, which can be said in these `ways`.

    The way that is most like what was heard comes first.
    """
    found = [*_negations(heard, ways), *_amounts(heard, ways), *_opposites(heard, ways)]
    return max(found, key=lambda each: each.is_contrary, default=None)


def _negations(heard: Statement, ways: Sequence[Statement]) -> Iterator[Difference]:
    """ "I can't find it" may well mean "I have lost it", but never "I can find it"."""
    nearest = ways[0]
    if not (heard.negations and nearest.negations):
        for word, negation in heard.denied.items():
            if any(way.affirms(word) and not way.negations for way in ways):
                yield Difference("", negation, is_contrary=True)
        for word, negation in nearest.denied.items():
            if heard.affirms(word) and not heard.negations:
                yield Difference(negation, "", is_contrary=True)
    else:  # "The elevator, not the stairs"
        for said, shown in product(heard.denied, nearest.denied):
            if nearest.affirms(said) and heard.affirms(shown):
                yield Difference(nearest.denial(shown), heard.denial(said), is_contrary=True)
    if heard.negations and not any(way.negations for way in ways):
        yield Difference("", heard.negations[0])
    if not heard.negations and all(way.negations for way in ways):
        yield Difference(nearest.negations[0], "")


def _amounts(heard: Statement, ways: Sequence[Statement]) -> Iterator[Difference]:
    offered = [token for way in ways for token in way.amounts]
    extra = [each for each in heard.amounts if not any(_agree(each, o) for o in offered)]
    unsaid = [each for each in ways[0].amounts if not any(_agree(each, h) for h in heard.amounts)]
    for token in extra:
        alike = [each for each in unsaid if each.measure == token.measure]
        explicit = [each for each in unsaid if not (each.is_implied or token.is_implied)]
        if others := alike or explicit:
            yield Difference(others[0].text, token.text, is_contrary=True)
        elif not token.is_implied and token.amount != (1, ""):  # "One" is so often no number.
            yield Difference("", token.text)


def _agree(one: Token, other: Token) -> bool:
    assert one.amount and other.amount
    measures = {one.measure, other.measure} - {""}
    return one.amount.number == other.amount.number and len(measures) < 2


def _opposites(heard: Statement, ways: Sequence[Statement]) -> Iterator[Difference]:
    """ "Do not stop" means "keep on", so a denied word stands for its opposite."""
    telling = heard.language.telling_words
    for group in telling.opposites:
        offered = [pole for way in ways for pole in way.poles(group)]
        poles = heard.poles(group)
        for said in (each for each in poles if not any(map(each.agrees_with, offered))):
            unsaid = (each for each in offered if not any(map(each.agrees_with, poles)))
            if shown := next((each for each in unsaid if each.side != said.side), None):
                yield Difference(shown.text, said.text, is_contrary=True)
            elif said.text in telling.sides and all(each.side != said.side for each in offered):
                yield Difference("", said.text)

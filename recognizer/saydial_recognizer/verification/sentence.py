"""A hypothesis as the pieces that a rival may change: its words, or their syllables."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.grammar.vocabulary import Vocabulary, Way
from saydial_recognizer.result import Change, Doubt, Hypothesis

_SWALLOWED_COST = NAT


class Piece(NamedTuple):
    # Which of the hypothesis's words it is or begins, and where its text lies in that word's.
    word_index: int
    word: str
    start: int
    end: int
    ways: tuple[Way, ...]
    is_name: bool

    @property
    def text(self) -> str:
        return self.word[self.start : self.end]

    @property
    def sounds(self) -> frozenset[bytes]:
        return frozenset(units for units, _ in self.ways)


def pieces_of(hypothesis: Hypothesis, vocabulary: Vocabulary) -> list[Piece]:
    pieces: list[Piece] = []
    index, size = 0, vocabulary.lexicon.rules.units_per_character
    for number in hypothesis.word_numbers:
        word, ways = vocabulary.texts[number], _with_casual(vocabulary, number)
        whole = Piece(index, word, 0, len(word), ways, vocabulary.is_name(number))
        is_syllabic = size and all(len(units) == size * len(word) for units, _ in ways)
        pieces += _characters(whole, size) if is_syllabic and not word.isascii() else [whole]
        index += len(word.split())
    return pieces


def doubt_about(pieces: Sequence[Piece], start: int, end: int, heard: str) -> Doubt:
    """What it means that `heard` stands in the place of these pieces. It may be no known word."""
    if start == len(pieces):
        index = pieces[-1].word_index + len(pieces[-1].word.split())
        return Doubt(Change.ADDED if heard else Change.PASSED_OVER, index, "", heard)
    piece = pieces[start]
    if start == end and piece.start == 0:
        return Doubt(
            Change.ADDED if heard or start else Change.PASSED_OVER, piece.word_index, "", heard
        )
    rest = piece.word[piece.start if start == end else piece.end :]
    instead = piece.word[: piece.start] + heard + rest if heard else ""
    return Doubt(Change.REPLACED, piece.word_index, piece.word, instead)


def doubt_about_dropping(piece: Piece) -> Doubt:
    left = piece.word[: piece.start] + piece.word[piece.end :]
    return Doubt(Change.REPLACED if left else Change.DROPPED, piece.word_index, piece.word, left)


def _with_casual(vocabulary: Vocabulary, number: int) -> tuple[Way, ...]:
    """In "iced coffee" nobody says the T, so "ice" is a homophone there. Names keep all theirs."""
    ways, units = vocabulary.ways(number), vocabulary.topology.units
    endings = () if vocabulary.is_name(number) else vocabulary.lexicon.rules.swallowed_endings
    return ways + tuple(
        (said[:-1], cost + _SWALLOWED_COST)
        for said, cost in ways
        if tuple(units[unit] for unit in said[-2:]) in endings
    )


def _characters(whole: Piece, size: int) -> Iterator[Piece]:
    for place in range(len(whole.word)):
        costs: dict[bytes, int] = {}
        for units, cost in whole.ways:
            own = units[size * place : size * (place + 1)]
            costs[own] = min(cost, costs.get(own, cost))
        yield whole._replace(start=place, end=place + 1, ways=tuple(costs.items()))

"""Finds the values of a phrase's slots in a sentence that is worded otherwise.

A value is taken only if it was said. One that is merely like it ("amoxicillin" for "penicillin",
"two weeks" for "two days") leaves the slot open.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from saydial.languages import Language
from saydial.phrasebook.meaning.tokens import Token, stem, tokens_of
from saydial.phrasebook.meaning.wordings import Fillers, Gap

# How many other tokens may stand among those of a value.
_SLACK = 2
# What a token adds when it need not be said: "for", or the "a day" of "twice a day".
_LIGHT_WEIGHT = 0.25
# And what a number adds that was said without its measure.
_BARE_NUMBER = 0.5


class _Find(NamedTuple):
    weight: float
    slot: str
    value: str
    places: frozenset[int]


class Filled(NamedTuple):
    values: dict[str, str]
    places: frozenset[int]
    """Of the tokens that said them."""


def fill_slots(said: Sequence[Token], gaps: Sequence[Gap], language: Language) -> Filled:
    """The fullest finds go first, and no token serves two slots.

    A tie leaves its slot open, but "take two" gets the first of the list's values with a two.
    """
    finds = [
        _Find(weight, gap.slot, value, places)
        for gap in gaps
        for form, value in _forms(gap.fillers, language)
        for weight, places in _occurrences(form, said, language)
        if not gap.is_optional or _is_plain(form, [said[at] for at in places])
    ]
    values: dict[str, str] = {}
    used: frozenset[int] = frozenset()
    while finds:
        best = max(finds, key=lambda find: find.weight)
        ties = [each for each in finds if each[:2] == best[:2] and each.value != best.value]
        if all(best.weight == _BARE_NUMBER and each.places == best.places for each in ties):
            values[best.slot] = best.value
            used |= best.places
        finds = [find for find in finds if find.slot != best.slot and not find.places & used]
    return Filled(values, used)


def _is_plain(form: Sequence[Token], found: Sequence[Token]) -> bool:
    """What a phrase can do without is not added on a hint: a bare number, or the word "pain"."""
    if amounts := [each for each in found if each.amount]:
        return all(each.measure for each in amounts)
    return len(found) >= min(len(form), 2)


def unlisted_amount(said: Sequence[Token], fillers: Fillers, language: Language) -> str:
    """An amount of the kind that a slot takes, in a sentence that has left the slot open."""
    amounts = [each.amount for form, _ in _forms(fillers, language) for each in form if each.amount]
    measures = {amount.measure for amount in amounts} - {""}
    spoken = (each for each in said if not each.is_implied and each.amount not in amounts)
    return next((each.text for each in spoken if each.measure in measures), "")


@lru_cache(maxsize=256)
def _forms(fillers: Fillers, language: Language) -> list[tuple[list[Token], str]]:
    return [(tokens_of(words, language), value) for words, value in fillers.choices]


def _occurrences(
    form: Sequence[Token], said: Sequence[Token], language: Language
) -> Iterator[tuple[float, frozenset[int]]]:
    light = language.telling_words.light_words
    needed = [t for t in form if not (t.is_implied or t.is_rate or t.text in light)]
    needed = needed or [each for each in form if each.is_implied] or list(form)
    reach = len(form) - 1 + _SLACK

    def fit(wanted: Token, at: int) -> float:
        following = said[at + 1].text if at + 1 < len(said) else None
        return _fit(wanted, said[at], is_last=following is None or following in light)

    for anchor in range(len(said)):
        if not fit(needed[0], anchor) or not (needed[0].amount or said[anchor].starts_word):
            continue
        near = range(max(anchor - reach, 0), min(anchor + reach + 1, len(said)))
        free = sorted(near, key=lambda at: abs(at - anchor))
        weight, places = 0.0, set()
        for wanted in (*needed, *(each for each in form if each not in needed)):
            at = next((at for at in free if at not in places and fit(wanted, at)), None)
            if at is not None:
                weight += fit(wanted, at) * (1 if wanted in needed else _LIGHT_WEIGHT)
                places.add(at)
            elif wanted in needed or any(_is_other_rate(wanted, said[at]) for at in near):
                break
        else:
            if not _is_denied(min(places), said, language):
                yield weight, frozenset(places)


def _fit(wanted: Token, said: Token, is_last: bool) -> float:
    """A bare number will do for an amount, unless it counts something else: "two apples"."""
    if not (wanted.amount and said.amount):
        return float(wanted.amount == said.amount and stem(wanted.text) == stem(said.text))
    if said.is_rate and not wanted.is_rate:
        return 0.0
    if wanted.amount == said.amount:
        return 0.75 if said.is_implied and not wanted.is_implied else 1.0
    return _BARE_NUMBER * (said.amount == (wanted.amount.number, "") and is_last)


def _is_other_rate(wanted: Token, said: Token) -> bool:
    """Whether "twice a day" was said with another period: "twice a week"."""
    return wanted.is_rate and said.is_rate and wanted.amount != said.amount


def _is_denied(start: int, said: Sequence[Token], language: Language) -> bool:
    """ "Without food" does not say "with food"."""
    telling = language.telling_words
    before = [each.text for each in said[:start] if each.text not in telling.light_words]
    return bool(before) and before[-1] in telling.negations

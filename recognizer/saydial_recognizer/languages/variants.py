"""A way of saying a word, and how lists of them are ranked and joined."""

from collections.abc import Iterable
from operator import itemgetter
from typing import NamedTuple

from saydial_recognizer.errors import RecognizerError


class PronunciationError(RecognizerError):
    """A typed pronunciation that cannot be read."""


class Pronunciation(NamedTuple):
    units: tuple[str, ...]
    cost: float = 0.0
    """In nats, above the likeliest pronunciation of the same word."""


Variants = tuple[Pronunciation, ...]
MAX_COST = 4.5
"""A variant less likely than this is more often a cause of confusion than of help."""


def ranked(candidates: Iterable[Pronunciation], limit: int) -> Variants:
    """The cheapest distinct candidates, with the first at no cost. Ties keep their order."""
    kept: dict[tuple[str, ...], Pronunciation] = {}
    least = 0.0
    for units, cost in sorted(candidates, key=itemgetter(1)):
        if not kept:
            least = cost
        elif len(kept) == limit or cost - least > MAX_COST:
            break
        if units and units not in kept:
            kept[units] = Pronunciation(units, cost - least)
    return tuple(kept.values())


def joined(parts: Iterable[Variants], limit: int) -> Variants:
    """The cheapest ways of saying the parts in turn; none if any part cannot be said."""
    whole: Variants = (Pronunciation(()),)
    for part in parts:
        pairs = (Pronunciation(a.units + b.units, a.cost + b.cost) for a in whole for b in part)
        whole = ranked(pairs, limit)
    return ranked(whole, limit)


def dearer(variants: Iterable[Pronunciation], extra: float) -> Variants:
    return tuple(Pronunciation(units, cost + extra) for units, cost in variants)

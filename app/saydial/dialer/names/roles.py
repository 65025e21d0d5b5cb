"""Relatives and trades: from the word on a card, in any language, to the words that are said."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache

from saydial.contacts.model import is_east_asian
from saydial.languages import LANGUAGES
from saydial.languages.naming import Alias, Naming, Rank

_COST = 2.0
_COST_OF_SYNONYM = 1.0
_COST_WITHOUT_MY = 1.5
_LONGEST_CHINESE_TRADE = 4


class Roles:
    def __init__(self, naming: Naming) -> None:
        self._naming = naming

    def is_relative(self, text: str) -> bool:
        return _key(text) in _kinds()[0]

    def is_trade(self, text: str) -> bool:
        return _key(text) in _kinds()[1]

    def trades_in(self, text: str) -> list[str]:
        """Chinese has no spaces, so there a trade is sought at either end."""
        pieces = text.lower().replace(".", "").replace(",", " ").split()
        if not text.isascii():
            lengths = range(2, _LONGEST_CHINESE_TRADE + 1)
            runs = [piece for piece in pieces if is_east_asian(piece)]
            pieces += (end for run in runs for n in lengths for end in (run[:n], run[-n:]))
        return [piece for piece in pieces if piece in _kinds()[1]]

    def words_for(self, written: str) -> list[str]:
        """In the spoken language. A role that is in no list has only its own word."""
        key = _key(written)
        tables = zip(_kinds(), (self._naming.relatives, self._naming.trades), strict=True)
        listed = (table.get(kind, "") for kinds, table in tables for kind in kinds.get(key, ()))
        words = [word for each in listed for word in each.split(", ") if word[:1] not in "~"]
        return list(dict.fromkeys(words)) or [key]

    def aliases(self, written: str, rank: Rank, *, is_relative: bool = False) -> Iterator[Alias]:
        """Such as "the dentist". Another word than the written one has the next rank."""
        naming, key = self._naming, _key(written)
        is_known = self.is_relative(written) or self.is_trade(written)
        for word in self.words_for(written):
            own_rank = rank if word == key else Rank(min(rank + 1, Rank.GUESSED))
            cost = _COST + _COST_OF_SYNONYM * (word != key)
            for article in naming.my if is_relative or self.is_relative(written) else naming.the:
                yield Alias((article, word), own_rank, cost)
            if len(word) >= naming.fewest_characters:
                yield Alias(
                    (word,), own_rank if is_known else Rank.GUESSED, cost + _COST_WITHOUT_MY
                )


def _key(text: str) -> str:
    """The key of "My Mother-in-law" is "mother in law", without the article."""
    return _my().sub("", " ".join(text.lower().replace("-", " ").split()).rstrip("."))


@cache
def _my() -> re.Pattern[str]:
    words = [word for each in LANGUAGES.values() for word in (*each.naming.my, *each.naming.the)]
    spaced = (f"{word} " if word.isascii() else word for word in words)
    return re.compile(f"^(?:{'|'.join(sorted(spaced, key=len, reverse=True))})(?=.)")


@cache
def _kinds() -> tuple[Mapping[str, list[str]], Mapping[str, list[str]]]:
    """The kinds of relative, and of trade, that each written word may stand for."""
    relatives: dict[str, list[str]] = defaultdict(list)
    trades: dict[str, list[str]] = defaultdict(list)
    for naming in (language.naming for language in LANGUAGES.values()):
        for kinds, table in ((relatives, naming.relatives), (trades, naming.trades)):
            for kind, words in table.items():
                for word in words.split(", "):
                    kinds[word.removeprefix("~")].append(kind)
    return dict(relatives), dict(trades)

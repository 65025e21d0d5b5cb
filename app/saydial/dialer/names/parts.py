"""Takes a name apart, as people write them: "Mike (plumber)", "Pizza Hut - Main St", "UPS"."""

import re
from collections.abc import Iterator
from functools import lru_cache

from saydial.contacts.names import plain
from saydial.languages import LANGUAGES
from saydial.languages.naming import Alias, Rank

_BRACKETED = re.compile(r"[(\[{<（【《]([^)\]}>）】》]*)[)\]}>）】》]")
_BEFORE_REMARK = re.compile(
    r"\s[-\u2013\u2014/|@]\s|\s(?:from|at)\s|\s(?=#\s?\d)|[:|\u2014]|(?<=[^\x00-\x7f])-"
)
_CAPITALS = re.compile(r"(?<![A-Za-z])[A-Z]{2,5}(?:(?![A-Za-z])|(?=[A-Z][a-z]))")  # UPS, JPMorgan
_LONGEST_LONE_ACRONYM = 4


def is_simple(name: str) -> bool:
    """Most names are, and then there is nothing to take apart."""
    return name.replace(" ", "").isalpha() and " from " not in name and " at " not in name


def head_and_remarks(name: str) -> tuple[str, list[str]]:
    if is_simple(name):
        return name, []
    head, *others = _BEFORE_REMARK.split(plain(name))
    remarks = (plain(each) for each in (*_BRACKETED.findall(name), *others))
    return head.strip(), [each for each in remarks if any(map(str.isalpha, each))]


def without_legal_form(name: str) -> str:
    for language in LANGUAGES.values():
        name = language.naming.without_legal_form(name)
    return name


@lru_cache(maxsize=4096)
def business_names(name: str) -> tuple[Alias, ...]:
    """From the longest to the shortest. An address book may be in any language, and in several."""
    core = without_legal_form(head_and_remarks(name)[0])
    found: dict[tuple[str, ...], Alias] = {(core,): Alias((core,), Rank.PART, 1.0)}
    for language in LANGUAGES.values():
        for alias in language.naming.shortened_business(core):
            found.setdefault(alias.parts, alias)
    return tuple(found.values())


def spellings(text: str) -> Iterator[str]:
    """The text, and then with its capitals as letters, unless it is simply in upper case."""
    yield text
    if text.istitle() or (text.isupper() and len(text) > _LONGEST_LONE_ACRONYM and text.isascii()):
        return
    if (spelled := _CAPITALS.sub(lambda found: f" {' '.join(found[0])} ", text)) != text:
        yield spelled

"""What the words of a heading or a label mean, in the languages of headings.toml."""

import re
import tomllib
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from saydial_recognizer.resources import RESOURCES

__all__ = ["OTHER_PEOPLE", "Term", "is_heading_word", "meanings_in", "meanings_of", "terms_in"]

OTHER_PEOPLE = frozenset({"assistant", "manager", "spouse", "relative"})

_LONGEST_TEXT = 80
_SHORTEST_PIECE = 3  # of a compound, in an alphabet
_COMPOUND_HEADS = ("telefon", "telefoon", "puhelin", "telefonnummer", "telefoonnummer")
# Thai, and the scripts of China, Japan and Korea, where a word can begin at any character.
_UNSPACED = "\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_WORD = re.compile(f"[{_UNSPACED}]|(?:(?![{_UNSPACED}])[^\\W\\d_]|[\u0900-\u0963])+")
_ACCENTS = re.compile("[\u0300-\u036f\u0591-\u05c7\u064b-\u0655]")
_CHANGE_OF_CASE = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")


class Term(NamedTuple):
    text: str
    meanings: frozenset[str]  # none for a word that is not known


@lru_cache(maxsize=2048)
def terms_in(text: str) -> tuple[Term, ...]:
    """The words and set phrases of a text, without its digits and punctuation."""
    words = _words(text[:_LONGEST_TEXT])
    terms: list[Term] = []
    start = 0
    while start < len(words):
        for end in range(len(words), start, -1):
            phrase = "".join(words[start:end])
            if meanings := _look_up(phrase, len(phrase) - len(words[end - 1])):
                terms.append(Term(phrase, meanings))
                break
        else:
            terms += _compound(words[start]) or _unknown(words[start])
        start = end
    return tuple(terms)


@lru_cache(maxsize=2048)
def meanings_in(text: str) -> frozenset[str]:
    """The meanings of all the words of a text."""
    return frozenset().union(*(term.meanings for term in terms_in(text)))


def meanings_of(text: str) -> frozenset[str]:
    """The meanings of a text that is one word or set phrase."""
    terms = terms_in(text)
    return terms[0].meanings if len(terms) == 1 else frozenset()


def is_heading_word(text: str) -> bool:
    """Whether all of a word is known, and it is too long to be so by chance."""
    is_long = len(text) > 3 or bool(re.fullmatch(f"[{_UNSPACED}]{{2,}}", text))
    return is_long and text.isalpha() and all(term.meanings for term in terms_in(text))


def _words(text: str) -> list[str]:
    spaced = _CHANGE_OF_CASE.sub(" ", text).casefold().replace("ı", "i")
    plain = _ACCENTS.sub("", unicodedata.normalize("NFKD", spaced))
    return _WORD.findall(unicodedata.normalize("NFC", plain))


def _look_up(phrase: str, last_word_at: int) -> frozenset[str]:
    entries = _entries()
    if phrase in entries or (not last_word_at and _compound(phrase)):
        return entries.get(phrase, frozenset())
    stems = (phrase[:end] + "*" for end in range(len(phrase), last_word_at, -1))
    return next((entries[stem] for stem in stems if stem in entries), frozenset())


def _compound(word: str) -> list[Term]:
    """The pieces of a word such as Faxnummer, if there are several and all are known."""
    entries = _entries()

    def known(piece: str) -> frozenset[str]:
        return entries.get(piece) or entries.get(piece + "*", frozenset())

    if known(word):
        return []
    for end in range(len(word) - 2, _SHORTEST_PIECE - 1, -1):
        head, rest = word[:end], word[end:]
        if meanings := known(head) or known(head.removesuffix("s")):
            is_piece = len(rest) >= _SHORTEST_PIECE or "number" in known(rest)
            if tail := [Term(rest, known(rest))] if is_piece and known(rest) else _compound(rest):
                return [Term(head, meanings), *tail]
    return []


def _unknown(word: str) -> Iterator[Term]:
    head = next((head for head in _COMPOUND_HEADS if word.endswith(head)), "")
    yield Term(word.removesuffix(head), frozenset())
    if head:
        yield Term(head, frozenset({"phone"}))


@cache
def _entries() -> dict[str, frozenset[str]]:
    table = tomllib.loads((RESOURCES / "reading" / "headings.toml").read_text(encoding="utf-8"))
    entries = defaultdict(set)
    for meaning, listed in table.items():
        for entry in listed.split(","):
            entries["".join(_words(entry)) + "*" * entry.endswith("*")].add(meaning)
    return {entry: frozenset(meanings) for entry, meanings in entries.items()}

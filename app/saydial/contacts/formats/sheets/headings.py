"""What a column's heading says of it, before its values are looked at."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from saydial.contacts.formats.labels import split_words, standard_label
from saydial.contacts.formats.sheets.columns import (
    AREA_CODE,
    COUNTRY,
    COUNTRY_CODE,
    EXTENSION,
    FAMILY,
    FULL_NAME,
    GIVEN,
    GROUPS,
    LABEL,
    MIDDLE,
    NICKNAME,
    NUMBER,
    PARTICLE,
    RELATED,
    RELATION_KIND,
    Column,
)
from saydial.contacts.model import FAX, HOME, MOBILE, OTHER, PAGER, STANDARD_LABELS, WORK
from saydial.contacts.vocabulary import OTHER_PEOPLE, meanings_in, meanings_of, terms_in
from saydial.files.spreadsheet import header_key

__all__ = ["Heading", "Hint", "column_for", "read_heading"]


class Hint(Enum):
    """What remains for the values and the other columns to decide."""

    SURE = auto()
    NAME = auto()  # the whole name, or the half that has no other column
    QUALIFIED = auto()  # such as "Patient name": it serves if there is no plainer one
    TITLE = auto()  # Mr., or the job
    PERHAPS_NUMBER = auto()  # such as "Office", "Number" or "Assistant"
    UNRELATED = auto()
    UNKNOWN = auto()


class Heading(NamedTuple):
    hint: Hint
    column: Column | None = None
    label: str = OTHER  # that its values would get, should they prove to be numbers


_FIELDS = (
    *(GIVEN, MIDDLE, FAMILY, PARTICLE, "prefix", "suffix", NICKNAME, "company", "job_title"),
    *("phonetic_given", "phonetic_middle", "phonetic_family", "pronunciation", "uid"),
    *(GROUPS, LABEL, EXTENSION, COUNTRY_CODE, AREA_CODE, COUNTRY),
)
_PHONE = {"phone", MOBILE, FAX, PAGER}
_NEAR_A_PHONE = {"number", WORK, HOME, "line", "last_resort", "primary", "other"}
_RELATIONS = ("spouse", "manager", "assistant")
_NUMBERED = re.compile(r"(phone|relation)(\d+)(value|type|label)")  # Google's Phone 1 - Value
_PHONE_WORDS = re.compile(r"'s\b|\b(?:(?:tele)?phone|tel|number)\b|的?(?:电话|電話)|[\d()]")
_LONGEST = 60


@lru_cache(maxsize=1024)
def read_heading(text: str) -> Heading:
    if numbered := _NUMBERED.fullmatch(header_key(text[:_LONGEST])):
        fields = (NUMBER, LABEL) if numbered[1] == "phone" else (RELATED, RELATION_KIND)
        return Heading(Hint.SURE, Column(fields[numbered[3] != "value"], pair=numbered[2]))
    if len(text) > _LONGEST or not (meanings := meanings_in(text)):
        return Heading(Hint.UNKNOWN, label=text[:_LONGEST] if terms_in(text) else OTHER)
    return _one_term(meanings_of(text)) or _several_terms(text, meanings)


def column_for(heading: str) -> Column | None:
    """What the user means who says that a column holds this."""
    return read_heading(heading).column


def _one_term(meanings: frozenset[str]) -> Heading | None:
    if "full_name" in meanings:
        return Heading(Hint.SURE, Column(FULL_NAME))
    if meanings & {"name", "person"}:
        return Heading(Hint.NAME if "name" in meanings else Hint.QUALIFIED, Column(FULL_NAME))
    if "title" in meanings:
        return Heading(Hint.TITLE, Column("job_title"))
    field = next((field for field in _FIELDS if field in meanings), None)
    return Heading(Hint.SURE, Column(field)) if field else None


def _several_terms(text: str, meanings: frozenset[str]) -> Heading:
    is_phone = bool(meanings & _PHONE)
    if is_phone or "number" in meanings:
        about = (EXTENSION, COUNTRY_CODE, AREA_CODE, *([LABEL] * (len(terms_in(text)) < 4)))
        if field := next((field for field in about if field in meanings), None):
            if not (is_phone and re.search(r"[(/&+]", text)):  # Phone (with country code)
                return Heading(Hint.SURE, Column(field, pair=_pair(text)))
        elif is_phone and meanings & {COUNTRY, "prefix"}:
            return Heading(Hint.SURE, Column(COUNTRY_CODE))
    if "unrelated" in meanings and not is_phone:
        return Heading(Hint.UNRELATED)
    label = _label(text, meanings)
    number = Column(NUMBER, label, _pair(text), "primary" in meanings and label == OTHER)
    if is_phone:
        return Heading(Hint.PERHAPS_NUMBER if "unrelated" in meanings else Hint.SURE, number, label)
    if meanings & OTHER_PEOPLE and "number" not in meanings:
        kind = next((kind for kind in _RELATIONS if kind in meanings), None)
        is_plain = all(
            term.meanings & {kind, "name", "full_name", "filler"} or len(term.text) < 3
            for term in terms_in(text)
        )
        related = Column(RELATED, kind) if kind and is_plain else None
        return Heading(Hint.PERHAPS_NUMBER, related, label)
    if meanings & {"name", "full_name", GIVEN, MIDDLE, FAMILY}:
        return _qualified_name(meanings)
    if meanings & _NEAR_A_PHONE:
        return Heading(Hint.PERHAPS_NUMBER, number, label)
    return Heading(Hint.UNRELATED if COUNTRY in meanings else Hint.UNKNOWN, label=label)


def _qualified_name(meanings: frozenset[str]) -> Heading:
    if "company" in meanings:
        return Heading(Hint.QUALIFIED, Column("company"))
    parts = [part for part in (GIVEN, MIDDLE, FAMILY) if part in meanings]
    return Heading(Hint.QUALIFIED, Column(parts[0] if len(parts) == 1 else FULL_NAME))


def _label(text: str, meanings: frozenset[str]) -> str:
    if kind := next((kind for kind in _RELATIONS if kind in meanings), None):
        return f"{kind} {FAX}" if FAX in meanings else kind
    telling = (term for term in terms_in(text) if "person" not in term.meanings)
    if (label := standard_label(" ".join(term.text for term in telling))) in STANDARD_LABELS:
        return label
    if meanings & {COUNTRY_CODE, AREA_CODE, EXTENSION} and not meanings & {FAX, *OTHER_PEOPLE}:
        return next((kind for kind in (MOBILE, WORK, HOME) if kind in meanings), OTHER)
    own = " ".join(_PHONE_WORDS.sub("", split_words(text.replace("sApp", "sapp"))).split())
    # A shorter label is easier to say, but it must still tell whose line it is.
    is_same = meanings_in(own) | {"phone", "number", "filler"} >= meanings
    return own.strip(" .-:#") if is_same else text.lower()


def _pair(text: str) -> str:
    """The 2 of Phone 2 and of Phone type 2."""
    return "".join(filter(str.isdecimal, text))

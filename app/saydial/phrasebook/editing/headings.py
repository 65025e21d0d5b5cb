"""What each column of a spreadsheet of phrases holds, told from its heading."""

import re
from typing import NamedTuple

from saydial.files.spreadsheet import Row, header_key
from saydial.phrasebook.sets.languages import (
    LANGUAGES,
    SPOKEN_LANGUAGES,
    base_language,
    find_language,
    language_name,
)
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.translation import Message

FACTS = {
    "id": ("id", "key", "编号"),
    "category": ("category", "topic", "section", "分类", "类别"),
    "answer": ("answer", "回答"),
    "slots": ("slots",),
    "list": ("list",),
    "author": ("author",),
    "reviewed": ("reviewed", "已审校"),
}
_ASPECTS = {
    "text": ("text", "translation", "phrase"),
    "variants": ("variants", "variant", "alternatives", "其他说法"),
    "reading": ("reading", "pinyin", "transliteration", "拼音"),
}
_BRACKETED = re.compile(r"[(（\[]([^()（）\[\]]*)[)）\]]")


class Column(NamedTuple):
    field: str
    language: str = ""


def read_headings(header: Row) -> dict[int, Column]:
    known = {at: column for at, cell in enumerate(header.cells) if (column := column_of(cell))}
    texts = {at: column.language for at, column in known.items() if column.field == "text"}
    if not texts:
        raise PhraseSetError(
            Message(
                "phrasebook_editing.no_language_column",
                "no column is headed by a language: write “English”, “es” or “Tigrinya (ti)”",
            )
        )
    columns: dict[int, Column] = {}
    for at, column in known.items():
        if column.field in _ASPECTS and not column.language:
            column = Column(column.field, _owner(column.field, at, texts))
        if column in columns.values():
            raise PhraseSetError(
                Message(
                    "phrasebook_editing.repeated_column",
                    "row {number}: two columns mean “{heading}”",
                    number=header.number,
                    heading=header.cells[at],
                )
            )
        if column.field in FACTS or column.language in texts.values():
            columns[at] = column
    return columns


def _owner(field: str, at: int, texts: dict[int, str]) -> str:
    """The language of a bare "Variants" or "Reading": the nearest to its left that can have one."""
    able = {
        place: language
        for place, language in texts.items()
        if (language in SPOKEN_LANGUAGES if field == "variants" else language != "en")
    }
    return able[min(able, key=lambda place: (place > at, abs(place - at)))] if able else ""


def column_of(heading: str) -> Column | None:
    for fact, names in FACTS.items():
        if header_key(heading) in names:
            return Column(fact)
    words = re.findall(r"[^\s_.:]+", _BRACKETED.sub(" ", heading))
    fields = {
        word: field for word in words for field, names in _ASPECTS.items() if word.lower() in names
    }
    field = next(iter(fields.values()), "text")
    name = " ".join(word for word in words if word not in fields)
    bracketed = _BRACKETED.search(heading)
    # Only in brackets is any code taken for one: a heading "No" or "Ref" is no language.
    if language := (bracketed and find_language(bracketed[1])) or _listed_language(name):
        return Column(field, language)
    if name or field == "text":
        return None
    return Column(field, "zh" if header_key(heading) in ("pinyin", "拼音") else "")


def _listed_language(name: str) -> str | None:
    code = find_language(name)
    return code if code and base_language(code) in LANGUAGES else None


def heading_of(column: Column) -> str:
    if not column.language:
        return column.field
    name = f"{language_name(base_language(column.language))} ({column.language})"
    return name if column.field == "text" else f"{name} {column.field}"

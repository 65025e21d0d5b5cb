"""What a column of a spreadsheet of phrases holds, told from its heading."""

import re
from difflib import get_close_matches
from typing import NamedTuple

from saydial.files.spreadsheet import header_key
from saydial.phrasebook.sets.languages import (
    LANGUAGES,
    base_language,
    code_of,
    common_names,
    language_name,
    language_named,
    subtag_named,
)

FACTS = {
    "id": ("id", "key", "编号"),
    "category": ("category", "topic", "section", "分类", "类别"),
    "critical": ("critical", "关键"),
    "instruction": ("instruction", "医嘱"),
    "answer": ("answer", "回答"),
    "choices": ("choices",),
    "several": ("several",),
    "slots": ("slots",),
    "optional": ("optional",),
    "list": ("list",),
    "author": ("author",),
    "reviewed": ("reviewed", "已审校"),
}
_ASPECTS = {
    "text": ("text", "translation", "phrase"),
    "variants": ("variants", "variant", "alternatives", "其他说法"),
    "reading": (
        "reading",
        "pinyin",
        "transliteration",
        "phonetic",
        "pronunciation",
        "romanized",
        "romanised",
        "拼音",
    ),
    "class": ("class",),
}
_FIELD_OF_WORD = {word: field for field, words in _ASPECTS.items() for word in words}
_PINYIN, _MANDARIN = ("pinyin", "拼音"), code_of("cmn")
# Words that people add to a language's name without changing what the column holds.
_IDLE_WORD = re.compile(r"\d+|alphabet|script|language|version|final|proofread|original|source")
_BRACKETED = re.compile(r"[(（\[]([^()（）\[\]]*)[)）\]]")
_ALTERNATIVES = re.compile(r"[/,&+、]| and | or ")
_WORD = re.compile(r"[^\s_.:]+")
_MISSPELT = 0.9
_LONGEST = 80


class Column(NamedTuple):
    field: str
    language: str = ""


class Heading(NamedTuple):
    field: str
    languages: tuple[str, ...] = ()
    """Several, for "Czech / Slovak"; none for a fact, or for a bare "Variants"."""
    is_plain: bool = True
    """Nothing, such as a number, sets it apart from another column of its language."""


def read_heading(text: str, *, thoroughly: bool = True) -> Heading | None:
    """Unless `thoroughly`, only the common names of languages are tried, which is quick."""
    for fact, names in FACTS.items():
        if header_key(text) in names:
            return Heading(fact)
    if len(text) > _LONGEST:
        return None
    bracketed = _BRACKETED.search(text)
    inside, outside = (
        _WORD.findall(bracketed[1] if bracketed else ""),
        _WORD.findall(_BRACKETED.sub(" ", text)),
    )
    fields = [
        _FIELD_OF_WORD[word] for word in map(str.lower, inside + outside) if word in _FIELD_OF_WORD
    ]
    field = next((each for each in fields if each != "text"), "text")
    name, note = _name(outside), _name(inside)
    named = [_language(each.strip(), thoroughly) for each in _ALTERNATIVES.split(name)]
    languages = tuple(filter(None, named)) if named[0] else ()
    if languages and (subtag := subtag_named(note, languages[0])) is not None:
        languages = ("-".join(filter(None, (languages[0], subtag))),)
    # Only in brackets is any code taken for one: a heading "No" or "Ref" is no language.
    elif code := language_named(note, thoroughly=thoroughly and not languages) or code_of(note):
        languages = (code,)
    if languages:
        return Heading(field, languages, is_plain=name == " ".join(outside) and not inside)
    if name or field == "text":
        return None
    return Heading(field, (_MANDARIN,) if _MANDARIN and header_key(text) in _PINYIN else ())


def heading_of(column: Column) -> str:
    if not column.language:
        return column.field
    name = f"{language_name(base_language(column.language))} ({column.language})"
    return name if column.field == "text" else f"{name} {column.field}"


def _name(words: list[str]) -> str:
    return " ".join(
        w for w in words if w.lower() not in _FIELD_OF_WORD and not _IDLE_WORD.fullmatch(w.lower())
    )


def _language(name: str, thoroughly: bool) -> str | None:
    code = code_of(name)
    if code and base_language(code) in LANGUAGES:
        return code
    if found := language_named(name, thoroughly=thoroughly):
        return found
    near = get_close_matches(header_key(name), common_names(), 1, _MISSPELT) if thoroughly else []
    return common_names()[near[0]] if near else None

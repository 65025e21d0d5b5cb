"""A user's changes to a set that somebody else keeps up to date, as a layer over it.

A set is seen as facts, each at a path such as `phrases.fever.text.es`. The layer holds the facts
that the user changed and the paths that they removed, so an update of all else shows through.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from saydial.phrasebook.sets.document import document_of, read_set
from saydial.phrasebook.sets.phrase_set import PhraseSet, PhraseSetError
from saydial.phrasebook.sets.toml_files import (
    Document,
    Table,
    format_toml,
    read_toml,
    without_blanks,
)
from saydial.phrasebook.sets.validation import validate, within
from saydial.translation import Message

FactPath = tuple[str, ...]
Edits = dict[FactPath, Any]
"""The new value at each path, or None where all below it was removed."""

# How much of a path names one phrase, value or interview. Its edits stand or fall together.
_ENTRY_DEPTH = {"phrases": 2, "interviews": 2, "categories": 2, "lists": 3}
_DEEPEST = 8
# An entry comes after those that it can refer to, and is removed before them.
_ORDER = ("languages", "categories", "lists", "phrases", "interviews")


def edits_between(before: PhraseSet, after: PhraseSet) -> Edits:
    old, new = _facts(before), _facts(after)
    edits = {path: value for path, value in new.items() if old.get(path) != value}
    # A text is kept with its reading, forms and review mark, so that no update mixes in others.
    reworded = _reworded(edits)
    edits |= {path: value for path, value in new.items() if _translation(path) in reworded}
    # The language stays even if the pack that brought it goes.
    edits |= {("languages", language): True for _, language in sorted(reworded)}
    kept = {path[:length] for path in new for length in range(1, len(path) + 1)}
    for path in old:
        if path not in kept:
            entry = _entry(path)
            edits[path if entry in kept else entry] = None
    return edits


def edited(content: PhraseSet, edits: Edits) -> tuple[PhraseSet, Edits]:
    """The set with the edits that still fit it, and those that do not."""
    entries: dict[FactPath, Edits] = defaultdict(dict)
    for path, value in edits.items():
        entries[_entry(path)][path] = value
    ordered = sorted(entries, key=lambda entry: _rank(entry, entries[entry]))
    return _with_fitting(content, [entries[entry] for entry in ordered]) if edits else (content, {})


def keeping(edits: Edits, misfits: Edits) -> Edits:
    """`edits`, and the misfits of other entries, which a later update may let in again."""
    taken = {*map(_entry, edits)}
    return {path: value for path, value in misfits.items() if _entry(path) not in taken} | edits


def entry_names(edits: Edits) -> list[str]:
    return list(dict.fromkeys(".".join(_entry(path)) for path in edits))


def read_edits(path: Path) -> Edits:
    with within(path):
        table = Table(read_toml(path))
        table.check_format()
        removed = {tuple(name.split(".")): None for name in table.strings("removed")}
        return table.finish(removed | dict(_leaves(table.take("changed", dict))))


def format_edits(edits: Edits) -> bytes:
    removed = [".".join(path) for path, value in edits.items() if value is None]
    changed = _nested({path: value for path, value in edits.items() if value is not None})
    return format_toml(without_blanks({"removed": removed, "changed": changed}))


def _with_fitting(content: PhraseSet, entries: list[Edits]) -> tuple[PhraseSet, Edits]:
    """All at once, as nearly always works; otherwise by halves, down to the entry at fault."""
    try:
        return _applied(
            content, {path: value for each in entries for path, value in each.items()}
        ), {}
    except PhraseSetError:
        if len(entries) == 1:
            return content, entries[0]
    content, first = _with_fitting(content, entries[: len(entries) // 2])
    content, second = _with_fitting(content, entries[len(entries) // 2 :])
    return content, first | second


def _applied(content: PhraseSet, edits: Edits) -> PhraseSet:
    removed, reworded = {path for path, value in edits.items() if value is None}, _reworded(edits)

    def is_kept(path: FactPath) -> bool:
        if removed and any(path[:length] in removed for length in range(1, len(path) + 1)):
            return False
        return path in edits or _translation(path) not in reworded

    facts = {path: value for path, value in (_facts(content) | edits).items() if is_kept(path)}
    try:
        result = read_set(Table(_unkeyed(_nested(facts))))
    except (AttributeError, TypeError):
        raise PhraseSetError(Message("phrasebook_sets.not_a_table", "it must be a table")) from None
    validate(result)
    return result


def _rank(entry: FactPath, edits: Edits) -> int:
    place = _ORDER.index(entry[0]) if entry[0] in _ORDER else 0
    return 2 * len(_ORDER) - place if edits == {entry: None} else place


def _entry(path: FactPath) -> FactPath:
    return path[: _ENTRY_DEPTH.get(path[0], 2)]


def _translation(path: FactPath) -> tuple[FactPath, str] | None:
    """The entry and language of a fact that is only true of one wording of the text."""
    entry = _entry(path)
    field = path[len(entry) :]
    is_of_text = len(field) > 1 and field[0] in (
        "text",
        "reading",
        "when",
        "forms",
        "class",
        "reviewed",
    )
    return (entry, path[-1]) if is_of_text else None


def _reworded(edits: Edits) -> set[tuple[FactPath, str]]:
    texts = (path for path, value in edits.items() if value is not None)
    return {
        (path[:-2], path[-1])
        for path in texts
        if path[-2:-1] == ("text",) and path[:-2] == _entry(path)
    }


def _facts(content: PhraseSet) -> Edits:
    """Lists become tables, so that a path does not depend on a position."""
    document = document_of(content)
    for phrase in document.get("phrases", ()):
        if "reviewed" in phrase:
            phrase["reviewed"] = dict.fromkeys(phrase["reviewed"], True)
    keyed = {
        "languages": dict.fromkeys(content.languages, True),
        "phrases": _by_id(document.get("phrases", [])),
        "interviews": _by_id(document.get("interviews", [])),
        "lists": {name: _by_id(values) for name, values in document.get("lists", {}).items()},
    }
    return dict(_leaves(document | without_blanks(keyed)))


def _unkeyed(keyed: Document) -> Document:
    phrases = keyed.get("phrases", {}).values()
    return keyed | {
        "languages": list(keyed.get("languages", ())),
        "phrases": [phrase | {"reviewed": list(phrase.get("reviewed", ()))} for phrase in phrases],
        "interviews": list(keyed.get("interviews", {}).values()),
        "lists": {name: list(values.values()) for name, values in keyed.get("lists", {}).items()},
    }


def _by_id(items: list[Document]) -> Document:
    return {item["id"]: item for item in items}


def _leaves(table: Mapping[str, Any], path: FactPath = ()) -> Iterator[tuple[FactPath, Any]]:
    for key, value in table.items():
        if isinstance(value, dict) and value and len(path) < _DEEPEST:
            yield from _leaves(value, (*path, key))
        else:
            yield (*path, key), value


def _nested(facts: Edits) -> Document:
    root: Document = {}
    for path, value in facts.items():
        table = root
        for key in path[:-1]:
            table = table.setdefault(key, {})
        if value == {}:
            table.setdefault(path[-1], {})
        else:
            table[path[-1]] = value
    return root

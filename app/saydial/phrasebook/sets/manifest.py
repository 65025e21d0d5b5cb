"""Reads and writes a phrase set's manifest.toml. The format is in docs/internals/phrase-sets.md."""

import codecs
import json
import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import Any, TypeVar

from saydial.phrasebook.sets.phrase_set import (
    MANIFEST,
    Answer,
    Author,
    Phrase,
    PhraseSet,
    PhraseSetError,
    Provenance,
    SlotValue,
    Voice,
    Wording,
)
from saydial.phrasebook.sets.validation import validate, within
from saydial.translation import Message

__all__ = ["format_manifest", "parse_manifest", "read_manifest", "write_manifest"]

FORMAT = 1
MAX_MANIFEST_BYTES = 16 * 2**20

_T = TypeVar("_T")
_Choice = TypeVar("_Choice", bound=StrEnum)
_KINDS = {
    str: Message("phrasebook_sets.kind_text", "text in quotes"),
    int: Message("phrasebook_sets.kind_number", "a whole number"),
    list: Message("phrasebook_sets.kind_list", "a list"),
    dict: Message("phrasebook_sets.kind_table", "a table"),
}
_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")


def read_manifest(folder: Path) -> PhraseSet:
    """The set in `folder`. Its recordings are not looked at."""
    path = folder / MANIFEST
    with within(path):
        try:
            if not path.is_file():
                raise PhraseSetError(
                    Message(
                        "phrasebook_sets.no_manifest",
                        "there is no such file, so this is not a phrase set",
                    )
                )
            with path.open("rb") as file:
                data = file.read(MAX_MANIFEST_BYTES + 1)
        except OSError as error:
            raise PhraseSetError(error.strerror) from None
        return parse_manifest(data)


def write_manifest(phrase_set: PhraseSet, folder: Path) -> None:
    """Replaces the manifest in `folder` in one step, or leaves it as it was."""
    path = folder / MANIFEST
    draft = path.with_suffix(".new")
    with within(path):
        data = format_manifest(phrase_set)
        try:
            folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(data)
            draft.replace(path)
        except OSError as error:
            with suppress(OSError):
                draft.unlink()
            raise PhraseSetError(error.strerror) from None


def parse_manifest(data: bytes) -> PhraseSet:
    _check_size(data)
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        document = tomllib.loads(data.decode("utf-16" if is_utf16 else "utf-8-sig"))
    except UnicodeDecodeError:
        raise PhraseSetError(
            Message("phrasebook_sets.not_utf8", "it is not UTF-8 text; save it as UTF-8")
        ) from None
    except (ValueError, RecursionError) as error:
        raise PhraseSetError(
            Message("phrasebook_sets.not_toml", "it is not valid TOML: {cause}", cause=error)
        ) from None
    phrase_set = _read_set(_Table(document))
    validate(phrase_set)
    return phrase_set


def format_manifest(phrase_set: PhraseSet) -> bytes:
    """One fact a line and a fixed order, so that a small edit makes a small diff."""
    validate(phrase_set)
    head = {"format": FORMAT, "id": phrase_set.id, "languages": phrase_set.languages}
    sections: list[tuple[str, Mapping[str, Any]]] = [
        ("", head | {"title": phrase_set.title}),
        ("[provenance]\n", vars(phrase_set.provenance)),
    ]
    sections += [(f"[categories.{name}]\n", title) for name, title in phrase_set.categories.items()]
    for phrase in phrase_set.phrases:
        facts = {"id": phrase.id, "category": phrase.category, "answer": phrase.answer}
        fields = facts | {"slots": phrase.slots, "reviewed": sorted(phrase.reviewed)}
        sections.append(("[[phrases]]\n", fields | _wording_fields(phrase)))
    for name, values in phrase_set.lists.items():
        for value in values:
            forms = {form: _wording_fields(wording) for form, wording in value.forms.items()}
            fields = {"id": value.id, **_wording_fields(value), "forms": forms}
            sections.append((f"[[lists.{name}]]\n", fields))
    data = "\n".join(header + "".join(_lines(table)) for header, table in sections).encode()
    _check_size(data)
    return data


def _check_size(data: bytes) -> None:
    if len(data) > MAX_MANIFEST_BYTES:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.manifest_too_large",
                "it is larger than {limit} MB",
                limit=MAX_MANIFEST_BYTES // 2**20,
            )
        )


class _Table:
    """A TOML table whose keys are taken one by one, so that a misspelt key is left over."""

    def __init__(self, content: object) -> None:
        if not isinstance(content, dict):
            raise PhraseSetError(Message("phrasebook_sets.not_a_table", "it must be a table"))
        self._content = content

    def take(self, key: str, kind: type[_T], *, required: bool = False) -> _T:
        if required and key not in self._content:
            raise PhraseSetError(
                Message("phrasebook_sets.key_missing", "“{key}” is missing", key=key)
            )
        value = self._content.pop(key, kind())
        if type(value) is not kind:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.key_of_wrong_kind",
                    "“{key}” must be {kind}",
                    key=key,
                    kind=_KINDS[kind],
                )
            )
        return value

    def choice(self, key: str, choices: type[_Choice]) -> _Choice | None:
        value = self.take(key, str)
        if value and value not in list(choices):
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.key_not_a_choice",
                    "“{key}” must be {choices}, not “{value}”",
                    key=key,
                    choices=" or ".join(choices),
                    value=value,
                )
            )
        return choices(value) if value else None

    def strings(self, key: str) -> tuple[str, ...]:
        items = self.take(key, list)
        if not all(isinstance(item, str) for item in items):
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.key_not_texts",
                    "“{key}” must be a list of texts in quotes",
                    key=key,
                )
            )
        return tuple(items)

    def texts(self, key: str) -> dict[str, str]:
        table = self.table(key)
        with within(key):
            return {name: table.take(name, str) for name in table}

    def table(self, key: str) -> "_Table":
        return _Table(self.take(key, dict))

    def __iter__(self) -> Iterator[str]:
        return iter(list(self._content))

    def finish(self, result: _T) -> _T:
        for key in self._content:
            raise PhraseSetError(
                Message("phrasebook_sets.key_unknown", "“{key}” is not a known key", key=key)
            )
        return result


def _read_set(table: _Table) -> PhraseSet:
    version = table.take("format", int, required=True)
    if version > FORMAT:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.newer_format",
                "it has format {version}, which needs a later version of Saydial",
                version=version,
            )
        )
    if version < 1:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.no_such_format", "there is no format {version}", version=version
            )
        )
    categories, lists = table.table("categories"), table.table("lists")
    phrase_set = PhraseSet(
        id=table.take("id", str, required=True),
        languages=table.strings("languages"),
        title=table.texts("title"),
        provenance=_read_provenance(table.table("provenance")),
        categories={name: categories.texts(name) for name in categories},
        lists={name: _read_list(name, lists.take(name, list)) for name in lists},
        phrases=tuple(
            _read_phrase(number, item) for number, item in enumerate(table.take("phrases", list), 1)
        ),
    )
    return table.finish(phrase_set)


def _read_provenance(table: _Table) -> Provenance:
    with within("provenance"):
        author = table.choice("author", Author) or Author.PERSON
        voice = table.choice("voice", Voice) or Voice.HUMAN
        return table.finish(Provenance(author, voice, table.take("note", str)))


def _read_wording(table: _Table) -> dict[str, Any]:
    variants = table.table("variants")
    with within("variants"):
        spoken = {language: variants.strings(language) for language in variants}
    return {"text": table.texts("text"), "reading": table.texts("reading"), "variants": spoken}


def _read_phrase(number: int, item: object) -> Phrase:
    with within(Message("phrasebook_sets.phrase_number", "phrase {number}", number=number)):
        table = _Table(item)
        phrase_id = table.take("id", str, required=True)
    with within(Message("phrasebook_sets.phrase_named", "phrase “{phrase}”", phrase=phrase_id)):
        phrase = Phrase(
            id=phrase_id,
            category=table.take("category", str),
            answer=table.choice("answer", Answer),
            slots=table.texts("slots"),
            reviewed=frozenset(table.strings("reviewed")),
            **_read_wording(table),
        )
        return table.finish(phrase)


def _read_list(name: str, items: list[object]) -> tuple[SlotValue, ...]:
    values = []
    for number, item in enumerate(items, 1):
        with within(
            Message(
                "phrasebook_sets.list_value_number",
                "list “{name}”, value {number}",
                name=name,
                number=number,
            )
        ):
            table = _Table(item)
            forms = table.table("forms")
            value = SlotValue(
                id=table.take("id", str, required=True),
                forms={form: _read_form(forms.table(form)) for form in forms},
                **_read_wording(table),
            )
            values.append(table.finish(value))
    return tuple(values)


def _read_form(table: _Table) -> Wording:
    return table.finish(Wording(**_read_wording(table)))


def _wording_fields(wording: Wording) -> dict[str, Any]:
    return {"text": wording.text, "reading": wording.reading, "variants": wording.variants}


def _lines(table: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    """Nested tables as dotted keys, leaving out what is empty."""
    for key, value in table.items():
        name = prefix + (key if _BARE_KEY.fullmatch(key) else _literal(key))
        if isinstance(value, Mapping):
            yield from _lines(value, f"{name}.")
        elif value:
            yield f"{name} = {_literal(value)}\n"


def _literal(value: object) -> str:
    # JSON's strings and arrays are TOML's too, but for the delete character.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")

"""The TOML that all of a set's text files share: size, encoding, version and strict keys."""

import codecs
import tomllib
from collections.abc import Iterator, Mapping
from enum import StrEnum
from pathlib import Path
from typing import Any, TypeVar

from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.phrasebook.sets.validation import within
from saydial.translation import Message

FORMAT = 2
MAX_BYTES = 16 * 2**20

Document = dict[str, Any]

_T = TypeVar("_T")
_Choice = TypeVar("_Choice", bound=StrEnum)
_KINDS = {
    str: Message("phrasebook_sets.kind_text", "text in quotes"),
    int: Message("phrasebook_sets.kind_number", "a whole number"),
    bool: Message("phrasebook_sets.kind_switch", "true or false"),
    list: Message("phrasebook_sets.kind_list", "a list"),
    dict: Message("phrasebook_sets.kind_table", "a table"),
}


class Table:
    """A TOML table whose keys are taken one by one, so that a misspelt key is left over."""

    def __init__(self, content: object) -> None:
        if not isinstance(content, dict):
            raise PhraseSetError(Message("phrasebook_sets.not_a_table", "it must be a table"))
        self._content = dict(content)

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
                    choices=" / ".join(choices),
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
        if key not in self._content:
            return {}
        table = self.table(key)
        with within(key):
            return {name: table.take(name, str) for name in table}

    def table(self, key: str) -> "Table":
        return Table(self.take(key, dict))

    def text_or_table(self, key: str) -> "Table":
        """A bare text is short for `{text = …}`."""
        if isinstance(self._content[key], str):
            return Table({"text": self.take(key, str)})
        return self.table(key)

    def check_format(self) -> None:
        version = self.take("format", int, required=True)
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
                    "phrasebook_sets.no_such_format",
                    "there is no format {version}",
                    version=version,
                )
            )

    def finish(self, result: _T) -> _T:
        for key in self._content:
            raise PhraseSetError(
                Message("phrasebook_sets.key_unknown", "“{key}” is not a known key", key=key)
            )
        return result

    def __iter__(self) -> Iterator[str]:
        return iter(list(self._content))


def read_toml(path: Path) -> Document:
    try:
        if not path.is_file():
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.no_manifest",
                    "there is no such file, so this is not a phrase set",
                )
            )
        with path.open("rb") as file:
            return parse_toml(file.read(MAX_BYTES + 1))
    except OSError as error:
        raise PhraseSetError(error.strerror) from None


def parse_toml(data: bytes) -> Document:
    _check_size(data)
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return tomllib.loads(data.decode("utf-16" if is_utf16 else "utf-8-sig"))
    except UnicodeDecodeError:
        raise PhraseSetError(
            Message("phrasebook_sets.not_utf8", "it is not UTF-8 text; save it as UTF-8")
        ) from None
    except (ValueError, RecursionError) as error:
        raise PhraseSetError(
            Message("phrasebook_sets.not_toml", "it is not valid TOML: {cause}", cause=error)
        ) from None


def format_toml(document: Mapping[str, Any]) -> bytes:
    import tomli_w

    data = tomli_w.dumps({"format": FORMAT, **document}).encode()
    _check_size(data)
    return data


def toml_files_in(folder: Path) -> list[Path]:
    """In the order of their names, without the hidden copies that editors and macOS leave."""
    return sorted(folder.glob("[!.]*.toml"))


def without_blanks(table: Mapping[str, Any]) -> Document:
    return {key: value for key, value in table.items() if value}


def _check_size(data: bytes) -> None:
    if len(data) > MAX_BYTES:
        raise PhraseSetError(
            Message(
                "phrasebook_sets.manifest_too_large",
                "it is larger than {limit} MB",
                limit=MAX_BYTES // 2**20,
            )
        )

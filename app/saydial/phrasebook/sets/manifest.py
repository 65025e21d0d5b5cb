"""Reads and writes the text of a phrase set's folder: its manifest, parts and packs."""

from pathlib import Path

from saydial.paths import atomic_write, private_folder
from saydial.phrasebook.sets.document import document_of, read_set, with_part
from saydial.phrasebook.sets.packs import read_pack
from saydial.phrasebook.sets.phrase_set import MANIFEST, PACKS, PARTS, PhraseSet
from saydial.phrasebook.sets.toml_files import (
    Document,
    Table,
    format_toml,
    parse_toml,
    read_toml,
    toml_files_in,
)
from saydial.phrasebook.sets.validation import validate, within

__all__ = ["format_manifest", "parse_manifest", "read_manifest", "text_files", "write_manifest"]


def text_files(folder: Path) -> list[Path]:
    return [folder / MANIFEST, *toml_files_in(folder / PARTS), *toml_files_in(folder / PACKS)]


def read_manifest(folder: Path) -> PhraseSet:
    """The whole set in `folder`. Its recordings are not looked at."""
    manifest, parts = folder / MANIFEST, toml_files_in(folder / PARTS)
    with within(manifest):
        content = _read_head(read_toml(manifest))
    for part in parts:
        with within(part):
            content = with_part(content, Table(read_toml(part)))
    with within(folder if parts else manifest):
        validate(content)
    for path in toml_files_in(folder / PACKS):
        content, misfits = read_pack(path).added_to(content)
        if misfits:
            raise misfits[0]
    return content


def write_manifest(phrase_set: PhraseSet, folder: Path) -> None:
    """Replaces the manifest in `folder` in one step, or leaves it as it was."""
    with within(folder / MANIFEST):
        data = format_manifest(phrase_set)
    with atomic_write(private_folder(folder) / MANIFEST) as stream:
        stream.write(data)


def parse_manifest(data: bytes) -> PhraseSet:
    phrase_set = _read_head(parse_toml(data))
    validate(phrase_set)
    return phrase_set


def format_manifest(phrase_set: PhraseSet) -> bytes:
    """The whole set as one file."""
    validate(phrase_set)
    return format_toml(document_of(phrase_set))


def _read_head(document: Document) -> PhraseSet:
    table = Table(document)
    table.check_format()
    return read_set(table)

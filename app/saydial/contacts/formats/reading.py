"""Reading a file of contacts, or a folder of vCards, without storing anything."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from saydial.contacts.formats import vcard_reader, vcard_syntax
from saydial.contacts.formats.cards import (
    MAX_CONTACTS,
    Card,
    ContactsRead,
    Problem,
    Progress,
    check_count,
)
from saydial.errors import SaydialError
from saydial.files.text_files import MAX_BYTES, decode_text, read_bytes
from saydial.translation import Message, located

if TYPE_CHECKING:
    from saydial.contacts.formats.columns import Layout

__all__ = ["ContactsRead", "Problem", "read_contacts", "vcard_files"]

VCARD_SUFFIXES = (".vcf", ".vcard")


def read_contacts(
    path: Path | str, layout: Layout | None = None, progress: Progress | None = None
) -> ContactsRead:
    """The contacts in a vCard file, a sheet or a folder of vCards.

    Numbers are dialable, but not yet tied to a country. `layout` says what the columns of a sheet
    are; without it, unknown headings raise UnknownColumnsError.
    """
    path = Path(path)
    cards = _folder_cards(path, progress) if path.is_dir() else _file_cards(path, layout)
    reading = ContactsRead()
    for index, card in enumerate(cards):
        if progress and index % 256 == 0:
            progress(0.5 + 0.5 * index / len(cards))
        reading.add(card)
    return reading


def vcard_files(folder: Path) -> list[Path]:
    """The vCards in a folder and in those directly inside it, where each account has its own."""
    try:
        entries = [entry for entry in folder.iterdir() if not entry.name.startswith(".")]
        entries += [inner for entry in entries if entry.is_dir() for inner in entry.glob("[!.]*")]
        return sorted(e for e in entries if e.suffix.lower() in VCARD_SUFFIXES and e.is_file())
    except OSError as error:
        raise SaydialError(
            Message(
                "contacts.folder_unreadable",
                "{folder}: cannot read the folder: {cause}",
                folder=folder,
                cause=error.strerror,
            )
        ) from error


def _file_cards(path: Path, layout: Layout | None) -> list[Card]:
    data = read_bytes(path)
    try:
        return _parse(data, layout, named_as_vcard=path.suffix.lower() in VCARD_SUFFIXES)
    except SaydialError as error:
        error.args = (located(path, error),)
        raise


def _parse(data: bytes, layout: Layout | None, *, named_as_vcard: bool) -> list[Card]:
    start = vcard_syntax.as_bytes(data if named_as_vcard else data[:1024])
    if vcard_syntax.starts_a_card(start):
        whole = start if named_as_vcard else vcard_syntax.as_bytes(data)
        return list(vcard_reader.read_cards(whole))
    from saydial.contacts.formats import columns, sheet_reader

    try:
        return list(sheet_reader.read_cards(decode_text(data), layout))
    except columns.UnknownColumnsError as error:
        if named_as_vcard:
            raise SaydialError(
                Message("contacts.not_vcard", "not a vCard file: it has no BEGIN:VCARD line")
            ) from error
        raise


def _folder_cards(folder: Path, progress: Progress | None) -> list[Card]:
    files = vcard_files(folder)
    try:
        if not files:
            raise SaydialError(
                Message("contacts.folder_empty", "the folder holds no vCard (.vcf) files")
            )
        check_count(len(files))
        if sum(file.stat().st_size for file in files) > MAX_BYTES:
            raise SaydialError(
                Message(
                    "contacts.folder_too_large",
                    "its vCards are over the limit of {limit:g} MB",
                    limit=MAX_BYTES / 1e6,
                )
            )
    except (OSError, SaydialError) as error:
        raise SaydialError(located(folder, error)) from error
    cards: list[Card] = []
    for index, file in enumerate(files):
        if progress:
            progress(0.5 * index / len(files))
        name = file.relative_to(folder)
        try:
            for card in _file_cards(file, None):
                card.place = Message(
                    "contacts.place_in_file", "{file}, {place}", file=name, place=card.place
                )
                cards.append(card)
        except SaydialError as error:
            cards.append(Card(str(name), damage=_without_path(error.message, file)))
        if len(cards) > MAX_CONTACTS:
            raise SaydialError(
                Message(
                    "contacts.folder_too_many_contacts",
                    "{folder}: more than the limit of {limit:,} contacts",
                    folder=folder,
                    limit=MAX_CONTACTS,
                )
            )
    return cards


def _without_path(complaint: str, file: Path) -> str:
    if isinstance(complaint, Message) and complaint.arguments.get("place") == file:
        return complaint.arguments["cause"]  # type: ignore[no-any-return]
    return complaint.removeprefix(f"{file}: ")

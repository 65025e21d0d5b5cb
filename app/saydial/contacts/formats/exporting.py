"""Writing contacts as vCard 3.0, which every phone reads, or as CSV with Google's headings."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path

from saydial.contacts.formats.cards import OWN_CARD, STARRED
from saydial.contacts.formats.reading import VCARD_SUFFIXES
from saydial.contacts.formats.sheets.reader import PREFERRED_MARK, SEPARATOR
from saydial.contacts.formats.vcard_reader import NAME_PARTS, TEXT_PROPERTIES
from saydial.contacts.model import FAX, HOME, MOBILE, OTHER, PAGER, WORK, Contact
from saydial.errors import SaydialError
from saydial.files.spreadsheet import write_sheet
from saydial.paths import atomic_write
from saydial.translation import Message

__all__ = ["export_contacts"]

_LINE_BYTES = 75
_TYPES = {
    MOBILE: "CELL",
    HOME: "HOME",
    WORK: "WORK",
    OTHER: "VOICE",
    FAX: "FAX",
    PAGER: "PAGER",
    f"{HOME} {FAX}": "HOME,FAX",
    f"{WORK} {FAX}": "WORK,FAX",
}
_TEXT_COLUMNS = {
    "Name Prefix": "prefix",
    "First Name": "given",
    "Middle Name": "middle",
    "Last Name": "family",
    "Name Suffix": "suffix",
    "Organization Name": "company",
    "Organization Title": "job_title",
    "Phonetic First Name": "phonetic_given",
    "Phonetic Middle Name": "phonetic_middle",
    "Phonetic Last Name": "phonetic_family",
    "Pronunciation": "pronunciation",
    "UID": "uid",
}


def export_contacts(contacts: Sequence[Contact], path: Path) -> None:
    """Write the format that the file's suffix names."""
    if path.suffix.lower() in VCARD_SUFFIXES:
        with atomic_write(path) as stream:
            stream.writelines(_folded(line) for contact in contacts for line in _card(contact))
    elif path.suffix.lower() == ".csv":
        write_sheet(path, _sheet(contacts))
    else:
        raise SaydialError(
            Message("contacts.bad_suffix", "{path}: the name must end in .vcf or .csv", path=path)
        )


def _card(contact: Contact) -> Iterator[str]:
    yield "BEGIN:VCARD"
    yield "VERSION:3.0"
    yield "N:" + ";".join(_escaped(getattr(contact, part)) for part in NAME_PARTS)
    for name, text_field in TEXT_PROPERTIES.items():
        if value := contact.name if name == "FN" else getattr(contact, text_field):
            yield f"{name}:{_escaped(value)}"
    if contact.company:
        yield f"ORG:{_escaped(contact.company)}"
    if contact.nicknames:
        yield "NICKNAME:" + ",".join(map(_escaped, contact.nicknames))
    for item, phone in enumerate(contact.numbers, 1):
        types = _TYPES.get(phone.label, "VOICE") + (",PREF" if phone.preferred else "")
        # Phones read a comma as a pause before the extension.
        line = f"TEL;TYPE={types}:{phone.number}{',' if phone.extension else ''}{phone.extension}"
        if phone.label in _TYPES:
            yield line
        else:
            yield f"item{item}.{line}"
            yield f"item{item}.X-ABLabel:{_escaped(phone.label)}"
    for item, (kind, person) in enumerate(contact.relations, len(contact.numbers) + 1):
        yield f"item{item}.X-ABRELATEDNAMES:{_escaped(person)}"
        yield f"item{item}.X-ABLabel:{_escaped(kind)}"
    if groups := _groups(contact):
        yield "CATEGORIES:" + ",".join(groups)
    yield "END:VCARD"


def _groups(contact: Contact) -> list[str]:
    return [STARRED] * contact.favourite + [OWN_CARD] * contact.is_user


def _escaped(text: str) -> str:
    return re.sub(r"\r\n?|\n", r"\\n", re.sub(r"[\\,;]", r"\\\g<0>", text))


def _folded(line: str) -> bytes:
    rest, pieces = line.encode(), []
    while len(rest) > _LINE_BYTES:
        end = _LINE_BYTES
        while rest[end] & 0xC0 == 0x80:  # not inside a character
            end -= 1
        pieces.append(rest[:end])
        rest = b" " + rest[end:]
    return b"\r\n".join([*pieces, rest, b""])


def _sheet(contacts: Sequence[Contact]) -> Iterator[list[str]]:
    phones = _headings("Phone", max([1, *(len(contact.numbers) for contact in contacts)]))
    related = _headings("Relation", max([0, *(len(contact.relations) for contact in contacts)]))
    yield ["Name", *phones, "Nickname", *_TEXT_COLUMNS, *related, "Labels"]
    for contact in contacts:
        cells = []
        for phone in contact.numbers:
            label = phone.label.title() if phone.label in _TYPES else phone.label
            number = f"{phone.number} x{phone.extension}" if phone.extension else phone.number
            cells += [PREFERRED_MARK * phone.preferred + label, number]
        yield [
            contact.name,
            *cells,
            *[""] * (len(phones) - len(cells)),
            f" {SEPARATOR} ".join(contact.nicknames),
            *(getattr(contact, text_field) for text_field in _TEXT_COLUMNS.values()),
            *chain(*contact.relations),
            *[""] * (len(related) - 2 * len(contact.relations)),
            f" {SEPARATOR} ".join(f"* {group}" for group in ("myContacts", *_groups(contact))),
        ]


def _headings(name: str, count: int) -> list[str]:
    return [f"{name} {n} - {part}" for n in range(1, count + 1) for part in ("Label", "Value")]

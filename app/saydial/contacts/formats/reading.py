"""Reading a file of contacts, or a folder of vCards, without storing anything."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path

from saydial.contacts.formats import vcard_reader, vcard_syntax
from saydial.contacts.formats.cards import MAX_CONTACTS, Card, Problem, Progress, check_count
from saydial.contacts.formats.choices import Choices
from saydial.contacts.formats.collecting import ContactsRead
from saydial.contacts.formats.sheets import reader, tables
from saydial.contacts.formats.sheets.layouts import detect_layout
from saydial.contacts.numbers import user_region
from saydial.contacts.vocabulary import is_heading_word
from saydial.errors import SaydialError
from saydial.files.code_pages import Decoding, Evidence
from saydial.files.spreadsheet import Row, parse_sheet, parse_workbook
from saydial.files.text_files import (
    MAX_BYTES,
    UnclearEncodingError,
    decode_text,
    read_bytes,
    readings_of,
    wide_encoding,
)
from saydial.files.workbooks import is_workbook
from saydial.translation import Message, located

__all__ = ["Choices", "ContactsRead", "add_vcards", "read_contacts", "survey", "vcard_files"]

VCARD_SUFFIXES = (".vcf", ".vcard")

_NO_CHOICES = Choices()


def read_contacts(
    path: Path | str, choices: Choices = _NO_CHOICES, progress: Progress | None = None
) -> ContactsRead:
    """The contacts in a vCard file, a sheet, a workbook or a folder of vCards.

    Numbers are dialable, but not yet tied to a country. What cannot be told is raised, as an
    UnclearEncodingError or an UnknownColumnsError.
    """
    reading = survey(path, choices, progress)
    if reading.question:
        raise reading.question
    return reading


def survey(
    path: Path | str, choices: Choices = _NO_CHOICES, progress: Progress | None = None
) -> ContactsRead:
    """The same, but what cannot be told is left as the reading's `question`."""
    path, progress = Path(path), progress or _unwatched
    reading = ContactsRead(user_region() if choices.region is None else choices.region, choices)
    if path.is_dir():
        _read_folder(path, reading, progress)
        return reading
    data = read_bytes(path)
    try:
        cards, count = _cards(data, reading, path.suffix.lower() in VCARD_SUFFIXES)
        del data
        for index, card in enumerate(cards):
            if index % 256 == 0:
                progress(min(1, index / max(count, 1)))
            reading.add(card)
    except SaydialError as error:
        raise _at(path, error) from None
    reading.question = reading.question and _at(path, reading.question)
    return reading


def add_vcards(data: bytes, reading: ContactsRead, name: str) -> None:
    """Add the cards of one file among many. Its faults become problems, and stop no other."""
    own = ContactsRead(reading.region, reading.choices)
    try:
        cards, _ = _vcards(data, own, name)
        if own.question:
            raise own.question
    except SaydialError as error:
        reading.skip_damaged(Problem(name, "", error.message))
    else:
        for card in cards:
            reading.add(card)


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


def _cards(data: bytes, reading: ContactsRead, named_as_vcard: bool) -> tuple[Iterable[Card], int]:
    """The cards of a file, and their number. How they were read is noted in `reading`."""
    if is_workbook(data):
        return _sheet_cards(parse_workbook(data), reading)
    if named_as_vcard or vcard_syntax.starts_a_card(vcard_syntax.as_bytes(data[:1024])):
        try:
            return _vcards(data, reading)
        except _NoCardsError:
            found = _text_cards(data, reading)  # it may be a sheet under the wrong name
            if isinstance(reading.question, tables.UnknownColumnsError):
                raise
            return found
    return _text_cards(data, reading)


class _NoCardsError(SaydialError):
    pass


def _vcards(data: bytes, reading: ContactsRead, file: str = "") -> tuple[Iterable[Card], int]:
    wide, data = wide_encoding(data), vcard_syntax.as_bytes(data)
    if not vcard_syntax.starts_a_card(data):
        raise _NoCardsError(
            Message("contacts.not_vcard", "not a vCard file: it has no BEGIN:VCARD line")
        )
    properties = vcard_reader.read_properties(data)
    _settle_encoding(reading, vcard_syntax.readings_of(properties, Evidence(reading.region)))
    vcard_syntax.decode(properties, reading.encoding)
    if wide and reading.encoding == "utf-8":
        reading.encoding, reading.readings = wide, [Decoding(wide)]
    return vcard_reader.read_cards(properties, file), vcard_syntax.count_cards(data)


def _text_cards(data: bytes, reading: ContactsRead) -> tuple[Iterable[Card], int]:
    _settle_encoding(reading, readings_of(data, Evidence(reading.region, is_heading_word)))
    # Enough rows to pass the limit, whatever stands above the header.
    rows = list(islice(parse_sheet(decode_text(data, reading.encoding)), MAX_CONTACTS + 100))
    return _sheet_cards({"": rows} if rows else {}, reading)


def _settle_encoding(reading: ContactsRead, readings: list[Decoding]) -> None:
    reading.readings = readings
    reading.encoding = reading.choices.encoding or (readings[0].encoding if readings else "utf-8")
    if len(readings) != 1 and not reading.choices.encoding:
        reading.question = UnclearEncodingError(readings)


def _sheet_cards(sheets: dict[str, list[Row]], reading: ContactsRead) -> tuple[Iterable[Card], int]:
    if not sheets:
        raise SaydialError(Message("contacts.empty_file", "the file is empty"))
    reading.sheets = list(filter(None, sheets))
    parts: list[Iterator[Card]] = []
    count = 0
    for name, rows in _chosen(sheets, reading.choices.sheet).items():
        chosen = reading.choices.layouts
        layout = chosen.get(name) or chosen.get("") or detect_layout(rows, reading.region)
        reading.tables.append(table := tables.describe(name, rows, layout))
        part = name if len(sheets) > 1 else ""
        if layout.is_usable:
            count += len(reader.body_of(rows, layout))
            reading.problems += tables.unused_parts(table, rows, part, reading.region)
            parts.append(reader.read_cards(rows, layout, part))
        elif part:
            reading.problems.append(Problem(part, "", tables.UnknownColumnsError(table).message))
    check_count(count)
    if not parts:
        reading.question = reading.question or tables.UnknownColumnsError(reading.tables[0])
    return chain(*parts), count


def _chosen(sheets: dict[str, list[Row]], wanted: str) -> dict[str, list[Row]]:
    if wanted and wanted not in sheets:
        raise SaydialError(
            Message("contacts.no_such_sheet", "it has no sheet named “{name}”", name=wanted)
        )
    return {wanted: sheets[wanted]} if wanted else sheets


def _read_folder(folder: Path, reading: ContactsRead, progress: Progress) -> None:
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
    for index, file in enumerate(files):
        progress(index / len(files))
        name = file.relative_to(folder).as_posix()
        try:
            add_vcards(read_bytes(file), reading, name)
        except SaydialError as error:
            reading.skip_damaged(Problem(name, "", error.message))
        if len(reading.contacts) > MAX_CONTACTS:
            raise SaydialError(
                Message(
                    "contacts.folder_too_many_contacts",
                    "{folder}: more than the limit of {limit:,} contacts",
                    folder=folder,
                    limit=MAX_CONTACTS,
                )
            )


def _at(path: Path, error: SaydialError) -> SaydialError:
    error.args = (located(path, error),)
    return error


def _unwatched(share: float) -> None:
    pass

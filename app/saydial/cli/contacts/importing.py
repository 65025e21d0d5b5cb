"""`saydial contacts import`, and its dry run."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from saydial.contacts import Contact
from saydial.contacts.book import AddressBook
from saydial.contacts.formats.reading import Choices, ContactsRead, survey
from saydial.contacts.formats.sheets.columns import FULL_NAME, NUMBER, RELATED, Column, Layout
from saydial.contacts.formats.sheets.headings import column_for
from saydial.contacts.formats.sheets.tables import Table, UnknownColumnsError
from saydial.contacts.importing import ImportReport, Preview
from saydial.contacts.numbers import format_number, known_region
from saydial.errors import SaydialError
from saydial.files.code_pages import Decoding
from saydial.files.spreadsheet import column_letter
from saydial.files.text_files import UnclearEncodingError, known_encoding

_SHOWN = 10  # contacts in a dry run
_FIELD_NAMES = {FULL_NAME: "name", "given": "first name", "family": "last name"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help="vCard, CSV, .xlsx or .ods, or a folder of vCards")
    add("--dry-run", action="store_true", help="show how the file is read, and store nothing")
    add(
        "--region",
        metavar="CODE",
        help="the country of numbers without a country code, such as US (default: the setting)",
    )
    add("--encoding", metavar="NAME", help="that of the text, such as shift-jis or windows-1250")
    add("--sheet", metavar="NAME", default="", help="of a workbook (default: all with contacts)")
    add(
        "--columns",
        metavar="LIST",
        help="what each column of a sheet holds, such as name,,mobile,work; empty to ignore one",
    )
    add(
        "--column",
        action="append",
        default=[],
        metavar="C=WHAT",
        help="the same for one column, such as C=mobile or D=, leaving the others as found",
    )
    add(
        "--first-row",
        type=int,
        metavar="N",
        help="the row of the first contact (default: 2 with --columns, else as it is found)",
    )
    for flag, metavar, purpose in (
        ("--skip", "N", "leave out the contact in this row or line; SHEET:N among several"),
        ("--keep", "N", "import this row or card although it was reported"),
        ("--correct", "N=NUMBER", "the number for one in this row or card that cannot be read"),
    ):
        add(flag, action="append", default=[], metavar=metavar, help=purpose)
    add("--verbose", action="store_true", help="name each contact that changed")


def run(book: AddressBook, arguments: argparse.Namespace) -> None:
    choices = _choices(arguments)
    try:
        if arguments.dry_run or choices.skipped or choices.kept or choices.corrections:
            preview = book.preview(arguments.file, choices)
            _check_places(preview.reading)
            report = (
                _show(preview, arguments) if arguments.dry_run else book.import_previewed(preview)
            )
        else:
            report = book.import_file(arguments.file, choices)
    except UnknownColumnsError as error:
        raise SaydialError(f"{error} (--columns name,mobile)") from error
    except UnclearEncodingError as error:
        encodings = " or ".join(each.encoding for each in error.readings) or "NAME"
        raise SaydialError(f"{error}, or pass --encoding {encodings}") from error
    for problem in report.problems:
        print(f"{arguments.file}: {problem}", file=sys.stderr)
    if arguments.verbose:
        for verb, names in (("added", report.added), ("updated", report.updated)):
            print("".join(f"{verb}: {name}\n" for name in names), end="")
    print(("Nothing was stored. It would be: " if arguments.dry_run else "") + summary(report))
    if report.assumed_region and not choices.region:
        print(
            f"Numbers without a country code were read as {report.assumed_region} numbers; "
            "if that is wrong, import again with --region."
        )


def summary(report: ImportReport) -> str:
    return (
        f"{len(report.added)} added, {len(report.updated)} updated, "
        f"{report.unchanged} unchanged, {report.skipped} skipped"
    )


def contact_line(contact: Contact, region: str) -> str:
    nicknames = f" ({', '.join(contact.nicknames)})" if contact.nicknames else ""
    default = contact.default_number if len(contact.numbers) > 1 else None
    numbers = ", ".join(
        f"{phone.label} {format_number(phone.number, region, phone.extension)}"
        + " (default)" * (phone is default)
        for phone in contact.numbers
    )
    return f"{contact.name}{nicknames}: {numbers or 'no number'}"


def _choices(arguments: argparse.Namespace) -> Choices:
    if arguments.encoding and not known_encoding(arguments.encoding):
        raise SaydialError(f"--encoding: “{arguments.encoding}” is not the name of an encoding")
    choices = Choices(
        region=known_region(arguments.region) if arguments.region else None,
        encoding=known_encoding(arguments.encoding or ""),
        sheet=arguments.sheet,
        skipped=frozenset(arguments.skip),
        kept=frozenset(arguments.keep),
        corrections=dict(_pair("--correct", each) for each in arguments.correct),
    )
    if arguments.columns:
        layouts = {"": Layout(tuple(map(_column, arguments.columns.split(","))), 2)}
    elif arguments.column or arguments.first_row:
        layouts = {table.sheet: table.layout for table in survey(arguments.file, choices).tables}
    else:
        return choices
    layouts = {sheet: _changed(layout, arguments) for sheet, layout in layouts.items()}
    if arguments.columns and not layouts[""].is_usable:
        raise SaydialError("--columns: one must be a name, and one a phone number")
    return replace(choices, layouts=layouts)


def _changed(layout: Layout, arguments: argparse.Namespace) -> Layout:
    positions = {column_letter(at): at for at in range(1000)}
    for letter, meaning in (_pair("--column", each) for each in arguments.column):
        if letter.upper() not in positions:
            raise SaydialError(f"--column: “{letter}” is not the letter of a column")
        layout = layout.with_column(positions[letter.upper()], _column(meaning))
    return replace(layout, first_row=arguments.first_row or layout.first_row)


def _pair(flag: str, text: str) -> tuple[str, str]:
    key, equals, value = text.rpartition("=")
    if not equals:
        raise SaydialError(f"{flag}: “{text}” has no =")
    return key.strip(), value.strip()


def _column(heading: str) -> Column | None:
    column = column_for(heading.strip())
    if heading.strip() and column is None:
        raise SaydialError(
            f"“{heading.strip()}” is none of name, first name, middle name, last name, company, "
            "nickname, phone, mobile, home, work, fax, assistant phone, label, extension, "
            "country code and area code"
        )
    return column


def _check_places(reading: ContactsRead) -> None:
    """A mistyped row must not let in the contact that it was meant to keep out."""
    choices = reading.choices
    met = {problem.key for problem in (*reading.problems, *reading.remedied)}
    if not reading.question and (
        unmet := {*choices.skipped, *choices.kept, *choices.corrections} - met
    ):
        raise SaydialError(f"there is nothing to skip, keep or correct at {min(unmet)}")


def _show(preview: Preview, arguments: argparse.Namespace) -> ImportReport:
    reading = preview.reading
    if reading.encoding:
        print(f"Encoding: {Decoding(reading.encoding).title}")
    for table in reading.tables:
        _show_table(table)
    shown = reading.contacts[: None if arguments.verbose else _SHOWN]
    if shown:
        print(f"Contacts, {len(shown)} of {len(reading.contacts)}:")
    for contact in shown:
        print(f"  {reading.places[contact.id].key:>4}  {contact_line(contact, reading.region)}")
    sys.stdout.flush()
    if reading.question:
        raise reading.question
    return preview.report


def _show_table(table: Table) -> None:
    print(f"Columns{table.sheet and ' of '}{table.sheet}, from row {table.layout.first_row}:")
    for sample in table.samples:
        meaning = _meaning(table.layout.column(sample.position))
        print(f"  {sample.letter:>4}  {sample.heading or '-'}: {meaning} ({sample.examples[0]})")


def _meaning(column: Column | None) -> str:
    if column is None:
        return "left out"
    if column.field in (NUMBER, RELATED):
        return f"{'phone' if column.field == NUMBER else 'related person'}, {column.label}"
    return _FIELD_NAMES.get(column.field, column.field.replace("_", " "))

"""`saydial contacts`: import, list and export the address book."""

import argparse
import json
import sys
from pathlib import Path

from saydial.contacts import Contact
from saydial.contacts.book import AddressBook
from saydial.contacts.formats.columns import Layout, UnknownColumnsError, column_for
from saydial.contacts.formats.exporting import export_contacts
from saydial.contacts.importing import ImportReport
from saydial.contacts.numbers import format_number, known_region, user_region
from saydial.errors import SaydialError
from saydial.store import open_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)

    importing = actions.add_parser("import", help="add and update contacts from a file")
    importing.add_argument(
        "file", type=Path, metavar="FILE", help="a vCard or CSV file, or a folder of vCards"
    )
    importing.add_argument(
        "--region",
        metavar="CODE",
        help="the country of numbers without a country code, such as US (default: the setting)",
    )
    importing.add_argument(
        "--columns",
        metavar="LIST",
        help="what each column of a sheet holds, such as name,,mobile,work; empty to ignore one",
    )
    importing.add_argument(
        "--first-row",
        type=int,
        default=2,
        metavar="N",
        help="with --columns, the row of the first contact (default: 2)",
    )
    importing.add_argument("--verbose", action="store_true", help="name each contact that changed")

    listing = actions.add_parser("list", help="print the contacts")
    listing.add_argument("search", nargs="?", default="", help="only those that match")
    listing.add_argument("--json", action="store_true", help="one JSON object a line")

    exporting = actions.add_parser("export", help="write the contacts to a file")
    exporting.add_argument("file", type=Path, metavar="FILE", help="a name ending in .vcf or .csv")


def run(arguments: argparse.Namespace) -> int:
    action = {"import": _import, "list": _list, "export": _export}[arguments.action]
    with open_database() as database:
        action(AddressBook(database), arguments)
    return 0


def _import(book: AddressBook, arguments: argparse.Namespace) -> None:
    region = known_region(arguments.region) if arguments.region else None
    layout = _layout(arguments.columns, arguments.first_row) if arguments.columns else None
    try:
        report = book.import_file(arguments.file, layout=layout, region=region)
    except UnknownColumnsError as error:
        raise SaydialError(f"{error} (--columns name,mobile)") from error
    for problem in report.problems:
        print(f"{arguments.file}: {problem}", file=sys.stderr)
    if arguments.verbose:
        for verb, names in (("added", report.added), ("updated", report.updated)):
            for name in names:
                print(f"{verb}: {name}")
    print(_summary(report))
    if report.assumed_region and not region:
        print(
            f"Numbers without a country code were read as {report.assumed_region} numbers; "
            "if that is wrong, import again with --region."
        )


def _summary(report: ImportReport) -> str:
    return (
        f"{len(report.added)} added, {len(report.updated)} updated, "
        f"{report.unchanged} unchanged, {report.skipped} skipped"
    )


def _layout(headings: str, first_row: int) -> Layout:
    columns = []
    for heading in map(str.strip, headings.split(",")):
        columns.append(column_for(heading))
        if heading and columns[-1] is None:
            raise SaydialError(
                f"--columns: “{heading}” is none of name, first name, last name, company, "
                "nickname, phone, mobile, home, work, fax, label and extension"
            )
    layout = Layout(tuple(columns), first_row)
    if not layout.is_usable:
        raise SaydialError("--columns: one must be a name, and one a phone number")
    return layout


def _list(book: AddressBook, arguments: argparse.Namespace) -> None:
    region = user_region()
    for contact in book.search(arguments.search):
        print(json.dumps(_as_json(contact)) if arguments.json else _as_text(contact, region))
    if not book and not arguments.json:
        print("No contacts yet. Add some with: saydial contacts import FILE", file=sys.stderr)


def _as_json(contact: Contact) -> dict[str, object]:
    numbers = [
        {"label": phone.label, "number": phone.number}
        | ({"extension": phone.extension} if phone.extension else {})
        for phone in contact.numbers
    ]
    return {"name": contact.name, "numbers": numbers, "nicknames": contact.nicknames}


def _as_text(contact: Contact, region: str) -> str:
    nicknames = f" ({', '.join(contact.nicknames)})" if contact.nicknames else ""
    numbers = ", ".join(
        f"{phone.label} {format_number(phone.number, region, phone.extension)}"
        for phone in contact.numbers
    )
    return f"{contact.name}{nicknames}: {numbers or 'no number'}"


def _export(book: AddressBook, arguments: argparse.Namespace) -> None:
    export_contacts(book.contacts(), arguments.file)
    print(f"{len(book)} exported to {arguments.file}")

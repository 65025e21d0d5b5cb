"""`saydial contacts`: import, sync, list and export the address book."""

import argparse
import json
import sys
from pathlib import Path

from saydial.cli.contacts import accounts, importing
from saydial.contacts import Contact
from saydial.contacts.book import AddressBook
from saydial.contacts.formats.exporting import export_contacts
from saydial.contacts.numbers import user_region
from saydial.contacts.sync.service import SyncService
from saydial.store import open_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)

    adding = actions.add_parser("import", help="add and update contacts from a file")
    importing.add_arguments(adding)

    listing = actions.add_parser("list", help="print the contacts")
    listing.add_argument("search", nargs="?", default="", help="only those that match")
    listing.add_argument("--json", action="store_true", help="one JSON object a line")

    exporting = actions.add_parser("export", help="write the contacts to a file")
    exporting.add_argument("file", type=Path, metavar="FILE", help="a name ending in .vcf or .csv")

    accounts.add_arguments(
        actions.add_parser("account", help="add, list or remove CardDAV accounts")
    )
    actions.add_parser("sync", help="take in what has changed in the accounts")


def run(arguments: argparse.Namespace) -> int:
    with open_database() as database:
        book = AddressBook(database)
        if arguments.action == "account":
            return accounts.run(SyncService(database, book), arguments)
        if arguments.action == "sync":
            return accounts.sync_all(SyncService(database, book))
        {"import": importing.run, "list": _list, "export": _export}[arguments.action](
            book, arguments
        )
    return 0


def _list(book: AddressBook, arguments: argparse.Namespace) -> None:
    region = user_region()
    for contact in book.search(arguments.search):
        if arguments.json:
            print(json.dumps(_as_json(contact)))
        else:
            print(importing.contact_line(contact, region))
    if not book and not arguments.json:
        print("No contacts yet. Add some with: saydial contacts import FILE", file=sys.stderr)


def _as_json(contact: Contact) -> dict[str, object]:
    default = contact.default_number
    numbers = [
        {"label": phone.label, "number": phone.number}
        | ({"extension": phone.extension} if phone.extension else {})
        | ({"default": True} if phone is default else {})
        for phone in contact.numbers
    ]
    return {"name": contact.name, "numbers": numbers, "nicknames": contact.nicknames}


def _export(book: AddressBook, arguments: argparse.Namespace) -> None:
    export_contacts(book.contacts(), arguments.file)
    print(f"{len(book)} exported to {arguments.file}")

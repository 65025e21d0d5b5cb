"""`saydial contacts account` and `saydial contacts sync`."""

import argparse
import getpass
import sys
from datetime import datetime

from saydial.cli.console import report
from saydial.contacts.sync.errors import OtherHostError
from saydial.contacts.sync.service import Account, SyncService
from saydial.errors import SaydialError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    steps = parser.add_subparsers(dest="step", metavar="ACTION", required=True)
    adding = steps.add_parser(
        "add",
        help="add an account and sync it, or give one a new password",
        description="The password is asked for, or else read from standard input.",
    )
    adding.add_argument(
        "address", metavar="ADDRESS", help="the server's name, a URL, or your e-mail address"
    )
    adding.add_argument("--user", default="", metavar="NAME", help="default: the e-mail address")
    adding.add_argument(
        "--trust",
        action="append",
        default=[],
        metavar="URL",
        help="another server that may get the password, if this one points to it",
    )
    steps.add_parser("list", help="print the accounts and their address books")
    removing = steps.add_parser("remove", help="forget an account; its contacts stay")
    removing.add_argument("number", type=int, metavar="N", help="as in the list")


def run(service: SyncService, arguments: argparse.Namespace) -> int:
    if arguments.step == "add":
        account = _add(service, arguments)
        print(f"Added {account.title}, with {', '.join(book.name for book in account.books)}")
        return _sync(service, [account])
    if arguments.step == "remove":
        account = _numbered(service, arguments.number)
        service.remove(account)
        print(f"Removed {account.title}. Its contacts stay.")
        return 0
    for account in service.accounts():
        when = account.synced_at and f"{datetime.fromtimestamp(account.synced_at):%Y-%m-%d %H:%M}"
        books = ", ".join(book.name for book in account.books)
        print(f"{account.id}\t{account.title}\t{books}\t{when or 'not yet synced'}")
    return 0


def sync_all(service: SyncService) -> int:
    if not (accounts := service.accounts()):
        raise SaydialError(
            "there is no account; add one with: saydial contacts account add ADDRESS"
        )
    return _sync(service, accounts)


def _add(service: SyncService, arguments: argparse.Namespace) -> Account:
    is_terminal = bool(sys.stdin and sys.stdin.isatty())
    if is_terminal:
        password = getpass.getpass()
    else:
        password = sys.stdin.readline().rstrip("\r\n") if sys.stdin else ""
    trusted = [url if "://" in url else f"https://{url}" for url in arguments.trust]
    while True:
        try:
            return service.add(arguments.address, arguments.user, password, trusted)
        except OtherHostError as error:
            if not is_terminal:
                raise SaydialError(f"{error}; if it should be: --trust {error.origin}") from error
            question = f"The server points to {error.origin}. Send your password there? [y/N] "
            if input(question).strip().lower() not in ("y", "yes"):
                raise
            trusted.append(error.origin)


def _numbered(service: SyncService, number: int) -> Account:
    for account in service.accounts():
        if account.id == number:
            return account
    raise SaydialError(f"there is no account {number}; see: saydial contacts account list")


def _sync(service: SyncService, accounts: list[Account]) -> int:
    """One account's failure does not keep the others from their turn."""
    status = 0
    for account in accounts:
        try:
            done = service.sync(account)
        except SaydialError as error:
            report(f"{account.title}: {error}")
            status = 1
            continue
        for problem in done.problems:
            print(f"{account.title}: {problem}", file=sys.stderr)
        print(
            f"{account.title}: {len(done.added)} added, {len(done.updated)} updated, "
            f"{len(done.removed)} removed, {done.unchanged} unchanged, {done.skipped} skipped"
        )
    return status

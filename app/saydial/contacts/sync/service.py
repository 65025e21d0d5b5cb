"""Adding, syncing and removing accounts. Any thread may use it."""

import time
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import replace
from http import HTTPStatus

import sqlalchemy

from saydial.contacts.book import AddressBook
from saydial.contacts.formats.cards import Problem
from saydial.contacts.formats.collecting import ContactsRead
from saydial.contacts.importing import ImportReport
from saydial.contacts.numbers import user_region
from saydial.contacts.sync import accounts, passwords
from saydial.contacts.sync.accounts import Account, Book
from saydial.contacts.sync.applying import Incoming, apply
from saydial.contacts.sync.changes import changes_in
from saydial.contacts.sync.discovery import Address, RemoteBook, find_books, parse_address
from saydial.contacts.sync.errors import PasswordError, StatusError, SyncError
from saydial.contacts.sync.transport import Connection, origin_of
from saydial.errors import SaydialError
from saydial.paths import DATABASE, data_folder
from saydial.store import Database, open_database
from saydial.translation import Message

__all__ = ["Account", "SyncService", "forget_all_passwords"]

Check = Callable[[], object]  # called often; it stops the work by raising


class _Overtaken(Exception):
    """Another sync stored its result first, or the account was removed."""


def _carry_on() -> None:
    pass


class SyncService:
    def __init__(self, database: Database, book: AddressBook) -> None:
        self._database, self._book = database, book

    def accounts(self) -> list[Account]:
        with self._database.reading() as connection:
            return accounts.load_accounts(connection)

    def add(
        self,
        address: str,
        username: str,
        password: str,
        trusted: Collection[str] = (),
        check: Check = _carry_on,
    ) -> Account:
        """Find the books and store the account, or renew one that is there. It does not sync.

        An OtherHostError names an origin that the user may agree to have among the `trusted`.
        """
        parsed = parse_address(address)
        origins = tuple(sorted({origin_of(url) for url in (parsed.url, *trusted)}))
        username, books = _sign_in(parsed, origins, username.strip(), password, check)
        account = Account(0, address.strip(), username, origins)
        earlier = next((each for each in self.accounts() if _is_same(each, parsed, username)), None)
        if earlier:
            account = replace(earlier, origins=origins)
        passwords.keep_password(account, password)
        with self._database.writing() as connection:
            account_id = account.id or accounts.add_account(connection, account)
            accounts.change_account(connection, account_id, origins=origins, synced_at=None)
            accounts.set_books(connection, account_id, books)
        if earlier and earlier.origins != origins:
            passwords.forget_password(earlier)
        return self._current(account_id)

    def remove(self, account: Account) -> None:
        """Its contacts stay. If the keyring cannot be opened, that is raised afterwards."""
        with self._database.writing() as connection:
            accounts.remove_account(connection, account.id)
        passwords.forget_password(account)

    def sync(self, account: Account, check: Check = _carry_on) -> ImportReport:
        """Take in what has changed, in one transaction. If it raises, no contact has changed."""
        try:
            account = self._current(account.id)
            password = passwords.password_of(account)
            connection = Connection(account.origins, account.username, password, check)
            try:
                incoming = self._fetch(account, connection)
            except StatusError as error:
                if error.status not in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
                    raise
                account = self._find_again(account, connection)
                incoming = self._fetch(account, connection)
            return self._store(account, incoming)
        except _Overtaken:
            return ImportReport()

    def _current(self, account_id: int) -> Account:
        for account in self.accounts():
            if account.id == account_id:
                return account
        raise _Overtaken

    def _find_again(self, account: Account, connection: Connection) -> Account:
        books = find_books(connection, parse_address(account.address))
        with self._database.writing() as writing:
            _check_unchanged(writing, account)
            accounts.set_books(writing, account.id, books)
        return self._current(account.id)

    def _fetch(self, account: Account, connection: Connection) -> Incoming:
        incoming = Incoming(ContactsRead(user_region()))
        for book in account.books:
            with self._database.reading() as reading:
                known = accounts.load_links(reading, book.id)
            if incoming.reading.region != account.region:  # every number must be read again
                book = book._replace(token="")
                known = {key: link._replace(etag="") for key, link in known.items()}
            changes = changes_in(connection, book, known)
            incoming.add(book.id, changes, known)
            if not changes.is_complete:
                incoming.reading.problems.append(_partial_reply(book))
        return incoming

    def _store(self, account: Account, incoming: Incoming) -> ImportReport:
        if not all(each.is_complete for each in incoming.changes.values()):
            _withhold_removals(account, incoming)
        if incoming.is_empty:
            with self._database.writing() as connection:
                _note_synced(connection, account, incoming)
            report = ImportReport(problems=incoming.reading.problems)
        else:
            with self._book.writing() as writer:
                _note_synced(writer.connection, account, incoming)
                report = apply(writer, incoming, account.source)
        untouched = sum(
            bool(link.contact_id) and key not in changes.cards and key not in changes.removed
            for book_id, changes in incoming.changes.items()
            for key, link in incoming.known[book_id].items()
        )
        return replace(report, unchanged=report.unchanged + untouched)


def forget_all_passwords() -> None:
    """Before the data is erased, which must go on even if it or the keyring cannot be opened."""
    if (data_folder() / DATABASE).exists():
        with suppress(SaydialError), open_database() as database, database.reading() as connection:
            for account in accounts.load_accounts(connection):
                passwords.forget_password(account)


def _sign_in(
    address: Address, origins: Collection[str], username: str, password: str, check: Check
) -> tuple[str, list[RemoteBook]]:
    """Without a user name, RFC 6764 tries the e-mail address, and then its first part."""
    *first, last = [username] if username else [address.mailbox, address.mailbox.partition("@")[0]]
    if not (last and password) or ":" in last:
        raise SyncError(Message("sync.no_sign_in", "a user name and a password are needed"))
    for name in first:
        with suppress(PasswordError):
            return name, find_books(Connection(origins, name, password, check), address)
    return last, find_books(Connection(origins, last, password, check), address)


def _is_same(account: Account, address: Address, username: str) -> bool:
    return account.username == username and parse_address(account.address).url == address.url


def _withhold_removals(account: Account, incoming: Incoming) -> None:
    """A card that has left one book may have moved into the part of another that did not come."""
    for book in account.books:
        if (changes := incoming.changes[book.id]).removed:
            changes.removed, changes.token = set(), book.token


def _check_unchanged(connection: sqlalchemy.Connection, account: Account) -> None:
    if account not in accounts.load_accounts(connection):
        raise _Overtaken


def _note_synced(connection: sqlalchemy.Connection, account: Account, incoming: Incoming) -> None:
    _check_unchanged(connection, account)
    is_whole = all(each.is_complete for each in incoming.changes.values())
    region = incoming.reading.region if is_whole or not account.synced_at else account.region
    accounts.change_account(connection, account.id, synced_at=time.time(), region=region)
    for book_id, changes in incoming.changes.items():
        accounts.change_book(
            connection, book_id, token=changes.token, uses_tokens=changes.uses_tokens
        )


def _partial_reply(book: Book) -> Problem:
    cause = Message(
        "sync.partial", "the server's reply was empty or incomplete, so nobody was removed"
    )
    return Problem(book.name, "", cause, skipped=False)

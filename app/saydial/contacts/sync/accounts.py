"""The stored accounts, their address books, and which contact each of their cards is."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from saydial.contacts.sync.multistatus import key_of
from saydial.store.sync_tables import sync_accounts, sync_books, sync_cards


class Book(NamedTuple):
    id: int
    url: str
    name: str
    uses_tokens: bool
    token: str


class Link(NamedTuple):
    href: str
    etag: str
    contact_id: int | None  # None for a group, or a card that could not be read


@dataclass(frozen=True, slots=True)
class Account:
    id: int
    address: str  # as the user gave it
    username: str
    origins: tuple[str, ...]  # that may be sent the password
    region: str = ""  # in which its numbers were read
    synced_at: float | None = None
    books: tuple[Book, ...] = ()

    @property
    def title(self) -> str:
        place = self.address.partition("://")[2].partition("/")[0] or self.address
        return place if "@" in place else f"{self.username} ({place})"

    @property
    def source(self) -> str:
        """What its contacts are marked with."""
        return f"carddav:{self.username} {self.address}"


def load_accounts(connection: Connection) -> list[Account]:
    books = connection.execute(select(sync_books).order_by(sync_books.c.id)).all()
    return [
        Account(
            **{**row._asdict(), "origins": tuple(row.origins)},
            books=tuple(
                Book(*(getattr(book, name) for name in Book._fields))
                for book in books
                if book.account_id == row.id
            ),
        )
        for row in connection.execute(select(sync_accounts).order_by(sync_accounts.c.id))
    ]


def add_account(connection: Connection, account: Account) -> int:
    values = {"address": account.address, "username": account.username, "region": ""}
    statement = insert(sync_accounts).values(origins=account.origins, **values)
    return int(connection.execute(statement.returning(sync_accounts.c.id)).scalar_one())


def change_account(connection: Connection, account_id: int, **values: Any) -> None:
    connection.execute(update(sync_accounts).where(sync_accounts.c.id == account_id).values(values))


def remove_account(connection: Connection, account_id: int) -> None:
    connection.execute(delete(sync_accounts).where(sync_accounts.c.id == account_id))


def set_books(
    connection: Connection, account_id: int, found: Sequence[tuple[str, str, bool]]
) -> None:
    """A book that is still there keeps its token. The contacts of one that is gone stay."""
    own = sync_books.c.account_id == account_id
    urls = [url for url, _, _ in found]
    connection.execute(delete(sync_books).where(own, sync_books.c.url.not_in(urls)))
    for url, name, uses_tokens in found:
        values = {"name": name, "uses_tokens": uses_tokens}
        known = update(sync_books).where(own, sync_books.c.url == url).values(values)
        if not connection.execute(known).rowcount:
            new = insert(sync_books).values(account_id=account_id, url=url, token="", **values)
            connection.execute(new)


def change_book(connection: Connection, book_id: int, **values: Any) -> None:
    connection.execute(update(sync_books).where(sync_books.c.id == book_id).values(values))


def load_links(connection: Connection, book_id: int) -> dict[str, Link]:
    columns = (sync_cards.c[name] for name in Link._fields)
    rows = connection.execute(select(*columns).where(sync_cards.c.book_id == book_id))
    return {key_of(row.href): Link(*row) for row in rows}


def replace_links(
    connection: Connection, book_id: int, old: Collection[Link], new: Collection[Link]
) -> None:
    if old:
        this = (sync_cards.c.book_id == book_id) & (sync_cards.c.href == bindparam("key"))
        connection.execute(delete(sync_cards).where(this), [{"key": link.href} for link in old])
    if new:
        rows = [link._asdict() | {"book_id": book_id} for link in new]
        connection.execute(insert(sync_cards), rows)


def linked_contacts(connection: Connection) -> set[int]:
    """Those that have a card in any account."""
    return set(connection.scalars(select(sync_cards.c.contact_id)))

"""What has changed in one address book on a server: by its sync token (RFC 6578), or by ETags.

A card counts as removed only where the server says so of that very card. Being left out of a list
is not enough, for a list may be cut short without a word.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import NamedTuple

from saydial.contacts.formats.cards import check_count
from saydial.contacts.sync import multistatus
from saydial.contacts.sync.accounts import Book, Link
from saydial.contacts.sync.errors import StatusError
from saydial.contacts.sync.multistatus import CARD, DAV, ETAG, KIND, Multistatus, Resource, key_of
from saydial.contacts.sync.transport import Connection

__all__ = ["Changes", "RemoteCard", "changes_in"]

_BATCH = 100  # cards in a request; each may have a photo
_MOST_PAGES = 1000
# How servers turn down a token that has expired, or the report as a whole.
_DECLINED = (400, 403, 405, 409, 410, 412, 415, 422, 501)


class RemoteCard(NamedTuple):
    href: str
    etag: str
    text: str


@dataclass(slots=True)
class Changes:
    token: str = ""
    uses_tokens: bool = True
    cards: dict[str, RemoteCard] = field(default_factory=dict)  # new or changed, by their keys
    removed: set[str] = field(default_factory=set)
    is_complete: bool = True


@dataclass(slots=True)
class _Listing:
    is_of_all: bool  # rather than of what has changed
    members: dict[str, Resource] = field(default_factory=dict)
    token: str = ""
    is_complete: bool = True

    def add(self, reply: Multistatus) -> bool:
        """Returns whether the server says that there is more."""
        is_truncated = False
        for each in reply.resources:
            if each.status == HTTPStatus.INSUFFICIENT_STORAGE:
                is_truncated = True
            elif each.key != key_of(reply.url) and not _is_folder(each):
                self.members[each.key] = each
                self.is_complete &= each.status in (HTTPStatus.OK, HTTPStatus.NOT_FOUND)
        check_count(sum(each.status == HTTPStatus.OK for each in self.members.values()))
        return is_truncated

    def having(self, status: int) -> dict[str, Resource]:
        return {key: each for key, each in self.members.items() if each.status == status}


def changes_in(connection: Connection, book: Book, known: Mapping[str, Link]) -> Changes:
    """With nothing changed it is one request, by either way."""
    listing = _by_token(connection, book) if book.uses_tokens else None
    changes = Changes(uses_tokens=listing is not None)
    listing = listing or _by_etags(connection, book)
    present = listing.having(HTTPStatus.OK)
    wanted = [
        each.href
        for key, each in present.items()
        if key not in known or not each.text(ETAG) or each.text(ETAG) != known[key].etag
    ]
    for each in _fetch(connection, book, wanted, ETAG, CARD):
        if each.text(CARD) and each.key in present:
            etag = each.text(ETAG) or present[each.key].text(ETAG)
            changes.cards[each.key] = RemoteCard(each.href, etag, each.text(CARD))
    changes.is_complete = listing.is_complete and len(changes.cards) == len(wanted)
    removed = set(listing.having(HTTPStatus.NOT_FOUND))
    if listing.is_of_all and (missing := known.keys() - present.keys()):
        hrefs = (
            [known[key].href for key in missing] if present else []
        )  # an empty list says nothing
        answers = _fetch(connection, book, hrefs, ETAG)
        removed = {each.key for each in answers if each.status == HTTPStatus.NOT_FOUND}
        changes.is_complete &= removed >= missing
    # After a partial reply the old token stays, so that the next time asks for the same again.
    changes.token = listing.token if changes.is_complete else book.token
    changes.removed = removed & known.keys() if changes.is_complete else set()
    return changes


def _by_token(connection: Connection, book: Book) -> _Listing | None:
    for token in dict.fromkeys((book.token, "")):
        try:
            return _pages(connection, book, token)
        except StatusError as error:
            if error.status not in _DECLINED:
                raise
    return None


def _pages(connection: Connection, book: Book, token: str) -> _Listing:
    listing = _Listing(is_of_all=not token)
    for _ in range(_MOST_PAGES):
        reply = connection.report(book.url, multistatus.sync_collection(token))
        has_more, listing.token = listing.add(reply), reply.token
        if not has_more or reply.token in ("", token):
            break
        token = reply.token
    # A reply must end with a token. A server that never gives one lists all, and so can be checked.
    listing.is_complete &= not has_more and bool(reply.token or listing.is_of_all)
    return listing


def _by_etags(connection: Connection, book: Book) -> _Listing:
    listing = _Listing(is_of_all=True)
    if listing.add(connection.find(book.url, multistatus.propfind(KIND, ETAG), 1)):
        listing.is_complete = False
    return listing


def _fetch(
    connection: Connection, book: Book, hrefs: Sequence[str], *names: str
) -> Iterator[Resource]:
    for start in range(0, len(hrefs), _BATCH):
        question = multistatus.multiget(hrefs[start : start + _BATCH], *names)
        yield from connection.report(book.url, question).resources


def _is_folder(resource: Resource) -> bool:
    return resource.href.endswith("/") or resource.has(KIND, f"{DAV}collection")

"""From the address that a user knows to their address books (RFC 6764, and RFC 6352 section 7)."""

import random
import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import urlsplit

from saydial.contacts.names import clean
from saydial.contacts.sync.errors import StatusError, SyncError, UnreachableError
from saydial.contacts.sync.multistatus import (
    CARDDAV,
    DAV,
    KIND,
    GarbledError,
    Multistatus,
    propfind,
)
from saydial.contacts.sync.transport import Connection, joined, origin_of
from saydial.translation import Message

__all__ = ["Address", "RemoteBook", "find_books", "parse_address"]

_WELL_KNOWN = "/.well-known/carddav"
_PRINCIPAL, _HOMES = f"{DAV}current-user-principal", f"{CARDDAV}addressbook-home-set"
_NAME, _REPORTS = f"{DAV}displayname", f"{DAV}supported-report-set"
_QUESTION = propfind(KIND, _NAME, _REPORTS, _PRINCIPAL, _HOMES)
_DOMAIN = re.compile(r"[^/:@\s]+\.[^\d/:@\s.]+")
_DNS_TIMEOUT_S = 5


class Address(NamedTuple):
    url: str
    domain: str  # to look up in the DNS, if that is all that the user gave
    mailbox: str  # if they gave their e-mail address


class RemoteBook(NamedTuple):
    url: str
    name: str
    uses_tokens: bool


def parse_address(text: str) -> Address:
    """A server's name, a URL or an e-mail address."""
    text = text.strip()
    mailbox = text if re.fullmatch(r"[^/:@\s]+@[^/:@\s]+", text) else ""
    place = mailbox.partition("@")[2] or text
    url = place if "://" in place else f"https://{place}"
    origin = origin_of(url)
    domain = origin.removeprefix("https://") if _DOMAIN.fullmatch(place) else ""
    return Address(origin + urlsplit(url).path.rstrip("/") + "/", domain, mailbox)


def find_books(connection: Connection, address: Address) -> list[RemoteBook]:
    """All the user's books, or just the one whose address they gave. Never none."""
    failure: SyncError | None = None
    was_reached = False
    for url in _starting_points(connection, address):
        try:
            if books := _books_from(connection, url):
                return books
            was_reached = True
        except (StatusError, GarbledError) as error:
            failure = error
        except UnreachableError as error:
            if url.startswith(origin_of(address.url)):
                raise
            failure = error
    if failure and not was_reached:
        raise failure
    raise SyncError(
        Message("sync.no_books", "no address book was found at {address}", address=address.url)
    )


def look_up(domain: str) -> list[str]:
    """Where the DNS says that a domain's CardDAV service is. Only that with TLS is asked for."""
    import dns.exception
    import dns.resolver

    def records(kind: str) -> list[dns.rdata.Rdata]:
        try:
            name = f"_carddavs._tcp.{domain}."
            return list(dns.resolver.resolve(name, kind, lifetime=_DNS_TIMEOUT_S))
        except (dns.exception.DNSException, OSError):
            return []

    # RFC 2782: the lowest priority first, by lot among equals; a target of "." means none.
    fields = [each.to_text().split() for each in records("SRV")]
    servers = [(int(rank), int(weight), port, host) for rank, weight, port, host in fields]
    servers.sort(key=lambda each: (each[0], random.expovariate(each[1] + 0.01)))
    origins = [f"https://{host.rstrip('.')}:{port}" for *_, port, host in servers if host != "."]
    texts = " ".join(each.to_text() for each in records("TXT")) if origins else ""
    paths = [*re.findall(r'"path=(/[^"]*)"', texts)[:1], _WELL_KNOWN, "/"]
    return [origin + path for origin in origins for path in paths]


def _starting_points(connection: Connection, address: Address) -> Iterator[str]:
    origin = origin_of(address.url)
    if address.domain:
        yield from connection.patiently(lambda: look_up(address.domain))
    if address.url != origin + "/":
        yield address.url
        yield address.url + "remote.php/dav/"  # Nextcloud, installed in a folder
    # iCloud answers at the well-known address, but names the user only at the root.
    yield from (origin + _WELL_KNOWN, origin + "/")


def _books_from(connection: Connection, url: str) -> list[RemoteBook]:
    reply = connection.find(url, _QUESTION, 0)
    if books := _books_in(reply):
        return books
    if not (homes := _links(reply, _HOMES)):
        for principal in _links(reply, _PRINCIPAL)[:1]:
            homes = _links(connection.find(principal, _QUESTION, 0), _HOMES)
    books = [book for home in homes for book in _books_in(connection.find(home, _QUESTION, 1))]
    return list({book.url: book for book in books}.values())


def _links(reply: Multistatus, name: str) -> list[str]:
    return [joined(reply.url, href) for each in reply.resources for href in each.hrefs(name)]


def _books_in(reply: Multistatus) -> list[RemoteBook]:
    return [
        RemoteBook(
            joined(reply.url, each.href),
            clean(each.text(_NAME) or each.key.rpartition("/")[2])[:100],
            _REPORTS not in each.properties or each.has(_REPORTS, f"{DAV}sync-collection"),
        )
        for each in reply.resources
        if each.has(KIND, f"{CARDDAV}addressbook")
    ]

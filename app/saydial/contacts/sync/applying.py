"""Bringing an account's changes into the address book."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from saydial.contacts import importing, merging
from saydial.contacts.formats.reading import ContactsRead, add_vcards
from saydial.contacts.importing import ImportReport
from saydial.contacts.rows import LIVE
from saydial.contacts.sync import accounts
from saydial.contacts.sync.accounts import Link
from saydial.contacts.sync.changes import Changes
from saydial.contacts.writer import Writer

_CardKey = tuple[int, str]  # the id of its book, and its key there


@dataclass(slots=True)
class Incoming:
    """The changes of all an account's books, which are stored together: a card may have moved."""

    reading: ContactsRead
    changes: dict[int, Changes] = field(default_factory=dict)
    known: dict[int, Mapping[str, Link]] = field(default_factory=dict)
    read_as: dict[_CardKey, int] = field(default_factory=dict)  # the id within the reading

    @property
    def is_empty(self) -> bool:
        return not any(each.cards or each.removed for each in self.changes.values())

    def add(self, book_id: int, changes: Changes, known: Mapping[str, Link]) -> None:
        self.changes[book_id], self.known[book_id] = changes, known
        contacts = self.reading.contacts
        for key, card in changes.cards.items():
            count = len(contacts)
            add_vcards(card.text.encode(), self.reading, key.rpartition("/")[2])
            del contacts[count + 1 :]  # the standard allows one to a resource
            if len(contacts) > count:
                contacts[-1] = importing.normalized(contacts[-1], self.reading.region)
                self.read_as[book_id, key] = contacts[-1].id
            changes.cards[key] = card._replace(text="")  # it may hold a photo


def apply(writer: Writer, incoming: Incoming, source: str) -> ImportReport:
    """A card stays with its contact whatever changes in it. A new one is matched as on import."""
    reading = incoming.reading
    live = {each.contact.id: each for each in writer.rows.load(LIVE)}
    deleted = {each.contact.id: each for each in writer.rows.load(f"NOT {LIVE}")}
    holders = {
        (book_id, key): link.contact_id
        for book_id, known in incoming.known.items()
        for key, link in known.items()
        if link.contact_id and key not in incoming.changes[book_id].removed
    }
    matches = {
        incoming.read_as[card]: stored
        for card in incoming.read_as.keys() & holders.keys()
        if (stored := live.get(holders[card]) or deleted.get(holders[card]))
    }
    taken = set(holders.values())
    returning = [each for each in deleted.values() if each.source == source]
    for candidates in (live.values(), returning):
        waiting = [contact for contact in reading.contacts if contact.id not in matches]
        free = [each for each in candidates if each.contact.id not in taken]
        matches |= merging.match(waiting, free, source)
    plan = importing.plan_for(reading, matches, deleted.keys(), source)
    stored_as = {key: each.contact.id for key, each in matches.items()}
    fresh = [each.contact.id for each in plan.fresh]
    stored_as |= zip(fresh, writer.insert(plan.fresh), strict=True)
    holders |= {card: stored_as[key] for card, key in incoming.read_as.items()}
    lost = _relink(writer, incoming, holders) - accounts.linked_contacts(writer.connection)
    gone = importing.removable([live[key] for key in sorted(lost & live.keys())], source)
    importing.carry_out(writer, replace(plan, fresh=[], gone=gone), lambda share: None)
    return replace(plan.report, removed=[contact.name for contact in gone])


def _relink(writer: Writer, incoming: Incoming, holders: Mapping[_CardKey, int]) -> set[int]:
    """Returns the contacts that lost a card."""
    existing = set(writer.rows.ids("1"))
    lost = set()
    for book_id, changes in incoming.changes.items():
        known = incoming.known[book_id]
        old = [known[key] for key in (*changes.removed, *changes.cards) if key in known]
        new = [
            Link(card.href, card.etag, holder if holder in existing else None)
            for key, card in changes.cards.items()
            for holder in [holders.get((book_id, key))]
        ]
        accounts.replace_links(writer.connection, book_id, old, new)
        lost |= {known[key].contact_id or 0 for key in changes.removed}
    return lost

"""Bringing the contacts of a file into the address book."""

import time
from dataclasses import dataclass, field, replace

from saydial.contacts import merging
from saydial.contacts.formats.cards import ContactsRead, Problem, Progress
from saydial.contacts.merging import Stored
from saydial.contacts.model import Contact
from saydial.contacts.numbers import normalize
from saydial.contacts.rows import LIVE
from saydial.contacts.writer import Writer
from saydial.translation import Message

__all__ = ["ImportReport"]

_BATCH = 1000  # contacts written between two chances to cancel


@dataclass(slots=True)
class ImportReport:
    """What an import did. The lists hold display names."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)  # only by a followed file
    unchanged: int = 0
    problems: list[Problem] = field(default_factory=list)
    assumed_region: str = ""  # the country, if any, whose code was put before some numbers

    @property
    def skipped(self) -> int:
        return sum(problem.skipped for problem in self.problems)


def prepare(reading: ContactsRead, region: str, progress: Progress) -> ContactsRead:
    """The reading with its numbers in their stored form, and each person only once."""
    normalized = {}
    for index, contact in enumerate(reading.contacts):
        if index % 256 == 0:
            progress(index / len(reading.contacts))
        numbers = dict.fromkeys(normalize(phone, region) for phone in contact.numbers)
        normalized[contact.id] = replace(contact, numbers=tuple(numbers))
    problems = list(reading.problems)
    for repeat_id, first in merging.repeats(list(normalized.values())).items():
        repeat, kept = normalized.pop(repeat_id), normalized[first.id]
        nicknames = tuple(dict.fromkeys(kept.nicknames + repeat.nicknames))
        normalized[first.id] = replace(kept, nicknames=nicknames)
        cause = Message(
            "contacts.repeated",
            "the same name and numbers as {place}",
            place=reading.places[first.id],
        )
        problems.append(Problem(reading.places[repeat_id], repeat.name, cause))
    return replace(reading, contacts=list(normalized.values()), problems=problems)


def store(
    writer: Writer, reading: ContactsRead, source: str, *, mirror: bool, progress: Progress
) -> ImportReport:
    """Add and update; as a `mirror`, also delete what came from `source` and has left it."""
    report = ImportReport(problems=reading.problems)
    live = writer.rows.load(LIVE)
    matches = merging.match(reading.contacts, live, source)
    revived = _returning(writer, reading, matches, source) if mirror else {}
    fresh, changed = [], []
    for contact in reading.contacts:
        stored = matches.get(contact.id) or revived.get(contact.id)
        if stored is None:
            fresh.append(Stored(contact, contact.name, source))
            report.added.append(contact.name)
            continue
        merged = merging.merge(
            stored, contact, source, complete=contact.id not in reading.incomplete
        )
        if merged != stored or contact.id in revived:
            changed.append(merged)
        if contact.id in revived:
            report.added.append(merged.contact.name)
        elif merged.contact != stored.contact:
            report.updated.append(merged.contact.name)
        else:
            report.unchanged += 1
    done = 0
    for write, items in ((writer.insert, fresh), (writer.replace, changed)):
        for start in range(0, len(items), _BATCH):
            progress((done + start) / (len(fresh) + len(changed)))
            write(items[start : start + _BATCH])
        done += len(items)
    # A file caught half written must not delete the contacts in its other half.
    if mirror and not reading.damaged:
        gone = _departed(live, matches, source)
        writer.change([contact.id for contact in gone], deleted_at=time.time())
        report.removed = [contact.name for contact in gone]
    progress(1.0)
    return report


def _returning(
    writer: Writer, reading: ContactsRead, matches: dict[int, Stored], source: str
) -> dict[int, Stored]:
    """Contacts that left the source for a while come back with all that was learned of them."""
    deleted = writer.rows.load(f"NOT {LIVE} AND source = ?", source)
    return merging.match([c for c in reading.contacts if c.id not in matches], deleted, source)


def _departed(live: list[Stored], matches: dict[int, Stored], source: str) -> list[Contact]:
    present = {stored.contact.id for stored in matches.values()}
    return [
        stored.contact
        for stored in live
        if stored.source == source
        and stored.contact.id not in present
        and not any(phone.typed for phone in stored.contact.numbers)
    ]

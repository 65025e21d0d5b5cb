"""Bringing the contacts of a file into the address book."""

import time
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace

from saydial.contacts import merging
from saydial.contacts.formats.cards import Problem, Progress
from saydial.contacts.formats.collecting import ContactsRead
from saydial.contacts.merging import Stored
from saydial.contacts.model import Contact
from saydial.contacts.numbers import normalize
from saydial.contacts.rows import LIVE, Rows
from saydial.contacts.writer import Writer
from saydial.translation import Message

__all__ = ["ImportReport", "Preview"]

_BATCH = 1000  # contacts written between two chances to cancel


@dataclass(slots=True)
class ImportReport:
    """What an import did. The lists hold display names."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)  # only by a followed file or an account
    unchanged: int = 0
    problems: list[Problem] = field(default_factory=list)
    assumed_region: str = ""  # the country, if any, whose code was put before some numbers

    @property
    def skipped(self) -> int:
        return sum(problem.skipped for problem in self.problems)


@dataclass(frozen=True, slots=True)
class Preview:
    """A file as it would be imported, and what that would do to the book as it is now."""

    source: str
    reading: ContactsRead
    report: ImportReport


@dataclass(slots=True)
class Plan:
    report: ImportReport
    fresh: list[Stored] = field(default_factory=list)
    changed: list[Stored] = field(default_factory=list)
    gone: list[Contact] = field(default_factory=list)


def prepare(reading: ContactsRead, progress: Progress) -> ContactsRead:
    """The reading with its numbers in their stored form, and each person only once."""
    by_id, region = {}, reading.region
    national = any(p.number[0] != "+" for c in reading.contacts for p in c.numbers)
    for index, contact in enumerate(reading.contacts):
        if index % 256 == 0:
            progress(index / len(reading.contacts))
        # In place, so that a large file is not held twice.
        by_id[contact.id] = reading.contacts[index] = normalized(contact, region)
    problems = list(reading.problems)
    for repeat_id, first in merging.repeats(list(by_id.values())).items():
        repeat, kept = by_id.pop(repeat_id), by_id[first.id]
        nicknames = tuple(dict.fromkeys(kept.nicknames + repeat.nicknames))
        by_id[first.id] = replace(kept, nicknames=nicknames)
        cause = Message(
            "contacts.repeated",
            "the same name and numbers as {place}",
            place=reading.places[first.id].text,
        )
        problems.append(Problem(reading.places[repeat_id].text, repeat.name, cause))
    contacts, assumed = list(by_id.values()), region if national else ""
    return replace(reading, contacts=contacts, problems=problems, assumed_region=assumed)


def normalized(contact: Contact, region: str) -> Contact:
    numbers = dict.fromkeys(normalize(phone, region) for phone in contact.numbers)
    return replace(contact, numbers=tuple(numbers))


def plan(rows: Rows, reading: ContactsRead, source: str, *, mirror: bool) -> Plan:
    """What to add and update; as a `mirror`, also what came from `source` and has left it."""
    live = rows.load(LIVE)
    matches = merging.match(reading.contacts, live, source)
    revived = _returning(rows, reading, matches, source) if mirror else {}
    deleted = {stored.contact.id for stored in revived.values()}
    planned = plan_for(reading, matches | revived, deleted, source)
    # A file caught half written must not delete the contacts in its other half.
    if mirror and not reading.damaged:
        present = {stored.contact.id for stored in matches.values()}
        planned.gone = removable((each for each in live if each.contact.id not in present), source)
        planned.report.removed = [contact.name for contact in planned.gone]
    return planned


def plan_for(
    reading: ContactsRead, matches: Mapping[int, Stored], deleted: Container[int], source: str
) -> Plan:
    """`matches` are the stored contacts, by the id within the reading. The `deleted` come back."""
    report = ImportReport(problems=reading.problems, assumed_region=reading.assumed_region)
    fresh, changed = [], []
    for contact in reading.contacts:
        stored = matches.get(contact.id)
        if stored is None:
            fresh.append(Stored(contact, contact.name, source))
            report.added.append(contact.name)
            continue
        merged = merging.merge(
            stored, contact, source, complete=contact.id not in reading.incomplete
        )
        if merged != stored or stored.contact.id in deleted:
            changed.append(merged)
        if stored.contact.id in deleted:
            report.added.append(merged.contact.name)
        elif merged.contact != stored.contact:
            report.updated.append(merged.contact.name)
        else:
            report.unchanged += 1
    return Plan(report, fresh, changed)


def carry_out(writer: Writer, plan: Plan, progress: Progress) -> None:
    done = 0
    for write, items in ((writer.insert, plan.fresh), (writer.replace, plan.changed)):
        for start in range(0, len(items), _BATCH):
            progress((done + start) / (len(plan.fresh) + len(plan.changed)))
            write(items[start : start + _BATCH])
        done += len(items)
    writer.change([contact.id for contact in plan.gone], deleted_at=time.time())
    progress(1.0)


def _returning(
    rows: Rows, reading: ContactsRead, matches: dict[int, Stored], source: str
) -> dict[int, Stored]:
    """Contacts that left the source for a while come back with all that was learned of them."""
    deleted = rows.load(f"NOT {LIVE} AND source = ?", source)
    return merging.match([c for c in reading.contacts if c.id not in matches], deleted, source)


def removable(departed: Iterable[Stored], source: str) -> list[Contact]:
    """Those that have no number but what `source` gave them."""
    return [
        stored.contact
        for stored in departed
        if stored.source == source and not any(phone.typed for phone in stored.contact.numbers)
    ]

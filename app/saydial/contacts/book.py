"""The address book: the stored contacts, held in memory, with notice of every change."""

import logging
import threading
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from saydial.contacts import importing
from saydial.contacts.editing import checked
from saydial.contacts.formats.cards import Progress
from saydial.contacts.formats.reading import Choices, ContactsRead, read_contacts, survey
from saydial.contacts.importing import ImportReport, Preview
from saydial.contacts.merging import Stored
from saydial.contacts.model import Contact
from saydial.contacts.numbers import user_region
from saydial.contacts.rows import LIVE, Rows, undo_deadline
from saydial.contacts.search import SearchIndex, find_by_name
from saydial.contacts.writer import Writer, purge
from saydial.errors import SaydialError
from saydial.store import Database, StoreError
from saydial.store.contact_tables import contacts
from saydial.translation import Message

__all__ = ["AddressBook", "BookChange"]


@dataclass(frozen=True, slots=True)
class BookChange:
    added: tuple[Contact, ...] = ()
    updated: tuple[Contact, ...] = ()
    removed: tuple[int, ...] = ()


class AddressBook:
    """Any thread may use it. A change is on disk before it is returned or announced."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._contacts: dict[int, Contact] = {}  # replaced, never changed, so reads need no lock
        self._revision = -1
        self._listeners: list[Callable[[BookChange], object]] = []
        self._refreshing = threading.RLock()
        self._index = SearchIndex()
        self._forget_deleted()
        self.refresh()

    def __len__(self) -> int:
        return len(self._contacts)

    def contacts(self) -> list[Contact]:
        """All contacts, oldest first. One that has not changed stays the same object."""
        return sorted(self._contacts.values(), key=lambda contact: contact.id)

    def get(self, contact_id: int) -> Contact | None:
        return self._contacts.get(contact_id)

    def search(self, text: str = "") -> list[Contact]:
        """The contacts that match every word, in alphabetical order, with Chinese by pinyin."""
        return self._index.search(self._contacts, text)

    def find(self, name: str) -> Contact:
        """The one contact with this display name, or failing that, the one that it is part of."""
        return find_by_name(name, self.contacts(), self.search)

    def subscribe(self, listener: Callable[[BookChange], object]) -> Callable[[], None]:
        """Have `listener` called on the thread that made a change. Returns a way to stop."""
        self._listeners = [*self._listeners, listener]

        def unsubscribe() -> None:
            self._listeners = [other for other in self._listeners if other is not listener]

        return unsubscribe

    def add(self, contact: Contact) -> Contact:
        contact = checked(contact, None, user_region())
        with self.writing() as writer:
            (new_id,) = writer.insert([Stored(contact)])
        return self._contacts.get(new_id) or replace(contact, id=new_id)

    def update(self, contact: Contact) -> Contact:
        """Store the user's edit. The call count is not theirs to edit, and stays as it is."""
        with self.writing() as writer:
            found = writer.rows.load(f"{LIVE} AND id = ?", contact.id)
            if not found:
                raise SaydialError(
                    Message(
                        "contacts.gone", "{name} is no longer in the contacts", name=contact.name
                    )
                )
            before = found[0].contact
            contact = replace(checked(contact, before, user_region()), call_count=before.call_count)
            writer.replace([replace(found[0], contact=contact)])
        return self._contacts.get(contact.id) or contact

    def delete(self, contact_ids: Collection[int]) -> None:
        with self.writing() as writer:
            writer.change(contact_ids, deleted_at=time.time())

    def undelete(self, contact_ids: Collection[int]) -> None:
        """Undo a deletion of the last day, with everything that was learned of the contacts."""
        with self.writing() as writer:
            writer.change(contact_ids, deleted_at=None)

    def set_favourite(self, contact_id: int, favourite: bool) -> None:
        with self.writing() as writer:
            writer.change([contact_id], favourite=favourite)

    def count_call(self, contact_id: int) -> None:
        with self.writing() as writer:
            writer.change([contact_id], call_count=contacts.c.call_count + 1)

    def import_file(
        self,
        path: Path | str,
        choices: Choices | None = None,
        *,
        mirror: bool = False,
        progress: Progress | None = None,
    ) -> ImportReport:
        """Add and update from a file or a folder of vCards, all in one transaction.

        As a `mirror`, also delete the contacts that came from it and are no longer in it.
        """
        reading = read_contacts(path, choices or Choices(), _stage(progress, 0.0, 0.3))
        reading = importing.prepare(reading, _stage(progress, 0.3, 0.7))
        report = self._store(reading, _source(path), mirror, _stage(progress, 0.7, 1))
        del reading  # a large import need not be held while the book loads it again
        self.refresh()
        return report

    def preview(
        self, path: Path | str, choices: Choices, progress: Progress | None = None
    ) -> Preview:
        """What `import_file` would do. If it would ask, that is the reading's `question`."""
        reading = survey(path, choices, _stage(progress, 0.0, 0.4))
        reading = importing.prepare(reading, _stage(progress, 0.4, 1))
        with self._database.reading() as connection:
            rows = Rows(self._database, connection)
            plan = importing.plan(rows, reading, _source(path), mirror=False)
        return Preview(_source(path), reading, plan.report)

    def import_previewed(self, preview: Preview, progress: Progress | None = None) -> ImportReport:
        """Store just what was shown, even if the file has changed since."""
        if preview.reading.question:
            raise preview.reading.question
        report = self._store(preview.reading, preview.source, False, _stage(progress, 0, 1))
        self.refresh()
        return report

    def refresh(self) -> None:
        """Take in what other processes have changed. It costs one small query if nothing has."""
        with self._refreshing:
            with self._database.reading() as connection:
                rows = Rows(self._database, connection)
                revision = rows.revision()
                if revision == self._revision:
                    return
                touched = rows.load(f"{LIVE} AND revision > ?", self._revision)
                removed = self._contacts.keys() - rows.ids(LIVE)
            known = self._contacts
            differing = [s.contact for s in touched if s.contact != known.get(s.contact.id)]
            current = known | {contact.id: contact for contact in differing}
            for contact_id in removed:
                del current[contact_id]
            self._contacts, self._revision = current, revision
            if differing or removed:
                added = tuple(contact for contact in differing if contact.id not in known)
                updated = tuple(contact for contact in differing if contact.id in known)
                self._announce(BookChange(added, updated, tuple(sorted(removed))))

    @contextmanager
    def writing(self) -> Iterator[Writer]:
        """One transaction, which is announced once it is on disk."""
        with self._database.writing() as connection:
            yield Writer(self._database, connection)
        self.refresh()

    def _store(
        self, reading: ContactsRead, source: str, mirror: bool, progress: Progress
    ) -> ImportReport:
        with self._database.writing() as connection:
            writer = Writer(self._database, connection)
            plan = importing.plan(writer.rows, reading, source, mirror=mirror)
            importing.carry_out(writer, plan, progress)
        return plan.report

    def _announce(self, change: BookChange) -> None:
        for listener in self._listeners:
            try:
                listener(change)
            except Exception:  # the change is stored, and the others must still hear of it
                logging.getLogger(__name__).exception("a listener to the address book failed")

    def _forget_deleted(self) -> None:
        with self._database.reading() as connection:
            due = Rows(self._database, connection).ids("deleted_at < ?", undo_deadline())
        if due:  # a full disk must not keep the book from opening
            with suppress(StoreError), self._database.writing() as connection:
                purge(connection)


def _source(path: Path | str) -> str:
    return str(Path(path).resolve()).encode(errors="backslashreplace").decode()


def _stage(progress: Progress | None, start: float, end: float) -> Progress:
    return lambda share: progress(start + (end - start) * share) if progress else None

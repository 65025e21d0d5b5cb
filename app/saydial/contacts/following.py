"""Keeping the address book in step with a vCard file or folder that another program maintains."""

from pathlib import Path

from saydial.contacts.book import AddressBook
from saydial.contacts.formats.reading import vcard_files
from saydial.contacts.importing import ImportReport
from saydial.errors import SaydialError
from saydial.store import StoreError
from saydial.translation import Message

__all__ = ["Follower"]


class Follower:
    """Polls rather than watches: that also works on network drives and across atomic renames."""

    def __init__(self, book: AddressBook, path: Path) -> None:
        self.path = path
        self._book = book
        self._synced: int | None = None

    def sync(self) -> ImportReport | None:
        """Mirror the source if it has changed since the last time, and otherwise return None.

        A source that is missing, empty or unreadable raises, and removes nothing.
        """
        state = self._state()
        if state == self._synced:
            return None
        self._synced = state  # a faulty file is not read again until it changes
        try:
            return self._book.import_file(self.path, mirror=True)
        except StoreError:
            self._synced = None
            raise

    def _state(self) -> int:
        try:
            files = vcard_files(self.path) if self.path.is_dir() else [self.path]
            statuses = [(file, file.stat()) for file in files]
        except OSError as error:
            self._synced = None
            raise SaydialError(
                Message(
                    "contacts.followed_unreadable",
                    "{path}: cannot be read: {cause}",
                    path=self.path,
                    cause=error.strerror,
                )
            ) from error
        return hash(tuple((file, s.st_mtime_ns, s.st_size, s.st_ino) for file, s in statuses))

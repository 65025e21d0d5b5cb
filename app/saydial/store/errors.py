"""What can go wrong with stored data."""

from pathlib import Path

from saydial.errors import SaydialError
from saydial.translation import Message


class StoreError(SaydialError):
    """The data could not be read or written. Whatever was stored before is intact."""


class NewerDatabaseError(StoreError):
    """The database is from a later Saydial, and was left untouched."""


class DamagedDatabaseError(StoreError):
    """The database was moved to `set_aside`. Opening again starts an empty one."""

    def __init__(self, path: Path, set_aside: Path, backup: Path | None) -> None:
        offer = (
            Message(
                "store.restore_offer",
                'To go back to the last backup, run: saydial data restore "{backup}"',
                backup=backup,
            )
            if backup
            else Message(
                "store.no_backup", "There is no backup, so the next start begins with an empty one."
            )
        )
        super().__init__(
            Message(
                "store.database_set_aside",
                "{path}: the database is damaged and was kept as {set_aside}. {offer}",
                path=path,
                set_aside=set_aside,
                offer=offer,
            )
        )
        self.set_aside = set_aside
        self.backup = backup

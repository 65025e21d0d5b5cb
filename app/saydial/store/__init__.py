"""The SQLite database in the data folder, and the backups of that folder."""

from saydial.store.database import Database, open_database, settle
from saydial.store.errors import DamagedDatabaseError, NewerDatabaseError, StoreError

__all__ = [
    "DamagedDatabaseError",
    "Database",
    "NewerDatabaseError",
    "StoreError",
    "open_database",
    "settle",
]

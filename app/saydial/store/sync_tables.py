"""CardDAV accounts. Their passwords are in the system's keyring."""

from sqlalchemy import JSON, Boolean, Column, Float, ForeignKey, Integer, Table, Text

from saydial.store.schema import metadata

sync_accounts = Table(
    "sync_accounts",
    metadata,
    Column("id", Integer, primary_key=True),
    *(Column(name, Text, nullable=False) for name in ("address", "username", "region")),
    Column("origins", JSON, nullable=False),
    Column("synced_at", Float),
    sqlite_autoincrement=True,
)

sync_books = Table(
    "sync_books",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("account_id", ForeignKey("sync_accounts.id", ondelete="CASCADE"), nullable=False),
    *(Column(name, Text, nullable=False) for name in ("url", "name", "token")),
    Column("uses_tokens", Boolean, nullable=False),
    sqlite_autoincrement=True,
)

sync_cards = Table(
    "sync_cards",
    metadata,
    Column("book_id", ForeignKey("sync_books.id", ondelete="CASCADE"), primary_key=True),
    Column("href", Text, primary_key=True),
    Column("etag", Text, nullable=False),
    Column("contact_id", ForeignKey("contacts.id", ondelete="SET NULL"), index=True),
)

"""The address book and the call history."""

from sqlalchemy import JSON, Boolean, Column, Float, ForeignKey, Integer, Table, Text

from saydial.store.schema import metadata

_TEXT_COLUMNS = (
    "uid",
    "formatted_name",
    "prefix",
    "given",
    "middle",
    "family",
    "suffix",
    "company",
    "phonetic_given",
    "phonetic_middle",
    "phonetic_family",
    "pronunciation",
)

contacts = Table(
    "contacts",
    metadata,
    Column("id", Integer, primary_key=True),
    *(Column(name, Text, nullable=False) for name in _TEXT_COLUMNS),
    Column("nicknames", JSON, nullable=False),
    Column("job_title", Text, nullable=False, server_default=""),
    # Pairs of a kind and a name.
    Column("relations", JSON, nullable=False, server_default="[]"),
    Column("is_user", Boolean, nullable=False, server_default="0"),
    Column("favourite", Boolean, nullable=False),
    Column("call_count", Integer, nullable=False),
    # The name that the last import gave it, by which the next finds it after a renaming here.
    Column("imported_name", Text, nullable=False),
    # The file or folder that its numbers came from, which may remove it; "" if several.
    Column("source", Text, nullable=False),
    # The book's revision when the row last changed, so that readers fetch only what is new.
    Column("revision", Integer, nullable=False, index=True),
    # Unix time. A deleted row lingers, so that undo also brings back the rows that refer to it.
    Column("deleted_at", Float),
    sqlite_autoincrement=True,
)

phone_numbers = Table(
    "phone_numbers",
    metadata,
    Column("contact_id", ForeignKey("contacts.id", ondelete="CASCADE"), primary_key=True),
    Column("position", Integer, primary_key=True),
    Column("number", Text, nullable=False),
    Column("label", Text, nullable=False),
    Column("extension", Text, nullable=False),
    Column("preferred", Boolean, nullable=False),
    Column("typed", Boolean, nullable=False),
)

# One row, counting the transactions that changed the address book.
book_revision = Table("book_revision", metadata, Column("revision", Integer, nullable=False))

calls = Table(
    "calls",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("time", Float, nullable=False),
    Column("contact_id", ForeignKey("contacts.id", ondelete="SET NULL"), index=True),
    *(
        Column(name, Text, nullable=False)
        for name in ("name", "label", "number", "extension", "backend", "outcome", "detail")
    ),
    Column("incoming", Boolean, nullable=False, server_default="0"),
    Column("seconds", Float),  # how long it was connected, where that is known
    sqlite_autoincrement=True,
)

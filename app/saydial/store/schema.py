"""What all table modules share. Each `*_tables.py` beside this file defines tables on it."""

from sqlalchemy import Column, Integer, MetaData, Table, Text

# SQLite alters a table by copying it, and Alembic can only carry over constraints with names.
metadata = MetaData(
    naming_convention={
        "ix": "ix_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "pk": "pk_%(table_name)s",
    }
)

# See `saydial.store.checksums`, which works in plain SQL.
Table(
    "checksums",
    metadata,
    Column("name", Text, primary_key=True),
    Column("total", Integer, nullable=False),
)

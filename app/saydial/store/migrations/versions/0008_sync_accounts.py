"""Create the tables of CardDAV accounts, their address books and their cards."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.create_table(
        "sync_accounts",
        sa.Column("id", sa.Integer, primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("address", "username", "region")),
        sa.Column("origins", sa.JSON, nullable=False),
        sa.Column("synced_at", sa.Float),
        sqlite_autoincrement=True,
    )
    account = sa.ForeignKey("sync_accounts.id", ondelete="CASCADE")
    op.create_table(
        "sync_books",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("account_id", sa.Integer, account, nullable=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("url", "name", "token")),
        sa.Column("uses_tokens", sa.Boolean, nullable=False),
        sqlite_autoincrement=True,
    )
    book = sa.ForeignKey("sync_books.id", ondelete="CASCADE")
    contact = sa.ForeignKey("contacts.id", ondelete="SET NULL")
    op.create_table(
        "sync_cards",
        sa.Column("book_id", sa.Integer, book, primary_key=True),
        sa.Column("href", sa.Text, primary_key=True),
        sa.Column("etag", sa.Text, nullable=False),
        sa.Column("contact_id", sa.Integer, contact, index=True),
    )

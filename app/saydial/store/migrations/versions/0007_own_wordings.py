"""Create the wordings that the user has confirmed, and those that found no phrase."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def _columns(*texts: str) -> list[sa.Column]:
    key = sa.Column("id", sa.Integer, primary_key=True)
    return [key, *(sa.Column(name, sa.Text, nullable=False) for name in texts)]


def upgrade() -> None:
    op.create_table("own_wordings", *_columns("person", "language", "text", "set_id", "phrase_id"))
    op.create_table("missed_wordings", *_columns("language", "text"))

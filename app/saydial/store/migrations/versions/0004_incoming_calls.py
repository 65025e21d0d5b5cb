"""Keep incoming calls in the history too, and how long each call lasted."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("calls", sa.Column("incoming", sa.Boolean, nullable=False, server_default="0"))
    op.add_column("calls", sa.Column("seconds", sa.Float))

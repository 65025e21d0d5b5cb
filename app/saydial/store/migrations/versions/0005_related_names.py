"""Give contacts a job title and related names, and mark the user's own card."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("contacts", sa.Column("job_title", sa.Text, nullable=False, server_default=""))
    op.add_column("contacts", sa.Column("relations", sa.JSON, nullable=False, server_default="[]"))
    op.add_column("contacts", sa.Column("is_user", sa.Boolean, nullable=False, server_default="0"))

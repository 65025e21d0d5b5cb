"""Bringing the schema up to date.

A revision is the four digits that begin its script's name. So a listing of the folder tells
whether a migration is due, and Alembic, which is slow to import, is loaded only then.
"""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sqlalchemy import Connection

_SCRIPTS = Path(__file__).with_name("migrations")


def known_revisions() -> list[str]:
    """Oldest first."""
    return sorted(path.name[:4] for path in (_SCRIPTS / "versions").glob("[0-9]*.py"))


def upgrade(connection: "Connection", revision: str = "head") -> None:
    """Run the scripts that are due, within the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(_SCRIPTS).replace("%", "%%"))
    command.upgrade(config, revision)

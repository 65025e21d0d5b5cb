"""A lock between threads and processes, for a file that is read, changed and written."""

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from saydial.errors import SaydialError
from saydial.translation import Message

_PATIENCE_SECONDS = 120


@contextmanager
def exclusive(path: Path) -> Iterator[None]:
    """A transaction on an empty SQLite file works on every system, and ends with its process."""
    import sqlite3

    with ExitStack() as held:
        try:
            if not path.exists():  # closing the file would free the locks of this whole process
                path.touch(mode=0o600)
            connection = sqlite3.connect(path, _PATIENCE_SECONDS, isolation_level=None)
            held.enter_context(closing(connection))
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN EXCLUSIVE")
        except (sqlite3.Error, OSError) as error:
            raise SaydialError(
                Message(
                    "files.not_locked",
                    "{path}: cannot take the lock: {cause}",
                    path=path,
                    cause=getattr(error, "strerror", error),
                )
            ) from error
        yield

"""Writing a file privately, and all of it or none."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from saydial.errors import SaydialError
from saydial.files.moving import move, sync_folder
from saydial.translation import Message


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """Write a file that only the user can read.

    After a kill, a power cut or a full disk, `path` holds the old content or all of the new.
    """
    import tempfile

    try:
        target = Path(os.path.realpath(path))  # write through a link, not over it
        if target.exists() and not (target.is_file() or target.is_dir()):
            raise SaydialError(
                Message(
                    "files.not_ordinary_file",
                    "{path}: cannot write the file: it is not an ordinary file",
                    path=path,
                )
            )
        descriptor, name = tempfile.mkstemp(prefix=".writing-", dir=target.parent)
        draft = Path(name)
        try:
            with os.fdopen(descriptor, "w+b") as stream:
                yield stream
                stream.flush()
                os.fsync(descriptor)
            move(draft, target)
        finally:
            draft.unlink(missing_ok=True)
        sync_folder(target.parent)
    except OSError as error:
        raise SaydialError(
            Message(
                "files.unwritable",
                "{path}: cannot write the file: {cause}",
                path=path,
                cause=error.strerror,
            )
        ) from error

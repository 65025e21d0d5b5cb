"""Renaming and deleting, which Windows refuses while any program has the file open."""

import os
import shutil
import stat
import time
from collections.abc import Callable
from pathlib import Path

from saydial.translation import Message

# Access denied, and the violations of sharing and of a lock.
_IN_USE = (5, 32, 33)
# Virus scanners, indexers and our own readers let go within moments.
_PAUSES_S = (0.01, 0.03, 0.1, 0.3, 0.6, 1.0)


def move(source: Path, target: Path) -> None:
    """Rename, in place of any file that has the name."""
    _patiently(lambda: source.replace(target))


def remove(path: Path) -> None:
    """Remove a file or a folder, if it is there. Of a link, only the link."""
    if path.is_dir() and not is_link(path):
        _patiently(lambda: shutil.rmtree(path, onerror=_remove_read_only))
    else:
        _patiently(lambda: path.unlink(missing_ok=True))


def is_link(path: Path) -> bool:
    """A symbolic link, or a junction on Windows."""
    status = path.lstat()
    return stat.S_ISLNK(status.st_mode) or getattr(status, "st_reparse_tag", 0) == 0xA000_0003


def sync_folder(folder: Path) -> None:
    """Make the renames in it durable, where the system has a way to."""
    try:
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
    except OSError:
        pass  # Windows and some network file systems cannot sync a folder


def _patiently(action: Callable[[], object]) -> None:
    for pause in (*_PAUSES_S, None):
        try:
            action()
            return
        except OSError as error:
            if getattr(error, "winerror", None) not in _IN_USE:
                raise
            if pause is None:
                error.strerror = Message(
                    "files.in_use", "another program has it open, or it is write-protected"
                )
                raise
            time.sleep(pause)


def _remove_read_only(
    action: Callable[..., object], name: str, failure: tuple[object, BaseException, object]
) -> None:
    if getattr(failure[1], "winerror", None) not in _IN_USE:
        raise failure[1]
    Path(name).chmod(stat.S_IRWXU)
    action(name)

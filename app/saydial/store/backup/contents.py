"""Which files a backup holds, beside the database."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from saydial.files import locks
from saydial.paths import SETS_JOURNAL, SETS_LOCK, SETTINGS, SUBFOLDERS
from saydial.translation import Message


def held_still(folder: Path) -> AbstractContextManager[None]:
    """Keep the phrase sets from changing, since each is many files."""
    lock = folder / SETS_LOCK
    return locks.exclusive(lock) if lock.parent.is_dir() else nullcontext()


def files_in(folder: Path) -> tuple[dict[str, Path], list[str]]:
    """The files by their names in the backup, and a warning for each that it cannot hold."""
    # A change to a set that a kill cut off is finished from its scratch folder.
    drafts = (".writing-",) if (folder / SETS_JOURNAL).exists() else (".writing-", ".scratch-")
    found: dict[str, Path] = {}
    warnings: list[str] = []
    for name in (SETTINGS, *SUBFOLDERS):
        for path in _walk(folder / name, drafts, {folder.resolve()}):
            if path == folder / SETS_LOCK:
                continue
            if path.is_file() and (name == SETTINGS) == (path == folder / name):
                found[path.relative_to(folder).as_posix()] = path
            elif path.exists() or path.is_symlink():
                warnings.append(
                    Message(
                        "store.left_out",
                        "{path} is not in the backup: it is a link to something that is not "
                        "there, or no ordinary file",
                        path=path,
                    )
                )
    return found, warnings


def _walk(path: Path, drafts: tuple[str, ...], above: set[Path]) -> Iterator[Path]:
    """Through links, but not round a circle of them. A folder that cannot be read raises."""
    if not path.is_dir():
        yield path
    elif (real := path.resolve()) not in above:
        for inner in sorted(path.iterdir()):
            if not inner.name.startswith(drafts):
                yield from _walk(inner, drafts, above | {real})

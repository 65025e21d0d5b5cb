"""Changes to the user's sets: one at a time across all processes, and each all or nothing.

A change is built out of sight and then put in place by renames. Their list is written first, so
that whoever comes next can finish what a kill interrupted.
"""

import json
import shutil
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from saydial.files import locks
from saydial.files.moving import move
from saydial.paths import (
    SETS_JOURNAL,
    SETS_LOCK,
    atomic_write,
    data_folder,
    data_subfolder,
    private_folder,
)
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.translation import located

OWN_SETS = "phrasesets"

Move = tuple[Path, Path]

_JOURNAL = Path(SETS_JOURNAL).name
_JOURNAL_FORMAT = 1
_SCRATCH = ".scratch-"

_holder = threading.local()


def own_sets() -> Path:
    return data_folder() / OWN_SETS


@contextmanager
def locked() -> Iterator[None]:
    """Held over each read, change and write. A thread may take it again."""
    if getattr(_holder, "has_lock", False):
        yield
        return
    root = data_subfolder(OWN_SETS)
    with explained(root), locks.exclusive(data_folder() / SETS_LOCK):
        _holder.has_lock = True
        try:
            _finish(root)
            yield
        finally:
            _holder.has_lock = False


def settle() -> None:
    """Before reading: wait for renames that are under way, or finish those that were cut off."""
    if (own_sets() / _JOURNAL).exists():
        with locked():
            pass


@contextmanager
def scratch(beside: Path | None = None) -> Iterator[Path]:
    """A hidden folder from which a rename is atomic. A set that is a link needs one of its own."""
    with locked():
        folder = Path(tempfile.mkdtemp(prefix=_SCRATCH, dir=beside or own_sets()))
        try:
            yield folder
        finally:
            if not (own_sets() / _JOURNAL).exists():
                shutil.rmtree(folder, ignore_errors=True)


def commit(moves: Sequence[Move]) -> None:
    """Every source must exist now, and no move but the last may replace a file."""
    root = own_sets()
    names = [[path.relative_to(root).as_posix() for path in pair] for pair in moves]
    with atomic_write(root / _JOURNAL) as stream:
        stream.write(json.dumps({"format": _JOURNAL_FORMAT, "moves": names}).encode())
    try:
        with ExitStack() as undo:
            for source, target in moves:
                private_folder(target.parent)
                move(source, target)
                undo.callback(move, target, source)
            undo.pop_all()
    except Exception:
        if not _done(moves):
            (root / _JOURNAL).unlink()
        raise
    (root / _JOURNAL).unlink()


@contextmanager
def explained(place: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise PhraseSetError(located(error.filename or place, error.strerror)) from error


def _finish(root: Path) -> None:
    if (root / _JOURNAL).exists():
        moves = _read_journal(root)
        for source, target in moves[_done(moves) :]:
            private_folder(target.parent)
            move(source, target)
        (root / _JOURNAL).unlink()
    for leftover in (*root.glob(f"{_SCRATCH}*"), *root.glob(f"[!.]*/{_SCRATCH}*")):
        shutil.rmtree(leftover, ignore_errors=True)


def _done(moves: Sequence[Move]) -> int:
    """A later move may fill an earlier one's source again, so the last that is gone counts."""
    gone = (
        n for n, (source, _) in enumerate(moves, 1) if not (source.exists() or source.is_symlink())
    )
    return max(gone, default=0)


def _read_journal(root: Path) -> list[Move]:
    """It may have come from a backup, so it is obeyed only within the sets' folder."""
    try:
        journal = json.loads((root / _JOURNAL).read_bytes())
        moves = [(root / source, root / target) for source, target in journal["moves"]]
        paths = (path.relative_to(root) for pair in moves for path in pair)
        is_sound = all(path.parts and ".." not in path.parts for path in paths)
        return moves if is_sound and journal["format"] == _JOURNAL_FORMAT else []
    except (ValueError, TypeError, KeyError, RecursionError):
        return []

"""The recordings of a set or pack that were heard as something other than their text."""

from collections.abc import Iterable
from pathlib import Path

from saydial.paths import atomic_write, private_folder
from saydial.phrasebook.sets.phrase_set import RECORDINGS
from saydial.phrasebook.sets.toml_files import Table, format_toml, read_toml
from saydial.phrasebook.sets.validation import within

FAILED = f"{RECORDINGS}/failed.toml"


def read_failed(folder: Path) -> frozenset[str]:
    """Their names, as in `Piece.recording`."""
    path = folder / FAILED
    if not path.exists():
        return frozenset()
    with within(path):
        table = Table(read_toml(path))
        table.check_format()
        return table.finish(frozenset(f"{RECORDINGS}/{name}" for name in table.strings("failed")))


def write_failed(folder: Path, recordings: Iterable[str]) -> None:
    names = sorted({name.removeprefix(f"{RECORDINGS}/") for name in recordings})
    if not names:
        (folder / FAILED).unlink(missing_ok=True)
        return
    private_folder(folder / RECORDINGS)
    with atomic_write(folder / FAILED) as stream:
        stream.write(format_toml({"failed": names}))

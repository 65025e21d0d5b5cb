"""Copies a set or one of its languages, with the recordings that its text calls for and no more."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from saydial.paths import atomic_write, private_folder
from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.exchange import archive
from saydial.phrasebook.sets.failed_recordings import write_failed
from saydial.phrasebook.sets.layers import Recording
from saydial.phrasebook.sets.manifest import write_manifest
from saydial.phrasebook.sets.packs import format_pack
from saydial.phrasebook.sets.phrase_set import PACK, PhraseSetError
from saydial.phrasebook.sets.pieces import needed_pieces
from saydial.phrasebook.sets.transaction import explained
from saydial.translation import Message

Recordings = dict[str, Recording]


def export_zip(source: OpenSet, destination: Path, language: str = "") -> None:
    """The set with its packs and edits merged in, or one language of it as a pack."""
    with explained(destination), tempfile.TemporaryDirectory(prefix="saydial-") as name:
        folder = Path(name)
        if language:
            write_file(folder / PACK, format_pack(source.content, language))
        else:
            write_manifest(source.content, folder)
        copy_recordings(dict(recordings_of(source, *filter(None, [language]))), folder)
        archive.pack(folder, filter(Path.is_file, folder.rglob("*")), destination)


def recordings_of(source: OpenSet, *languages: str) -> Iterator[tuple[str, Recording]]:
    for name, piece in needed_pieces(source.content, *languages).items():
        if recording := source.recording(piece):
            yield name, recording


def check_recordings(recordings: Recordings, folder: Path) -> None:
    import soundfile

    for name, recording in recordings.items():
        try:
            soundfile.info(recording.path)
        except soundfile.SoundFileError:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.damaged_recording",
                    "{folder}: the recording {recording} is damaged",
                    folder=folder,
                    recording=name,
                )
            ) from None


def copy_recordings(recordings: Recordings, destination: Path, *, durably: bool = False) -> None:
    """Only the user can read the copies. Those that will replace others must be durable first."""
    for name, recording in recordings.items():
        private_folder((destination / name).parent)
        with (
            recording.path.open("rb") as origin,
            open(destination / name, "xb", opener=_privately) as copy,
        ):
            shutil.copyfileobj(origin, copy)
            if durably:
                copy.flush()
                os.fsync(copy.fileno())
    write_failed(destination, (name for name, each in recordings.items() if each.has_failed))


def write_file(path: Path, data: bytes) -> Path:
    private_folder(path.parent)
    with atomic_write(path) as stream:
        stream.write(data)
    return path


def _privately(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)

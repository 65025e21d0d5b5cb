"""A set as a stack: its own folder, the packs that the user added, and the user's edits on top.

    phrasesets/medical/edits/
        edits.toml
        recordings/es/fever.5d41402abc.opus      the user's take, named after the words it says
        packs/pt/pack.toml, recordings/pt/...

A recording from a lower layer is played only while the text above it still has the same words.
"""

import hashlib
import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from saydial.phrasebook.sets.edits import Edits, edited, entry_names, read_edits
from saydial.phrasebook.sets.failed_recordings import FAILED, read_failed
from saydial.phrasebook.sets.manifest import read_manifest, text_files
from saydial.phrasebook.sets.packs import read_pack
from saydial.phrasebook.sets.phrase_set import (
    PACK,
    PACKS,
    PhraseSet,
    PhraseSetError,
    recording_path,
)
from saydial.phrasebook.sets.pieces import needed_pieces, spelling
from saydial.phrasebook.sets.slots import Piece
from saydial.translation import Message

EDITS = "edits"
EDITS_FILE = "edits.toml"

_DIGEST_LENGTH = 10


@dataclass(frozen=True)
class Recording:
    path: Path
    has_failed: bool = False
    """It was heard as something other than its text."""


@dataclass(frozen=True, eq=False)
class Layer:
    """A folder of recordings, and the set as it stood when they were made."""

    folder: Path
    content: PhraseSet = field(repr=False)
    failed: frozenset[str] = frozenset()
    language: str = ""
    """That of a pack."""

    def recording(self, name: str) -> Recording | None:
        path = recording_path(self.folder, name)
        return Recording(path, name in self.failed) if path.is_file() else None

    def says(self, piece: Piece) -> bool:
        own = self._pieces.get(piece.recording)
        return own is not None and spelling(own.text) == spelling(piece.text)

    @cached_property
    def _pieces(self) -> dict[str, Piece]:
        return needed_pieces(self.content, *filter(None, [self.language]))


@dataclass(frozen=True, eq=False)
class Stack:
    layers: tuple[Layer, ...]
    """The set's own folder first."""
    edits: Path | None = None
    """The folder of the user's layer, if there is one."""
    misfits: Edits = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    """What was left out of the packs and edits."""

    def recording(self, piece: Piece) -> Recording | None:
        if self.edits is None:
            return self.layers[0].recording(piece.recording)
        if (take := take_path(self.edits, piece)).is_file():
            return Recording(take)
        found = (
            each.recording(piece.recording) for each in reversed(self.layers) if each.says(piece)
        )
        return next(filter(None, found), None)

    def outdated(self, piece: Piece) -> Path | None:
        """The latest recording of this piece's earlier words."""
        if self.edits is None:
            path = outdated_path(recording_path(self.layers[0].folder, piece.recording))
            return path if path.is_file() else None
        plain = recording_path(self.edits, piece.recording)
        is_take = re.compile(rf"{re.escape(plain.stem)}\.[0-9a-f]{{{_DIGEST_LENGTH}}}").fullmatch
        takes = [path for path in plain.parent.glob(f"{plain.stem}.*.opus") if is_take(path.stem)]
        below = filter(None, (layer.recording(piece.recording) for layer in reversed(self.layers)))
        usable = (recording.path for recording in below if not recording.has_failed)
        return max(takes, key=lambda path: path.stat().st_mtime_ns, default=next(usable, None))


def read_stack(folder: Path, edits: Path) -> tuple[PhraseSet, Stack]:
    content = read_manifest(folder)
    layers = [Layer(folder, content, read_failed(folder))]
    if not (edits / EDITS_FILE).exists():
        return content, Stack(tuple(layers))
    notes: list[str] = []
    for path in _packs(edits):
        try:
            pack, failed = read_pack(path), read_failed(path.parent)
        except PhraseSetError as error:
            notes.append(error.message)
            continue
        content, unfit = pack.added_to(content)
        layers.append(Layer(path.parent, content, failed, pack.language))
        if unfit:
            notes.append(
                Message(
                    "phrasebook_sets.pack_misfits",
                    "entries of a language pack that no longer fit the set: {count}, such "
                    "as {first}",
                    count=len(unfit),
                    first=unfit[0],
                )
            )
    content, misfits = edited(content, read_edits(edits / EDITS_FILE))
    if misfits:
        notes.append(
            Message(
                "phrasebook_sets.edit_misfits",
                "{path}: these edits no longer fit the set, and are kept but not used: {names}",
                path=edits / EDITS_FILE,
                names=", ".join(entry_names(misfits)),
            )
        )
    return content, Stack(tuple(layers), edits, misfits, tuple(notes))


def stamp(folder: Path, edits: Path) -> str:
    """Changes whenever any of the set's text files does."""
    marks = []
    for path in (*text_files(folder), folder / FAILED, edits / EDITS_FILE, *_packs(edits)):
        if path.exists():
            status = path.stat()
            marks.append((path.name, status.st_ino, status.st_size, status.st_mtime_ns))
    return hashlib.sha256(ascii(marks).encode()).hexdigest()


def take_path(edits: Path, piece: Piece) -> Path:
    """With its words in its name, a take needs no bookkeeping when a text changes."""
    digest = hashlib.sha256(spelling(piece.text).encode()).hexdigest()[:_DIGEST_LENGTH]
    return recording_path(edits, f"{piece.recording.removesuffix('.opus')}.{digest}.opus")


def outdated_path(recording: Path) -> Path:
    """Where a set with no layers keeps a recording whose text has changed."""
    return recording.with_suffix(".outdated")


def _packs(edits: Path) -> list[Path]:
    return sorted(edits.glob(f"{PACKS}/[!.]*/{PACK}"))

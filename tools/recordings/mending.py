"""Finds the lines that Whisper mishears, and records them again."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import recording_path
from tools.recordings.listening import Clip, Listener, play
from tools.recordings.script import Line, script
from tools.recordings.studio import Studio, Take, save


@dataclass(frozen=True, eq=False)
class Item:
    folder: Path
    line: Line
    paths: tuple[Path, ...]
    """The recording of each piece."""
    first_held: frozenset[Path]
    """Those that were cut from this line."""

    def clip(self, replacements: Mapping[Path, bytes]) -> Clip:
        recordings = tuple(replacements.get(path) or path.read_bytes() for path in self.paths)
        return play(self.line.utterance, recordings)


def items_of(folders: Iterable[Path], language: str) -> list[Item]:
    return [
        Item(
            folder,
            line,
            tuple(recording_path(folder, name) for name in line.utterance.recordings),
            frozenset(recording_path(folder, name) for name in names),
        )
        for folder in folders
        for line, names in script(read_manifest(folder), language)
    ]


def differing(items: Sequence[Item], language: str, listener: Listener) -> list[Item]:
    clips = [item.clip({}) for item in items]
    misheard = listener.misheard(clips, language)
    return [item for item, clip in zip(items, clips, strict=True) if clip in misheard]


def mend(
    items: Sequence[Item], language: str, take: Take, studio: Studio, listener: Listener
) -> None:
    """Keeps a new take only if its line then matches, and no line that shares a piece is lost."""
    wrong = differing(items, language, listener)
    holders: dict[Path, list[Item]] = defaultdict(list)
    for item in items:
        for path in item.paths:
            holders[path].append(item)

    retakes: dict[Item, dict[Path, bytes]] = {}
    for item, suspects in _suspects(wrong, holders).items():
        if take.suits(item.line):
            pieces = zip(item.paths, studio.record(item.line, take).values(), strict=True)
            retakes[item] = {path: recording for path, recording in pieces if path in suspects}
    misheard = listener.misheard([item.clip(new) for item, new in retakes.items()], language)
    retakes = {item: new for item, new in retakes.items() if item.clip(new) not in misheard}

    at_stake = {
        item: [
            other.clip(new)
            for other in {o for path in new for o in holders[path]}.difference(wrong)
        ]
        for item, new in retakes.items()
    }
    lost = listener.misheard([clip for clips in at_stake.values() for clip in clips], language)
    for item, new in retakes.items():
        if lost.isdisjoint(at_stake[item]):
            for path, recording in new.items():
                save(path, recording)


def _suspects(wrong: Sequence[Item], holders: Mapping[Path, list[Item]]) -> dict[Item, set[Path]]:
    """The pieces to replace in each line: its own, and any that fail in most of their lines.

    A piece goes to one line only, and the other lines that hold it wait for the next take.
    """
    failures = Counter(path for item in wrong for path in item.paths)
    claimed: set[Path] = set()
    result = {}
    for item in wrong:
        suspects = {path for path in item.paths if 2 * failures[path] > len(holders[path])}
        if claimed.isdisjoint(item.paths):
            result[item] = suspects or set(item.first_held)
            claimed |= result[item]
    return result

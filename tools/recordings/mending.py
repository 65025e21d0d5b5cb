"""Finds the lines that Whisper mishears, and records them again."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from saydial.phrasebook.sets.failed_recordings import read_failed, write_failed
from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.slots import all_pieces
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
    is_critical: bool
    """A critical phrase can play one of those."""

    def clip(self, replacements: Mapping[Path, bytes]) -> Clip:
        recordings = tuple(replacements.get(path) or path.read_bytes() for path in self.paths)
        return play(self.line.utterance, recordings)


def items_of(folders: Iterable[Path], language: str) -> list[Item]:
    """The lines whose recordings are all there."""
    items = []
    for folder in folders:
        content = read_manifest(folder)
        critical = {
            piece.recording
            for phrase in content.phrases
            if phrase.critical
            for piece in all_pieces(content, phrase, language)
        }
        for line, names in script(content, language):
            paths = tuple(folder / name for name in line.utterance.recordings)
            if all(path.exists() for path in paths):
                own = frozenset(folder / name for name in names)
                items.append(Item(folder, line, paths, own, not critical.isdisjoint(names)))
    return items


def differing(items: Sequence[Item], language: str, listener: Listener) -> list[Item]:
    clips = [item.clip({}) for item in items]
    misheard = listener.misheard(clips, language)
    return [item for item, clip in zip(items, clips, strict=True) if clip in misheard]


def mend(
    items: Sequence[Item], language: str, take: Take, studio: Studio, listener: Listener
) -> None:
    """Keeps a new take only if its line then matches, and no line that shares a piece is lost."""
    wrong = differing(items, language, listener)
    holders = _holders(items)
    retakes: dict[Item, dict[Path, bytes]] = {}
    claimed: set[Path] = set()
    for item, suspects in _suspects(wrong, holders).items():
        # A piece goes to one line only, and the other lines that hold it wait for the next take.
        if take.suits(item.line) and claimed.isdisjoint(item.paths):
            claimed |= suspects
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


def mark_failures(items: Sequence[Item], wrong: Sequence[Item]) -> None:
    """Tells the application what not to trust. The marks of lines that were not heard stay."""
    blamed = set().union(*_suspects(wrong, _holders(items)).values())
    heard = set().union(*(item.first_held for item in items))
    for folder in {item.folder for item in items}:
        failed = {folder / name for name in read_failed(folder)} - heard | blamed
        own = (path.relative_to(folder) for path in failed if path.is_relative_to(folder))
        write_failed(folder, (path.as_posix() for path in own))


def _holders(items: Sequence[Item]) -> dict[Path, list[Item]]:
    holders = defaultdict(list)
    for item in items:
        for path in item.paths:
            holders[path].append(item)
    return holders


def _suspects(wrong: Sequence[Item], holders: Mapping[Path, list[Item]]) -> dict[Item, set[Path]]:
    """The pieces to blame in each line: any that fail in most of their lines, or else its own."""
    failures = Counter(path for item in wrong for path in item.paths)
    return {
        item: {path for path in item.paths if 2 * failures[path] > len(holders[path])}
        or set(item.first_held)
        for item in wrong
    }

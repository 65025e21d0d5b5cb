"""Has Whisper listen to many short lines at little cost, and remembers what it heard."""

import hashlib
import io
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import numpy as np
import soundfile
import soxr

from saydial.audio.samples import FULL_SCALE
from saydial.phrasebook.playback.splicing import splice
from saydial.phrasebook.sets.slots import Utterance
from saydial_recognizer.training.data import transcription
from tools.recordings.comparison import heard_as_written
from tools.recordings.editing import SAMPLE_RATE

_GAP = np.zeros(transcription.SAMPLE_RATE // 2, np.float32)
_WINDOW = transcription.SAMPLE_RATE * transcription.WINDOW_SECONDS
_BATCH = 12

_transcriber = cache(transcription.Transcriber)


@dataclass(frozen=True)
class Clip:
    key: str
    text: str
    samples: np.ndarray = field(compare=False)


@cache
def play(utterance: Utterance, recordings: tuple[bytes, ...]) -> Clip:
    """The recordings as the application joins them."""
    pieces = [soundfile.read(io.BytesIO(data), dtype="int16")[0] for data in recordings]
    samples = splice(utterance.stretches, pieces, SAMPLE_RATE)
    key = hashlib.sha256(utterance.text.encode() + samples.tobytes()).hexdigest()[:20]
    return Clip(key, utterance.text, samples)


@dataclass(frozen=True)
class _Window:
    """A line of the journal. It holds no verdict, so that a change of the rules applies to all."""

    size: str
    language: str
    keys: list[str]
    said: list[str]
    heard: str


class Listener:
    def __init__(self, journal: Path, sizes: Sequence[str]) -> None:
        self._journal = journal
        self._sizes = sizes
        self._windows: dict[tuple[str, str], _Window] = {}
        self._verdicts: dict[tuple[str, str], bool] = {}
        journal.parent.mkdir(parents=True, exist_ok=True)
        journal.touch()
        for line in journal.read_text(encoding="utf-8").splitlines():
            self._remember(_Window(**json.loads(line)))

    def misheard(self, clips: Sequence[Clip], language: str) -> set[Clip]:
        """Those of the clips that no size of Whisper hears as written."""
        remaining = set(clips)
        for size in self._sizes:
            self._listen(remaining, language, size)
            remaining = {clip for clip in remaining if not self._matches(size, clip.key)}
        return remaining

    def _listen(self, clips: set[Clip], language: str, size: str) -> None:
        windows = list(_pack([clip for clip in clips if (size, clip.key) not in self._windows]))
        for start in range(0, len(windows), _BATCH):
            groups, samples = zip(*windows[start : start + _BATCH], strict=True)
            transcripts = _transcriber(size).transcribe(samples, language)
            for group, heard in zip(groups, transcripts, strict=True):
                keys, said = [clip.key for clip in group], [clip.text for clip in group]
                window = _Window(size, language, keys, said, heard)
                self._remember(window)
                with self._journal.open("a", encoding="utf-8") as file:
                    print(json.dumps(vars(window), ensure_ascii=False), file=file)

    def _remember(self, window: _Window) -> None:
        self._windows |= {(window.size, key): window for key in window.keys}

    def _matches(self, size: str, key: str) -> bool:
        if (size, key) not in self._verdicts:
            window = self._windows[size, key]
            results = heard_as_written(window.said, window.heard, window.language)
            for each, result in zip(window.keys, results, strict=True):
                if self._windows[size, each] is window:
                    self._verdicts[size, each] = result
        return self._verdicts[size, key]


def _pack(clips: list[Clip]) -> Iterator[tuple[list[Clip], np.ndarray]]:
    """Fills windows in an order without meaning, so that no line gives away the next."""
    group: list[Clip] = []
    window = _GAP
    for clip in sorted(clips, key=lambda each: each.key):
        floats = clip.samples.astype(np.float32) / FULL_SCALE
        samples = soxr.resample(floats, SAMPLE_RATE, transcription.SAMPLE_RATE)
        if group and len(window) + len(samples) > _WINDOW:
            yield group, window
            group, window = [], _GAP
        group.append(clip)
        window = np.concatenate([window, samples, _GAP])
    if group:
        yield group, window

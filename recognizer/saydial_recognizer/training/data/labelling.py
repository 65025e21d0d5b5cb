"""Makes a Kaldi-style corpus of English clips that have no transcript. Its text is model-labelled.

    python -m saydial_recognizer.training.data.labelling CLIPS FOLDER

Whisper takes as long over one clip as over half a minute, so it hears several end to end. The
phones that the shipped model hears then tell which words belong to which clip, and a clip on which
the two disagree too much is left out. A second run goes on where the first stopped.
"""

import argparse
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from saydial_recognizer import Lexicon, load_model
from saydial_recognizer.acoustic.base import AcousticModel
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.frontend.tables import SAMPLE_RATE
from saydial_recognizer.training.data.corpora import add_to_kaldi, kaldi_names, read_corpus
from saydial_recognizer.training.data.recordings import read_audio

_WINDOW_SAMPLES = 29 * SAMPLE_RATE
_WINDOWS_AT_ONCE = 4
_MARGIN_STEPS = 7
_FEWEST_PHONES = 8
_MOST_DISAGREEMENT = 0.5


@dataclass(frozen=True)
class Clip:
    name: str
    samples: NDArray[np.int16]
    phones: list[str]


def share_out(words: Sequence[Sequence[str]], clips: Sequence[Sequence[str]]) -> list[slice]:
    """Which of the words each clip holds. Both are given as their phones."""
    written = [phone for word in words for phone in word]
    heard = [phone for clip in clips for phone in clip]
    places = np.zeros(len(written))
    for edit in Levenshtein.opcodes(written, heard):
        places[edit.src_start : edit.src_end] = np.linspace(
            edit.dest_start, edit.dest_end, edit.src_end - edit.src_start, endpoint=False
        )
    lengths = np.array([len(word) for word in words], int)
    middles = places[np.cumsum(lengths) - (lengths + 1) // 2]
    ends = np.searchsorted(middles, np.cumsum([len(clip) for clip in clips[:-1]])).tolist()
    return list(map(slice, [0, *ends], [*ends, len(words)]))


def label(clips: Path, folder: Path, whisper: str) -> None:
    from saydial_recognizer.training.data.transcription import Transcriber

    transcriber, lexicon, model = Transcriber(whisper), Lexicon("en"), load_model("en")
    try:
        transcribed = {utterance.audio for utterance in read_corpus(clips)}
    except RecognizerError:
        transcribed = set()
    last = max(kaldi_names(folder), default="")
    files = sorted(set(clips.rglob("*.mp3")) - transcribed, key=lambda file: file.stem)
    windows = _windows(_trimmed(file, model) for file in files if file.stem > last)
    while batch := list(islice(windows, _WINDOWS_AT_ONCE)):
        texts = transcriber.transcribe([_end_to_end(window) for window in batch], "en")
        kept = [pair for w, t in zip(batch, texts, strict=True) for pair in _agreed(w, t, lexicon)]
        for clip, text in kept:
            add_to_kaldi(folder, clip.name, clip.name, clip.samples, text=text)
        print(f"kept {len(kept)} of {sum(map(len, batch))} clips", flush=True)


def _trimmed(file: Path, model: AcousticModel) -> Clip:
    samples = read_audio(file)
    costs = model.scorer().score_all(samples)
    best = costs.argmin(axis=1)
    steps = np.flatnonzero((best != 0) & (np.diff(best, prepend=0) != 0))
    if steps.size:
        size = model.step_ms * SAMPLE_RATE // 1000
        first, last = max(steps[0] - _MARGIN_STEPS - 2, 0), steps[-1] + _MARGIN_STEPS
        samples = samples[first * size : last * size]
    return Clip(file.stem, samples, [model.topology.units[state - 1] for state in best[steps]])


def _windows(clips: Iterable[Clip]) -> Iterator[list[Clip]]:
    window: list[Clip] = []
    for clip in clips:
        if len(clip.phones) < _FEWEST_PHONES or len(clip.samples) > _WINDOW_SAMPLES:
            continue
        if sum(len(c.samples) for c in (*window, clip)) > _WINDOW_SAMPLES:
            yield window
            window = []
        window.append(clip)
    if window:
        yield window


def _end_to_end(window: Sequence[Clip]) -> NDArray[np.float32]:
    """Each at the same level: Whisper passes over a voice much quieter than the others."""
    parts = [clip.samples.astype(np.float32) for clip in window]
    return np.concatenate([part * (0.08 / (part.std() + 1)) for part in parts])


def _agreed(window: Sequence[Clip], text: str, lexicon: Lexicon) -> Iterator[tuple[Clip, str]]:
    words = [word for word in lexicon.words(text) if lexicon.pronounce(word)]
    phones = [lexicon.pronounce(word)[0].units for word in words]
    for clip, own in zip(window, share_out(phones, [c.phones for c in window]), strict=True):
        written = [phone for word in phones[own] for phone in word]
        if Levenshtein.normalized_distance(written, clip.phones) <= _MOST_DISAGREEMENT:
            yield clip, " ".join(words[own])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("clips", type=Path, help="MP3 files; those with a transcript are passed by")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--whisper", default="base", choices=["tiny", "base", "small"])
    arguments = parser.parse_args()
    try:
        label(arguments.clips, arguments.folder, arguments.whisper)
    except (RecognizerError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

"""Corpora made ready for training: decoded and aligned once, in a work folder."""

import pickle
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from tqdm import tqdm

from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.training.data.aligner import Aligner
from saydial_recognizer.training.data.recordings import Recording, load_speech
from saydial_recognizer.training.data.transcript import Alignment
from saydial_recognizer.units import UNITS

T = TypeVar("T")

# The worst fits are mostly misread or mistranscribed.
_DISCARDED_PERCENT = 2


@dataclass(frozen=True)
class Source:
    """A corpus, and how many times its real share of the hours it gets in training."""

    language: str
    folder: Path
    weight: float = 1.0

    @property
    def name(self) -> str:
        return re.sub(r"\W+", "-", "-".join(self.folder.parts[-2:]))


@dataclass(frozen=True)
class Example:
    recording: Recording
    alignment: Alignment
    source: Source


def load_examples(
    language: str, sources: Sequence[Source], work: Path, reserved_speakers: Sequence[str]
) -> list[Example]:
    work.mkdir(parents=True, exist_ok=True)
    corpora = {
        source: load_speech(source.folder, work / source.name, reserved_speakers)
        for source in sources
        if source.language == language
    }
    everything = [recording for recordings in corpora.values() for recording in recordings]
    aligner = _kept(work / f"{language}.aligner", lambda: Aligner.train(language, everything))
    return [
        example
        for source, recordings in corpora.items()
        for example in _aligned(source, recordings, aligner, work)
    ]


def unit_counts(language: str, examples: Sequence[Example]) -> NDArray[np.int64]:
    units = np.concatenate([example.alignment.units for example in examples])
    return np.bincount(units, minlength=len(UNITS[language]))


def _aligned(
    source: Source, recordings: Sequence[Recording], aligner: Aligner, work: Path
) -> list[Example]:
    lexicon = Lexicon(source.language)
    alignments = _kept(
        work / f"{source.name}-{len(recordings)}.alignments",
        lambda: [aligner.align(r, lexicon) for r in tqdm(recordings, f"aligning {source.name}")],
    )
    worst = np.percentile([a.score for a in alignments if a], _DISCARDED_PERCENT)
    return [
        Example(recording, alignment, source)
        for recording, alignment in zip(recordings, alignments, strict=True)
        if alignment and alignment.score >= worst
    ]


def _kept(path: Path, make: Callable[[], T]) -> T:
    if not path.exists():
        partial = path.with_suffix(".partial")
        partial.write_bytes(pickle.dumps(make()))
        partial.replace(path)
    return pickle.loads(path.read_bytes())

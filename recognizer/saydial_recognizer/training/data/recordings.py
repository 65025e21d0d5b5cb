"""Decodes a corpus once into one mapped file of 16 kHz samples."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray
from tqdm import tqdm

from saydial_recognizer.frontend.tables import SAMPLE_RATE
from saydial_recognizer.training.data.corpora import Utterance, read_corpus

_AUDIO_SUFFIXES = {".flac", ".mp3", ".ogg", ".opus", ".wav"}


@dataclass(frozen=True)
class Recording:
    samples: NDArray[np.int16]
    speaker: str
    text: str


def load_speech(corpus: Path, cache: Path, reserved_speakers: Sequence[str]) -> list[Recording]:
    """Speakers whose id starts with one of `reserved_speakers` are left out."""
    if not cache.with_suffix(".json").exists():
        _decode(read_corpus(corpus), cache)
    return [r for r in _open(cache) if not r.speaker.startswith(tuple(reserved_speakers))]


def load_noise(folder: Path, cache: Path) -> list[NDArray[np.int16]]:
    if not cache.with_suffix(".json").exists():
        files = sorted(f for f in folder.rglob("*") if f.suffix.lower() in _AUDIO_SUFFIXES)
        _decode([Utterance(file, "", "") for file in files], cache)
    return [r.samples for r in _open(cache) if len(r.samples) > SAMPLE_RATE and r.samples.any()]


def load_rooms(folder: Path) -> list[NDArray[np.float32]]:
    """Measured room responses."""
    files = sorted(f for f in folder.rglob("*") if f.suffix.lower() in _AUDIO_SUFFIXES)
    return [response.astype(np.float32) for response in map(read_audio, files) if response.any()]


def read_audio(file: Path) -> NDArray[np.int16]:
    audio, rate = soundfile.read(file, dtype="float32", always_2d=True)
    audio = soxr.resample(audio[:, 0], rate, SAMPLE_RATE)
    return np.clip(np.round(audio * 32768), -32768, 32767).astype(np.int16)


def hours(recordings: Iterable[Recording]) -> float:
    return sum(len(r.samples) for r in recordings) / SAMPLE_RATE / 3600


def _decode(utterances: Sequence[Utterance], cache: Path) -> None:
    index = []
    with cache.with_suffix(".pcm").open("wb") as file:
        for utterance in tqdm(utterances, desc=f"decoding {cache.name}", unit="file"):
            try:
                audio = read_audio(utterance.audio)
            except soundfile.LibsndfileError as error:
                tqdm.write(f"left out: {error}")
                continue
            file.write(audio.astype("<i2").tobytes())
            index.append([len(audio), utterance.speaker, utterance.text])
    # The index is written last: an interrupted run leaves none, and starts this corpus again.
    cache.with_suffix(".json").write_text(json.dumps(index), encoding="utf-8")


def _open(cache: Path) -> list[Recording]:
    samples = np.asarray(np.memmap(cache.with_suffix(".pcm"), "<i2", "r"))
    recordings, start = [], 0
    for length, speaker, text in json.loads(cache.with_suffix(".json").read_text("utf-8")):
        recordings.append(Recording(samples[start : start + length], speaker, text))
        start += length
    return recordings

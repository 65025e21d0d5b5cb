"""The training speech, heard once: short cuts as frames, with the unit that each frame is in."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import soxr
from numpy.typing import NDArray

from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.frontend.level import normalise
from saydial_recognizer.frontend.tables import BANDS, FRAME_MS, SAMPLE_RATE, frontend_tables
from saydial_recognizer.languages import LANGUAGES
from saydial_recognizer.training.data.cuts import Cut, Cutter
from saydial_recognizer.training.data.dataset import Example
from saydial_recognizer.training.data.surroundings import Surroundings
from saydial_recognizer.units import UNITS

PAUSE = -1

# Gaussians have less room for variety than a network, so some speech is left as it was recorded.
_SHARE_IN_SURROUNDINGS = 0.55
_SHORTEST_PAUSE_FRAMES = 4
_COLOURS = np.cos(np.pi / BANDS * np.outer(np.arange(1, 5), np.arange(BANDS) + 0.5))
_COLOUR_SPREAD = np.array([200, 150, 100, 80])  # in the bands' unit, of which 85 make a decibel


@dataclass(frozen=True)
class Disguised:
    frames: NDArray[np.int16]  # with the level removed
    contexts: NDArray[np.int32]  # each unit in its context (see `context_shape`), or PAUSE
    ends: NDArray[np.int32]  # the frame after each of those


def context_shape(language: str) -> tuple[int, ...]:
    """A context is a flat index into (unit before, unit, unit after).

    The number after the last unit's stands for the edge of the word.
    """
    return (len(UNITS[language]) + 1,) * 3


def hear(
    language: str,
    examples: Sequence[Example],
    noises: Sequence[NDArray[np.int16]],
    hours: float,
    seed: int,
) -> list[Disguised]:
    rng = np.random.default_rng(seed)
    cutter = Cutter([_with_contexts(example, language) for example in examples], rng)
    surroundings = Surroundings(noises, [e.recording.samples for e in examples], rng)
    heard: list[Disguised] = []
    frames_left = hours * 3_600_000 / FRAME_MS
    while frames_left > 0:
        heard.append(_heard(cutter.cut(), surroundings, LANGUAGES[language].tonal, rng))
        frames_left -= len(heard[-1].frames)
    return heard


def _with_contexts(example: Example, language: str) -> Example:
    """Cuts forget where words begin, so the units must know their neighbours beforehand."""
    alignment, edge = example.alignment, len(UNITS[language])
    units, bounds = alignment.units, alignment.word_units
    before, after = np.roll(units, 1), np.roll(units, -1)
    before[bounds[:-1]] = after[bounds[1:] - 1] = edge
    contexts = np.ravel_multi_index((before, units, after), context_shape(language))
    # Cuts only slice and join the units, so wider numbers pass through them.
    return replace(example, alignment=replace(alignment, units=contexts))  # type: ignore[arg-type]


def _heard(
    cut: Cut, surroundings: Surroundings, tonal: bool, rng: np.random.Generator
) -> Disguised:
    before, after = (int(rng.exponential(rng.choice([0, 5, 25]))) for _ in range(2))
    cut = Cut.joined([Cut.silence(before), cut, Cut.silence(after + _SHORTEST_PAUSE_FRAMES)])
    audio, speed, formants = cut.audio, 1.0, rng.uniform(0.94, 1.08)
    # The Mandarin corpora have few women, so men are raised to their pitch.
    if tonal and rng.random() < 0.3:
        speed, formants = rng.uniform(1.2, 1.6), rng.uniform(1.08, 1.2)
        audio = soxr.resample(audio, SAMPLE_RATE * speed, SAMPLE_RATE, "QQ")
    if rng.random() < _SHARE_IN_SURROUNDINGS:
        samples = surroundings.record(audio)
    else:
        peak = 32767 * 10 ** rng.uniform(-1.3, 0)
        samples = np.rint(audio * np.float32(peak / (np.abs(audio).max() + 1e-9))).astype(np.int16)
    frames = Analyser(frontend_tables(round(formants / speed, 2)), tonal).analyse(samples)

    tempo = rng.uniform(0.65, 0.95) if cut.hurried else rng.uniform(0.85, 1.05)
    times = np.arange(0, len(cut.states), tempo)
    frames = frames[np.minimum(times / speed, len(frames) - 1).astype(int)]
    frames[:, :BANDS] += (rng.normal(0, _COLOUR_SPREAD) @ _COLOURS).astype(np.int16)
    normalise(frames)
    contexts, ends = _segments(cut)
    return Disguised(frames, contexts, np.searchsorted(times, ends).astype(np.int32))


def _segments(cut: Cut) -> tuple[NDArray[np.int32], NDArray[np.intp]]:
    """The aligner's state 0 is silence, and a unit begins with one of states 1, 4, 7 and so on."""
    states = cut.states
    starts = np.flatnonzero(
        (np.diff(states, prepend=-1) != 0) & ((states % 3 == 1) | (states == 0))
    )
    ends = np.append(starts[1:], len(states))
    spoken = states[starts] != 0
    contexts = np.full(len(starts), PAUSE, np.int32)
    contexts[spoken] = cut.units
    kept = spoken | (ends - starts >= _SHORTEST_PAUSE_FRAMES)
    return contexts[kept], ends[kept]

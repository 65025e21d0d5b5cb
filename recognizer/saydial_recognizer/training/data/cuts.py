"""Cuts what users say (a name, a command, a number) out of what corpora hold (long sentences)."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.frontend.tables import FRAME_SAMPLES
from saydial_recognizer.training.data.dataset import Example

_LONGEST_FRAMES = 700
_SHORTEST_LONE_WORD_FRAMES = 24
_FADE = np.linspace(0, 1, 80, dtype=np.float32)
_DIGITS = {"zero", "oh", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"}


@dataclass(frozen=True)
class Cut:
    audio: NDArray[np.float32]  # whole frames
    units: NDArray[np.int16]
    states: NDArray[np.int16]
    # Words inside a sentence are said faster than on their own, so such a cut is slowed down.
    hurried: bool = False

    @classmethod
    def silence(cls, frames: int) -> "Cut":
        audio = np.zeros(frames * FRAME_SAMPLES, np.float32)
        return cls(audio, np.zeros(0, np.int16), np.zeros(frames, np.int16))

    @classmethod
    def joined(cls, cuts: Sequence["Cut"]) -> "Cut":
        return cls(
            np.concatenate([cut.audio for cut in cuts]),
            np.concatenate([cut.units for cut in cuts]),
            np.concatenate([cut.states for cut in cuts]),
            any(cut.hurried for cut in cuts),
        )


class Cutter:
    def __init__(self, examples: Sequence[Example], rng: np.random.Generator) -> None:
        self._examples, self._rng = examples, rng
        # A long recording holds many cuts, so it is drawn more often.
        shares = [max(len(e.alignment.states), 250) * e.source.weight for e in examples]
        self._cumulative_shares = np.cumsum(shares) / sum(shares)
        self._by_speaker: dict[str, list[Example]] = defaultdict(list)
        self._digits: list[tuple[Example, int]] = []
        for example in examples:
            self._by_speaker[example.recording.speaker].append(example)
            words = example.alignment.words
            self._digits += [
                (example, position)
                for position in _clear_words(example)
                # Lone digits are plenty as they are, and would crowd out the other voices.
                if words[position] in _DIGITS and len(words) > 1
            ]

    def cut(self) -> Cut:
        rng = self._rng
        example = self._examples[int(np.searchsorted(self._cumulative_shares, rng.random()))]
        kind = rng.random()
        if kind < 0.04 and self._digits:
            chosen = rng.integers(len(self._digits), size=rng.integers(2, 8))
            return self._string([self._digits[n] for n in chosen])
        if kind < 0.16 and len(example.alignment.words) > 3:
            # Words in no sensible order keep the network from leaning on the language of books.
            own = self._by_speaker[example.recording.speaker]
            others = [example, *(own[n] for n in rng.integers(len(own), size=rng.integers(1, 5)))]
            return self._string([(other, self._clear_word(other)) for other in others])
        if kind < 0.38 and len(example.alignment.words) > 3:
            first = self._clear_word(example)
            last = min(first + int(rng.choice([0, 0, 1, 2])), len(example.alignment.words) - 1)
            return _words(example, first, last)
        return self.sentence(example)

    def sentence(self, example: Example) -> Cut:
        starts, ends = example.alignment.word_frames.T
        latest = np.searchsorted(starts, ends[-1] - _LONGEST_FRAMES)
        # Drawn past both ends and clipped, or the first and last words would seldom be heard.
        first = int(np.clip(self._rng.integers(-6, latest + 7), 0, min(latest, len(starts) - 1)))
        last = int(np.searchsorted(ends, starts[first] + _LONGEST_FRAMES, "right")) - 1
        return _words(example, first, max(first, last))

    def _clear_word(self, example: Example) -> int:
        positions = _clear_words(example) or [0]
        return positions[self._rng.integers(len(positions))]

    def _string(self, words: Sequence[tuple[Example, int]]) -> Cut:
        cuts = []
        for example, position in words:
            cut = _words(example, position, position, margin=6)
            cut.audio[:] *= self._rng.uniform(0.6, 1) / (np.abs(cut.audio).max() + 1)
            cuts += [cut, Cut.silence(max(int(self._rng.integers(-15, 20)), 0))]
        return Cut.joined(cuts)


def _clear_words(example: Example) -> list[int]:
    starts, ends = example.alignment.word_frames.T
    return np.flatnonzero(ends - starts >= _SHORTEST_LONE_WORD_FRAMES).tolist()


def _words(example: Example, first: int, last: int, margin: int = 35) -> Cut:
    """Words `first` to `last`, with up to `margin` frames of the pauses around them."""
    alignment = example.alignment
    starts, ends = alignment.word_frames.T
    is_first, is_last = first == 0, last + 1 == len(starts)
    start = max(starts[first] - margin, 0 if is_first else ends[first - 1])
    end = min(ends[last] + margin, len(alignment.states) if is_last else starts[last + 1])
    audio = example.recording.samples[start * FRAME_SAMPLES : end * FRAME_SAMPLES].astype("f4")
    audio[: len(_FADE)] *= _FADE
    audio[-len(_FADE) :] *= _FADE[::-1]
    units = alignment.units[alignment.word_units[first] : alignment.word_units[last + 1]]
    hurried = last - first < 3 and not (is_first and is_last)
    return Cut(audio, units, alignment.states[start:end], hurried)

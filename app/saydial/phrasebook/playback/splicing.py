"""Joins the recorded pieces of a phrase with slots into one utterance."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from saydial.audio.samples import Samples, to_samples

_FRAME_SECONDS = 0.005
# As shares of the loudest frame: under -40 dB is silence, and over -26 dB is speech. In between,
# a frame is speech if it stands clear of the quietest frames.
_SILENCE, _SPEECH = 0.01, 0.05
_OVER_NOISE = 3
# Silence left on each side of a joint. The two sides overlap by `_FADE_SECONDS`, so the fade
# falls on silence where there is any, and words end up about as far apart as a stop consonant.
_MARGIN_SECONDS = 0.02
_FADE_SECONDS = 0.01
_CLAUSE_MARKS = tuple(",.;:?!，。；：？！、،؛؟")
_CLAUSE_PAUSE_SECONDS = 0.125


def splice(texts: Sequence[str], pieces: Sequence[Samples], rate: int) -> Samples:
    """The pieces as one utterance, with a pause wherever their texts have punctuation between."""
    pause = np.zeros(round(_CLAUSE_PAUSE_SECONDS * rate), np.int16)
    parts: list[Samples] = []
    start = 0
    for end, (before, after) in enumerate(pairwise(texts), 1):
        if before.rstrip().endswith(_CLAUSE_MARKS) or after.lstrip().startswith(_CLAUSE_MARKS):
            parts += [join(pieces[start:end], rate), pause]
            start = end
    return np.concatenate([*parts, join(pieces[start:], rate)])


def join(pieces: Sequence[Samples], rate: int) -> Samples:
    """The pieces in order, with the silence between them cut short and every joint cross-faded."""
    last = len(pieces) - 1
    joined = np.zeros(0, np.int16)
    for index, piece in enumerate(pieces):
        start, end = speech_span(piece, rate, _MARGIN_SECONDS)
        kept = piece[start if index > 0 else 0 : end if index < last else len(piece)]
        joined = _cross_fade(joined, kept, round(_FADE_SECONDS * rate))
    return joined


def speech_span(samples: Samples, rate: int, margin_seconds: float) -> tuple[int, int]:
    """Where the sound starts and ends, above both silence and the noise of the room."""
    frame = round(_FRAME_SECONDS * rate)
    if len(samples) < frame:
        return 0, len(samples)
    levels = samples[: len(samples) // frame * frame].reshape(-1, frame).std(axis=1)
    noise = _OVER_NOISE * np.percentile(levels, 10)
    threshold = np.clip(noise, _SILENCE * levels.max(), _SPEECH * levels.max())
    loud = np.flatnonzero(levels >= threshold)
    margin = round(margin_seconds * rate)
    return max(0, int(loud[0]) * frame - margin), (int(loud[-1]) + 1) * frame + margin


def _cross_fade(before: Samples, after: Samples, length: int) -> Samples:
    length = min(length, len(before), len(after))
    rising = np.sin(np.linspace(0, np.pi / 2, length)) ** 2
    cut = len(before) - length
    joint = to_samples(before[cut:] * (1 - rising) + after[:length] * rising)
    return np.concatenate([before[:cut], joint, after[length:]])

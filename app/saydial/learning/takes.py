"""Judges the takes of a spoken nickname, and spells them in a model's units."""

from collections.abc import Sequence
from enum import Enum

import numpy as np
from numpy.typing import NDArray

from saydial.audio.health import Problem, diagnose
from saydial.audio.samples import SAMPLE_RATE, Samples
from saydial.translation import Message
from saydial_recognizer.acoustic.base import AcousticModel, CarefulModel, Imprint, ScoringModel
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.speaker.baseforms import (
    Spectrogram,
    Units,
    baseforms,
    distance,
    spoken_steps,
)
from saydial_recognizer.speaker.baseforms.templates import STEP_MS

__all__ = ["LONGEST_SECONDS", "Flaw", "flaws", "listen", "trimmed"]

LONGEST_SECONDS = 10

_SHORTEST_MS = 240
_FEWEST_UNITS = 2
_LEAST_DECIBELS = 6
_NOISY_DECIBELS = 15
_UNLIKE = 250
# A take with this share of its speech clipped still matches a clean one, so less is let pass.
_MOST_CLIPPED = 0.15
_CLIPPING_LEVEL = 32_000
# A spelling with under this share of the longest one's units has lost a syllable, and would
# match too much.
_LEAST_SHARE = 0.6
# What silence is made to cost at each step, in turn, until some unit is heard.
_SILENCE_PRICES = (0, 2 * NAT, 6 * NAT, 20 * NAT)
# The careful model hears this much on either side of a take's speech, as it does in earnest.
_MARGIN_MS = 300


class Flaw(Enum):
    """Each value is what to tell the user."""

    SILENT = Message("learning.take_silent", "No speech was heard.")
    CLIPPED = Message(
        "learning.take_clipped",
        "That was too loud, and is distorted. Move back, or lower the input volume.",
    )
    NOISY = Message(
        "learning.take_noisy", "There was too much noise behind that. Try somewhere quieter."
    )
    TOO_SHORT = Message(
        "learning.take_too_short",
        "That is too short to be told from other words. Use two syllables or more.",
    )
    UNLIKE = Message(
        "learning.takes_unlike",
        "That did not sound like the other take. Say it the same way each time.",
    )


def trimmed(model: AcousticModel, take: Samples) -> Samples:
    """Of a recording that is too long to keep, the part around its weightiest speech."""
    most = LONGEST_SECONDS * SAMPLE_RATE
    if len(take) <= most:
        return take
    speech = Spectrogram.of(model.tables, take)
    middle = (speech.start + speech.end) * STEP_MS * SAMPLE_RATE // 2000
    return take[np.clip(middle - most // 2, 0, len(take) - most) :][:most]


def flaws(model: AcousticModel, take: Samples, earlier: Sequence[Samples] = ()) -> list[Flaw]:
    """The gravest first. Silence is the only flaw of a silent take."""
    problem, speech = diagnose(take), Spectrogram.of(model.tables, take)
    costs = model.costs(take)
    heard = baseforms(model, costs, weights=(0,))
    is_flat = speech.decibels_over_noise < _LEAST_DECIBELS
    if problem is Problem.MUTED or not take.any() or (is_flat and not heard):
        return [Flaw.SILENT]
    others = [Spectrogram.of(model.tables, each) for each in earlier]
    units = max(
        map(len, _baseforms(model, costs, speech.start * STEP_MS, speech.end * STEP_MS)), default=0
    )
    found = {
        Flaw.CLIPPED: _clipped_share(take, speech) > _MOST_CLIPPED,
        Flaw.NOISY: speech.decibels_over_noise < _NOISY_DECIBELS,
        Flaw.TOO_SHORT: speech.speech_ms < _SHORTEST_MS or units < _FEWEST_UNITS,
        Flaw.UNLIKE: bool(others) and all(_are_unlike(speech, each) for each in others),
    }
    return [flaw for flaw, is_there in found.items() if is_there]


def listen(
    model: AcousticModel, takes: Sequence[Samples]
) -> tuple[tuple[Units, ...], list[Imprint]]:
    """The distinct spellings of the takes to each pass, since each must find the word; and their
    imprints, if there is a second."""
    quick: list[Units] = []
    careful: list[Units] = []
    imprints = []
    for take in takes:
        costs, speech = model.costs(take), Spectrogram.of(model.tables, take)
        loud = speech.start * STEP_MS, speech.end * STEP_MS
        quick += _baseforms(model, costs, *loud)
        if model.careful:
            # A phrase may go on after a pause, beyond its loudest part.
            units = spoken_steps(model, costs)
            heard = (units.start * model.step_ms, units.stop * model.step_ms) if units else loud
            ways, imprint = _heard(
                model.careful, take, min(loud[0], heard[0]), max(loud[1], heard[1])
            )
            careful += ways
            imprints.append(imprint)
    return tuple(dict.fromkeys(_whole(careful) + _whole(quick))), imprints


def _heard(
    model: CarefulModel, take: Samples, start_ms: int, end_ms: int
) -> tuple[tuple[Units, ...], Imprint]:
    cut_ms = max(start_ms - _MARGIN_MS, 0)
    first, last = (ms * SAMPLE_RATE // 1000 for ms in (cut_ms, end_ms + _MARGIN_MS))
    costs, imprint = model.hear(take[first:last])
    start_ms, end_ms = start_ms - cut_ms, end_ms - cut_ms
    spoken = imprint[start_ms // model.step_ms : end_ms // model.step_ms]
    return _baseforms(model, costs, start_ms, end_ms), spoken


def _whole(found: Sequence[Units]) -> tuple[Units, ...]:
    least = _LEAST_SHARE * max(map(len, found), default=0)
    return tuple(dict.fromkeys(units for units in found if len(units) >= least))


def _clipped_share(take: Samples, speech: Spectrogram) -> float:
    clipped = np.count_nonzero(np.abs(take, dtype=np.int32) >= _CLIPPING_LEVEL)
    return clipped / (speech.speech_ms * SAMPLE_RATE / 1000)


def _are_unlike(one: Spectrogram, other: Spectrogram) -> bool:
    """Either may hold a breath or a click that the other lacks."""
    return min(distance([one], other), distance([other], one)) > _UNLIKE


def _baseforms(
    model: ScoringModel, costs: NDArray[np.int32], start_ms: int, end_ms: int
) -> tuple[Units, ...]:
    """A word of another language may sound like no unit at all, yet it needs a spelling."""
    steps = slice(start_ms // model.step_ms, end_ms // model.step_ms)
    found: tuple[Units, ...] = ()
    for price in _SILENCE_PRICES:
        priced = costs.copy()
        priced[steps, model.topology.silence] += price
        found = baseforms(model, priced)
        if max(map(len, found), default=0) >= _FEWEST_UNITS:
            break
    return found

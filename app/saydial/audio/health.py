"""Tells from a recording what is wrong with the microphone."""

from enum import Enum

import numpy as np

from saydial.audio.permission import with_where_to_allow
from saydial.audio.samples import FULL_SCALE, SAMPLE_RATE, Samples
from saydial.translation import Message

__all__ = ["Problem", "SilenceWatch", "diagnose"]

_FRAME = SAMPLE_RATE // 50
_SHORTEST = SAMPLE_RATE // 4
_QUIET_RMS = FULL_SCALE * 10 ** (-48 / 20)
_CLIPPING_LEVEL = 0.97 * FULL_SCALE  # Below full scale, because resampling rounds flat tops off.
_CLIPPED_SHARE = 0.005
_TELEPHONE_EDGE_HZ = 4_400
_TELEPHONE_ENERGY_SHARE = 1e-6
_DEAD_SECONDS = 20
_GATE_SECONDS = 1
_UNGATED_SECONDS = 60


class Problem(Enum):
    """Each value is the advice to give."""

    MUTED = with_where_to_allow(
        Message(
            "audio.muted",
            "The microphone gives only silence. It is muted, or the system's privacy "
            "settings forbid Saydial to use it.",
        )
    )
    QUIET = Message(
        "audio.quiet",
        "The microphone is very quiet. Speak closer to it, or raise its input volume.",
    )
    CLIPPING = Message(
        "audio.clipping",
        "The microphone is too loud and distorts. Lower its input volume, or move back.",
    )
    OVERRUN = Message(
        "audio.overrun", "Some sound was lost because the computer was busy. Please say it again."
    )
    TELEPHONE_BAND = Message(
        "audio.telephone_band",
        "This microphone has telephone quality, as many Bluetooth headsets do. It "
        "works, but another one may be understood better.",
    )


class SilenceWatch:
    """Notices that an open microphone has gone dead.

    One with a noise gate is just as silent between words, so silence counts only at the start,
    or after a long run of sound.
    """

    def __init__(self) -> None:
        self._silent_seconds = 0.0
        self._sounding_seconds = float("inf")

    @property
    def is_dead(self) -> bool:
        return self._silent_seconds > _DEAD_SECONDS and self._sounding_seconds > _UNGATED_SECONDS

    def accept(self, samples: Samples, seconds: float) -> None:
        """`samples` are all that came in `seconds`, which may be none."""
        if not len(samples) or _is_flat(samples):
            self._silent_seconds += seconds
            return
        if self._silent_seconds > _GATE_SECONDS:
            self._sounding_seconds = 0.0
        self._silent_seconds = 0.0
        self._sounding_seconds += seconds


def diagnose(samples: Samples, overruns: int = 0) -> Problem | None:
    """The gravest problem of a recording in which someone was meant to speak."""
    if len(samples) < _SHORTEST:
        return None
    if _is_flat(samples):
        return Problem.MUTED
    frames = samples[: len(samples) // _FRAME * _FRAME].reshape(-1, _FRAME).astype(np.float32)
    if np.mean(np.abs(frames) >= _CLIPPING_LEVEL) > _CLIPPED_SHARE:
        return Problem.CLIPPING
    if frames.std(axis=1).max() < _QUIET_RMS:
        return Problem.QUIET
    if overruns:
        return Problem.OVERRUN
    power = (np.abs(np.fft.rfft(frames * np.hanning(_FRAME))) ** 2).sum(axis=0)
    above_edge = power[_TELEPHONE_EDGE_HZ * _FRAME // SAMPLE_RATE :].sum()
    return Problem.TELEPHONE_BAND if above_edge < _TELEPHONE_ENERGY_SHARE * power.sum() else None


def _is_flat(samples: Samples) -> bool:
    return int(samples.max()) - int(samples.min()) <= 2  # A muted converter may still dither.

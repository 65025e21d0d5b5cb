"""A wake phrase that is said rather than typed. Only its sounds are kept, never the audio."""

import numpy as np

from saydial.audio.samples import SAMPLE_RATE, Samples
from saydial.errors import SaydialError
from saydial.speech_setup import SpeechSetup
from saydial.translation import Message
from saydial.voice.wake import WakeDetector
from saydial_recognizer.speaker.baseforms import likeliest_baseform

__all__ = ["WakeRecording"]

_MOST_TAKES = 4
_FEWEST_UNITS = 6


class WakeRecording:
    """Gathers takes until those before are enough to recognise the last."""

    def __init__(self, engine: SpeechSetup) -> None:
        self._engine = engine
        self._sounds: list[tuple[str, ...]] = []

    @property
    def stored(self) -> tuple[str, ...]:
        return tuple(" ".join((self._engine.language, *units)) for units in self._sounds)

    def add(self, take: Samples) -> bool:
        """Whether the phrase is now learnt."""
        units = self._transcribe(take)
        if len(units) < _FEWEST_UNITS:
            raise SaydialError(
                Message(
                    "voice.wake_take_too_short",
                    "That is too short for a wake phrase. Use three syllables or more.",
                )
            )
        is_known = bool(self._sounds) and self._wakes(take)
        self._sounds.append(units)
        if not is_known and len(self._sounds) == _MOST_TAKES:
            raise SaydialError(
                Message(
                    "voice.wake_takes_differ",
                    "The takes differ too much. Try somewhere quieter, or type a phrase.",
                )
            )
        return is_known

    def _wakes(self, take: Samples) -> bool:
        detector = WakeDetector(self._engine, pronunciations=tuple(self._sounds))
        return detector.accept(np.pad(take, (0, SAMPLE_RATE)))

    def _transcribe(self, take: Samples) -> tuple[str, ...]:
        model = self._engine.model
        return likeliest_baseform(model, model.scorer(self._engine.transform).score_all(take))

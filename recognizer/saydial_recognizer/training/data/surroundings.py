"""Rooms, noise and microphones to hear the training speech through."""

from collections.abc import Sequence

import numpy as np
import soxr
from numpy.typing import NDArray
from scipy import signal

from saydial_recognizer.frontend.tables import SAMPLE_RATE
from saydial_recognizer.training.data.scenes import Audio, Scenes, loudness, stretch

_ROOMS = 400
_LONGEST_ECHO = SAMPLE_RATE // 2


class Surroundings:
    def __init__(
        self,
        noises: Sequence[NDArray[np.int16]],
        voices: Sequence[NDArray[np.int16]],
        rng: np.random.Generator,
        real_rooms: Sequence[Audio] = (),
    ) -> None:
        self._scenes, self._voices, self._rng = Scenes(noises, rng), voices, rng
        self._rooms = [self._room() for _ in range(_ROOMS)]
        if real_rooms:
            for number in range(_ROOMS // 2):
                self._rooms[number] = self._at_a_distance(real_rooms[number % len(real_rooms)])

    def record(self, audio: Audio) -> NDArray[np.int16]:
        rng = self._rng
        if rng.random() < 0.25:
            audio = signal.fftconvolve(audio, self._rooms[rng.integers(_ROOMS)])[: len(audio)]
        speech = loudness(audio)
        for chance, least_db, most_db, source in (
            (0.70, 1, 22, self._scenes.draw),
            (0.08, 12, 30, self._babble),
            (0.40, 25, 60, self._scenes.hiss),
        ):
            if rng.random() < chance:
                noise = source(len(audio))
                gain = 10 ** (-rng.uniform(least_db, most_db) / 20) * speech / loudness(noise)
                audio = audio + np.float32(gain) * noise
        if rng.random() < 0.33:
            audio = self._telephone(audio)
        # From a very quiet microphone to one that clips.
        peak = 32768 * 10 ** (rng.triangular(-54, -8, 5) / 20)
        audio = audio * np.float32(peak / (np.abs(audio).max() + 1e-9))
        return np.clip(np.rint(audio), -32768, 32767).astype(np.int16)

    def _babble(self, length: int) -> Audio:
        chosen = self._rng.integers(len(self._voices), size=self._rng.integers(1, 5))
        voices = [stretch(self._voices[n], length, self._rng) for n in chosen]
        return np.sum([voice / np.float32(loudness(voice)) for voice in voices], axis=0)

    def _telephone(self, audio: Audio) -> Audio:
        rng = self._rng
        rate = int(rng.choice([7200, 7600, 8000]))
        low_cut = signal.butter(
            rng.choice([2, 4, 10]), rng.uniform(120, 340), "highpass", fs=rate, output="sos"
        )
        narrow = signal.sosfilt(low_cut, soxr.resample(audio, SAMPLE_RATE, rate, "MQ"))
        return soxr.resample(narrow.astype(np.float32), rate, SAMPLE_RATE, "MQ")[: len(audio)]

    def _at_a_distance(self, measured: Audio) -> Audio:
        """Rooms are measured from afar, and people speak from an arm's length."""
        response = measured[np.abs(measured).argmax() :][:_LONGEST_ECHO]
        gain = 10 ** (-self._rng.uniform(-4, 14) / 20) / np.linalg.norm(response)
        return np.concatenate([[1], gain * response[1:]]).astype(np.float32)

    def _room(self) -> Audio:
        """The direct sound, a few early echoes, and a tail whose highs die first."""
        rng = self._rng
        decay_seconds = rng.uniform(0.12, 0.8)
        times = np.arange(int(0.7 * decay_seconds * SAMPLE_RATE)) / SAMPLE_RATE
        white = rng.standard_normal(len(times))
        low = signal.lfilter([0.3], [1, -0.7], white)
        tail = low * 10 ** (-3 * times / decay_seconds)
        tail += (white - low) * 10 ** (-3 * times / (decay_seconds * rng.uniform(0.4, 1)))
        tail[rng.integers(40, 600, size=6)] *= 8
        tail[:30] = 0
        response = tail / np.linalg.norm(tail) * 10 ** (-rng.uniform(-4, 14) / 20)
        response[0] = 1
        return response.astype(np.float32)

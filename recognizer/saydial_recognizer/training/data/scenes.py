"""Endless new noise: a network learns two hours of recordings by heart, and fails on a third."""

from collections.abc import Sequence

import numpy as np
import soxr
from numpy.typing import NDArray
from scipy import fft, ndimage

from saydial_recognizer.frontend.tables import SAMPLE_RATE

Audio = NDArray[np.float32]

_LENGTH = 1 << 17  # Eight seconds.
_SCENES = 400
_DRAWS_PER_NEW_SCENE = 25
_LOUDNESS_FRAME = 1600
_CONTROL_STEP = 128  # Envelopes and spectral shapes are drawn at this fraction of full detail.
_CONTROLS = _LENGTH // _CONTROL_STEP
_MELS = np.log1p(np.linspace(0, 8000, _CONTROLS // 2) / 700) / np.log1p(8000 / 700)


def loudness(audio: Audio) -> float:
    """The amplitude of the loudest tenth of a second, which pauses do not change."""
    size = min(_LOUDNESS_FRAME, len(audio))
    frames = audio[: len(audio) // size * size].reshape(-1, size)
    return float(np.sqrt(np.einsum("ij,ij->i", frames, frames).max())) + 1e-3


def stretch(source: NDArray[np.int16] | Audio, length: int, rng: np.random.Generator) -> Audio:
    """Any `length` samples of a source, looped if it is too short."""
    looped = source if len(source) > length else np.tile(source, length // len(source) + 2)
    start = rng.integers(len(looped) - length)
    return looped[start : start + length].astype(np.float32)


class Scenes:
    """A scene is a steady bed with a few kinds of event over it, each of its own colour."""

    def __init__(self, recordings: Sequence[NDArray[np.int16]], rng: np.random.Generator) -> None:
        self._recordings, self._rng = recordings, rng
        shares = np.sqrt([len(recording) for recording in recordings])
        self._shares = shares / shares.sum()
        self._hiss = rng.standard_normal(4 * _LENGTH, np.float32)
        self._scenes: dict[int, Audio] = {}

    def draw(self, length: int) -> Audio:
        number = int(self._rng.integers(_SCENES))
        if number not in self._scenes or self._rng.integers(_DRAWS_PER_NEW_SCENE) == 0:
            self._scenes[number] = self._scene()
        return stretch(self._scenes[number], length, self._rng)

    def hiss(self, length: int) -> Audio:
        return stretch(self._hiss, length, self._rng)

    def _scene(self) -> Audio:
        rng = self._rng
        layers = [self._recorded() if rng.random() < 0.75 else self.hiss(_LENGTH)]
        kinds = [self._recorded, self._knocks, self._rushes, self._squeaks]
        for kind in rng.choice(len(kinds), rng.integers(4), p=[0.35, 0.25, 0.25, 0.15]):
            layers.append(kinds[kind]())
        scene = np.zeros(_LENGTH, np.float32)
        for layer in map(self._recoloured, layers):
            scene += layer * np.float32(10 ** rng.uniform(-0.7, 0) / loudness(layer))
        return scene

    def _recoloured(self, audio: Audio) -> Audio:
        """Most recorded ambience is rumble. Flattening it first puts it where it hides speech."""
        rng = self._rng
        spectrum = fft.rfft(audio)[:-1].reshape(-1, _CONTROL_STEP)
        own = ndimage.uniform_filter1d(np.abs(spectrum).mean(axis=1), 16)
        flattening = np.maximum(own, 3e-3 * own.max() + 1e-9) ** -rng.choice([0, 0.5, 0.8, 1])
        knots = rng.integers(3, 14)
        decibels = np.interp(_MELS, np.linspace(0, 1, knots), rng.normal(0, 5, knots))
        decibels += rng.normal(-10, 11) * _MELS
        spectrum *= (flattening * 10 ** (decibels / 20)).astype(np.float32)[:, np.newaxis]
        return fft.irfft(spectrum.ravel(), _LENGTH)

    def _recorded(self) -> Audio:
        rng = self._rng
        recording = self._recordings[rng.choice(len(self._shares), p=self._shares)]
        speed = 2 ** rng.uniform(-0.6, 1)
        audio = stretch(recording, int(_LENGTH * speed) + 64, rng)
        audio = soxr.resample(audio, SAMPLE_RATE * speed, SAMPLE_RATE, "QQ")[:_LENGTH]
        return audio[::-1] if rng.random() < 0.15 else audio

    def _knocks(self) -> Audio:
        """Struck things: a burst and a few ringing modes, often struck again and again."""
        rng = self._rng
        times = np.arange(SAMPLE_RATE // 2, dtype=np.float32) / SAMPLE_RATE
        audio = np.zeros(_LENGTH + len(times), np.float32)
        for _ in range(rng.integers(2, 8)):
            sound = 3 * self.hiss(len(times)) * np.exp(-times / rng.uniform(0.003, 0.08))
            lowest = rng.choice([100, 400, 1000, 1500])
            for hertz in rng.uniform(lowest, 5 * lowest, size=rng.integers(1, 7)).tolist():
                ring = np.exp(-times / rng.uniform(0.01, 0.15))
                sound += np.sin(2 * np.pi * hertz * times) * ring
            gaps = rng.exponential(rng.uniform(0.05, 0.6) * SAMPLE_RATE, rng.integers(1, 8))
            for start in (rng.integers(_LENGTH) + np.cumsum(gaps).astype(int)) % _LENGTH:
                audio[start : start + len(times)] += sound * 10 ** rng.uniform(-1, 0)
        return audio[:_LENGTH]

    def _rushes(self) -> Audio:
        """Taps, scraping and rustling, which pass for fricatives."""
        source = self.hiss(_LENGTH) if self._rng.random() < 0.6 else self._recorded()
        return source * self._comings_and_goings()

    def _squeaks(self) -> Audio:
        """Hinges, motors and tunes: harmonics of a wandering pitch, which pass for vowels."""
        rng = self._rng
        octaves = rng.uniform(0, 4.5) + rng.uniform(0, 0.3) * self._wander(rng.integers(4, 40))
        phase = np.cumsum(np.repeat(100 * 2**octaves, _CONTROL_STEP)) / SAMPLE_RATE % 1
        harmonics = min(int(7000 / (100 * 2 ** octaves.max())), 20)
        period = fft.irfft([0, *rng.normal(0, 1, max(harmonics, 1))], 2048).astype(np.float32)
        return 1e3 * period[(phase * len(period)).astype(int)] * self._comings_and_goings()

    def _comings_and_goings(self) -> Audio:
        rng = self._rng
        swell = np.clip(self._wander(rng.integers(6, 80)) - rng.uniform(-0.5, 0.7), 0.01, 1)
        flutter = np.exp(rng.uniform(0, 0.7) * self._wander(rng.integers(40, 400)))
        return np.repeat((swell * flutter).astype(np.float32), _CONTROL_STEP)

    def _wander(self, turns: int | np.integer) -> NDArray[np.float64]:
        places = np.linspace(0, turns - 1, _CONTROLS)
        return np.interp(places, np.arange(turns), self._rng.normal(0, 1, turns))

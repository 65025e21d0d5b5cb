"""Gives the careful model only the stretch in which the first pass heard anything."""

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import CarefulModel, Hearing
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.frontend.tables import SAMPLE_RATE
from saydial_recognizer.verification.passes import Pass

# A step may hold speech if its best sound is less than this far behind the blank.
_FAINTEST = 2 * NAT
# The stretch begins and ends this far from such steps. A sound is marked near its start.
_BEFORE_MS, _AFTER_MS = 300, 400
_SAMPLES_A_MS = SAMPLE_RATE // 1000


class SecondPass:
    """The stretch is known before the closing pause is over, so its costs can be ready early."""

    def __init__(self, model: CarefulModel) -> None:
        self.model = model
        self._stretch: tuple[int, int] | None = None
        self._heard = model.hear(np.zeros(0, np.int16))

    def anticipate(self, first: Pass, samples: NDArray[np.int16]) -> None:
        """Do the work now if the speaker has paused. It is done again if they then go on."""
        stretch = self._speech_in(first)
        if stretch and stretch[1] * self.model.step_ms <= len(first.costs) * first.model.step_ms:
            self._score(stretch, samples)

    def hear(self, first: Pass, samples: NDArray[np.int16]) -> Hearing:
        """For every step of the audio. Outside the stretch there is only the blank."""
        steps = len(samples) // (self.model.step_ms * _SAMPLES_A_MS)
        costs = self.model.topology.silent_costs(steps)
        imprint = np.zeros((steps, self._heard.imprint.shape[1]), np.uint8)
        if stretch := self._speech_in(first):
            self._score(stretch, samples)
            costs[slice(*stretch)], imprint[slice(*stretch)] = self._heard
        return Hearing(costs, imprint)

    def _speech_in(self, first: Pass) -> tuple[int, int] | None:
        """In the careful model's steps. The end may lie beyond the audio's."""
        blank, sounds = first.costs[:, 0], first.costs[:, 1:].min(axis=1)
        heard = np.flatnonzero(sounds < blank + _FAINTEST) * first.model.step_ms
        if not len(heard):
            return None
        start, end = max(int(heard[0]) - _BEFORE_MS, 0), int(heard[-1]) + _AFTER_MS
        return start // self.model.step_ms, end // self.model.step_ms

    def _score(self, stretch: tuple[int, int], samples: NDArray[np.int16]) -> None:
        if stretch != self._stretch:
            start, end = (step * self.model.step_ms * _SAMPLES_A_MS for step in stretch)
            self._stretch, self._heard = stretch, self.model.hear(samples[start:end])

"""Cuts speech into overlapping windows, so that the encoder's time grows only with its length."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.encoder.transformer import WINDOW_STEPS
from saydial_recognizer.frontend.tables import FRAME_SAMPLES

STEP_SAMPLES = 2 * FRAME_SAMPLES
# A step is taken from a window in which it has this much on either side, where there is any.
_CONTEXT_STEPS = 48

Rows = NDArray[np.int32]


class Windows:
    """`encode` gives a row for each step of a window. The cuts do not depend on the chunks."""

    def __init__(self, encode: Callable[[NDArray[np.int16]], Rows]) -> None:
        self._encode = encode
        self._held: list[NDArray[np.int16]] = []
        self._held_samples = 0
        self._steps_given = 0  # of those held

    def feed(self, samples: NDArray[np.int16]) -> list[Rows]:
        """The rows that these samples settle."""
        self._held.append(samples)
        self._held_samples += len(samples)
        settled = []
        while self._held_samples >= (WINDOW_STEPS + 1) * STEP_SAMPLES:
            audio = np.concatenate(self._held) if len(self._held) > 1 else self._held[0]
            rows = self._encode(audio[: WINDOW_STEPS * STEP_SAMPLES])
            settled.append(rows[self._steps_given : -_CONTEXT_STEPS])
            rest = audio[(WINDOW_STEPS - 2 * _CONTEXT_STEPS) * STEP_SAMPLES :]
            self._held, self._held_samples, self._steps_given = [rest], len(rest), _CONTEXT_STEPS
        return settled

    def flush(self) -> list[Rows]:
        held, steps = self._held, self._held_samples // STEP_SAMPLES
        self._held, self._held_samples = [], 0
        if steps == 0:
            return []
        return [self._encode(np.concatenate(held)[: steps * STEP_SAMPLES])[self._steps_given :]]

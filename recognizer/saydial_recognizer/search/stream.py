"""What every stream does: it takes audio into a search until it is finished."""

import threading
from abc import ABC, abstractmethod
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.result import Result
from saydial_recognizer.search.paths import Path, best_path
from saydial_recognizer.search.viterbi import Search

Outcome = TypeVar("Outcome", bound=Result)

# Less sound than this is a click. A CTC model gives each unit about one step.
_LEAST_SOUND_MS = 60


class BaseStream(ABC, Generic[Outcome]):
    """One utterance. The result is the same however the audio is cut into chunks."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._finished: Outcome | None = None
        # The search runs without the GIL, so a second thread must not look in on it.
        self._searching = threading.Lock()

    def accept(self, samples: NDArray[np.int16]) -> None:
        if not isinstance(samples, np.ndarray) or samples.dtype != np.int16 or samples.ndim != 1:
            raise RecognizerError("audio must be a one-dimensional int16 array, sampled at 16 kHz")
        with self._searching:
            if self._finished:
                raise RecognizerError("this stream is finished; open a new one")
            self._search.accept(np.ascontiguousarray(samples))
            self._accepted(samples)

    def partial(self) -> str:
        """The whole words on the best path so far. Later audio may change them."""
        with self._searching:
            if self._finished:
                return self._finished.best.text if self._finished.best else ""
            return self._text(best_path(self._search.backtrace, self._search.best_record()))

    def has_ended(self, pause_ms: int = 700) -> bool:
        """Whether the model has heard sound, in the grammar or not, and then this long a pause."""
        with self._searching:
            search = self._search
            has_paused = search.sound_ms >= _LEAST_SOUND_MS and search.pause_ms >= pause_ms
            return has_paused or self._finished is not None

    def anticipate(self) -> None:
        """Use a pause in live audio to do some of the work of `finish`. It changes no result."""

    def finish(self) -> Outcome:
        with self._searching:
            if not self._finished:
                self._finished = self._result(self._search.finish())
            return self._finished

    @abstractmethod
    def _accepted(self, samples: NDArray[np.int16]) -> None:
        """The search has taken these. The caller may write over them afterwards."""

    @abstractmethod
    def _text(self, path: Path) -> str: ...

    @abstractmethod
    def _result(self, end: int | None) -> Outcome:
        """From the last record of the complete paths, if there are any."""

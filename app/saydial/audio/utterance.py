"""One utterance from the microphone, from the press of a key to a pause or the key's release."""

import threading
from collections.abc import Callable, Iterator
from itertools import chain

import numpy as np

from saydial.audio.health import Problem, diagnose
from saydial.audio.microphone import Microphone
from saydial.audio.samples import SAMPLE_RATE, Samples, join, meter_level, to_samples

__all__ = ["Utterance"]

POLL_SECONDS = 0.02
_CUE_SAMPLES = SAMPLE_RATE // 2  # The cue, and the delay of the loudspeaker that plays it.
_CUE_HALF_WIDTH_HZ = 60


class Utterance:
    """`listen` runs on a worker thread; `held`, `finish` and `cancel` are for any other.

    A pause of `pause_ms` ends the utterance unless the key is `held`, and so do `wait_seconds`
    without speech. `cue_hz` is the pitch of a tone played as listening starts: the user may
    already be speaking, so it is filtered out rather than waited for.
    """

    def __init__(
        self,
        *,
        pause_ms: int = 700,
        wait_seconds: float = 7,
        limit_seconds: float = 30,
        held: bool = False,
        cue_hz: float | None = None,
    ) -> None:
        self.held = held
        self.cancelled = False
        self.problem: Problem | None = None
        self._pause_ms = pause_ms
        self._wait = wait_seconds * SAMPLE_RATE
        self._limit = limit_seconds * SAMPLE_RATE
        self._cue_hz = cue_hz
        self._finished = threading.Event()
        self._speech: list[Samples] = []

    @property
    def samples(self) -> Samples:
        """All that `listen` has yielded: empty if nobody spoke."""
        return join(self._speech)

    @property
    def has_speech(self) -> bool:
        return bool(self._speech)

    def finish(self) -> None:
        self._finished.set()

    def cancel(self) -> None:
        self.cancelled = True
        self._finished.set()

    def listen(
        self,
        microphone: Microphone,
        on_level: Callable[[float], None] = lambda level: None,
        earlier: Samples | None = None,
    ) -> Iterator[Samples]:
        """The speech as it arrives. Afterwards, `problem` says what may have spoiled it.

        `earlier` is its beginning, which was read from the microphone already.
        """
        from saydial_recognizer.frontend.endpoint import Endpointer

        detector = Endpointer(pause_ms=self._pause_ms)
        overruns_before = microphone.overruns
        recorded: list[Samples] = []
        length = 0
        outlasted_pause = False
        blocks = self._without_cue(self._blocks(microphone, on_level))
        for block in chain([earlier] if earlier is not None and len(earlier) else [], blocks):
            recorded.append(block)
            length += len(block)
            speech = block if detector.ended else detector.accept(block)
            if len(speech):
                self._speech.append(speech)
                yield speech
            outlasted_pause = outlasted_pause or (detector.ended and self.held)
            paused = detector.ended and not outlasted_pause
            unused = not detector.started and not self.held and length >= self._wait
            if paused or unused or length >= self._limit:
                break
        whole = join(recorded)
        self.problem = diagnose(whole, microphone.overruns - overruns_before)
        ended_by_user = self._finished.is_set() and not self.cancelled
        if ended_by_user and not detector.started and self.problem is not Problem.MUTED:
            # The user says that they spoke: the recognizer is a better judge than the detector.
            self._speech.append(whole)
            yield whole

    def _blocks(
        self, microphone: Microphone, on_level: Callable[[float], None]
    ) -> Iterator[Samples]:
        finished = False
        while not finished:
            finished = self._finished.wait(POLL_SECONDS)
            if self.cancelled:
                return
            if len(block := microphone.read()):
                on_level(meter_level(block))
                yield block

    def _without_cue(self, blocks: Iterator[Samples]) -> Iterator[Samples]:
        if self._cue_hz:
            opening = join([])
            for block in blocks:
                opening = join([opening, block])
                if len(opening) >= _CUE_SAMPLES:
                    break
            if len(opening):
                yield _notch(opening, self._cue_hz)
        yield from blocks


def _notch(samples: Samples, hertz: float) -> Samples:
    spectrum = np.fft.rfft(samples)
    spectrum[abs(np.fft.rfftfreq(len(samples), 1 / SAMPLE_RATE) - hertz) < _CUE_HALF_WIDTH_HZ] = 0
    return to_samples(np.fft.irfft(spectrum, len(samples)))

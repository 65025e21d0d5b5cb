"""The thread that owns the microphone: it hears utterances, and waits for a wake phrase."""

import logging
import queue
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from saydial.audio.devices import DeviceError, find_new_devices
from saydial.audio.health import Problem, SilenceWatch
from saydial.audio.microphone import Microphone
from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial.audio.utterance import Utterance

_STANDBY_POLL_SECONDS = 0.12
_RETRY_SECONDS = 3.0
_PRE_ROLL_SECONDS = 0.3
_HAND_OVER_SECONDS = 5.0
_ASLEEP_SECONDS = 15.0
_SECOND_LOOK_SECONDS = 30.0


class Stream(Protocol):
    """The recognizer's stream, or logic wrapped around it."""

    def accept(self, samples: Samples, /) -> object: ...
    def anticipate(self) -> None: ...
    def partial(self) -> str: ...
    def finish(self) -> Any: ...


class InterpretedStream:
    """A stream whose result is also interpreted on the capture thread."""

    def __init__(self, stream: Stream, interpret: Callable[[Any], Any]) -> None:
        self._stream = stream
        self._interpret = interpret

    def accept(self, samples: Samples) -> None:
        self._stream.accept(samples)

    def anticipate(self) -> None:
        self._stream.anticipate()

    def partial(self) -> str:
        return self._stream.partial()

    def finish(self) -> Any:
        return self._interpret(self._stream.finish())


class Spotted(NamedTuple):
    what: Any
    # Unless it is None an utterance is to follow at once, which starts with this audio.
    rest: Samples | None = None


class Spotter(Protocol):
    """Hears all that passes between utterances."""

    def reset(self) -> None:
        """Some audio has been left out."""

    def accept(self, samples: Samples, is_echo: bool, /) -> Spotted | None: ...


@dataclass(frozen=True)
class CapturedUtterance:
    """`result` is what the stream's `finish` gave: None if nobody spoke or there was no stream."""

    result: Any
    samples: Samples
    problem: Problem | None = None


@dataclass(frozen=True)
class Request:
    """One utterance to hear. Every callback runs on the capture thread."""

    utterance: Utterance
    open_stream: Callable[[], Stream] | None
    on_open: Callable[[Microphone], None]
    on_level: Callable[[float], None]
    on_partial: Callable[[str], None]
    on_heard: Callable[[CapturedUtterance], None]
    on_error: Callable[[Exception], None]
    pre_roll: bool = True


@dataclass(frozen=True)
class Standby:
    """What the thread does between utterances."""

    microphone: str = ""
    keep_open: bool = False
    spotter: Spotter | None = None
    on_spotted: Callable[[Any], object] = lambda what: None


# A function is called while the microphone is closed, as finding new devices requires.
Order = Request | Standby | Callable[[], object]


class CaptureThread:
    """`is_echoing` is true while Saydial itself speaks. `on_standby` gets an error, or None once
    the microphone works again. `wall_clock` must run on while the computer sleeps."""

    def __init__(
        self,
        on_standby: Callable[[Exception | None], None],
        is_echoing: Callable[[], bool],
        wall_clock: Callable[[], float] = time.time,
    ) -> None:
        self._wall_clock = wall_clock
        self._awake_at = self._opened_at = wall_clock()
        self._silence = SilenceWatch()
        self._on_standby = on_standby
        self._is_echoing = is_echoing
        self._orders: queue.SimpleQueue[Order | None] = queue.SimpleQueue()
        self._standby = Standby()
        self._microphone: Microphone | None = None
        self._has_gap = True  # in what the spotter has heard
        self._failing = False
        self._woken_at = float("-inf")
        self._rest = join([])
        self._thread = threading.Thread(target=self._run, name="capture", daemon=True)
        self._thread.start()

    def submit(self, order: Order) -> None:
        self._orders.put(order)

    def close(self) -> None:
        self._orders.put(None)
        self._thread.join(timeout=5)

    def _run(self) -> None:
        while True:
            self._awake_at = self._wall_clock()
            try:
                order = self._orders.get(timeout=self._patience())
            except queue.Empty:
                self._stand_by()
                continue
            if order is None:
                return self._release()
            if isinstance(order, Request):
                self._hear(order)
            elif callable(order):
                self._release()
                order()
            else:
                if order.microphone != self._standby.microphone:
                    self._start_afresh()
                self._standby = order
            self._has_gap = True
            if not self._stays_open():
                self._start_afresh()

    def _stays_open(self) -> bool:
        return self._standby.keep_open or self._standby.spotter is not None

    def _patience(self) -> float | None:
        if not self._stays_open():
            return None
        is_retrying = self._failing and self._microphone is None
        return _RETRY_SECONDS if is_retrying else _STANDBY_POLL_SECONDS

    def _hear(self, request: Request) -> None:
        utterance = request.utterance
        if utterance.cancelled:
            return
        try:
            # The microphone first: it records into its buffer while the recognizer gets ready.
            microphone = self._open()
            earlier, self._rest = self._rest, join([])
            if not self._just_woken():
                earlier = earlier[:0]
                microphone.keep_last(_PRE_ROLL_SECONDS if request.pre_roll else 0)
            self._woken_at = float("-inf")
            request.on_open(microphone)
            stream = request.open_stream() if request.open_stream else None
            words = ""
            for speech in utterance.listen(microphone, request.on_level, earlier):
                if stream:
                    stream.accept(speech)
                    if words != (words := stream.partial()):
                        request.on_partial(words)
                    stream.anticipate()  # in a pause, which may be the closing one
            if not utterance.cancelled:
                samples = utterance.samples
                result = stream.finish() if stream and len(samples) else None
                request.on_heard(CapturedUtterance(result, samples, utterance.problem))
            if microphone.is_substitute:
                self._release()  # The next opening looks for the chosen one again.
        except Exception as error:
            self._release()
            request.on_error(error)

    def _stand_by(self) -> None:
        trouble: Exception | None = None
        try:
            self._renew_if_stale()
            microphone = self._open()
            if self._standby.spotter is None:
                microphone.keep_last(_PRE_ROLL_SECONDS)
            else:
                self._spot(self._standby.spotter, microphone)
                if self._silence.is_dead:
                    trouble = DeviceError(Problem.MUTED.value)
        except Exception as error:
            logging.getLogger(__name__).debug("standing by failed", exc_info=True)
            self._release()
            trouble = error
        if self._failing != (trouble is not None):
            self._failing = trouble is not None
            self._on_standby(trouble)

    def _renew_if_stale(self) -> None:
        """Sleep can leave a stream running on a device that is gone, and a headset comes back
        later than the computer does."""
        now = self._wall_clock()
        if now - self._awake_at > _ASLEEP_SECONDS:
            self._silence = SilenceWatch()
        else:
            microphone = self._microphone
            is_poor = microphone and (microphone.is_substitute or self._silence.is_dead)
            if not is_poor or now - self._opened_at < _SECOND_LOOK_SECONDS or self._just_woken():
                return
        self._release()
        find_new_devices()

    def _spot(self, spotter: Spotter, microphone: Microphone) -> None:
        if self._just_woken():
            return  # What follows the wake phrase stays in the buffer, for the request to come.
        if self._has_gap:
            spotter.reset()
            self._has_gap = False
        samples = microphone.read()
        self._silence.accept(samples, max(len(samples) / SAMPLE_RATE, _STANDBY_POLL_SECONDS))
        if spotted := spotter.accept(samples, self._is_echoing()):
            if spotted.rest is not None:
                self._woken_at, self._rest, self._has_gap = time.monotonic(), spotted.rest, True
            self._standby.on_spotted(spotted.what)

    def _just_woken(self) -> bool:
        return time.monotonic() - self._woken_at < _HAND_OVER_SECONDS

    def _open(self) -> Microphone:
        if self._microphone and self._microphone.is_lost:
            self._release()
        if self._microphone is None:
            self._microphone = Microphone(self._standby.microphone)
            self._opened_at = self._wall_clock()
        return self._microphone

    def _start_afresh(self) -> None:
        self._release()
        self._failing, self._silence = False, SilenceWatch()

    def _release(self) -> None:
        if self._microphone:
            self._microphone.close()
        self._microphone, self._has_gap = None, True

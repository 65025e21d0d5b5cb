"""The thread that owns the microphone: it hears utterances, and waits for a wake phrase."""

import logging
import queue
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from saydial.audio.health import Problem
from saydial.audio.microphone import Microphone
from saydial.audio.samples import Samples, join
from saydial.audio.utterance import Utterance

_STANDBY_POLL_SECONDS = 0.12
_RETRY_SECONDS = 3.0
_PRE_ROLL_SECONDS = 0.3
_HAND_OVER_SECONDS = 5.0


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
    the microphone works again."""

    def __init__(
        self,
        on_standby: Callable[[Exception | None], None],
        is_echoing: Callable[[], bool],
    ) -> None:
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
                    self._release()
                self._standby, self._failing = order, False
            self._has_gap = True
            if not self._stays_open():
                self._release()

    def _stays_open(self) -> bool:
        return self._standby.keep_open or self._standby.spotter is not None

    def _patience(self) -> float | None:
        if not self._stays_open():
            return None
        return _RETRY_SECONDS if self._failing else _STANDBY_POLL_SECONDS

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
        try:
            microphone = self._open()
            if self._standby.spotter is None:
                microphone.keep_last(_PRE_ROLL_SECONDS)
            else:
                self._spot(self._standby.spotter, microphone)
        except Exception as error:
            logging.getLogger(__name__).debug("standing by failed", exc_info=True)
            self._release()
            if not self._failing:
                self._on_standby(error)
            self._failing = True
        else:
            if self._failing:
                self._on_standby(None)
            self._failing = False

    def _spot(self, spotter: Spotter, microphone: Microphone) -> None:
        if self._just_woken():
            return  # What follows the wake phrase stays in the buffer, for the request to come.
        if self._has_gap:
            spotter.reset()
            self._has_gap = False
        if spotted := spotter.accept(microphone.read(), self._is_echoing()):
            if spotted.rest is not None:
                self._woken_at, self._rest, self._has_gap = time.monotonic(), spotted.rest, True
            self._standby.on_spotted(spotted.what)

    def _just_woken(self) -> bool:
        return time.monotonic() - self._woken_at < _HAND_OVER_SECONDS

    def _open(self) -> Microphone:
        if self._microphone and self._microphone.is_lost:
            self._release()
        self._microphone = self._microphone or Microphone(self._standby.microphone)
        return self._microphone

    def _release(self) -> None:
        if self._microphone:
            self._microphone.close()
        self._microphone, self._has_gap = None, True

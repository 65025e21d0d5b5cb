"""Runs the voice session in a terminal: on one thread, with printed prompts."""

import heapq
import itertools
import queue
import sys
import threading
import time
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar

from saydial.audio.capture import CapturedUtterance, CaptureThread, Request, Spotter, Standby
from saydial.audio.cues import Cue
from saydial.audio.samples import Samples, join
from saydial.audio.system_voice import TextToRead, read
from saydial.audio.utterance import Utterance
from saydial.cli.console import EXPECTED_ERRORS, report
from saydial.languages import DEFAULT_LANGUAGE
from saydial.voice.host import Action, ListeningRequest

T = TypeVar("T")


class TerminalHost:
    """It hears the `microphone`, or with None only the recordings that `feed` gives it.

    One that `is_mute` plays nothing, and so nothing is ever played to its end.
    """

    language = DEFAULT_LANGUAGE
    is_speaking = False

    def __init__(self, microphone: str | None = None, *, is_mute: bool = False) -> None:
        self.has_microphone = microphone is not None
        self.is_mute = is_mute
        self._posted: queue.SimpleQueue[Action] = queue.SimpleQueue()
        self._timers: list[tuple[float, int, Action]] = []
        self._order = itertools.count()
        self._recording: Iterable[Samples] | None = None
        self._utterance: Utterance | None = None
        self._capture: CaptureThread | None = None
        if microphone is not None:
            self._capture = CaptureThread(on_standby=lambda _: None, is_echoing=lambda: False)
            self._capture.submit(Standby(microphone))

    def feed(self, recording: Iterable[Samples]) -> None:
        """Have the next listening hear this."""
        self._recording = recording

    def run_until_idle(self) -> None:
        """Until the session has done all that it will do without further input."""
        while self._timers or self._utterance or not self._posted.empty():
            wait = max(self._timers[0][0] - self.now(), 0) if self._timers else None
            try:
                action = self._posted.get(timeout=wait)
            except queue.Empty:
                action = heapq.heappop(self._timers)[2]
            action()

    def close(self) -> None:
        self.stop_listening()
        if self._capture:
            self._capture.close()

    def now(self) -> float:
        return time.monotonic()

    def after(self, seconds: float, action: Action) -> None:
        heapq.heappush(self._timers, (self.now() + seconds, next(self._order), action))

    def post(self, action: Action) -> None:
        self._posted.put(action)

    def run(
        self,
        work: Callable[[], T],
        on_done: Callable[[T], object] | None = None,
        on_error: Callable[[str], object] | None = None,
        *,
        queue: str | None = None,
    ) -> None:
        def now() -> None:
            try:
                result = work()
            except EXPECTED_ERRORS as error:
                on_error(str(error)) if on_error else report(error)
            else:
                if on_done:
                    on_done(result)

        self.post(now)

    def listen(self, request: ListeningRequest) -> Utterance:
        utterance = Utterance(pause_ms=request.pause_ms, limit_seconds=request.limit_seconds)
        recording, self._recording = self._recording, None
        if recording is not None:
            self.post(partial(_hear_recording, request, recording))
        elif self._capture:
            self._utterance = utterance
            self._capture.submit(self._request(request, utterance))
        else:
            self.post(request.on_dropped)
        return utterance

    def stop_listening(self) -> None:
        utterance, self._utterance = self._utterance, None
        if utterance:
            utterance.cancel()

    def watch(self, spotter: Spotter | None, on_spotted: Callable[[Any], object]) -> None:
        """A command at a terminal needs no waking."""

    def say(self, text: str, language: str, on_done: Action) -> None:
        on_done()

    def play(self, samples: Samples, rate: int, on_done: Action) -> None:
        from saydial.audio.playback import play

        if not self.is_mute and play(samples, rate, threading.Event()):
            on_done()

    def read(self, reading: TextToRead, on_done: Action, on_failed: Action) -> None:
        if not self.is_mute:
            on_done() if read(reading, threading.Event()) else on_failed()

    def cue(self, cue: Cue) -> None:
        pass

    def stop_speaking(self) -> None:
        pass

    def shows_dialog(self) -> bool:
        return False

    def store(self, **settings: Any) -> None:
        """What is chosen for one command is not remembered."""

    def copy(self, text: str) -> None:
        print(text)

    def _request(self, request: ListeningRequest, utterance: Utterance) -> Request:
        def end(action: Callable[[Any], object], value: object) -> None:
            if self._utterance is utterance:
                self._utterance = None
                action(value)

        def on_open(_: object) -> None:
            if request.cue:
                print("Listening…", file=sys.stderr, flush=True)

        return Request(
            utterance,
            request.open_stream,
            on_open=on_open,
            on_level=lambda _: None,
            on_partial=lambda _: None,
            on_heard=lambda heard: self.post(partial(end, request.on_heard, heard)),
            on_error=lambda error: self.post(partial(end, _raise, error)),
        )


def _hear_recording(request: ListeningRequest, recording: Iterable[Samples]) -> None:
    stream, blocks = request.open_stream(), []
    for block in recording:
        stream.accept(block)
        blocks.append(block)
    request.on_heard(CapturedUtterance(stream.finish(), join(blocks)))


def _raise(error: Exception) -> None:
    raise error

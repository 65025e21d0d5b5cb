"""Hears the commands that hold on every page, where the mode's own grammar lacks them."""

import threading
from collections.abc import Callable
from typing import Any, NamedTuple

from saydial.audio.capture import Stream
from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial.decision import Decision
from saydial.dialer.recognition import CommandRecognizer
from saydial.dialer.understanding import Candidate
from saydial.speech_setup import SpeechSetup

# With the silence around it. Keys for a call are the longest such command.
_LONGEST_COMMAND = 8 * SAMPLE_RATE


class StandingCommands:
    """The dialer's grammar with no contacts. Any thread may call it."""

    def __init__(self, engine: SpeechSetup) -> None:
        self.engine = engine
        self._lock = threading.RLock()
        self._recognizer: CommandRecognizer | None = None

    def prepare(self) -> CommandRecognizer:
        with self._lock:
            self._recognizer = self._recognizer or CommandRecognizer(self.engine, None)
            return self._recognizer

    def recognize(self, samples: Samples, rules: tuple[str, ...]) -> Candidate | None:
        """Only a command that is beyond doubt."""
        if len(samples) > _LONGEST_COMMAND:
            return None
        with self._lock:
            recognizer = self.prepare()
            recognizer.expect_only(rules)
            stream = recognizer.stream()
            stream.accept(samples)
            heard = recognizer.interpret(stream.finish())
        return heard.choices[0] if heard.decision is Decision.ACCEPT else None


class Verdict(NamedTuple):
    """What the mode's stream gave, and the standing command that outranks it, if any."""

    result: Any
    command: Candidate | None


class ModeStream:
    """The mode hears the utterance first, so what it is sure of is decoded only once."""

    def __init__(
        self,
        open_stream: Callable[[], Stream] | None,
        claims: Callable[[Any], bool],
        recognize_command: Callable[[Samples], Candidate | None],
    ) -> None:
        self._stream = open_stream() if open_stream else None
        self._claims = claims
        self._recognize_command = recognize_command
        self._blocks: list[Samples] = []

    def accept(self, samples: Samples) -> None:
        self._blocks.append(samples)
        if self._stream:
            self._stream.accept(samples)

    def partial(self) -> str:
        return self._stream.partial() if self._stream else ""

    def finish(self) -> Verdict:
        result = self._stream.finish() if self._stream else None
        if self._claims(result):
            return Verdict(result, None)
        return Verdict(result, self._recognize_command(join(self._blocks)))

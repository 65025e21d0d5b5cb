"""Hears the commands that hold on every page, where the mode's own grammar lacks them."""

import threading
from collections.abc import Callable
from typing import Any, NamedTuple

from saydial.audio.capture import Stream
from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial.decision import Decision
from saydial.dialer.recognition import CommandRecognizer
from saydial.dialer.understanding import Candidate, Understanding
from saydial.speech_setup import SpeechSetup
from saydial.voice.wake import WakeDetector

# With the silence around it. Keys for a call are the longest such command.
_LONGEST_COMMAND = 8 * SAMPLE_RATE
_LEAST_HOPE = 0.02  # most of what comes here is no command, and not worth a second pass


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

    def understand(self, samples: Samples, rules: tuple[str, ...]) -> Understanding:
        if len(samples) > _LONGEST_COMMAND:
            return Understanding()
        with self._lock:
            recognizer = self.prepare()
            recognizer.expect_only(rules)
            stream = recognizer.stream(_LEAST_HOPE)
            stream.accept(samples)
            return recognizer.interpret(stream.finish())

    def recognize(self, samples: Samples, rules: tuple[str, ...]) -> Candidate | None:
        """Only a command that is beyond doubt."""
        heard = self.understand(samples, rules)
        return heard.choices[0] if heard.decision is Decision.ACCEPT else None


class Verdict(NamedTuple):
    """What the mode's stream gave, and the standing command that outranks it, if any."""

    samples: Samples  # without a wake phrase
    result: Any = None
    command: Candidate | None = None
    is_doubtful: bool = False  # the command needs a yes
    is_wake_phrase: bool = False  # and nothing else


class ModeStream:
    """The mode hears the utterance first, so what it is sure of is decoded only once.

    People say the wake phrase when Saydial is listening already. With `wake` it is cut off.
    """

    def __init__(
        self,
        open_stream: Callable[[], Stream] | None,
        claims: Callable[[Any], bool],
        understand: Callable[[Samples], Understanding],
        wake: WakeDetector | None = None,
    ) -> None:
        self._open_stream = open_stream
        self._claims = claims
        self._understand = understand
        self._wake = wake
        self._begin()

    def accept(self, samples: Samples) -> None:
        self._blocks.append(samples)
        if self._stream:
            self._stream.accept(samples)

    def anticipate(self) -> None:
        if self._stream:
            self._stream.anticipate()

    def partial(self) -> str:
        return self._stream.partial() if self._stream else ""

    def finish(self) -> Verdict:
        samples = join(self._blocks)
        rest = self._wake.after_phrase(samples) if self._wake else None
        if rest is not None:
            if not len(rest):
                return Verdict(rest, is_wake_phrase=True)
            self._begin()
            self.accept(samples := rest)
        result = self._stream.finish() if self._stream else None
        heard = Understanding() if self._claims(result) else self._understand(samples)
        is_sure = heard.decision is Decision.ACCEPT or heard.is_harmless
        command = heard.choices[0] if is_sure or heard.is_likely else None
        return Verdict(samples, result, command, is_doubtful=not is_sure)

    def _begin(self) -> None:
        self._stream = self._open_stream() if self._open_stream else None
        self._blocks: list[Samples] = []

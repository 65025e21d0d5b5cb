"""What is listened for between utterances: the wake phrase, "cancel", and "answer"."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from saydial.audio.capture import Spotted
from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial.dialer.understanding import Candidate
from saydial.voice.interruption import InterruptionDetector
from saydial.voice.wake import WakeDetector
from saydial_recognizer.frontend.endpoint import Endpointer

_PAUSE_MS = 350
_SLICE = SAMPLE_RATE // 10
_LONGEST_STRETCH = 5 * SAMPLE_RATE


@dataclass(frozen=True)
class Woken:
    goes_on: bool  # the command follows in the same breath


@dataclass(frozen=True)
class Interrupted:
    detector: InterruptionDetector


@dataclass(frozen=True)
class Overheard:
    command: Candidate


class Watcher:
    """It runs on the microphone's thread. While Saydial is audible it does not wake, and hears
    only what cannot be its own prompt."""

    def __init__(
        self,
        wake: WakeDetector | None,
        interruption: InterruptionDetector | None,
        recognize_command: Callable[[Samples], Candidate | None] | None,
    ) -> None:
        self._wake = wake
        self.interruption = interruption
        self._recognize_command = recognize_command
        self._stretches: _Stretches | None = None

    def reset(self) -> None:
        self._stretches = None
        if self._wake:
            self._wake.reset()

    def accept(self, samples: Samples, is_echo: bool) -> Spotted | None:
        prompt = self.interruption
        if prompt and prompt.accept(samples):
            return Spotted(Interrupted(prompt))
        if is_echo and not prompt:
            self.reset()
            return None
        if self._wake and is_echo:
            self._wake.reset()
        elif self._wake and self._wake.accept(samples):
            rest = self._wake.rest
            return Spotted(Woken(goes_on=bool(len(rest))), rest)
        if self._recognize_command:
            self._stretches = self._stretches or _Stretches()
            for speech in self._stretches.accept(samples):
                command = self._recognize_command(speech)
                if command and not (prompt and prompt.could_be_echo(command.text)):
                    return Spotted(Overheard(command))
        return None


class _Stretches:
    """Cuts out the short stretches of speech that stand between two pauses."""

    def __init__(self) -> None:
        self._begin()

    def accept(self, samples: Samples) -> Iterator[Samples]:
        # In slices, since an endpointer drops whatever follows the end of its utterance.
        for start in range(0, len(samples), _SLICE):
            speech = self._endpointer.accept(samples[start : start + _SLICE])
            self._length += len(speech)
            is_short = self._length <= _LONGEST_STRETCH
            if is_short and len(speech):
                self._speech.append(speech)
            if self._endpointer.ended:
                stretch = join(self._speech)
                self._begin()
                if is_short:
                    yield stretch

    def _begin(self) -> None:
        self._endpointer = Endpointer(pause_ms=_PAUSE_MS)
        self._speech: list[Samples] = []
        self._length = 0

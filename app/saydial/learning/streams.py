"""Streams whose results carry their audio, for whatever can be learnt from it afterwards."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial_recognizer import Hypothesis, Result

if TYPE_CHECKING:
    from saydial_recognizer.search.stream import BaseStream
    from saydial_recognizer.speaker.adaptation import Lesson

_MOST_SAMPLES = 20 * SAMPLE_RATE


@dataclass(frozen=True)
class Recorded(Result):
    """The audio is in memory only. It is left out if it is too long to be one command."""

    samples: Samples = field(default_factory=lambda: np.zeros(0, np.int16), compare=False)


class RecordingStream:
    """`rescore` may amend the result in the light of the audio."""

    def __init__(
        self, stream: BaseStream, rescore: Callable[[Result, Samples], Result] | None = None
    ) -> None:
        self._stream = stream
        self._rescore = rescore
        self._blocks: list[Samples] = []
        self._length = 0

    def accept(self, samples: Samples) -> None:
        self._stream.accept(samples)
        self._length += len(samples)
        if self._length <= _MOST_SAMPLES:
            self._blocks.append(samples.copy())

    def partial(self) -> str:
        return self._stream.partial()

    def finish(self) -> Recorded:
        result = self._stream.finish()
        samples = join(self._blocks if self._length <= _MOST_SAMPLES else [])
        if self._rescore and len(samples):
            result = self._rescore(result, samples)
        evidence = {name: getattr(result, name) for name in Result.__dataclass_fields__}
        return Recorded(**evidence, samples=samples)


def lesson_from(
    result: Result, meant: Hypothesis | None, confidence: float | None = None, name_rule: str = ""
) -> Lesson | None:
    """None where there is nothing to learn from: no audio, or a sentence that was cut short.

    Give a `confidence` where the user has not confirmed what was meant.
    """
    if not (isinstance(result, Recorded) and len(result.samples) and result.complete and meant):
        return None
    from saydial_recognizer.speaker.adaptation import Lesson

    if confidence is None:
        return Lesson(result.samples, result, meant, name_rule=name_rule, is_confirmed=True)
    return Lesson(result.samples, result, meant, confidence, name_rule)

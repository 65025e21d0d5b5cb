"""What can be learnt from an utterance."""

from __future__ import annotations

from typing import TYPE_CHECKING

from saydial_recognizer import Hypothesis, Result

if TYPE_CHECKING:
    from saydial_recognizer.speaker.adaptation import Lesson


def lesson_from(
    result: Result, meant: Hypothesis | None, confidence: float | None = None, name_rule: str = ""
) -> Lesson | None:
    """None where there is nothing to learn from: no audio, or a sentence that was cut short.

    Give a `confidence` where the user has not confirmed what was meant.
    """
    if not (len(result.samples) and result.complete and meant):
        return None
    from saydial_recognizer.speaker.adaptation import Lesson

    if confidence is None:
        return Lesson(result.samples, result, meant, name_rule=name_rule, is_confirmed=True)
    return Lesson(result.samples, result, meant, confidence, name_rule)

"""Whether to act on what was heard, ask about it, or let it go."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import Field, dataclass, replace
from enum import StrEnum
from typing import Any, ClassVar, Protocol, TypeVar

from saydial_recognizer import Result

__all__ = ["Decision", "Policy", "by_meaning"]

MAX_CHOICES = 4

# Each threshold at the quick end, the middle and the cautious end of the setting.
_ACCEPT = (0.65, 0.85, 0.97)
_ASK = (0.15, 0.25, 0.40)
# A choice this much less likely than the best is not worth the time it takes to read it out.
_LEAST_SHARE_OF_BEST = 0.03


class _Rated(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]

    @property
    def confidence(self) -> float: ...


Guess = TypeVar("Guess", bound=_Rated)


def by_meaning(guesses: Iterable[Guess], meaning: Callable[[Guess], Hashable]) -> list[Guess]:
    """The likeliest guess of each meaning, with the confidence of them all. Best first."""
    groups: dict[Hashable, list[Guess]] = {}
    for guess in sorted(guesses, key=lambda each: -each.confidence):
        groups.setdefault(meaning(guess), []).append(guess)
    summed = (
        replace(group[0], confidence=min(sum(each.confidence for each in group), 1.0))
        for group in groups.values()
    )
    return sorted(summed, key=lambda each: -each.confidence)


class Decision(StrEnum):
    ACCEPT = "accept"
    ASK = "ask"
    REJECT = "reject"


@dataclass(frozen=True)
class Policy:
    """Decides from the confidences of distinct meanings, best first.

    `caution` runs from 0 (quick) to 1 (cautious).
    """

    caution: float = 0.5

    def decide(self, confidences: Sequence[float], result: Result | None = None) -> Decision:
        """With the `result` behind them, a near miss draws a question where it would be let go."""
        if not confidences:
            return Decision.REJECT
        is_whole = not result or (result.complete and not result.too_long)
        if is_whole and confidences[0] >= self._threshold(_ACCEPT):
            return Decision.ACCEPT
        # A question is worth asking when the answer is likely to be among its choices, or near one.
        near = result.best.doubt.chance if result and result.best and result.best.doubt else 0.0
        if near + sum(confidences[: self.choice_count(confidences)]) >= self._threshold(_ASK):
            return Decision.ASK
        return Decision.REJECT

    def choice_count(self, confidences: Sequence[float]) -> int:
        """How many of the best meanings to offer."""
        return sum(c >= confidences[0] * _LEAST_SHARE_OF_BEST for c in confidences[:MAX_CHOICES])

    def _threshold(self, scale: tuple[float, float, float]) -> float:
        quick, middle, cautious = scale
        lean = 2 * min(max(self.caution, 0.0), 1.0) - 1
        return middle + lean * (cautious - middle if lean > 0 else middle - quick)

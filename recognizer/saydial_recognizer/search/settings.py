"""The knobs of the search. docs/internals/search.md says how they work together."""

import math
from dataclasses import dataclass, replace
from enum import StrEnum

from saydial_recognizer.acoustic.topology import BLANK_COST
from saydial_recognizer.errors import RecognizerError

_RANGES = {
    **dict.fromkeys(("beam", "spread", "alternatives_beam"), (0, 10_000)),
    **dict.fromkeys(("max_active", "min_active", "alternatives"), (1, 1_000_000)),
    **dict.fromkeys(("noise_cost", "noise_onset_cost", "missing_cost"), (0, 100)),
    **dict.fromkeys(("blank_cost", "skip_margin"), (0, 100)),
    "word_cost": (-100, 100),
    "language_weight": (0.01, 4),
}


class Pruning(StrEnum):
    NONE = "none"
    # Keep the states within `beam` of the best.
    BEAM = "beam"
    # Keep the best `max_active` states.
    HISTOGRAM = "histogram"
    # Keep from `min_active` to `max_active` states within the beam, as the moment needs.
    DYNAMIC = "dynamic"


@dataclass(frozen=True)
class SearchSettings:
    """Costs and beams are in nats."""

    pruning: Pruning = Pruning.DYNAMIC
    beam: float = 40.0
    max_active: int = 1400
    min_active: int = 150
    # Dynamic pruning keeps more states while the worst it kept is closer to the best than this.
    spread: float = 14.0
    # When pruning, pass over most steps in which the blank beats every sound by this much.
    skip_margin: float | None = 4.5
    # The most hypotheses that sound different, and how far behind the best they may be.
    alternatives: int = 8
    alternatives_beam: float = 11.0
    # Added to a CTC blank.
    blank_cost: float = BLANK_COST
    # The price of each word, above what the grammar asks.
    word_cost: float = 0.0
    # What a language model's costs are multiplied by. Grammars do not use it.
    language_weight: float = 1.0
    # The price of passing over sound before or after the sentence: for every 30 ms that is not
    # silence, and once for each end. None allows only silence there.
    noise_cost: float | None = 5.0
    noise_onset_cost: float = 4.0
    # The price of each unit that must be made up because the audio ended early. None allows none.
    missing_cost: float | None = 10.0
    # Whether to optimise the grammar's graphs. It changes their size, and no score.
    optimise: bool = True

    def __post_init__(self) -> None:
        if self.pruning not in list(Pruning):
            raise RecognizerError(f"pruning must be one of {', '.join(Pruning)}")
        for name, (least, most) in _RANGES.items():
            value = getattr(self, name)
            if value is not None and not least <= value <= most:
                raise RecognizerError(f"{name} must be from {least} to {most:,}, not {value}")

    def with_effort(self, effort: float) -> "SearchSettings":
        """From 0, quickest, through 0.5, these settings, to 1, the most thorough."""
        factor = 4 ** (2 * min(max(effort, 0.0), 1.0) - 1)
        return replace(
            self,
            beam=self.beam * factor**0.25,
            spread=self.spread * factor**0.125,
            max_active=math.ceil(self.max_active * factor),
            min_active=math.ceil(self.min_active * factor),
        )

    def for_sentences(self) -> "SearchSettings":
        """Prune less, for long lists of sentences: one that starts badly has time to catch up."""
        return replace(
            self,
            spread=self.spread + 12,
            max_active=self.max_active * 3 // 2,
            min_active=self.min_active * 7,
        )

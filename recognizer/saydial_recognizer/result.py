"""What the recognizer heard. Costs are in nats, and lower is better."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# Longer speech is still searched, but not verified, so it is never sure enough to act on.
LONGEST_UTTERANCE_MS = 30_000


class Word(NamedTuple):
    text: str
    start_ms: int
    end_ms: int


class Segment(NamedTuple):
    """The steps from `start` up to `end`, spent in one state. Silence and blank have no unit."""

    unit: str | None
    state: int
    start: int
    end: int
    # How much worse the state fitted than the best one, summed over the steps.
    excess_cost: float = 0.0


@dataclass(frozen=True)
class ParseNode:
    """What one rule matched. `value` is that of the `Entry`, in a rule of entries."""

    rule: str
    children: tuple["ParseNode | Word", ...] = ()
    value: str | None = None

    @property
    def words(self) -> tuple[Word, ...]:
        return tuple(part for part in self._walk() if isinstance(part, Word))

    def find(self, rule: str) -> list["ParseNode"]:
        """Every match of `rule` in this tree, in the order spoken."""
        return [part for part in self._walk() if isinstance(part, ParseNode) and part.rule == rule]

    def _walk(self) -> Iterator["ParseNode | Word"]:
        pending: list[ParseNode | Word] = [self]
        while pending:
            part = pending.pop()
            yield part
            if isinstance(part, ParseNode):
                pending.extend(reversed(part.children))


class Change(StrEnum):
    """How what was said may differ from a hypothesis."""

    REPLACED = "replaced"
    ADDED = "added"
    DROPPED = "dropped"
    # There was other speech before or after the sentence.
    PASSED_OVER = "passed over"


@dataclass(frozen=True)
class Doubt:
    """The strongest rival of a hypothesis, among the sentences that the grammar lacks."""

    change: Change
    # In the hypothesis's `words`: the one in doubt, or the one before which more was heard.
    index: int
    # The word in doubt. It is empty where something was added or passed over.
    word: str
    # What it sounded like. It is empty where a word was dropped, or no word fits the sound.
    heard: str
    # The chance that the speaker said nearly this hypothesis, but not quite.
    chance: float = 0.0


class Rival(NamedTuple):
    doubt: Doubt
    # How much better it fits than the best hypothesis, less the prior of its change.
    lead: float
    # Whether there was other speech before or after the sentence, be that the strongest or not.
    has_more_speech: bool = False


class Voucher(NamedTuple):
    """What the user's own recordings say of a hypothesis, whose spelling of them is only rough."""

    # Which of its words sound as they were recorded, so that no rival may replace or drop them.
    words: range = range(0)
    # How much likelier that makes the hypothesis than something else. It may be negative.
    odds: float = 0.0


@dataclass(frozen=True)
class Hypothesis:
    """One reading of an utterance. `confidence` is the chance that it is the right one."""

    text: str
    words: tuple[Word, ...] = ()
    slots: dict[str, str] = field(default_factory=dict)
    confidence: float = 0.0
    tree: ParseNode = ParseNode("")
    acoustic_cost: float = 0.0
    grammar_cost: float = 0.0
    # The part of the acoustic cost that was paid to pass over sound before and after the words.
    noise_cost: float = 0.0
    # The logarithm of the length of each list of entries it came from. It is not part of `cost`.
    size_cost: float = 0.0
    # The units spoken, in the pronunciation that fitted best.
    units: tuple[str, ...] = ()
    # The words' numbers in the recognizer's vocabulary. One may stand for several of `words`.
    word_numbers: tuple[int, ...] = field(default=(), compare=False, repr=False)
    # What earlier utterances that sounded like this one have added to the cost.
    memory_cost: float = 0.0
    voucher: Voucher = field(default=Voucher(), repr=False)
    # Only where a rival came near, and only on the hypotheses that sound like the best one.
    doubt: Doubt | None = None

    @property
    def cost(self) -> float:
        return self.acoustic_cost + self.grammar_cost + self.memory_cost


@dataclass(frozen=True)
class Result:
    """The readings of one utterance, best first, and the evidence behind their confidence."""

    hypotheses: tuple[Hypothesis, ...] = ()
    # False if the audio ended in mid-sentence, so that the hypotheses are guesses at the rest.
    complete: bool = True
    steps: int = 0
    # The acoustic cost of the best state at every step, with no grammar at all.
    free_cost: float = 0.0
    # What those states gain on a blank that fits every step perfectly. It is 0 without a blank.
    sound_gain: float = 0.0
    # The most that one state of a unit lost to them, on the search's best path.
    worst_unit_cost: float = 0.0
    # The states of the best hypothesis, except where it passed over noise or made sounds up.
    alignment: tuple[Segment, ...] = ()
    peak_active_states: int = 0
    mean_active_states: float = 0.0
    # Whether the audio was longer than LONGEST_UTTERANCE_MS.
    too_long: bool = False
    # The strongest sentence outside the grammar that differs from the best in one word.
    rival: Rival | None = None
    # The audio, in memory only, unless it was too long.
    samples: NDArray[np.int16] = field(
        default_factory=lambda: np.zeros(0, np.int16), compare=False, repr=False
    )
    # The careful model's costs for that audio, if it heard it too: [step, state].
    careful: NDArray[np.int32] | None = field(default=None, compare=False, repr=False)
    # And how it sounded to that model, for comparing with other sayings: see `Imprint`.
    imprint: NDArray[np.uint8] | None = field(default=None, compare=False, repr=False)

    @property
    def best(self) -> Hypothesis | None:
        return self.hypotheses[0] if self.hypotheses else None

    @property
    def second_pass(self) -> bool:
        return self.careful is not None

    def ranked(self, hypotheses: Iterable[Hypothesis]) -> "Result":
        """With these in place of its own. The alignment stays only if the best sounds the same."""
        ordered = tuple(sorted(hypotheses, key=lambda each: each.cost))
        alignment = self.alignment if ordered[0].units == self.hypotheses[0].units else ()
        return replace(self, hypotheses=ordered, alignment=alignment)

"""What the one or two passes over an utterance say together of any string of units."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import ScoringModel
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.grammar.automaton import fixed
from saydial_recognizer.grammar.vocabulary import Vocabulary
from saydial_recognizer.result import Result
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.verification.trellis import Trellis, meeting

# In sixteenths. The two models err differently, and only the first hears pitch.
FIRST_PASS_SHARE = 5


@dataclass(frozen=True, eq=False)
class Pass:
    """One model's costs for one utterance, and the settings that they are searched with."""

    model: ScoringModel
    costs: NDArray[np.int32]
    settings: SearchSettings

    @cached_property
    def trellis(self) -> Trellis:
        return Trellis(self.costs, self.model.topology, fixed(self.settings.blank_cost))

    def misfit(self, units: bytes) -> int:
        """What the units lose to the best states, with sound around them passed over."""
        start, end = self._edges
        return meeting(self.trellis.through(start, [(units, 0)]), end)

    @cached_property
    def _edges(self) -> list[NDArray[np.int32]]:
        if (noise := self.settings.noise_cost) is None:
            return [self.trellis.edge(backwards) for backwards in (False, True)]
        each_step = fixed(noise) * self.model.step_ms // 30
        return [self.trellis.edge(backwards, each_step) for backwards in (False, True)]


def blend(costs: Sequence[int]) -> int:
    """Of the last pass's cost and, if there were two, the first's."""
    return costs[0] + ((costs[-1] - costs[0]) * FIRST_PASS_SHARE >> 4)


def with_first_opinion(result: Result, first: Pass, vocabulary: Vocabulary) -> Result:
    """Rank the second pass's hypotheses by how well they fit in both."""
    sounds = {each.units for each in result.hypotheses}
    misfits = {units: first.misfit(vocabulary.numbered(units)) for units in sounds}
    free, blended = round(result.free_cost * NAT), []
    for each in result.hypotheses:
        misfit = blend([round(each.acoustic_cost * NAT) - free, misfits[each.units]])
        blended.append(replace(each, acoustic_cost=(free + misfit) / NAT))
    return result.ranked(blended)

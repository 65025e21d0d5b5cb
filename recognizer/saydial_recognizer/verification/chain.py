"""All that follows the first search, in one order for every caller."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import AcousticModel, Imprint
from saydial_recognizer.acoustic.scorer import TableScorer
from saydial_recognizer.grammar.compiler import CompiledGrammar
from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.grammar.entry_list import EntryList
from saydial_recognizer.result import Hypothesis, Result
from saydial_recognizer.search.hypotheses import Reader
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.search.viterbi import Search
from saydial_recognizer.verification.confidence import calibration_of, is_hopeless, rated
from saydial_recognizer.verification.passes import Pass, with_first_opinion
from saydial_recognizer.verification.rescorer import Rescorer
from saydial_recognizer.verification.rivals import strongest_rival
from saydial_recognizer.verification.second_pass import SecondPass

# A first pass this sure, which no rival leads, needs no second, unless a rescorer does.
BEYOND_DOUBT = 0.97
# In nats: what an overlooked entry is lent, so that it outlasts the pruning of a search of its own.
_HEAD_START = 20.0


class Chain:
    """For one utterance. Speech whose first pass has less than `least_hope` gets no second."""

    def __init__(
        self,
        model: AcousticModel,
        grammar: CompiledGrammar,
        settings: SearchSettings,
        rescorers: Sequence[Rescorer] = (),
        least_hope: float = 0.0,
        is_thorough: bool = True,
    ) -> None:
        self.is_thorough = is_thorough
        self._model, self._grammar, self._settings = model, grammar, settings
        self._rescorers = rescorers
        self._least_hope = least_hope
        self._second: SecondPass | None = None

    def anticipate(self, costs: NDArray[np.int32], samples: NDArray[np.int16]) -> None:
        if second := self._second_pass():
            second.anticipate(Pass(self._model, costs, self._settings), samples)

    def verify(self, found: Result, costs: NDArray[np.int32]) -> Result:
        """From the first search's result, which has the audio, and the costs that it used."""
        if not self.is_thorough:
            return rated(found, calibration_of(self._model))
        first = Pass(self._model, costs, self._settings)
        result = self._checked(found, [first], is_last=not self._model.careful)
        if not (len(found.samples) and self._is_open(result) and (second := self._second_pass())):
            return result
        costs, imprint = second.hear(first, found.samples)
        careful = Pass(second.model, costs, self._settings)
        result = self._searched_again(found, first, careful, imprint)
        return self._checked(result, [careful, first], is_last=True)

    def _second_pass(self) -> SecondPass | None:
        if not self._second and self.is_thorough and self._model.careful:
            self._second = SecondPass(self._model.careful)
        return self._second

    def _is_open(self, result: Result) -> bool:
        best = result.best
        sure = sum(
            each.confidence for each in result.hypotheses if best and each.units == best.units
        )
        is_led = result.rival is not None and result.rival.lead > 0
        return sure >= self._least_hope and (sure < BEYOND_DOUBT or is_led or bool(self._rescorers))

    def _searched_again(
        self, found: Result, first: Pass, careful: Pass, imprint: Imprint
    ) -> Result:
        result = replace(_searched(self._grammar, careful), imprint=imprint)
        if result.best and result.complete:
            for rescorer in self._rescorers:
                if entry := rescorer.overlooked(result):
                    more = self._hypotheses_with(rescorer.rule, entry, careful)
                    result = result.ranked([*result.hypotheses, *more])
            result = with_first_opinion(result, first, self._grammar.vocabulary)
        # It is the first pass that learns a voice, so the alignment stays in its steps.
        agree = found.best and result.best and found.best.units == result.best.units
        alignment = found.alignment if agree else ()
        return replace(result, samples=found.samples, alignment=alignment, careful=careful.costs)

    def _hypotheses_with(self, rule: str, entry: Entry, careful: Pass) -> list[Hypothesis]:
        """The best sentence that has the entry in it, if any comes near."""
        alone = EntryList([replace(entry, cost=entry.cost - _HEAD_START)], self._grammar.vocabulary)
        result = _searched(self._grammar.with_list(rule, alone), careful)
        best = result.best
        if not (best and result.complete and len(best.tree.find(rule)) == 1):
            return []
        return [replace(best, grammar_cost=best.grammar_cost + _HEAD_START)]

    def _checked(self, result: Result, passes: Sequence[Pass], *, is_last: bool) -> Result:
        calibration = calibration_of(passes[0].model)
        for rescorer in self._rescorers if is_last and len(result.samples) else ():
            result = rescorer.rescored(rated(result, calibration))
        if result.best and not result.too_long and not is_hopeless(result, calibration):
            rival = strongest_rival(result, passes, self._grammar)
            result = replace(result, rival=rival)
        return rated(result, calibration)


def _searched(grammar: CompiledGrammar, heard: Pass) -> Result:
    model, settings = heard.model, heard.settings
    scorer = TableScorer(heard.costs)
    search = Search(grammar.graphs, scorer, model.topology, model.step_ms, settings)
    return Reader(search, grammar, model.step_ms, settings).result(search.finish())

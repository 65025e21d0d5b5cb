"""Spells speech in units, with no lexicon: Viterbi over a loop of all units, under a bigram."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.base import ScoringModel
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.languages import LANGUAGES, Language
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.speaker.baseforms.bigram import NEVER, unit_bigram

Units = tuple[str, ...]

# What the bigram's costs are multiplied by, in eighths. Nobody knows whether to trust it or the
# acoustics more, so each weight has its say.
WEIGHTS = (0, 2, 4, 8)
_LIGHT_WEIGHT = 2
_ORDINARY_COST = 3 * NAT
# Without a blank, any unit that fits a step or two better than its neighbours would be written.
_UNIT_COST_WITHOUT_BLANK = 2 * NAT
# Beyond the rest of the word by this much, a stray consonant or two is a click or a breath.
_JUNK_GAP_MS = 300
_MOST_JUNK_UNITS = 2
_UNREACHED = 1 << 40


class Spoken(NamedTuple):
    """A unit, and the steps from `start` up to `end` that were spent in it."""

    unit: str
    start: int
    end: int


def baseforms(
    model: ScoringModel, costs: NDArray[np.int32], weights: Sequence[int] = WEIGHTS
) -> tuple[Units, ...]:
    """The distinct spellings of one word, from its `Scorer.score_all`. Silence has none."""
    found = (tuple(each.unit for each in spoken) for spoken in _readings(model, costs, weights))
    return tuple(dict.fromkeys(filter(None, found)))


def likeliest_baseform(model: ScoringModel, costs: NDArray[np.int32]) -> Units:
    """Where one spelling must do. It is empty for silence."""
    return next(iter(baseforms(model, costs, (_LIGHT_WEIGHT,))), ())


def spoken_steps(model: ScoringModel, costs: NDArray[np.int32]) -> range:
    """From the first unit that is heard to the last."""
    (spoken,) = _readings(model, costs, (_LIGHT_WEIGHT,))
    return range(spoken[0].start, spoken[-1].end) if spoken else range(0)


def _readings(
    model: ScoringModel, costs: NDArray[np.int32], weights: Sequence[int]
) -> Iterator[list[Spoken]]:
    bigram = unit_bigram(model.language).astype(np.int64)
    fixed = np.where(bigram == NEVER, _UNREACHED, 0)
    if model.topology.blank is None:
        fixed[:, :-1] += _UNIT_COST_WITHOUT_BLANK
    # An ordinary unit is free, or a heavy weight would do nothing but shorten the word.
    bigram[:, :-1] -= _ORDINARY_COST
    emitted = _unit_costs(model.topology, costs)
    for weight in weights:
        yield _without_junk(_decode(model.topology, emitted, bigram * weight // 8 + fixed), model)


def _unit_costs(topology: Topology, costs: NDArray[np.int32]) -> NDArray[np.int64]:
    """For each step, a row for each unit: its chain, and then a place to rest in silence.

    One more row, which has only that place, is the silence before the word.
    """
    chains = topology.unit_costs(costs)
    emitted = np.full((len(costs), chains.shape[1] + 1, chains.shape[2] + 1), _UNREACHED)
    emitted[:, :-1, :-1] = chains
    emitted[:, :, -1] = costs[:, topology.silence].min(axis=1, keepdims=True)
    if topology.blank is not None:
        emitted[:, :, -1] += round(SearchSettings.blank_cost * NAT)
    return emitted


def _decode(
    topology: Topology, emitted: NDArray[np.int64], transitions: NDArray[np.int64]
) -> list[Spoken]:
    """The best string of units. `transitions` is laid out as `unit_bigram`."""
    count, rest = len(topology.units), emitted.shape[2] - 1
    # Without a blank between them, two equal units would be one.
    no_repeat = np.eye(count + 1, count, dtype=np.int64) * (topology.blank is not None) * _UNREACHED
    entering = np.stack([transitions[:, :count] + no_repeat, transitions[:, :count]], axis=1)

    places = np.arange((count + 1) * (rest + 1)).reshape(count + 1, rest + 1)
    totals = np.full(places.shape, _UNREACHED)
    totals[count, rest] = 0
    came_from = np.empty(emitted.shape, np.intp)
    for step in range(len(emitted)):
        ways = (totals[:, -2:, np.newaxis] + entering).reshape(-1, count)
        moved, sources = np.roll(totals, 1, axis=1), places - 1
        moved[:count, 0], moved[count, 0] = ways.min(axis=0), _UNREACHED
        sources[:count, 0] = places[:, -2:].ravel()[ways.argmin(axis=0)]
        came_from[step] = np.where(moved < totals, sources, places)
        totals = np.minimum(np.minimum(moved, totals) + emitted[step], _UNREACHED)

    place = places[:, -2:].ravel()[(totals[:, -2:] + transitions[:, -1:]).argmin()]
    spoken: list[Spoken] = []
    end = 0
    for step in reversed(range(len(emitted))):
        unit, position = divmod(place, rest + 1)
        before = came_from[step, unit, position]
        if position < rest:
            end = end or step + 1
            if position == 0 and before != place:
                spoken.append(Spoken(topology.units[unit], step, end))
                end = 0
        place = before
    return spoken[::-1]


def _without_junk(spoken: list[Spoken], model: ScoringModel) -> list[Spoken]:
    """Drop short bursts that stand apart at either edge, as long as something longer remains."""
    step_ms, language = model.step_ms, LANGUAGES[model.language]
    bursts = [spoken[:1]]
    for before, after in pairwise(spoken):
        if (after.start - before.end) * step_ms > _JUNK_GAP_MS:
            bursts.append([])
        bursts[-1].append(after)
    for edge in (0, -1):
        while len(bursts) > 1 and _is_junk(bursts[edge], language):
            del bursts[edge]
    return [each for burst in bursts for each in burst]


def _is_junk(burst: list[Spoken], language: Language) -> bool:
    has_vowel = any(language.is_vowel(each.unit) for each in burst)
    return len(burst) <= _MOST_JUNK_UNITS and not has_vowel

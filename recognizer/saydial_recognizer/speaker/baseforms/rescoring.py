"""Reorders hypotheses by how much the speech is like the takes behind their entries."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from saydial_recognizer.acoustic.model import AcousticModel
from saydial_recognizer.result import Hypothesis, Result
from saydial_recognizer.search.settings import SearchSettings
from saydial_recognizer.speaker.baseforms.templates import DISTANCE_ONE, Spectrogram, distance

# The takes of each recorded word that an entry stands for.
Takes = Sequence[Sequence[Spectrogram]]

# What a distance of DISTANCE_ONE is worth, in nats.
_NATS = 70
# Nearer than the first is evidence for a name against names that have no takes, and nearer than
# the second is evidence for it against "none of these".
_NEUTRAL = 260
_CONVINCING = 240
# Where nothing is nearer than this, as in noise or on another microphone, it all counts for less.
_VAGUE = 300
_LEAST_TRUST = 0.25
# Of two entries with the same units, one this many nats behind is no longer a homophone.
_TOLD_APART = 3.0
# The search's times are this far off next to another word, and a word may trail off for longer.
_SLACK_MS = 60
_TRAIL_MS = 300


def for_rescoring(settings: SearchSettings) -> SearchSettings:
    """Spellings made from takes are rough, so the right one may be far down the list."""
    return replace(settings, alternatives=24, alternatives_beam=20.0)


def rescored(model: AcousticModel, rule: str, takes: Mapping[str, Takes], result: Result) -> Result:
    """`takes` is keyed by the values of the entries of `rule` that were recorded."""
    distances = _distances(model, result, rule, takes)
    if not distances:
        return result
    nearest = min(distances.values())
    nats = np.interp(nearest, (_NEUTRAL, _VAGUE), (1, _LEAST_TRUST)).item() * _NATS / DISTANCE_ONE
    # The nearest is never worse off in the ranking for having takes.
    extra = {number: nats * (far - max(nearest, _NEUTRAL)) for number, far in distances.items()}
    ranked = sorted(enumerate(result.hypotheses), key=lambda at: at[1].cost + extra.get(at[0], 0))
    doubt = nats * (_NEUTRAL - _CONVINCING) if ranked[0][0] in extra else 0
    hypotheses = [
        replace(each, acoustic_cost=each.acoustic_cost + extra.get(number, 0) + doubt)
        for number, each in ranked
    ]
    cheapest = {each.units: each.cost for each in reversed(hypotheses)}
    return result.ranked(h for h in hypotheses if h.cost < cheapest[h.units] + _TOLD_APART)


def room_for(hypothesis: Hypothesis, rule: str, best: Hypothesis) -> tuple[int, int]:
    """Where the rule's first match may lie, in ms: up to its neighbours, or the speech's edges."""
    words, own = hypothesis.words, hypothesis.tree.find(rule)[0].words
    first = words.index(own[0])
    before, after = words[:first], words[first + len(own) :]
    start = before[-1].end_ms + _SLACK_MS if before else best.words[0].start_ms - _TRAIL_MS
    end = after[0].start_ms - _SLACK_MS if after else best.words[-1].end_ms + _TRAIL_MS
    return max(min(start, own[0].start_ms), 0), max(end, own[-1].end_ms)


def _distances(
    model: AcousticModel,
    result: Result,
    rule: str,
    takes: Mapping[str, Takes],
) -> dict[int, int]:
    """By the number of each hypothesis that has takes."""
    places = {
        number: (node.value, room_for(each, rule, result.hypotheses[0]))
        for number, each in enumerate(result.hypotheses)
        for node in each.tree.find(rule)[:1]
        if node.value and node.value in takes
    }
    if not places:
        return {}
    whole = Spectrogram.of(model.tables, result.samples)
    found = {
        (value, room): min(distance(word, whole.between(*room)) for word in takes[value])
        for value, room in set(places.values())
    }
    return {number: found[place] for number, place in places.items()}

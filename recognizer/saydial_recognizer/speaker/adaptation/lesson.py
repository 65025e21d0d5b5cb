"""What one utterance teaches, once its meaning is known or sure enough."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.adapter import UNALIGNED, Voice
from saydial_recognizer.acoustic.model import AcousticModel
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.grammar.grammar import Grammar
from saydial_recognizer.recognizer import Recognizer
from saydial_recognizer.result import Hypothesis, Result, Segment
from saydial_recognizer.speaker.adaptation.memory import Memory, memorised, name_in
from saydial_recognizer.speaker.adaptation.profile import Profile, Pronunciations
from saydial_recognizer.speaker.baseforms.decoding import likeliest_baseform
from saydial_recognizer.speaker.baseforms.rescoring import room_for

# An utterance less sure than this is remembered, doubts and all, but teaches nothing else.
_SURE_ENOUGH = 0.8
# With no profile fitting better than with it by this many nats, somebody else is speaking, or
# somewhere else. Then only this share of the profile is kept.
_MISFIT = 6.0
_KEPT_IF_MISFIT = 0.7
_MOST_WAYS = 3
_MOST_NAMES = 500
_FEWEST_UNITS = 4


@dataclass(frozen=True, eq=False)
class Lesson:
    """`meant` is the one of the result's hypotheses that was said, and `weight` how sure that is.

    How the speaker says the entry of `name_rule` is learnt too.
    """

    samples: NDArray[np.int16]
    result: Result
    meant: Hypothesis
    weight: float = 1.0
    name_rule: str = ""
    # Whether the user vouched for it, as by placing the call.
    is_confirmed: bool = False


def learn(model: AcousticModel, profile: Profile, lesson: Lesson) -> Profile:
    """It takes a few hundredths of a second, so keep it off an interface's thread."""
    plain = model.scorer().score_all(lesson.samples)
    if name_in(lesson.meant, lesson.name_rule):
        profile = profile.with_memories(model, _memories(model, profile, plain, lesson))
    if lesson.weight < _SURE_ENOUGH:
        return profile
    if model.careful and not lesson.is_confirmed:
        # The first pass would learn the second's mistakes, and make them sure.
        return replace(profile, utterances=profile.utterances + 1)
    voice = profile.voice(model)
    costs = model.scorer(model.adapter.transform(voice)).score_all(lesson.samples)
    states = _states(_alignment(model, costs, lesson), len(costs))
    if (states == UNALIGNED).all():
        return profile
    if _teaches_voice(model, lesson):
        if _misfit(costs, states) > _misfit(plain, states) + _MISFIT:
            voice = _faded(voice, model.adapter.blank())
        voice = model.adapter.learn(voice, lesson.samples, states, lesson.weight)
        profile = profile.with_voice(model, voice)
    return replace(
        profile,
        utterances=profile.utterances + 1,
        pronunciations=_pronunciations(model, profile, costs, lesson),
    )


def _teaches_voice(model: AcousticModel, lesson: Lesson) -> bool:
    """A voice learnt from a few names leans to them, which costs a name said for the first time
    more than it adds to a second pass. So with one, only sentences teach it."""
    return not (model.careful and name_in(lesson.meant, lesson.name_rule))


def _memories(
    model: AcousticModel, profile: Profile, plain: NDArray[np.int32], lesson: Lesson
) -> list[Memory]:
    result, rule = lesson.result, lesson.name_rule
    new = memorised(model, plain, result, lesson.meant, rule, lesson.is_confirmed)
    return [new, *(each for each in profile.memories(model) if each.name != _misheard(lesson))]


def _misheard(lesson: Lesson) -> str:
    """The name that was put first in error. What was learnt of it may be what misled."""
    first = name_in(lesson.result.hypotheses[0], lesson.name_rule)
    return first if first != name_in(lesson.meant, lesson.name_rule) else ""


def _alignment(model: AcousticModel, costs: NDArray[np.int32], lesson: Lesson) -> Iterable[Segment]:
    result = lesson.result
    if result.alignment and result.hypotheses[0].units == lesson.meant.units:
        return result.alignment
    grammar = Grammar.from_jsgf("#JSGF V1.0; grammar said; public <all> = <said>;", ("said",))
    recognizer = Recognizer(model, grammar)
    recognizer.replace_rule("said", [Entry(("said",), pronunciations=(lesson.meant.units,))])
    return recognizer.stream(scorer=TableScorer(costs), verify=False).finish().alignment


def _states(alignment: Iterable[Segment], steps: int) -> NDArray[np.intp]:
    states = np.full(steps, UNALIGNED)
    for segment in alignment:
        states[segment.start : segment.end] = segment.state
    return states


def _misfit(costs: NDArray[np.int32], states: NDArray[np.intp]) -> float:
    """What the states lose to the best of each step, in nats."""
    steps = np.flatnonzero(states != UNALIGNED)
    return float((costs[steps, states[steps]] - costs[steps].min(axis=1)).sum() / NAT)


def _faded(voice: Voice, blank: Voice) -> Voice:
    return {name: blank[name] + (voice[name] - blank[name]) * _KEPT_IF_MISFIT for name in voice}


def _pronunciations(
    model: AcousticModel, profile: Profile, costs: NDArray[np.int32], lesson: Lesson
) -> dict[str, Pronunciations]:
    """The newest first, both among the names and among the ways of saying each."""
    known = dict(profile.pronunciations)
    name = name_in(lesson.meant, lesson.name_rule)
    if not name:
        return known
    known.pop(_misheard(lesson), None)
    start_ms, end_ms = room_for(lesson.meant, lesson.name_rule, lesson.result.hypotheses[0])
    steps = slice(start_ms // model.step_ms, end_ms // model.step_ms)
    heard = likeliest_baseform(model, costs[steps])
    if _is_new_way(heard, lesson):
        ways = tuple(dict.fromkeys((heard, *known.pop(name, ()))))
        known = {name: ways[:_MOST_WAYS]} | known
    return dict(list(known.items())[:_MOST_NAMES])


def _is_new_way(units: tuple[str, ...], lesson: Lesson) -> bool:
    """A very short way would match anything, and another name's way would make both ambiguous."""
    spelled = f" {' '.join(units)} "
    is_known = any(spelled in f" {' '.join(each.units)} " for each in lesson.result.hypotheses)
    return len(units) >= _FEWEST_UNITS and not is_known

"""What to offer when the grammar does not fit: the phrases nearest in meaning to what was said.

Nothing found here is ever accepted. The speaker sees it first.
"""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace

from saydial.decision import Decision, by_meaning
from saydial.phrasebook.meaning.nearest import Near
from saydial.phrasebook.recognition.candidates import Candidate, PhraseDecision

MOST_OFFERS = 3
# With less confidence than this in all the offers together, nothing is near.
_LEAST_IN_ALL = 0.12
_LEAST_SHARE_OF_BEST = 0.003
# A contrary phrase gives way to one in no doubt, with this share of its confidence.
_SHARE_TO_OVERTAKE = 0.15
# With this confidence from the grammar, a difference is more likely an error of the dictation.
_TRUSTED = 0.25


def offers(
    heard: PhraseDecision,
    nearest: Sequence[Near],
    language: str,
    meaning: Callable[[Candidate], Hashable],
) -> PhraseDecision:
    """Shares out among `nearest` the confidence that the grammar's own candidates have left."""
    left = max(1 - sum(each.confidence for each in heard.candidates), 0)
    odds = [math.exp(near.nearness) for near in nearest]
    found = [
        _candidate(near, language, left * own / (1 + sum(odds)))
        for near, own in zip(nearest, odds, strict=True)
    ]
    trusted = {meaning(each): each for each in heard.candidates if each.confidence >= _TRUSTED}
    doubts = {meaning(each): each.doubt for each in (*heard.candidates, *found) if each.doubt}
    ranked = [
        replace(trusted[key], confidence=each.confidence)
        if (key := meaning(each)) in trusted
        else replace(each, doubt=doubts.get(key), heard_as=None)
        for each in by_meaning([*heard.candidates, *found], meaning)
    ]
    return _decided(ranked)


def _candidate(near: Near, language: str, confidence: float) -> Candidate:
    text = near.sentence.text(language)
    return Candidate(near.sentence, text, confidence, None, near.difference, near.wording)


def _decided(ranked: list[Candidate]) -> PhraseDecision:
    if sum(each.confidence for each in ranked[:MOST_OFFERS]) < _LEAST_IN_ALL:
        return PhraseDecision(Decision.REJECT, tuple(ranked))
    most = ranked[0].confidence
    first: Candidate | None = ranked[0]
    if ranked[0].doubt and ranked[0].doubt.is_contrary:
        close = (each for each in ranked if each.confidence >= _SHARE_TO_OVERTAKE * most)
        first = next((each for each in close if not each.doubt), None)
    ranked.sort(key=lambda each: each is not first)
    choices = [each for each in ranked if each.confidence >= _LEAST_SHARE_OF_BEST * most]
    decision = Decision.ASK if first else Decision.REJECT
    return PhraseDecision(decision, tuple(ranked), tuple(choices[:MOST_OFFERS]))

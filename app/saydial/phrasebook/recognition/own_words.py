"""What to offer when the grammar does not fit: the phrases nearest in meaning to what was said.

Nothing found here is ever accepted. The speaker sees it first.
"""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace

from saydial.decision import Decision, by_meaning
from saydial.languages import LANGUAGES
from saydial.phrasebook.meaning.nearest import Near
from saydial.phrasebook.meaning.telling_differences import Difference, Statement, difference
from saydial.phrasebook.recognition.candidates import Candidate, PhraseDecision
from saydial_recognizer import Lexicon

MOST_OFFERS = 3
# With less confidence than this in all the offers together, nothing is near.
_LEAST_IN_ALL = 0.12
_LEAST_SHARE_OF_BEST = 0.003
# A contrary phrase gives way to one in no doubt, with this share of its confidence.
_SHARE_TO_OVERTAKE = 0.15
# With this confidence from the grammar, its phrase may be offered first whatever was dictated.
_TRUSTED = 0.5
# A grammar's phrase to which the dictated words give less than this keeps only a share of its own.
_LEAST_SUPPORT = 0.05
_SHARE_IF_UNSUPPORTED = 0.5


def offers(
    heard: PhraseDecision,
    nearest: Sequence[Near],
    lexicon: Lexicon,
    meaning: Callable[[Candidate], Hashable],
) -> PhraseDecision:
    """Shares out among `nearest` the confidence that the grammar's own candidates have left."""
    total = 1 + sum(math.exp(near.nearness) for near in nearest)
    found = [_candidate(near, lexicon.language, total) for near in nearest]
    supported = {meaning(each) for each in found if each.confidence >= _LEAST_SUPPORT}
    by_sound = [
        each if meaning(each) in supported else _scaled(each, _SHARE_IF_UNSUPPORTED)
        for each in heard.candidates
    ]
    left = max(1 - sum(each.confidence for each in by_sound), 0)
    trusted = {meaning(each): each for each in by_sound if each.confidence >= _TRUSTED}
    doubts = {meaning(each): each.doubt for each in by_sound if _is_telling(each.doubt, lexicon)}
    doubts |= {meaning(each): each.doubt for each in found if each.doubt}

    def settled(candidate: Candidate) -> Candidate:
        doubt = doubts.get(meaning(candidate))
        if not (sure := trusted.get(meaning(candidate))):
            return replace(candidate, doubt=doubt, heard_as=None)
        doubt = replace(doubt, is_contrary=False) if doubt else sure.doubt
        return replace(sure, confidence=candidate.confidence, doubt=doubt)

    ranked = by_meaning([*by_sound, *(_scaled(each, left) for each in found)], meaning)
    return _decided(list(map(settled, ranked)))


def _candidate(near: Near, language: str, total_odds: float) -> Candidate:
    text, chance = near.sentence.text(language), math.exp(near.nearness) / total_odds
    return Candidate(near.sentence, text, chance, None, near.difference, near.wording)


def _scaled(candidate: Candidate, share: float) -> Candidate:
    return replace(candidate, confidence=share * candidate.confidence)


def _is_telling(doubt: Difference | None, lexicon: Lexicon) -> bool:
    """In free speech, "could" for "can" is not worth a question. "Ten" for "two" is."""
    if not doubt:
        return False
    language = LANGUAGES[lexicon.language]
    heard, offered = (
        Statement.of(lexicon.words(t), language) for t in (doubt.heard, doubt.offered)
    )
    return difference(heard, [offered]) is not None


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

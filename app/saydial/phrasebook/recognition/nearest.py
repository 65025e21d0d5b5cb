"""The phrases nearest to a dictated sentence, to offer when what was said is in no set."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from saydial.phrasebook.meaning.wordings import Wordings
from saydial.phrasebook.recognition.grammar import Scope
from saydial.phrasebook.sets.catalog import Sentence

_LEAST_LIKENESS = 0.2
_STEM_LETTERS = 5
# In a small set even these are rare, and would count as much as "fever".
_EMPTY_WORDS = frozenset(
    ("a", "an", "the", "to", "of", "is", "are", "it", "please", "的", "了", "请")
)


def nearest_phrases(
    words: Sequence[str], sets: Sequence[Wordings], scope: Scope, count: int
) -> list[Sentence]:
    """By the cosine of their terms, of which the rare ones count most. Slots are left open."""
    wordings = [
        (Sentence(each.source, spoken.phrase), _terms(spoken.fixed_words))
        for each in sets
        for spoken in (*each.fixed, *each.slotted)
        if scope.has_phrase(each.source.id, spoken.phrase)
    ]
    uses = Counter(term for _, terms in wordings for term in terms)

    def weight(terms: set[str]) -> float:
        return sum(math.log(1 + len(wordings) / uses[term]) ** 2 for term in terms)

    said = _terms(words) & uses.keys()  # A word of no phrase may well be a dictation error.
    scored = [
        (weight(said & terms) / math.sqrt(weight(said) * weight(terms)), sentence)
        for sentence, terms in wordings
        if said & terms
    ]
    best: dict[tuple[str, ...], Sentence] = {}
    for likeness, sentence in sorted(scored, key=lambda pair: -pair[0]):
        if likeness >= _LEAST_LIKENESS:
            best.setdefault(tuple(sentence.phrase.text.values()), sentence)  # once for all sets
    return list(best.values())[:count]


def _terms(words: Sequence[str]) -> set[str]:
    """English words cut to a stem ("allergy", "allergic"); Mandarin characters and their pairs."""
    words = [word for word in words if word not in _EMPTY_WORDS]
    terms = {word.removesuffix("s")[:_STEM_LETTERS] for word in words if word.isascii()}
    characters = "".join(word for word in words if not word.isascii())
    return terms | set(characters) | set(map("".join, pairwise(characters)))

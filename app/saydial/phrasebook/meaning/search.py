"""The search box's second half: phrases that mean what was typed, in other words."""

from collections.abc import Sequence
from functools import lru_cache

from saydial.languages import LANGUAGES
from saydial.phrasebook.meaning.likeness import Query
from saydial.phrasebook.meaning.nearest import PhraseFinder
from saydial.phrasebook.meaning.wordings import Wordings
from saydial.phrasebook.sets.catalog import OpenSet, PhraseKey
from saydial_recognizer import Lexicon

# In nats. A list may be more generous than a question: a word or two is never very near a sentence.
_LEAST_NEARNESS = -1.5
_MOST_BEHIND_BEST = 6.0
_LONGEST_QUERY = 200


def search_by_meaning(query: str, sets: Sequence[OpenSet], language: str) -> list[PhraseKey]:
    """Nearest first, but those that say something else last. The first call builds an index."""
    words = Lexicon(language).words(query[:_LONGEST_QUERY])
    nearest = _finder(tuple(sets), language).nearest(Query(words))
    least = max([_LEAST_NEARNESS, *(near.nearness - _MOST_BEHIND_BEST for near in nearest)])
    found = [near for near in nearest if near.nearness >= least]
    return [near.sentence.key for near in sorted(found, key=lambda near: near.is_contrary)]


@lru_cache(maxsize=2)
def _finder(sets: tuple[OpenSet, ...], language: str) -> PhraseFinder:
    lexicon = Lexicon(language)
    return PhraseFinder([Wordings(source, lexicon) for source in sets], LANGUAGES[language])

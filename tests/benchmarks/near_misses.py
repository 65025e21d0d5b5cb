"""Makes near misses of real recordings, by listing something other than what was said."""

from collections import defaultdict
from itertools import pairwise

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from saydial_recognizer.language_model.model import load_language_model
from tests.benchmarks.speech_sets import tokens


def one_character_changed(cases):
    """Each case is listed with a character replaced, dropped or added, in turn."""
    rng, changed = np.random.default_rng(0), []
    common = [token for case in cases for token in tokens(case["text"])]
    for number, case in enumerate(cases):
        said = tokens(case["text"])
        at, other = rng.integers(len(said)), rng.choice([c for c in common if c not in said])
        said[at] = (other, "", other + said[at])[number % 3]
        changed.append(case | {"in_set": False, "listed": "".join(said)})
    return changed


def one_word_made_likelier(cases, language):
    """The hard kind: the listed word is two sounds from the one said, and suits the sentence well.

    A set's phrases are natural, so a rival must not count on being the more natural of the two.
    """
    model, ways = load_language_model(language), defaultdict(list)
    starts, units, words, _ = model.spellings
    sounds = [units[start:end].tobytes() for start, end in pairwise(starts)]
    for word, way in zip(words.tolist(), sounds, strict=True):
        ways[word].append(way)

    def similar(word):
        own = ways[model.index(word)]
        near = process.extract(
            own[0], sounds, scorer=Levenshtein.distance, score_cutoff=2, limit=None
        )
        for other in {int(words[number]) for *_, number in near}:
            if min(Levenshtein.distance(a, b) for a in own for b in ways[other]) == 2:
                yield model.word(other)

    rng, changed = np.random.default_rng(0), []
    for case in cases:
        said = tokens(case["text"])
        places = [at for at, word in enumerate(said) if len(word) > 3 and ways[model.index(word)]]
        at = rng.choice(places) if places else None
        others = (
            [[*said[:at], word, *said[at + 1 :]] for word in similar(said[at])] if places else []
        )
        if others:
            listed = " ".join(min(sorted(others), key=model.cost))
            changed.append(case | {"in_set": False, "listed": listed})
    return changed

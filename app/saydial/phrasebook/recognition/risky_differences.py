"""Differences between two sentences that are easy to mishear and dangerous to get wrong."""

import re

from saydial.phrasebook.meaning.wordings import Words

_AFFIRMED = {"can't": "can", "cannot": "can", "won't": "will"} | {
    f"{word}n't": word for word in ("is", "are", "was", "were", "should", "must", "could", "would")
}
_AUXILIARIES = {*_AFFIRMED.values(), "am", "may"}
_IS = ("it's", "that's", "there's", "he's", "she's")
_OPENERS = ("please", "i", "we", "you", "they")
_LONGEST_SUBJECT = 5


def opposites(words: Words, language: str) -> list[Words]:
    """How someone might say the opposite of a statement or an order.

    They need not be good grammar. Each only has to fit a spoken opposite better than `words` do.
    """
    return _mandarin_opposites(words) if language == "zh" else _english_opposites(words)


def _english_opposites(words: Words) -> list[Words]:
    for at, word in enumerate(words):
        before, after = words[:at], words[at + 1 :]
        if word in ("not", "never", "no", "don't", "doesn't", "didn't"):
            return [before[:-1] + after if before[-1:] == ("do",) else before + after]
        if word in _AFFIRMED:
            return [(*before, _AFFIRMED[word], *after)]
    for at, word in enumerate(words[:_LONGEST_SUBJECT]):
        before, after = words[:at], words[at + 1 :]
        if word in _AUXILIARIES or word.endswith(("'m", "'re", "'ll")) or word in _IS:
            short = (negated for negated, plain in _AFFIRMED.items() if plain == word)
            return [(*before, word, "not", *after), *((*before, each, *after) for each in short)]
    at = int(words[0] in _OPENERS)
    return [(*words[:at], *negation, *words[at:]) for negation in (("don't",), ("do", "not"))]


def _mandarin_opposites(words: Words) -> list[Words]:
    """Each character is a word here, since a negation may fall inside one."""
    text = "".join(words)
    if negation := re.search("不要|不用|[不别没勿]", text):
        return [tuple(text[: negation.start()] + text[negation.end() :])]
    if verb := re.search("可以|需要|应该|[能会是有]", text):
        at, negations = verb.start(), "没" if verb[0] == "有" else "不"
        return [(*text[:at], negations, *text[at:])]
    opener = re.match("请?(?:[我你您他她]们?)?", text)
    at = opener.end() if opener else 0
    return [(*text[:at], *negation, *text[at:]) for negation in ("不", "不要", "别")]

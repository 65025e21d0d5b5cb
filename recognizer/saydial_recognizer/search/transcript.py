"""Turns the labels of a path into timed words, and words into text."""

import re
from collections.abc import Iterable

from saydial_recognizer.result import Word

_HAN = "\u3001-\u3007\u3400-\u9fff\uff01-\uff1f\U00020000-\U0003ffff"
_SPACE_INSIDE_HAN = f"(?<=[{_HAN}]) (?=[{_HAN}])"  # slow to compile, and English needs none


def join_words(words: Iterable[str]) -> str:
    """Chinese characters take no space between them."""
    text = " ".join(words)
    return text if text.isascii() else re.sub(_SPACE_INSIDE_HAN, "", text)


def timed_words(text: str, start_ms: int, end_ms: int) -> list[Word]:
    """Words that were given one pronunciation for them all share its time evenly."""
    if " " not in text:
        return [Word(text, start_ms, end_ms)] if text else []
    words = text.split()
    times = [start_ms + (end_ms - start_ms) * n // len(words) for n in range(len(words) + 1)]
    return list(map(Word, words, times, times[1:]))

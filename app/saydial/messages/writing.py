"""Writes dictated words as text: spoken punctuation, spaces and capitals."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from saydial.contacts.model import is_east_asian

MARKS = {
    **{"comma": ",", "period": ".", "full stop": ".", "colon": ":", "semicolon": ";"},
    **{"question mark": "?", "exclamation mark": "!", "exclamation point": "!"},
    **{"new line": "\n", "new paragraph": "\n\n"},
    **{"逗号": "，", "句号": "。", "问号": "？", "感叹号": "！", "叹号": "！", "冒号": "："},
    **{"分号": "；", "顿号": "、", "换行": "\n"},
}
_MOST_WORDS_IN_MARK = 3
_CHINESE_MARKS = "，。？！：；、"
_SENTENCE_START = re.compile(r"(?:^|[.?!\n])\s*\Z")


class DictatedWord(NamedTuple):
    text: str
    alternatives: tuple[str, ...] = ()


def punctuated(words: Sequence[DictatedWord]) -> Iterator[DictatedWord]:
    """With marks for their names. The name stays an alternative: "a long period" was meant so."""
    at = 0
    while at < len(words):
        for length in range(_MOST_WORDS_IN_MARK, 0, -1):
            texts = [word.text for word in words[at : at + length]]
            name = ("" if is_east_asian(texts[0]) else " ").join(texts)
            if name in MARKS:
                others = words[at].alternatives if len(texts) == 1 else ()
                yield DictatedWord(MARKS[name], (name, *others))
                at += len(texts)
                break
        else:
            text, others = words[at]
            yield DictatedWord(text, tuple(MARKS.get(other, other) for other in others))
            at += 1


def space_between(before: str, after: str) -> str:
    if not (before and after) or before[-1].isspace() or after[0].isspace():
        return ""
    is_chinese = any(is_east_asian(end) or end in _CHINESE_MARKS for end in (before[-1], after[0]))
    return "" if is_chinese or after[0] in ",.?!:;" else " "


def capitalised(word: str, before: str) -> str:
    if word == "i" or word.startswith("i'") or _SENTENCE_START.search(before[-80:]):
        return word[:1].upper() + word[1:]
    return word


def written(words: Sequence[DictatedWord]) -> str:
    text = ""
    for word in punctuated(words):
        text += space_between(text, word.text) + capitalised(word.text, text)
    return text

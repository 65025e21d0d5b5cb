"""How Mandarin tones change in the company of others."""

from collections.abc import Sequence

_NUMERALS = "零一二三四五六七八九十"
# After these 一 is an ordinal or the end of a word, and before those the name of a date or a floor.
_KEEP_YI_AFTER = _NUMERALS + "第初期周拜统唯之万单专"
_KEEP_YI_BEFORE = _NUMERALS + "月号楼"


def with_sandhi(words: Sequence[str], syllables: Sequence[str]) -> tuple[str, ...]:
    """The tones as spoken. `syllables` has one for each character of `words`."""
    spoken = list(with_yi_and_bu("".join(words), syllables))
    # Third tones change inside words first, so that 小 老虎 is 3 2 3 and 展览 馆 is 2 2 3.
    inside: list[int] = []
    between, start = [], 0
    for word in words:
        inside += range(start, start + len(word) - 1)
        start += len(word)
        between.append(start - 1)
    for at in inside + between[:-1]:
        if spoken[at][-1] == spoken[at + 1][-1] == "3":
            spoken[at] = spoken[at][:-1] + "2"
    return tuple(spoken)


def with_yi_and_bu(text: str, syllables: Sequence[str]) -> tuple[str, ...]:
    """The changes to 一 and 不, which unlike those of third tones are usually written."""
    spoken = list(syllables)
    for at, character in enumerate(text[:-1]):
        before, after = text[at - 1] if at else " ", text[at + 1]
        before_falling = syllables[at + 1].endswith("4") or after == "个"
        if character == "不" and syllables[at] == "bu4":
            spoken[at] = "bu5" if before == after else "bu2" if before_falling else "bu4"
        elif character == "一" and before not in _KEEP_YI_AFTER and after not in _KEEP_YI_BEFORE:
            spoken[at] = "yi5" if before == after else "yi2" if before_falling else "yi4"
    return tuple(spoken)

"""The words of numbers-zh.jsgf."""

import re

from saydial.languages.numbers import Part, readings

# 一 is easily taken for 七, so a phone number has 幺.
DIGITS = tuple("零幺二三四五六七八九")
_OTHERS = {"一": "1", "两": "2", "加": "+", "星": "*", "井": "#"}
_PARTS = {
    **{word: Part(str(value)) for value, word in enumerate(DIGITS)},
    **{f"{word}十": Part(f"{value}0", room=1) for value, word in enumerate(DIGITS[2:], 2)},
    **{word: Part(key) for word, key in _OTHERS.items()},
    "十": Part("10", room=1),
}
_MULTIPLIERS = {"百": 2, "千": 3, "万": 4}
_REPEATS = {"两个": 2, "三个": 3, "四个": 4}
_WORD = r"[二三四五六七八九]十|.个|."


def key_readings(text: str) -> list[str]:
    return readings(re.findall(_WORD, text.replace(" ", "")), _PARTS, _MULTIPLIERS, _REPEATS)

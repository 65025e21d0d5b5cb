"""The words of numbers-en.jsgf."""

from saydial.languages.numbers import Part, readings

DIGITS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
_TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_OTHERS = {"oh": "0", "plus": "+", "star": "*", "asterisk": "*", "pound": "#", "hash": "#"}
_PARTS = {
    **{word: Part(str(value)) for value, word in enumerate([*DIGITS, *_TEENS.split()])},
    **{word: Part(f"{value}0", room=1) for value, word in enumerate(_TENS.split(), 2)},
    **{word: Part(key) for word, key in _OTHERS.items()},
}
_MULTIPLIERS = {"hundred": 2, "thousand": 3}
_REPEATS = {"double": 2, "triple": 3}


def key_readings(text: str) -> list[str]:
    return readings(text.split(), _PARTS, _MULTIPLIERS, _REPEATS)

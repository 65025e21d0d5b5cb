"""How surprising a word's spelling is in each of some forty languages, in bits."""

import json
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from saydial_recognizer.resources import RESOURCES

TABLE = RESOURCES / "reading" / "letters.json"
EDGE = " "  # stands before and after each word

_UNSEEN_LETTER = 19
_UNSEEN_PAIR = 6  # on top of the letter's own cost
_CHANGE_OF_SCRIPT = 6
_LATIN_ABROAD = 6  # a plain letter, which every code page has
_SIGN, _ODD_SIGN, _UNDECODABLE = 9, 20, 30
_SIGNS = frozenset("\xa0‘’“”„«»–—…•·°ºª®©™€£§№،؛؟׳״　、。，：；！？（）【】「」《》・～〜")
_SIGN_INSIDE_A_WORD = re.compile(r"[A-Za-z][‘“”„«»…•°®©™€£§][a-z]")
_HALF_WIDTH = re.compile("[\uff66-\uff9f]")


@dataclass(frozen=True)
class Language:
    regions: frozenset[str]
    letters: dict[str, int]
    pairs: dict[str, int]  # empty for a script with thousands of characters

    def cost(self, letters: str) -> int:
        """`letters` are in lower case, and begin and end with an EDGE."""
        return sum(self._step(before, letter) for before, letter in pairwise(letters))

    def _step(self, before: str, letter: str) -> int:
        if (known := self.pairs.get(before + letter)) is not None:
            return known
        cost = self.letters.get(letter, _UNSEEN_LETTER)
        if letter.isascii():
            cost = min(cost, _LATIN_ABROAD)
        if EDGE not in (before, letter) and _is_latin(before) != _is_latin(letter):
            cost += _CHANGE_OF_SCRIPT
        is_foreign_word = before.isascii() and letter.isascii()
        return cost + (_UNSEEN_PAIR if self.pairs and not is_foreign_word else 0)


@cache
def families() -> dict[str, list[Language]]:
    """The languages, grouped by the code pages that they share."""
    table = json.loads(TABLE.read_bytes())
    languages = {
        code: Language(
            frozenset(each["regions"].split()), _costs(each["letters"], 1), _costs(each["pairs"], 2)
        )
        for code, each in table["languages"].items()
    }
    return {name: [languages[code] for code in codes] for name, codes in table["families"].items()}


def letters_of(word: str) -> tuple[str, int]:
    """The word as `Language.cost` takes it, and the cost of its signs and capitals."""
    cost = 2 * len(_HALF_WIDTH.findall(word))
    cost += (_ODD_SIGN - _SIGN) * len(_SIGN_INSIDE_A_WORD.findall(word))
    word = unicodedata.normalize("NFKC" if cost else "NFC", word)
    letters = []
    for character in word:
        if character not in _SIGNS and unicodedata.category(character)[0] in "LM":
            letters.append(character)
            continue
        letters.append(EDGE)
        if character == "\ufffd":
            cost += _UNDECODABLE
        else:
            cost += _SIGN if character in _SIGNS or character.isascii() else _ODD_SIGN
    parts = "".join(letters).split()
    folded = EDGE.join(parts).replace("İ", "i").casefold()
    return EDGE + folded + EDGE, cost + sum(map(_cost_of_capitals, parts))


def _cost_of_capitals(word: str) -> int:
    if word.istitle() or word.lower() == word.upper():
        return 0
    if word.islower():
        return 3
    if word.replace("ß", "").isupper():
        return 4
    return 8 + 2 * sum(map(str.isupper, word[1:]))


def _is_latin(letter: str) -> bool:
    return letter < "\u0370" or "\u1e00" <= letter <= "\u1eff"


def _costs(groups: dict[str, str], width: int) -> dict[str, int]:
    return {
        text[at : at + width]: int(bits)
        for bits, text in groups.items()
        for at in range(0, len(text), width)
    }

"""Pinyin syllables. Inside the lexicon they are written as in `lv4`: v for ü, 5 for no tone."""

import re
import unicodedata
from collections.abc import Sequence

from saydial_recognizer.languages.zh.units import MANDARIN_TONES

# The syllables of standard Mandarin: each Initial's spelling, then the endings that it takes.
_ENDINGS = {
    "": "a ai an ang ao e ei en eng er o ou",
    "b": "a ai an ang ao ei en eng i ian iao ie in ing o u",
    "p": "a ai an ang ao ei en eng i ian iao ie in ing o ou u",
    "m": "a ai an ang ao e ei en eng i ian iao ie in ing iu o ou u",
    "f": "a an ang ei en eng o ou u",
    "d": "a ai an ang ao e ei en eng i ia ian iao ie ing iu ong ou u uan ui un uo",
    "t": "a ai an ang ao e eng i ian iao ie ing ong ou u uan ui un uo",
    "n": "a ai an ang ao e ei en eng i ian iang iao ie in ing iu ong ou u uan uo v ve",
    "l": "a ai an ang ao e ei eng i ia ian iang iao ie in ing iu o ong ou u uan un uo v ve",
    "g k h": "a ai an ang ao e ei en eng ong ou u ua uai uan uang ui un uo",
    "j q x": "i ia ian iang iao ie in ing iong iu u uan ue un",
    "zh": "a ai an ang ao e ei en eng i ong ou u ua uai uan uang ui un uo",
    "ch": "a ai an ang ao e en eng i ong ou u ua uai uan uang ui un uo",
    "sh": "a ai an ang ao e ei en eng i ou u ua uai uan uang ui un uo",
    "r": "an ang ao e en eng i ong ou u uan ui un uo",
    "z": "a ai an ang ao e ei en eng i ong ou u uan ui un uo",
    "c s": "a ai an ang ao e en eng i ong ou u uan ui un uo",
    "y": "a an ang ao e i in ing o ong ou u uan ue un",
    "w": "a ai an ang ei en eng o u",
}
_SHORTENED = {"iu": "iou", "ui": "uei", "un": "uen"}
_TONE_MARKS = "\u0304\u0301\u030c\u0300"
_LONGEST_SYLLABLE = len("zhuang")


def _initial_and_final(start: str, ending: str) -> tuple[str, str]:
    if start in ("j", "q", "x", "y") and ending[0] == "u":
        final = "v" + ending[1:]
    elif start == "y":
        final = ending if ending[0] == "i" else "iou" if ending == "o" else "i" + ending
    elif start == "w":
        final = ending if ending == "u" else "u" + ending
    elif ending == "i" and start in ("z", "c", "s", "zh", "ch", "sh", "r"):
        final = "ii" if start in ("z", "c", "s") else "iii"
    else:
        final = _SHORTENED.get(ending, ending)
    return ("_" + final[0] if start in ("", "y", "w") else start), final


SYLLABLES = {
    start + ending: _initial_and_final(start, ending)
    for starts, endings in _ENDINGS.items()
    for start in starts.split(" ")
    for ending in endings.split()
}
"""The Initial and the toneless Final of each syllable."""


def syllable_units(syllables: Sequence[str]) -> tuple[str, ...]:
    """("lv4", "ye4") -> ("l", "v4", "_i", "ie4")"""
    units: list[str] = []
    for syllable in syllables:
        initial, final = SYLLABLES[syllable[:-1]]
        units += initial, final + syllable[-1]
    return tuple(units)


def with_tone_mark(syllable: str) -> str:
    """lv4 -> lǜ"""
    letters, tone = syllable[:-1].replace("v", "ü"), int(syllable[-1])
    vowel = re.search("[ae]|o(?=u)|[iouü](?![aeiouü])", letters)
    if vowel is None or tone == 5:
        return letters
    marked = letters[: vowel.end()] + _TONE_MARKS[tone - 1] + letters[vowel.end() :]
    return unicodedata.normalize("NFC", marked)


def split_pinyin(text: str) -> list[str] | None:
    """The syllables of pinyin as people write it, or None if it is not pinyin.

    "Lǚ Xi'an", "lv3 xi1an1" and "lu:xi an" all work. A syllable has a tone only if one was written.
    """
    text = unicodedata.normalize("NFD", unicodedata.normalize("NFKC", text).lower())
    text = re.sub("u[\u0308:]|(?<=[ln])yu|(?<=[ln])u(?=e)", "v", text).replace("\u0306", "\u030c")
    text = re.sub("(?<=[jqxy])v", "u", text).replace("0", "5")
    syllables: list[str] = []
    for run in re.findall(r"[^\s'’·,\-1-5]+[1-5]?|[1-5]", text):
        letters, tones = "", {}
        for character in run:
            if character in _TONE_MARKS:
                tones[len(letters) - 1] = MANDARIN_TONES[_TONE_MARKS.index(character)]
            elif character in MANDARIN_TONES:
                tones[len(letters) - 1] = character
            else:
                letters += character
        found = _split_run(letters, tones)
        if not found:
            return None
        syllables += found
    return syllables or None


def _split_run(letters: str, tones: dict[int, str]) -> list[str] | None:
    """Fewest syllables first; pinyin puts an apostrophe before an inner one that has no Initial."""
    best: dict[int, tuple[int, list[str]]] = {0: (0, [])}
    for end in range(1, len(letters) + 1):
        options = []
        for start in range(max(0, end - _LONGEST_SYLLABLE), end):
            if start not in best or letters[start:end] not in SYLLABLES:
                continue
            tone = "".join(tones.get(at, "") for at in range(start, end))
            if len(tone) <= 1:
                cost, before = best[start]
                cost += 3 if start and letters[start] in "aeo" else 2
                options.append((cost, [*before, letters[start:end] + tone]))
        if options:
            best[end] = min(options)
    return best[len(letters)][1] if len(letters) in best else None

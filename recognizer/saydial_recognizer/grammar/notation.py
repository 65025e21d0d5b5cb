"""Ranges, scores and signs, which people bring from other formats and do not mean to be spoken."""

import re

_RANGE = re.compile(r"([0-9]{1,9})(?:\.{2,3}|…)([0-9]{1,9})")
_DASHED = re.compile(r"(0|[1-9][0-9]{0,2})[-–~～]([1-9][0-9]{0,2}|10+)")
_NUMBER = r"[-+]?[0-9]*\.?[0-9]+(?:e[-+]?[0-9]+)?"
_ADVICE = {
    r"[0-9](?:\.\.|…)|(?:\.\.|…)-?[0-9]|^(?:a-z|A-Z|\w\.\.\w|\.\.)$": (
        "looks like a range: write whole numbers from zero up as 0..100, and list anything else"
    ),
    rf"(?<![0-9])[:@#^~]{_NUMBER}$|[:@#^~][0-9]*\.[0-9]+$": (
        "looks like a score: write a weight before its alternative, as in /2.0/ yes | /1.0/ no"
    ),
    r"^[-−]\.?[0-9]": "has a sign that would not be spoken: write it as a word",
    r"^:\w|[^\W0-9]:[^\W0-9]": "looks like a substitution: write a value as a tag, as in on {true}",
    r"[$%@][^\W0-9]|[#^~\\]": "is not JSGF: write a rule as <name>, a comment after //",
}
# As keyword lists have them: "open :2.0 #0.3", "open /1e-20/", or a number after a tab.
_IN_A_PHRASE = re.compile(
    rf"""(?xi) (?<![0-9]) [0-9]+ \.\. [0-9]+
    | (?<![0-9.…]) [0-9]+ (?:\.\.\.|…|\ \.\.\ ) [0-9]+ (?![0-9.…])
    | [\[{{<] [0-9]+ - [0-9]+ [\]}}>]
    | (?<=\s) [:@^]{_NUMBER} (?!\S)
    | (?<=[a-z]) :[0-9] $
    | (?<![0-9]) [:\#@^,;|=] -?[0-9]*\.[0-9]+ (?!\S)
    | (?<![0-9/]) /{_NUMBER}/ $ | ^ /{_NUMBER}/
    | (?<=\t) {_NUMBER} $ | ^ [0-9]*\.[0-9]+ (?=\t)"""
)


def number_range(word: str) -> range | None:
    """The numbers of 0..100, with both ends, in whichever order they are written."""
    if not (match := _RANGE.fullmatch(word)):
        return None
    least, most = sorted(map(int, match.groups()))
    return range(least, most + 1)


def foreign_notation(word: str) -> str | None:
    """What is wrong with a word of a grammar, and what to write instead."""
    if (dashed := _DASHED.fullmatch(word)) and int(dashed[1]) < int(dashed[2]):
        return f"looks like a range: write {dashed[1]}..{dashed[2]}"
    return next((advice for sign, advice in _ADVICE.items() if re.search(sign, word[-200:])), None)


def notation_in_phrase(line: str) -> str | None:
    """The range or score in a line that should be a plain sentence."""
    match = _IN_A_PHRASE.search(line)
    return match[0] if match else None

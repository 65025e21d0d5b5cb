"""The several numbers that people write in one cell, each with the word that goes with it."""

import re
from collections.abc import Iterator
from itertools import pairwise

from saydial.contacts.numbers import WHOLE_DIGITS, is_real_number, parse_number
from saydial.contacts.vocabulary import meanings_of, terms_in
from saydial.errors import SaydialError

__all__ = ["number_within", "numbers_in", "whole_numbers"]

_ONE_NUMBER = re.compile(r"\+?\(?[0-9](?:[ ().-]{0,2}[0-9]){0,12}")
_FIGURES = re.compile(
    r"(\(?[+＋]?\(?\d(?:(?:[ \xa0().\-\u2010-\u2015/（）－]|(?<=[ /])\+){0,4}\d)*)"
    r"((?: ?(?:ext\.?|x|转|轉|分机) ?\d{1,6}(?!\d))?)",
    re.IGNORECASE,
)
# Dates with points, which could also be dialled, amounts, and the addresses of computers.
_OTHER_FIGURES = re.compile(
    r"\d\d?([.-])\d\d?\1(?:19|20)?\d\d|(?:19|20)\d\d\.\d\d?\.\d\d?|\d+[.,]\d\d?"
    r"|(?:1\d\d|10)(?:\.\d{1,3}){3}"
)
_FIGURES_IN_TEXT = re.compile(
    r"(?<![A-Za-z\d/=.-])\+?\(?\d(?:[ ()./-]{0,2}\d){6,14}(?![A-Za-z\d@:])"
)
_SEPARATORS = " \t\r\n\xa0\u3000,;/|&，；、·-–\u202a\u202c\u202d\u200e"
_PREFIX_FOR_ABROAD = re.compile(r"^\(?(?:\+|00)\d{1,3}")
_BEFORE_AN_AREA_CODE = re.compile(r"(/[\d -]{4,}\d) +(?=0\d{1,4}/)")
_INITIALS = {"m": "mobile", "c": "mobile", "h": "home", "w": "work", "o": "work", "f": "fax"}
_MOST_DIGITS = 17  # the fifteen of E.164 after 00
_LONGEST_CELL = 400


def numbers_in(cell: str, region: str) -> list[tuple[str, str]]:
    """Each number as written, and its remark. What is no such list comes back in one piece."""
    if _ONE_NUMBER.fullmatch(cell) or not 0 < len(cell) < _LONGEST_CELL or "#" in cell:
        return [(cell, "")] if cell else []
    spans = list(_FIGURES.finditer(cell))
    if not spans or cell[:4] == "tel:" or any(_count(span[1]) < WHOLE_DIGITS for span in spans):
        return [(cell, "")]
    edges = [0, *(edge for span in spans for edge in span.span()), len(cell)]
    remarks = _remarks([cell[start:end] for start, end in pairwise(edges)][::2])
    if remarks is None:
        return [(cell, "")]
    found = []
    for span, remark in zip(spans, remarks, strict=True):
        *earlier, last = _at_slashes(span[1], region)
        found += [(number, remark) for number in (*earlier, last + span[2])]
    return found


def whole_numbers(cell: str, region: str = "") -> list[str]:
    """The dialable characters of each number in a cell that is long enough to be a whole one."""
    if len(cell) < WHOLE_DIGITS or _OTHER_FIGURES.fullmatch(cell):
        return []
    try:
        numbers = [parse_number(text)[0] for text, _ in numbers_in(cell, region)]
    except SaydialError:
        return []
    return [number for number in numbers if len(number) >= WHOLE_DIGITS]


def number_within(text: str) -> str:
    """The first figures in a text that could be a whole phone number, or ""."""
    return next(filter(whole_numbers, _FIGURES_IN_TEXT.findall(text)), "")


def _remarks(gaps: list[str]) -> list[str] | None:
    """The word for each number, from the text around them, or None if that is not understood."""
    remarks = [""] * (len(gaps) - 1)
    words_lead = bool(gaps[0].strip(_SEPARATORS))
    for index, gap in enumerate(gaps):
        if bracketed := index and re.match(r"\s*[(（]([^()（）]*)[)）]", gap):
            remarks[index - 1], gap = bracketed[1], gap[bracketed.end() :]
        elif index and re.match("[A-Za-z]", gap):
            return None  # such as the letter O for a zero
        for piece in re.split(r"[\n,;/|，；、]", gap):
            word = piece.strip(_SEPARATORS + ":：.()（）")
            if not word or (word.lower() != "o" and "conjunction" in meanings_of(word)):
                continue
            is_marked = piece.rstrip().endswith((":", "：", ")"))
            if word.lower() == "o" and not is_marked and 0 < index < len(remarks):
                continue  # the Spanish for "or"
            if len(word) == 1 and word.isascii() and (is_marked or " " in gap):
                word = _INITIALS.get(word.lower(), "phone")
            if not (is_marked or (terms_in(word) and all(t.meanings for t in terms_in(word)))):
                return None
            leads = words_lead or is_marked or not gap.startswith(piece)
            remarks[index if leads and index < len(remarks) else index - 1] = word
    return remarks


def _at_slashes(figures: str, region: str) -> Iterator[str]:
    """After a whole number a slash brings another, or only its last digits; in 030/1234 not."""
    pending = previous = ""
    for part in _BEFORE_AN_AREA_CODE.sub(r"\1/", figures).split("/"):
        pending = f"{pending}/{part}" if pending else part.strip()
        if previous and _is_ending(pending, previous, region):
            previous = _digits(previous)[: -_count(pending)] + _digits(pending)
            yield previous
        elif _count(_PREFIX_FOR_ABROAD.sub("", pending)) >= WHOLE_DIGITS:
            *earlier, previous = _at_spaces(pending.strip(), region)
            yield from (*earlier, previous)
        else:
            continue
        pending = ""
    if pending:
        yield pending


def _is_ending(part: str, previous: str, region: str) -> bool:
    if "/" in part or not 0 < _count(part) < _count(previous) - 1:
        return False
    if _count(part) < WHOLE_DIGITS:  # unless it is an area code, as the second of 030/1 / 030/2
        return "/" not in previous or not part.startswith("0")
    return part[0] not in "0+(" and not is_real_number(_digits(part), region)


def _at_spaces(figures: str, region: str) -> list[str]:
    """Numbers with only a space between them, where that is the one way to read the digits."""
    if _count(figures) < 2 * WHOLE_DIGITS or is_real_number(_digits(figures), region):
        return [figures]
    cuts = [
        (figures[: space.start()].rstrip(" -"), figures[space.end() :].lstrip(" -"))
        for space in re.finditer(r"\s+|(?<=\d)(?=\(\d+\))", figures)
    ]
    cuts = [cut for cut in dict.fromkeys(cuts) if min(map(_count, cut)) >= WHOLE_DIGITS]
    for first, rest in cuts:
        if rest.lstrip("(").startswith("+") and "+" not in first[2:]:
            return [*_at_spaces(first, region), *_at_spaces(rest, region)]
    readings = [
        [first, *others]
        for first, rest in cuts
        if _count(first) <= _MOST_DIGITS and is_real_number(_digits(first), region, as_dialled=True)
        for others in [_at_spaces(rest, region) if _count(rest) < 40 else [rest]]
        if all(is_real_number(_digits(each), region, as_dialled=True) for each in others)
    ]
    if len(readings) == 1:
        return readings[0]
    alike = [cut for cut in cuts if len({re.sub(r"\d", "0", half) for half in cut}) == 1]
    is_too_long = _count(figures) > _MOST_DIGITS or figures.count(" ") == 1
    return list(alike[0]) if alike and is_too_long else [figures]


def _digits(figures: str) -> str:
    return re.sub(r"[^\d+]", "", figures.replace("(0)", ""))


def _count(figures: str) -> int:
    return sum(map(str.isdecimal, figures))

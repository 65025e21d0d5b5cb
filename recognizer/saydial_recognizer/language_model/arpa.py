"""Reads back-off n-grams in the ARPA format of SRILM, KenLM and most other toolkits."""

import re
from array import array
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.language_model.lines import read_lines
from saydial_recognizer.language_model.ngram.listing import Rows
from saydial_recognizer.language_model.ngram.tables import MAX_ORDER

MAX_NGRAMS = 30_000_000
_LONGEST_PREAMBLE = 1000
_MAX_LOG = 99.0
"""Toolkits write log 0 as -99 or as -inf."""


def is_arpa(path: Path) -> bool:
    numbered = zip(range(_LONGEST_PREAMBLE), read_lines(path), strict=False)
    return path.name.lower().endswith((".arpa", ".arpa.gz")) or any(
        line.strip().lower() == "\\data\\" for _, line in numbered
    )


def read_arpa(path: Path) -> tuple[list[str], list[Rows]]:
    """The words, and the n-grams of each length as indices into them."""
    return _Reader(path).read()


class _Reader:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._lines = self._content(read_lines(path))
        self._line, self._number = "", 0
        self._words: dict[str, int] = {}

    def read(self) -> tuple[list[str], list[Rows]]:
        if not any(line.lower() == "\\data\\" for line in self._lines):
            raise RecognizerError(f"{self._path} is not an ARPA file: it has no \\data\\ line")
        listed = [self._section(order, count) for order, count in enumerate(self._counts(), 1)]
        self._expect("\\end\\")
        return list(self._words), listed

    def _content(self, lines: Iterator[str]) -> Iterator[str]:
        for self._number, line in enumerate(lines, 1):
            if line := line.strip():
                yield line

    def _advance(self) -> str:
        self._line = next(self._lines, "")
        if not self._line:
            raise self._error("the file ends before \\end\\")
        return self._line

    def _expect(self, heading: str) -> None:
        if self._line.lower() != heading:
            raise self._error(f"expected {heading}, not {self._line[:40]!r}")

    def _error(self, cause: str) -> RecognizerError:
        return RecognizerError(f"{self._path}, line {self._number}: {cause}")

    def _counts(self) -> list[int]:
        counts: list[int] = []
        while match := re.fullmatch(r"(?i)ngram\s+(\d{1,9})\s*=\s*(\d{1,18})", self._advance()):
            if int(match[1]) != len(counts) + 1:
                raise self._error(f"expected the count of {len(counts) + 1}-grams")
            counts.append(int(match[2]))
            if len(counts) > MAX_ORDER:
                raise self._error(f"n-grams may have at most {MAX_ORDER} words")
            if sum(counts) > MAX_NGRAMS:
                raise self._error(f"more than {MAX_NGRAMS:,} n-grams; prune the model first")
        if not counts or not counts[0]:
            raise self._error("expected a count of words, such as 'ngram 1=20000'")
        return counts

    def _section(self, order: int, count: int) -> Rows:
        self._expect(f"\\{order}-grams:")
        grams, logs, found = array("i"), array("d"), 0
        while not self._advance().startswith("\\"):
            fields = self._line.split()
            found += 1
            if found > count:
                raise self._error(f"more {order}-grams than the {count} that were declared")
            if len(fields) - order not in (1, 2):
                raise self._error(f"expected a log probability, {order} word(s), and a back-off")
            backoff = fields[-1] if len(fields) == order + 2 else "0"
            logs.extend((self._log(fields[0], 0.001), self._log(backoff, _MAX_LOG)))
            grams.extend(self._index(word, is_new=order == 1) for word in fields[1 : order + 1])
        if found < count:
            raise self._error(f"{count} {order}-grams were declared, but there are {found}")
        probabilities, backoffs = 10 ** np.array(logs).reshape(count, 2).T
        return Rows(np.array(grams, np.int32).reshape(count, order), probabilities, backoffs)

    def _log(self, text: str, highest: float) -> float:
        try:
            if (value := float(text)) <= highest:
                return max(value, -_MAX_LOG)
        except ValueError:
            pass
        raise self._error(f"{text[:40]!r} is not a log probability")

    def _index(self, word: str, is_new: bool) -> int:
        if is_new == (word in self._words):
            fault = "is listed twice" if is_new else "is not among the 1-grams"
            raise self._error(f"{word[:40]!r} {fault}")
        return self._words.setdefault(word, len(self._words))

"""Grammar files as text, places in them, and the limits on what they may hold."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from saydial_recognizer.errors import GrammarError

MAX_BYTES = 8_000_000
# Of brackets and operators within a rule, and of rules within rules.
MAX_NESTING = 100
MAX_LINKS = 500_000
MAX_RANGE = 10_001
MAX_ENTRIES = 1_000_000

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_DECLARED_ENCODING = re.compile(rb"\s*#JSGF[ \t]+[^\s;]+[ \t]+([\w.:-]+)")


class Place(NamedTuple):
    file: str
    line: int

    def error(self, cause: str) -> GrammarError:
        return GrammarError(f"{self.file}, line {self.line}: {cause}")


def read_text(path: Path) -> str:
    """Decode by the byte-order mark, else by the JSGF header, else as UTF-8."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise GrammarError(f"{path}: {error.strerror}") from error
    check_size(str(path), len(data))
    encoding = _encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(str(path), data.count(b"\n", 0, error.start) + 1)
        raise place.error(f"this is not {encoding} text; save the file as UTF-8") from error
    except (LookupError, UnicodeError) as error:
        raise Place(str(path), 1).error(f"unknown character encoding {encoding}") from error


def check_size(file: str, size: int) -> None:
    if size > MAX_BYTES:
        raise GrammarError(f"{file}: a grammar may be at most {MAX_BYTES // 10**6} MB")


def check_links(file: str, count: int) -> None:
    if count > MAX_LINKS:
        raise GrammarError(f"{file}: a grammar may have at most {MAX_LINKS:,} links")


def plain_lines(text: str) -> str:
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-le" if data[0] else "utf-16-be"
    declared = _DECLARED_ENCODING.match(data)
    return declared[1].decode() if declared else "UTF-8"

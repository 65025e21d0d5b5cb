"""Tables as spreadsheets and people really write them, and CSV in which no cell is a formula."""

import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from saydial.errors import SaydialError
from saydial.files.text_files import MAX_BYTES, decode_text, read_bytes, read_text
from saydial.files.workbooks import is_workbook, read_workbook
from saydial.files.writing import atomic_write
from saydial.translation import Message, located

__all__ = [
    "Row",
    "column_letter",
    "decode_text",
    "find_header",
    "header_key",
    "parse_sheet",
    "parse_workbook",
    "read_sheet",
    "read_sheets",
    "read_text",
    "write_sheet",
]

_DELIMITERS = "\t;,|，"  # a tie goes to the one less likely to be part of a cell
_DECLARED_DELIMITER = re.compile(r'"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)
_ROWS_TO_SURVEY = 50
_MAX_LINES_IN_A_RECORD = 2000
_MAX_CELL = 10_000_000  # some programs put a whole photo in one

# What a spreadsheet would evaluate, or turn into a number that loses digits. Apostrophes before
# it count too, so that taking one off on reading always gives back the cell that was written.
_NEEDS_APOSTROPHE = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r]|(?:0\d+|\d{11,})$)")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


class Row(NamedTuple):
    number: int  # as a spreadsheet would show it, from 1
    cells: tuple[str, ...]

    def cell(self, column: int) -> str:
        """Empty where the row stops short."""
        return self.cells[column] if column < len(self.cells) else ""


def read_sheet(path: Path, max_bytes: int = MAX_BYTES) -> list[Row]:
    """The rows of a text file, or of a workbook's first sheet."""
    return next(iter(read_sheets(path, max_bytes).values()), [])


def read_sheets(path: Path, max_bytes: int = MAX_BYTES) -> dict[str, list[Row]]:
    """The rows that are not empty, with their cells trimmed, by sheet. A text file's is ""."""
    data = read_bytes(path, max_bytes)
    try:
        if is_workbook(data):
            return parse_workbook(data)
        return {"": list(parse_sheet(decode_text(data)))}
    except SaydialError as error:
        raise SaydialError(located(path, error)) from error


def parse_workbook(data: bytes) -> dict[str, list[Row]]:
    """The sheets that are neither empty nor hidden."""
    return {name: rows for name, cells in read_workbook(data) if (rows := list(_rows(cells)))}


def parse_sheet(text: str) -> Iterator[Row]:
    csv.field_size_limit(max(csv.field_size_limit(), _MAX_CELL))
    if declared := _DECLARED_DELIMITER.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _regularity(text[:200_000], candidate))
    return _rows(cells for cells, _ in _records(text, delimiter))


def column_letter(index: int) -> str:
    """A for 0, and AA for 26."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def find_header(rows: Sequence[Row], recognise: Callable[[str], object]) -> int | None:
    """The index of the early row with the most cells that `recognise` knows, if any has one."""
    known = [
        len({cell for cell in row.cells if cell and recognise(cell)})
        for row in rows[:_ROWS_TO_SURVEY]
    ]
    return known.index(max(known)) if any(known) else None


def header_key(cell: str) -> str:
    """A heading without its case, accents, spaces and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", cell).casefold()))


def write_sheet(path: Path, rows: Iterable[Iterable[str]]) -> None:
    """Write UTF-8 with a mark, without which Excel assumes the system's code page."""
    text = io.StringIO(newline="")
    # Quoting everything keeps a cell whole in a spreadsheet that also splits at semicolons.
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(map(_escape, row) for row in rows)
    with atomic_write(path) as stream:
        stream.write(text.getvalue().encode("utf-8-sig"))


def _rows(records: Iterable[list[str]]) -> Iterator[Row]:
    for number, cells in enumerate(records, 1):
        row = Row(number, tuple(_unescape(cell.strip()) if cell else "" for cell in cells))
        if any(row.cells):
            yield row


def _records(text: str, delimiter: str) -> Iterator[tuple[list[str], bool]]:
    """Each record, and whether its quotes are in order. An open one swallows no later rows."""
    lines = io.StringIO(text, newline="").readlines()
    reader = partial(csv.reader, delimiter=delimiter, skipinitialspace=True)
    position = 0  # of the record being read

    def lines_from(index: int) -> Iterator[str]:
        while index < min(len(lines), position + _MAX_LINES_IN_A_RECORD):
            yield lines[index]
            index += 1

    while position < len(lines):
        start = position
        sound = reader(lines_from(start), strict=True)
        try:
            for cells in sound:
                position = start + sound.line_num
                yield cells, True
        except csv.Error:
            try:
                yield next(reader([lines[position]])), False
            except csv.Error as error:
                raise SaydialError(
                    Message(
                        "files.not_a_table",
                        "line {number}: not a table: {cause}",
                        number=position + 1,
                        cause=error,
                    )
                ) from error
            position += 1


def _regularity(text: str, delimiter: str) -> tuple[int, int, int]:
    """How many of the first rows `delimiter` splits cleanly, how many at all, and how evenly."""
    records = (record for record in _records(text, delimiter) if any(record[0]))
    split = [record for record in islice(records, _ROWS_TO_SURVEY) if len(record[0]) > 1]
    widths = Counter(len(cells) for cells, _ in split)
    return sum(sound for _, sound in split), len(split), max(widths.values(), default=0)


def _escape(cell: str) -> str:
    return "'" + cell if _NEEDS_APOSTROPHE.match(cell) else cell


def _unescape(cell: str) -> str:
    if cell.startswith("'") and (_NEEDS_APOSTROPHE.match(cell) or cell[1:].isdecimal()):
        return cell[1:]
    if cell.startswith('="') and (formula := _TEXT_FORMULA.fullmatch(cell)):
        return formula[1]
    return cell

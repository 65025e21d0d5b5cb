"""How large a workbook would be in memory, measured before the library opens it.

The size of the unpacked files is not enough. A sheet is held as a full rectangle, so two far
corners can ask for gigabytes, and one long text can be repeated in a million cells.
"""

import io
import re
from xml.parsers import expat

from saydial.files import zips
from saydial.translation import Message

LIMITS = zips.Limits(files=10_000, megabytes=400)
MAX_CELLS = 12_000_000  # 100,000 rows of Outlook's columns
MAX_CHARACTERS = 200_000_000

_REFERENCE = re.compile(r"([A-Za-z]*)(\d*)")


def check_size(data: bytes) -> None:
    """Raises a Refusal for a workbook past the limits, and other errors for a damaged one."""
    with zips.opened(io.BytesIO(data)) as archive:
        members = zips.checked_members(archive, LIMITS)
        measure = _Measure()
        # The shared texts first, for the cells refer to them.
        for name in sorted(members, key=lambda name: "sharedstrings" not in name.lower()):
            with archive.open(members[name]) as stream:
                if name.lower().endswith(".xml"):
                    parser = expat.ParserCreate(namespace_separator=" ")
                    parser.StartElementHandler = measure.start
                    parser.EndElementHandler = measure.end
                    parser.CharacterDataHandler = measure.text
                    parser.EntityDeclHandler = _refuse_entity
                    parser.ParseFile(stream)
                elif name.lower().endswith("workbook.bin"):
                    raise NotImplementedError("the binary format cannot be measured")


def _refuse_entity(*_: object) -> None:
    raise ValueError("no spreadsheet declares entities")


class _Measure:
    """Follows the elements of either format: their names do not clash."""

    def __init__(self) -> None:
        self._shared_lengths: list[int] = []
        self._earlier_cells = self._characters = 0  # of the whole workbook
        self._height = self._width = 0  # of the sheet's filled part
        self._row = self._column = 0  # the last that the open cell covers
        self._rows = self._columns = 1  # how often it is repeated
        self._length = 0  # of its text
        self._shared_index: str | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(" ")[2]
        if name in ("sheetData", "table"):
            self._earlier_cells += self._height * self._width
            self._height = self._width = self._row = 0
        elif name in ("row", "table-row"):
            self._rows = _count(attributes, "number-rows-repeated")
            self._row, self._column = int(attributes.get("r", self._row + self._rows)), 0
        elif name == "c":
            self._move_to(attributes.get("r", ""))
            self._length, self._shared_index = 0, "" if attributes.get("t") == "s" else None
        elif name in ("table-cell", "covered-table-cell"):
            self._columns = _count(attributes, "number-columns-repeated")
            self._column += self._columns
            self._length = sum(
                len(value) + 1
                for key, value in attributes.items()
                if key.endswith(("value", "formula"))
            )
        elif name == "si":
            self._length = 0
        elif name in ("s", "v", "is", "p"):  # s is a run of spaces
            self._length += _count(attributes, " c")

    def text(self, text: str) -> None:
        self._length += len(text)
        if self._shared_index is not None:
            self._shared_index += text[:20]

    def end(self, tag: str) -> None:
        name = tag.rpartition(" ")[2]
        if name == "si":
            self._shared_lengths.append(self._length)
        elif name == "v" and self._shared_index:
            index = int(self._shared_index)
            self._length = sum(self._shared_lengths[index : index + 1]) + 1
            self._shared_index = None
        elif name in ("c", "table-cell", "covered-table-cell") and self._length:
            self._add_cell()

    def _move_to(self, reference: str) -> None:
        found = _REFERENCE.match(reference)
        letters, digits = found.groups() if found else ("", "")
        column = 0
        for letter in letters[:8].upper():
            column = 26 * column + ord(letter) - ord("A") + 1
        self._column, self._row = column or self._column + 1, int(digits or self._row)

    def _add_cell(self) -> None:
        self._height, self._width = max(self._height, self._row), max(self._width, self._column)
        self._characters += self._length * self._rows * self._columns
        cells = self._earlier_cells + self._height * self._width
        if cells > MAX_CELLS or self._characters > MAX_CHARACTERS:
            raise zips.Refusal(
                Message(
                    "files.workbook_too_large",
                    "its sheets span more than the limit of {cells:,} cells or {characters:,} "
                    "characters",
                    cells=MAX_CELLS,
                    characters=MAX_CHARACTERS,
                )
            )


def _count(attributes: dict[str, str], ending: str) -> int:
    return next((abs(int(value)) for key, value in attributes.items() if key.endswith(ending)), 1)

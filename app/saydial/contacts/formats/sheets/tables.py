"""A sheet as it was understood, and what in it was not used."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from saydial.contacts.formats.cards import Place, Problem
from saydial.contacts.formats.number_lists import number_within
from saydial.contacts.formats.sheets.columns import NUMBER, Layout
from saydial.contacts.formats.sheets.headings import Hint, read_heading
from saydial.contacts.formats.sheets.layouts import MAX_COLUMNS
from saydial.contacts.formats.sheets.reader import body_of, header_of
from saydial.contacts.formats.sheets.values import Values
from saydial.errors import SaydialError
from saydial.files.spreadsheet import Row, column_letter
from saydial.translation import Message

__all__ = ["Sample", "Table", "UnknownColumnsError", "describe", "unused_parts"]

_EXAMPLES = 3


class Sample(NamedTuple):
    """A column that is not empty."""

    position: int
    heading: str
    examples: tuple[str, ...]

    @property
    def letter(self) -> str:
        return column_letter(self.position)


@dataclass(frozen=True, slots=True)
class Table:
    sheet: str  # "" in a text file
    layout: Layout
    samples: tuple[Sample, ...]

    @property
    def unused(self) -> list[Sample]:
        return [each for each in self.samples if not self.layout.column(each.position)]


class UnknownColumnsError(SaydialError):
    """The user must say what the columns are."""

    def __init__(self, table: Table) -> None:
        shown = (each.heading or each.examples[0] for each in table.samples[:8])
        super().__init__(
            Message(
                "contacts.unknown_columns",
                "row {number}: cannot tell which column holds the {field} among {headings}; "
                "head them Name and Phone, or say what the columns are",
                number=max(table.layout.first_row - 1, 1),
                field=Message("contacts.field_name", "name")
                if NUMBER in table.layout.fields
                else Message("contacts.field_number", "phone number"),
                headings=", ".join(f"“{text}”" for text in shown),
            )
        )


def describe(sheet: str, rows: Sequence[Row], layout: Layout) -> Table:
    header, body = Row(0, header_of(rows, layout)), body_of(rows, layout)
    samples = []
    for at in range(min(max(len(row.cells) for row in rows), MAX_COLUMNS)):
        if examples := tuple(map(_short, islice(_cells(body, at), _EXAMPLES))):
            samples.append(Sample(at, _short(header.cell(at)), examples))
    return Table(sheet, layout, tuple(samples))


def unused_parts(table: Table, rows: Sequence[Row], part: str, region: str) -> Iterator[Problem]:
    """The rows above the first and the ignored columns, if they seem to hold names or numbers."""
    for row in rows:
        if row.number >= table.layout.first_row:
            break
        if number := number_within(" | ".join(row.cells)):
            cause = Message(
                "contacts.row_above",
                "“{number}” stands above the first row of contacts",
                number=number,
            )
            yield Problem(Place(row.number, part, is_row=True).text, "", cause)
    body = body_of(rows, table.layout) if table.unused else []
    for sample in table.unused:
        cells = list(_cells(body, sample.position))
        hint, values = read_heading(sample.heading).hint, Values(cells[:40], region)
        if number := number_within(" | ".join(cells)):
            cause = Message(
                "contacts.column_with_numbers",
                "not imported, though “{example}” in it may be a phone number",
                example=number,
            )
        elif (
            hint in (Hint.SURE, Hint.PERHAPS_NUMBER)
            and values.are_figures
            and max(map(len, cells)) > 3
        ):
            cause = Message(
                "contacts.column_with_figures",
                "not imported: “{example}” does not look like a phone number",
                example=sample.examples[0],
            )
        elif hint is not Hint.UNRELATED and values.are_names:
            cause = Message(
                "contacts.column_with_names",
                "not imported, though “{example}” in it may be a name",
                example=sample.examples[0],
            )
        else:
            continue
        place = Message("contacts.place_column", "column {letter}", letter=sample.letter)
        yield Problem(Place.within(part, place), sample.heading, cause, skipped=False)


def _cells(rows: Sequence[Row], at: int) -> Iterator[str]:
    return (row.cells[at] for row in rows if at < len(row.cells) and row.cells[at])


def _short(cell: str) -> str:
    text = " ".join(cell[:200].split())
    return text if len(text) <= 40 else text[:39] + "…"

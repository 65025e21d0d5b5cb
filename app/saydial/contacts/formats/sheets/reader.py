"""Contacts from the rows of a sheet."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from saydial.contacts.formats.cards import Card, Codes, Place, WrittenNumber
from saydial.contacts.formats.labels import standard_label
from saydial.contacts.formats.sheets.columns import (
    AREA_CODE,
    COUNTRY,
    COUNTRY_CODE,
    EXTENSION,
    FAMILY,
    FULL_NAME,
    GIVEN,
    GROUPS,
    LABEL,
    MIDDLE,
    NICKNAME,
    NUMBER,
    PARTICLE,
    RELATED,
    RELATION_KIND,
    Column,
    Layout,
)
from saydial.contacts.model import OTHER, STANDARD_LABELS, WORK, PhoneNumber, Relation
from saydial.contacts.vocabulary import meanings_of
from saydial.files.spreadsheet import Row
from saydial.translation import Message

SEPARATOR = ":::"  # between several values in one of Google's cells
PREFERRED_MARK = "* "

_ABOUT_A_NUMBER = (LABEL, EXTENSION, COUNTRY_CODE, AREA_CODE, COUNTRY)
_JOINED = (FULL_NAME, GIVEN, MIDDLE, FAMILY, PARTICLE)  # several columns make one, as two surnames


def header_of(rows: Sequence[Row], layout: Layout) -> tuple[str, ...]:
    return next((row.cells for row in rows if row.number == layout.first_row - 1), ())


def body_of(rows: Sequence[Row], layout: Layout) -> list[Row]:
    header = header_of(rows, layout)  # it comes again where two exports were joined
    return [row for row in rows if row.number >= layout.first_row and row.cells != header]


def read_cards(rows: Sequence[Row], layout: Layout, sheet: str) -> Iterator[Card]:
    plan = _Plan(layout)
    width = len(header_of(rows, layout))
    for row in body_of(rows, layout):
        card = plan.card(row, Place(row.number, sheet, is_row=True))
        if width and any(row.cells[max(width, len(layout.columns)) :]):
            card.doubt = Message(
                "contacts.too_many_cells",
                "it has more cells than the header; is a comma in it not quoted?",
            )
        elif not card.numbers and sum(map(bool, row.cells)) == 1:
            # As likely a subheading as a person.
            card.remark = Message("contacts.row_without_number", "it has no phone number")
        elif _is_total(card.texts):
            card.remark = Message("contacts.row_is_total", "it is a total, not a contact")
        yield card


class _Plan:
    """Which columns go together, worked out once for all the rows."""

    def __init__(self, layout: Layout) -> None:
        self._columns = {at: column for at, column in enumerate(layout.columns) if column}
        self._texts = [
            (at, column)
            for at, column in self._columns.items()
            if column.field not in (NUMBER, RELATION_KIND, *_ABOUT_A_NUMBER)
        ]
        self._numbers = [
            (at, self._columns[at], self._partners(at))
            for at in sorted(self._holding(NUMBER), key=lambda at: self._columns[at].guessed)
        ]
        self._kinds = {self._columns[at].pair: at for at in self._holding(RELATION_KIND)}
        self._shares_extension = len(self._holding(EXTENSION)) == 1

    def card(self, row: Row, place: Place) -> Card:
        card = Card(place)
        for at, column in self._texts:
            if cell := row.cell(at):
                self._add_text(card, column, cell, row)
        if particle := card.texts.pop(PARTICLE, ""):
            card.texts[FAMILY] = f"{particle} {card.texts.get(FAMILY, '')}"
        extension = ""
        for at, column, partners in self._numbers:
            cell = row.cell(at)
            if cell and not partners and SEPARATOR not in cell:  # the usual case, made quick
                card.numbers.append(WrittenNumber(cell, column.label, preferred=column.preferred))
            elif cell:
                label, own, *codes = (
                    row.cell(partners[each]) if each in partners else "" for each in _ABOUT_A_NUMBER
                )
                numbers = _numbers(column, cell, label, Codes(*codes) if any(codes) else None)
                if own.isascii() and own.isdecimal() and self._shares_extension:
                    extension = own
                elif own.isascii() and own.isdecimal():
                    numbers = (replace(number, extension=own) for number in numbers)
                card.numbers += numbers
        if extension:
            _add_extension(card.numbers, extension)
        return card

    def _add_text(self, card: Card, column: Column, cell: str, row: Row) -> None:
        if column.field == NICKNAME:
            card.nicknames += cell.split(SEPARATOR)
        elif column.field == GROUPS:
            card.groups += (each.strip().removeprefix("* ") for each in cell.split(SEPARATOR))
        elif column.field == RELATED:
            kind = row.cell(self._kinds[column.pair]) if column.pair in self._kinds else ""
            card.relations += (Relation(*pair) for pair in _labelled(cell, kind or column.label))
        else:
            text = cell.split(SEPARATOR)[0]
            earlier = card.texts.get(column.field, "")
            if earlier and column.field in _JOINED:
                text = _joined(earlier, text, column.field)
            card.texts[column.field] = text if column.field in _JOINED else earlier or text

    def _holding(self, field: str) -> list[int]:
        return [at for at, column in self._columns.items() if column.field == field]

    def _partners(self, number: int) -> dict[str, int]:
        found = {field: self._partner(number, field) for field in _ABOUT_A_NUMBER}
        return {field: at for field, at in found.items() if at is not None}

    def _partner(self, number: int, field: str) -> int | None:
        """The column that gives the numbers of another their label, extension or code."""
        found, pair = self._holding(field), self._columns[number].pair
        if len(found) == 1 and not (field == LABEL and self._columns[found[0]].pair != pair):
            return found[0]
        if len(same := [at for at in found if self._columns[at].pair == pair]) == 1 and pair:
            return same[0]
        # Otherwise each stands on the same side of its number as the first does.
        numbers = self._holding(NUMBER)
        side = -1 if found and found[0] < numbers[0] else 1
        side = {EXTENSION: 1, LABEL: side}.get(field, -1)
        at = number + side
        while at in self._columns and self._columns[at].field in _ABOUT_A_NUMBER:
            if at in found:
                return at
            at += side
        return same[0] if len(same) == 1 and field == LABEL else None


def _joined(earlier: str, text: str, field: str) -> str:
    """One column may repeat another, but two surnames may also be the same."""
    if field == FAMILY and text == earlier:
        return f"{earlier} {text}"
    first, second = (set(re.findall(r"\w+", each.casefold())) for each in (earlier, text))
    if field == FULL_NAME and first & second:
        return earlier if len(first) >= len(second) else text
    return earlier if second <= first else text if first <= second else f"{earlier} {text}"


def _is_total(texts: dict[str, str]) -> bool:
    name = " ".join(texts[part] for part in _JOINED if part in texts)
    # Nearly all names have a space, and need not be looked up.
    return " " not in name.lower().removeprefix("grand ") and "total" in meanings_of(name)


def _labelled(cell: str, label_cell: str) -> Iterator[tuple[str, str]]:
    """Each of a cell's values with its label. The last label also serves those that lack one."""
    values = cell.split(SEPARATOR)
    labels = [label.strip() for label in label_cell.split(SEPARATOR)][: len(values)]
    return zip_longest(labels, values, fillvalue=labels[-1])


def _numbers(
    column: Column, cell: str, label_cell: str, codes: Codes | None
) -> Iterator[WrittenNumber]:
    for label, value in _labelled(cell, label_cell):
        preferred = column.preferred or f"{label} ".startswith(PREFERRED_MARK)
        label = f"{label} ".removeprefix(PREFERRED_MARK).strip()
        own = column.label if column.label != OTHER else label
        yield WrittenNumber(value, own, preferred=preferred, codes=codes)


def _add_extension(numbers: list[WrittenNumber], extension: str) -> None:
    """An extension column belongs to the number at work, or else to a plain or a desk line."""
    labels = [standard_label(number.label) for number in numbers]
    fixed = [each for each in labels if each not in STANDARD_LABELS]
    for wanted in (WORK, OTHER, *(each for each in fixed if PhoneNumber("", each).is_own_line)):
        if wanted in labels:
            numbers[labels.index(wanted)].extension = extension
            return

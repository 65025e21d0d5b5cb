"""Contacts from the rows of a sheet."""

from collections.abc import Iterator
from itertools import islice, zip_longest

from saydial.contacts.formats.cards import MAX_CONTACTS, Card, check_count
from saydial.contacts.formats.columns import (
    EXTENSION,
    GROUPS,
    LABEL,
    NICKNAME,
    NUMBER,
    RELATED,
    RELATION_KIND,
    Column,
    Layout,
    detect_layout,
)
from saydial.contacts.formats.labels import standard_label
from saydial.contacts.model import OTHER, PhoneNumber, Relation
from saydial.errors import SaydialError
from saydial.files.spreadsheet import Row, header_key, parse_sheet
from saydial.translation import Message

SEPARATOR = ":::"  # between several values in one of Google's cells
PREFERRED_MARK = "* "

_TOTALS = ("total", "grandtotal", "合计", "总计")


def read_cards(text: str, layout: Layout | None) -> Iterator[Card]:
    # Enough rows to pass the limit, whatever stands above the header.
    rows = list(islice(parse_sheet(text), MAX_CONTACTS + 100))
    if not rows:
        raise SaydialError(Message("contacts.empty_file", "the file is empty"))
    layout = layout or detect_layout(rows)
    columns = [(index, column) for index, column in enumerate(layout.columns) if column]
    header = next((row.cells for row in rows if row.number == layout.first_row - 1), ())
    # The header comes again where two exports were joined.
    body = [row for row in rows if row.number >= layout.first_row and row.cells != header]
    check_count(len(body))
    for row in body:
        card = _card(row, [(column, cell) for i, column in columns if (cell := row.cell(i))])
        if header and any(row.cells[len(header) :]):
            card.damage = Message(
                "contacts.too_many_cells",
                "it has more cells than the header; is a comma in it not quoted?",
            )
        elif not card.numbers and sum(map(bool, row.cells)) == 1:
            card.remark = Message(
                "contacts.row_without_number", "it has no phone number"
            )  # as likely a subheading as a person
        elif header_key(card.texts.get("formatted_name", "")) in _TOTALS:
            card.remark = Message("contacts.row_is_total", "it is a total, not a contact")
        yield card


def _card(row: Row, cells: list[tuple[Column, str]]) -> Card:
    card = Card(Message("common.row", "row {number}", number=row.number))
    labels = {column.pair: cell for column, cell in cells if column.field == LABEL}
    kinds = {column.pair: cell for column, cell in cells if column.field == RELATION_KIND}
    extension = next((cell for column, cell in cells if column.field == EXTENSION), "")
    for column, cell in cells:
        if column.field == NUMBER:
            card.numbers += _numbers(column, cell, labels.get(column.pair, ""))
        elif column.field == NICKNAME:
            card.nicknames += cell.split(SEPARATOR)
        elif column.field == GROUPS:
            card.groups += (each.strip().removeprefix("* ") for each in cell.split(SEPARATOR))
        elif column.field == RELATED:
            kind = kinds.get(column.pair, column.label)
            card.relations += (Relation(*pair) for pair in _labelled(cell, kind))
        elif column.field not in (LABEL, EXTENSION, RELATION_KIND):
            card.texts.setdefault(column.field, cell.split(SEPARATOR)[0])
    if extension.isascii() and extension.isdecimal():
        _add_extension(card.numbers, extension)
    _fold_primary(card.numbers)
    return card


def _labelled(cell: str, label_cell: str) -> Iterator[tuple[str, str]]:
    """Each of a cell's values with its label. The last label also serves those that lack one."""
    values = cell.split(SEPARATOR)
    labels = [label.strip() for label in label_cell.split(SEPARATOR)][: len(values)]
    return zip_longest(labels, values, fillvalue=labels[-1])


def _numbers(column: Column, cell: str, label_cell: str) -> Iterator[PhoneNumber]:
    for label, value in _labelled(cell, label_cell):
        preferred = column.preferred or f"{label} ".startswith(PREFERRED_MARK)
        label = f"{label} ".removeprefix(PREFERRED_MARK).strip()
        own = column.label if column.label != OTHER else label
        yield PhoneNumber(value.strip(), own, preferred=preferred)


def _add_extension(numbers: list[PhoneNumber], extension: str) -> None:
    """An extension column belongs to the number at work, or else to the one without a label."""
    for wanted in ("work", OTHER):
        for index, phone in enumerate(numbers):
            if standard_label(phone.label) == wanted:
                numbers[index] = PhoneNumber(phone.number, phone.label, extension, phone.preferred)
                return


def _fold_primary(numbers: list[PhoneNumber]) -> None:
    """Outlook's Primary Phone repeats another column, and only says which is preferred."""
    for primary in [phone for phone in numbers if phone.preferred and not phone.label]:
        for index, phone in enumerate(numbers):
            if phone.label and phone.number == primary.number:
                numbers[index] = PhoneNumber(phone.number, phone.label, phone.extension, True)
                numbers.remove(primary)
                break

"""Finding what the columns of a sheet hold, from their headings and their values."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from saydial.contacts.formats.dialing_codes import calling_region, with_country_code
from saydial.contacts.formats.number_lists import whole_numbers
from saydial.contacts.formats.sheets.columns import (
    AREA_CODE,
    COUNTRY_CODE,
    EXTENSION,
    FAMILY,
    FULL_NAME,
    GIVEN,
    LABEL,
    MIDDLE,
    NUMBER,
    Column,
    Layout,
)
from saydial.contacts.formats.sheets.headings import Heading, Hint, read_heading
from saydial.contacts.formats.sheets.values import Values, is_name
from saydial.contacts.model import OTHER
from saydial.contacts.names import name_key
from saydial.contacts.numbers import WHOLE_DIGITS, is_real_number
from saydial.contacts.vocabulary import OTHER_PEOPLE, meanings_in, terms_in
from saydial.files.spreadsheet import Row, find_header

__all__ = ["MAX_COLUMNS", "detect_layout"]

MAX_COLUMNS = 1000
_SAMPLE = 40  # values of each column
_ROWS_TO_SAMPLE = 2000
_PERSONAL = {FULL_NAME, GIVEN, FAMILY}


def detect_layout(rows: Sequence[Row], region: str) -> Layout:
    """The best guess, which may not be usable."""
    header = _header(rows, region)
    body = [row for row in rows[:_ROWS_TO_SAMPLE] if not header or row.number > header.number]
    body = [row for row in body if not header or row.cells != header.cells]
    if not header:  # leave out a title
        start = next((at for at, row in enumerate(body) if _has_number(row, region)), 0)
        body = body[start:]
    judge = _Judge(header.cells if header else (), body, region)
    return Layout(judge.columns(), header.number + 1 if header else body[0].number)


def _header(rows: Sequence[Row], region: str) -> Row | None:
    """The row with the most known headings, or else the full row above the first number."""
    early = [row for row in rows[:50] if not _has_number(row, region)]
    first_data = next((row for row in rows[:50] if row not in early), None)
    at = find_header(early, lambda cell: read_heading(cell).column)
    if at is not None:
        known = sum(bool(read_heading(cell).column) for cell in early[at].cells)
        is_title = sum(map(bool, early[at].cells)) == 1
        if not first_data or known > 1 or (early[at].number < first_data.number and not is_title):
            return early[at]
    if not first_data:
        return rows[0]
    above = [row for row in early if row.number < first_data.number]
    return next((row for row in reversed(above) if sum(map(bool, row.cells)) > 1), None)


def _has_number(row: Row, region: str) -> bool:
    return any(whole_numbers(cell, region) for cell in row.cells[:MAX_COLUMNS])


def _about_the_contact(header: list[str]) -> list[str]:
    """Where "Parent name" is the only name, "Parent phone" is the contact's own."""
    meanings = list(map(meanings_in, header))
    names = [each for each in meanings if each & {"name", "full_name", "person", GIVEN, FAMILY}]
    if not names or not (whose := OTHER_PEOPLE.intersection(*names)):
        return header
    return [
        " ".join(term.text for term in terms_in(text) if not term.meanings & whose)
        if found & whose
        else text
        for text, found in zip(header, meanings, strict=True)
    ]


class _Judge:
    """Each step may rely on what the earlier ones have settled."""

    def __init__(self, header: Sequence[str], body: Sequence[Row], region: str) -> None:
        width = min(len(header) or max(len(row.cells) for row in body), MAX_COLUMNS)
        self._body, self._region = body, region
        self._headings = list(
            map(read_heading, _about_the_contact([*header, *[""] * width][:width]))
        )
        self._values = [
            Values(list(islice(filter(None, (row.cell(at) for row in body)), _SAMPLE)), region)
            for at in range(width)
        ]
        self._columns: dict[int, Column] = {}

    def columns(self) -> tuple[Column | None, ...]:
        self._take_sure_headings()
        self._find_numbers()
        self._find_country_codes()
        self._find_labels()
        self._settle_names()
        return tuple(self._columns.get(at) for at in range(len(self._headings)))

    def _open(self, *hints: Hint) -> list[tuple[int, Heading, Values]]:
        return [
            (at, heading, self._values[at])
            for at, heading in enumerate(self._headings)
            if heading.hint in hints and at not in self._columns
        ]

    def _holding(self, *fields: str) -> list[int]:
        return [at for at, column in self._columns.items() if column.field in fields]

    def _take_sure_headings(self) -> None:
        for at, (_, column, _), values in self._open(Hint.SURE):
            assert column
            if column.field == NUMBER and values.are_labels and not values.have_digits:
                column = Column(LABEL, pair=column.pair)
            elif column.field == "prefix" and values.are_figures:
                is_code = values.mostly(lambda cell: bool(calling_region(cell)))
                column = Column(COUNTRY_CODE if is_code else AREA_CODE)
            elif column.field in (EXTENSION, "company") and values.are_phone_numbers:
                column = Column(NUMBER, "work", guessed=True)
            elif column == Column(LABEL) and values.are_roles:
                continue  # the type of the contact, not of the number
            self._columns[at] = column

    def _find_numbers(self) -> None:
        sure = [self._values[at] for at in self._holding(NUMBER) if self._values[at].have_digits]
        # Beside numbers that are written as such, bare digits are more likely an identifier.
        bare_will_do = all(values.are_bare for values in sure)
        for at, heading, values in self._open(Hint.PERHAPS_NUMBER, Hint.QUALIFIED, Hint.UNKNOWN):
            is_named = heading.hint is Hint.PERHAPS_NUMBER and heading.label != OTHER
            if is_named:
                is_number = values.are_long_numbers
            elif values.are_bare and sure:
                is_number = bare_will_do and values.are_phone_numbers
            else:
                is_number = values.are_phone_numbers
            column = heading.column if heading.hint is Hint.PERHAPS_NUMBER else None
            if column and column.field == NUMBER and is_number:
                self._columns[at] = replace(column, guessed=not is_named and bool(sure))
            elif is_number:
                self._columns[at] = Column(NUMBER, heading.label, guessed=not is_named)
            elif column and column.field != NUMBER:
                self._columns[at] = column
        for at, (_, column, label), values in self._open(Hint.PERHAPS_NUMBER):
            # Short numbers, such as those of an office's own exchange, need a heading's word.
            is_short = values.are_figures and (label != OTHER or not self._holding(NUMBER))
            if (
                column
                and is_short
                and label in (OTHER, "home", "work")
                and not self._is_no_line(at)
            ):
                self._columns[at] = column
        others = [each for each in self._open(Hint.UNKNOWN) if each[2].are_long_numbers]
        if len(others) == 1 and not self._holding(NUMBER) and len(self._headings) == 2:
            self._columns[others[0][0]] = Column(NUMBER, others[0][1].label)

    def _is_no_line(self, at: int) -> bool:
        """Whether short figures stand beside whole numbers, count the rows or may identify them."""
        cells = list(self._values[at].cells)
        counts_rows = cells == [str(row + 1) for row in range(len(cells))]
        may_identify = self._headings[at].label == OTHER and all(
            cell.isdecimal() and 3 < len(cell) < WHOLE_DIGITS for cell in cells
        )
        has_better = any(self._values[other].are_long_numbers for other in self._holding(NUMBER))
        return counts_rows or may_identify or has_better

    def _find_country_codes(self) -> None:
        """A column with no telling heading, just before the numbers that it makes whole."""
        numbers = self._holding(NUMBER)
        for at, _, values in self._open(Hint.UNKNOWN, Hint.UNRELATED):
            if not (values and numbers and all(len(cell) < 6 for cell in values.cells)):
                continue
            if not all(cell[-1].isdecimal() and calling_region(cell) for cell in values.cells):
                continue
            has_plus = all(cell.startswith("+") for cell in values.cells)
            if has_plus or (at + 1 in numbers and self._completes_next(at)):
                self._columns[at] = Column(COUNTRY_CODE)

    def _completes_next(self, at: int) -> bool:
        pairs = [
            (number, row.cell(at))
            for row in self._body[:_SAMPLE]
            for number in whole_numbers(row.cell(at + 1), self._region)
            if row.cell(at)
        ]
        joined = [with_country_code(number, code, self._region) for number, code in pairs]
        are_whole = all(is_real_number(number, self._region) for number, _ in pairs)
        return not are_whole and all(is_real_number(number, "") for number in joined)

    def _find_labels(self) -> None:
        if not self._holding(LABEL):
            for at, _, values in self._open(Hint.UNKNOWN, Hint.UNRELATED):
                if values.are_labels and {at - 1, at + 1} & set(self._holding(NUMBER)):
                    self._columns[at] = Column(LABEL)
                    return

    def _settle_names(self) -> None:
        for at, _, values in self._open(Hint.NAME):
            if not values.are_figures or not self._open(Hint.QUALIFIED):
                self._columns[at] = Column(self._part_in(at))
        plain = {self._columns[at].field for at in self._holding(*_PERSONAL, MIDDLE, "company")}
        for at, (_, column, _), values in self._open(Hint.QUALIFIED):
            assert column
            is_wanted = column.field != FULL_NAME or not plain & _PERSONAL
            if is_wanted and column.field not in plain and values.mostly(is_name):
                self._columns[at] = column
                plain.add(column.field)
        is_outlook = self._holding("job_title", "suffix", MIDDLE) or len(self._open(Hint.TITLE)) > 1
        for order, (at, _, _) in enumerate(self._open(Hint.TITLE)):
            self._columns[at] = Column("prefix" if is_outlook and not order else "job_title")
        self._find_names()

    def _part_in(self, at: int) -> str:
        """Name is the surname beside Vorname, and Nombre the first name beside Apellidos."""
        halves = {self._columns[other].field: other for other in self._holding(GIVEN, FAMILY)}
        if len(halves) != 1:
            return FULL_NAME
        ((half, other),) = halves.items()
        pairs = [(row.cell(at), row.cell(other)) for row in self._body[:_SAMPLE]]
        repeats = [name_key(part) in name_key(name) for name, part in pairs if name and part]
        if repeats and 2 * sum(repeats) > len(repeats):
            return FULL_NAME
        return FAMILY if half == GIVEN else GIVEN

    def _find_names(self) -> None:
        """With no heading to go by, only a single column of names leaves nothing to guess."""
        if self._holding(*_PERSONAL):
            return
        unknown = self._open(Hint.UNKNOWN)
        worded = [at for at, _, values in unknown if values.mostly(is_name)]
        if len(self._headings) == 2 and not worded:
            worded = [at for at, _, values in unknown if values and not values.are_figures]
        if len(worded) == 1:
            self._columns[worded[0]] = Column(FULL_NAME)

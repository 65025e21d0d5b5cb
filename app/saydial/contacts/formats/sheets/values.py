"""What the values of a column look like."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from saydial.contacts.formats.labels import standard_label
from saydial.contacts.formats.number_lists import whole_numbers
from saydial.contacts.model import STANDARD_LABELS
from saydial.contacts.numbers import is_real_number
from saydial.contacts.vocabulary import OTHER_PEOPLE, meanings_in

_NAME = re.compile(r"[^\W\d_][^\d@:/\\=_<>]{0,60}")
_FLAGS = frozenset({"true", "false", "yes", "no", "normal", "unspecified", "smtp", "n/a"})


def is_name(cell: str) -> bool:
    return bool(_NAME.fullmatch(cell)) and len(cell.split()) < 7 and cell.lower() not in _FLAGS


@dataclass(frozen=True)
class Values:
    """A sample of a column's cells that are not empty."""

    cells: Sequence[str]
    region: str

    def __bool__(self) -> bool:
        return bool(self.cells)

    @cached_property
    def have_digits(self) -> bool:
        return any(re.search(r"\d", cell) for cell in self.cells)

    @cached_property
    def are_figures(self) -> bool:
        return self.mostly(lambda cell: bool(re.fullmatch(r"(?=.*\d)[\d\s()+./*#-]+", cell)))

    @cached_property
    def are_bare(self) -> bool:
        """Digits alone, as an identifier is written, and a phone number only at times."""
        return self.mostly(lambda cell: cell.isdecimal() and cell[0] != "0")

    @cached_property
    def are_long_numbers(self) -> bool:
        return self.mostly(lambda cell: bool(whole_numbers(cell, self.region)))

    @cached_property
    def are_phone_numbers(self) -> bool:
        """Numbers that exist in the region, or without one, that are long enough for any."""

        def exists(number: str) -> bool:
            if self.region or number.startswith("+"):
                return is_real_number(number, self.region, as_dialled=True)
            return 9 <= len(number) <= 13

        return self.mostly(lambda cell: any(map(exists, whole_numbers(cell, self.region))))

    @cached_property
    def are_labels(self) -> bool:
        return self.mostly(lambda cell: standard_label(cell) in STANDARD_LABELS)

    @cached_property
    def are_roles(self) -> bool:
        """Such as Partner and Supplier, with no kind of line among them."""
        has_label = any(standard_label(cell) in STANDARD_LABELS for cell in self.cells)
        return not has_label and any(meanings_in(cell) & OTHER_PEOPLE for cell in self.cells)

    @cached_property
    def are_names(self) -> bool:
        """Words that mostly differ from row to row, unlike those of a category."""
        are_varied = 2 * len(set(self.cells)) > len(self.cells)
        return are_varied and self.mostly(is_name) and not self.are_labels

    def mostly(self, test: Callable[[str], bool]) -> bool:
        return bool(self.cells) and 2 * sum(map(test, self.cells)) >= len(self.cells)

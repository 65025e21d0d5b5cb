"""What the user may decide about how a file is read."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from saydial.contacts.formats.sheets.columns import Layout


@dataclass(frozen=True, slots=True)
class Choices:
    """Whatever is left as it stands here, Saydial finds out for itself."""

    region: str | None = None  # of numbers without a country code; None is the user's
    encoding: str = ""
    sheet: str = ""  # of a workbook; otherwise all that hold contacts
    layouts: Mapping[str, Layout] = field(default_factory=dict)  # by sheet; "" is for all
    # The rest are by the `key` of a card's Place.
    skipped: frozenset[str] = frozenset()
    kept: frozenset[str] = frozenset()  # whole, in spite of a problem that allows it
    corrections: Mapping[str, str] = field(default_factory=dict)  # for numbers that cannot be read

    def with_layout(self, sheet: str, layout: Layout) -> "Choices":
        return replace(self, layouts={**self.layouts, sheet: layout})

    def with_skipped(self, key: str, is_skipped: bool) -> "Choices":
        return replace(self, skipped=self.skipped | {key} if is_skipped else self.skipped - {key})

    def with_kept(self, key: str, is_kept: bool) -> "Choices":
        if key in self.skipped:
            return self.with_skipped(key, not is_kept)
        return replace(self, kept=self.kept | {key} if is_kept else self.kept - {key})

    def with_correction(self, key: str, number: str) -> "Choices":
        return replace(self, corrections={**self.corrections, key: number.strip()})

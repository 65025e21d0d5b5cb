"""A contact as plain, immutable data."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from saydial.contacts.vocabulary import OTHER_PEOPLE, meanings_in

__all__ = ["FAX", "HOME", "MOBILE", "OTHER", "PAGER", "WORK", "Contact", "PhoneNumber", "Relation"]

MOBILE, HOME, WORK, OTHER = "mobile", "home", "work", "other"
FAX, PAGER = "fax", "pager"
STANDARD_LABELS = {
    label: frozenset(label.split())
    for label in (MOBILE, HOME, WORK, OTHER, FAX, f"{HOME} {FAX}", f"{WORK} {FAX}", PAGER)
}

_HAN = "\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U0003134f"
_KANA_AND_HANGUL = "\u3005\u3040-\u30ff\uac00-\ud7af"


@dataclass(frozen=True, slots=True)
class PhoneNumber:
    # In the address book, E.164 where the country is known and dialable characters otherwise.
    # Straight from a file, as it was written there.
    number: str
    # "mobile", "home", "work", "other", "fax", "home fax", "work fax", "pager" or the user's own.
    label: str = MOBILE
    extension: str = ""
    preferred: bool = False
    # Entered in Saydial rather than imported, so a later import leaves it alone.
    typed: bool = False

    @property
    def is_voice(self) -> bool:
        return self._meanings.isdisjoint((FAX, PAGER))

    @property
    def is_own_line(self) -> bool:
        """Whether the contact answers it, and not a machine, an assistant or a relative."""
        is_by_choice = self.typed and self.preferred
        return self.is_voice and (is_by_choice or self._meanings.isdisjoint(OTHER_PEOPLE))

    @property
    def is_last_resort(self) -> bool:
        """Such as a switchboard, or the phone in a car."""
        return "last_resort" in self._meanings

    @property
    def _meanings(self) -> frozenset[str]:
        return STANDARD_LABELS.get(self.label) or meanings_in(self.label)


class Relation(NamedTuple):
    """The `kind` of somebody, such as their "mother", is the person called `name`."""

    kind: str  # in lower case, and in any language
    name: str  # or the uid of that person's card


@dataclass(frozen=True, slots=True, kw_only=True)
class Contact:
    id: int = 0  # 0 until stored; never used twice
    uid: str = ""  # the identity that the program it came from gave it
    formatted_name: str = ""  # the whole name, where the parts do not give it; show `name`
    prefix: str = ""
    given: str = ""
    middle: str = ""
    family: str = ""
    suffix: str = ""
    company: str = ""
    job_title: str = ""
    nicknames: tuple[str, ...] = ()
    relations: tuple[Relation, ...] = ()
    phonetic_given: str = ""
    phonetic_middle: str = ""
    phonetic_family: str = ""
    pronunciation: str = ""  # the whole name as the user typed its sound: a respelling, or pinyin
    numbers: tuple[PhoneNumber, ...] = ()
    favourite: bool = False
    is_user: bool = False  # the user's own card, whose relations are "my"
    call_count: int = 0

    @property
    def name(self) -> str:
        """The display name."""
        return (
            self.formatted_name
            or self.name_from_parts
            or self.company
            or next(iter(self.nicknames), "")
            or next((number.number for number in self.numbers), "")
        )

    @property
    def name_from_parts(self) -> str:
        """The parts in their customary order: a Chinese name is family name first, unspaced."""
        if is_east_asian(joined := self.family + self.middle + self.given):
            return joined
        parts = (self.prefix, self.given, self.middle, self.family, self.suffix)
        return " ".join(filter(None, parts))

    @property
    def default_number(self) -> PhoneNumber | None:
        """Of the contact's own lines the preferred one, else the first mobile, else the first."""
        return min(
            (number for number in self.numbers if number.is_own_line or self._is_named(number)),
            key=lambda phone: (not phone.preferred, phone.label != MOBILE, phone.is_last_resort),
            default=None,
        )

    def numbers_labelled(self, label: str) -> list[PhoneNumber]:
        """The numbers with this label in any case, the preferred one first."""
        matches = (n for n in self.numbers if n.label.casefold() == label.casefold())
        return sorted(matches, key=lambda number: not number.preferred)

    def _is_named(self, number: PhoneNumber) -> bool:
        """On the card of Mother, the line labelled "mother" is her own."""
        return number.is_voice and number.label.casefold() == self.name.casefold()


def is_east_asian(text: str) -> bool:
    """Whether `text` is wholly in scripts whose names put the family first, with no space."""
    return text >= "\u3005" and bool(re.fullmatch(f"[{_HAN}{_KANA_AND_HANGUL}]+", text))

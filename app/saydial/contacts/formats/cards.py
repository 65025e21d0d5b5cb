"""What the readers of vCards and sheets share: a card as found in a file, and its problems."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from saydial.contacts.model import Relation
from saydial.errors import SaydialError
from saydial.translation import Message

MAX_CONTACTS = 100_000
MAX_PER_CONTACT = 100  # numbers, nicknames, and related people
# The groups that mark a favourite, as Google has it, and the user's own card.
STARRED, OWN_CARD = "starred", "my card"

# Told the share of the work that is done, from 0 to 1. It cancels the work by raising.
Progress = Callable[[float], None]


class Place(NamedTuple):
    number: int  # of the row, or of the line on which a vCard begins
    part: str = ""  # the sheet of a workbook, or the file in a folder
    is_row: bool = False

    @property
    def key(self) -> str:
        """As the user names it on the command line."""
        return f"{self.part}:{self.number}" if self.part else str(self.number)

    @property
    def text(self) -> str:
        if self.is_row:
            return self.within(self.part, Message("common.row", "row {number}", number=self.number))
        return self.within(self.part, Message("common.line", "line {number}", number=self.number))

    @staticmethod
    def within(part: str, place: str) -> str:
        if not part:
            return place
        return Message("contacts.place_in_file", "{file}, {place}", file=part, place=place)


class Remedy(Enum):
    KEEP = auto()  # it can be imported all the same
    CORRECT = auto()  # a number can be typed in its place


@dataclass(frozen=True, slots=True)
class Problem:
    place: str  # such as "row 7" or "line 120"
    name: str
    cause: str
    skipped: bool = True  # otherwise the contact was read, but for this
    key: str = ""  # of the card's Place, where there is a remedy
    remedy: Remedy | None = None

    def __str__(self) -> str:
        who = f" ({self.name})" if self.name else ""
        return f"{self.place}{who}: {'skipped: ' if self.skipped else ''}{self.cause}"


class Codes(NamedTuple):
    """What a sheet says of a number in other columns."""

    country_code: str
    area_code: str
    country: str


@dataclass(slots=True)
class WrittenNumber:
    text: str  # it may be several, or none
    label: str
    extension: str = ""
    preferred: bool = False
    codes: Codes | None = None


@dataclass(slots=True)
class Card:
    place: Place
    texts: dict[str, str] = field(default_factory=dict)  # by the names of Contact's fields
    nicknames: list[str] = field(default_factory=list)
    numbers: list[WrittenNumber] = field(default_factory=list)
    relations: list[Relation] = field(default_factory=list)
    groups: list[str] = field(default_factory=list)
    noted_number: str = ""  # one that stands in a note, and may be anybody's
    damage: str = ""  # why it cannot be trusted
    doubt: str = ""  # the same, where the user can see whether it came out right
    remark: str = ""  # why it is no contact, though nothing is wrong with the file


def check_count(count: int) -> None:
    if count > MAX_CONTACTS:
        raise SaydialError(
            Message(
                "contacts.too_many_contacts",
                "it holds more than the limit of {limit:,} contacts",
                limit=MAX_CONTACTS,
            )
        )

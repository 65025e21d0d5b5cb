"""What the vCard and CSV readers share: a card as found in a file, and what was made of it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import reduce

from saydial.contacts.formats.labels import standard_label
from saydial.contacts.model import Contact, PhoneNumber, Relation
from saydial.contacts.names import MAX_TEXT, clean, clean_relations, complete_name
from saydial.contacts.numbers import parse_number
from saydial.errors import SaydialError
from saydial.translation import Message

MAX_CONTACTS = 100_000
MAX_PER_CONTACT = 100  # numbers, nicknames, and related people
# The groups that mark a favourite, as Google has it, and the user's own card.
STARRED, OWN_CARD = "starred", "my card"

# Told the share of the work that is done, from 0 to 1. It cancels the work by raising.
Progress = Callable[[float], None]

_NAME_SOURCES = ("prefix", "given", "middle", "family", "suffix", "company")
_BETWEEN_NUMBERS = re.compile(r"[\r\n,;/|，；、]| or ")


@dataclass(frozen=True, slots=True)
class Problem:
    place: str  # such as "row 7" or "line 120"
    name: str
    cause: str
    skipped: bool = True  # otherwise the contact was read, but for this

    def __str__(self) -> str:
        who = f" ({self.name})" if self.name else ""
        return f"{self.place}{who}: {'skipped: ' if self.skipped else ''}{self.cause}"


@dataclass(slots=True)
class Card:
    place: str
    texts: dict[str, str] = field(default_factory=dict)  # by the names of Contact's fields
    nicknames: list[str] = field(default_factory=list)
    numbers: list[PhoneNumber] = field(default_factory=list)  # as written
    relations: list[Relation] = field(default_factory=list)
    groups: list[str] = field(default_factory=list)
    damage: str = ""  # why it cannot be trusted
    remark: str = ""  # why it is no contact, though nothing is wrong with the file


@dataclass(slots=True)
class ContactsRead:
    """The contacts of a file, numbered from 1, and whatever could not be read."""

    contacts: list[Contact] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    places: dict[int, str] = field(default_factory=dict)  # where each contact stands, by id
    # Ids of the contacts that lost a number, and so cannot say that a stored one is gone.
    incomplete: set[int] = field(default_factory=set)
    damaged: bool = False  # whether a contact may be in the file and yet not here

    def add(self, card: Card) -> None:
        texts = {
            name: text for name, value in card.texts.items() if value and (text := clean(value))
        }
        nicknames = tuple(dict.fromkeys(filter(None, map(clean, card.nicknames))))
        # Nobody is left out of the book for the sake of a job title or a relative.
        if not _is_sound(texts.get("job_title", "")):
            del texts["job_title"]
        relations = [each for each in clean_relations(card.relations) if all(map(_is_sound, each))]
        groups = {group.strip().lower() for group in card.groups}
        damage = card.damage or _fault(card, [*texts.values(), *nicknames])
        if damage:
            name = Contact(**texts).name  # type: ignore[arg-type]
            self.skip_damaged(Problem(card.place, name[:60], damage))
            return
        numbers, faults, lost_digits = _read_numbers(card.numbers)
        stand_in = nicknames[0] if nicknames else numbers[0].number if numbers else ""
        if texts.get("formatted_name") == stand_in and texts.keys().isdisjoint(_NAME_SOURCES):
            del texts["formatted_name"]  # vCard demands one even of a nameless card
        contact = Contact(
            id=len(self.contacts) + 1,
            nicknames=nicknames,
            numbers=numbers,
            relations=tuple(relations[:MAX_PER_CONTACT]),
            favourite=STARRED in groups,
            is_user=OWN_CARD in groups,
            **complete_name(texts),  # type: ignore[arg-type]
        )
        if lost_digits and not numbers:
            self.skip_damaged(Problem(card.place, contact.name, reduce(_both, faults)))
        elif card.remark or not contact.name:
            cause = card.remark or Message(
                "contacts.card_empty", "it has no name and no phone number"
            )
            self.problems.append(Problem(card.place, contact.name, cause))
        else:
            self.contacts.append(contact)
            self.places[contact.id] = card.place
            self.problems += (Problem(card.place, contact.name, why, False) for why in faults)
            if lost_digits:
                self.incomplete.add(contact.id)

    def skip_damaged(self, problem: Problem) -> None:
        self.problems.append(problem)
        self.damaged = True


def check_count(count: int) -> None:
    if count > MAX_CONTACTS:
        raise SaydialError(
            Message(
                "contacts.too_many_contacts",
                "it holds more than the limit of {limit:,} contacts",
                limit=MAX_CONTACTS,
            )
        )


def _both(first: str, second: str) -> str:
    return Message("contacts.two_faults", "{first}; {second}", first=first, second=second)


def _is_sound(text: str) -> bool:
    return len(text) <= MAX_TEXT and "\ufffd" not in text


def _fault(card: Card, texts: list[str]) -> str:
    if any(len(text) > MAX_TEXT for text in texts):
        return Message(
            "contacts.card_name_too_long",
            "a name is longer than {limit} characters",
            limit=MAX_TEXT,
        )
    if any("\ufffd" in text for text in texts):
        return Message(
            "contacts.card_text_damaged", "some of its text is damaged or in an unknown encoding"
        )
    if max(len(card.numbers), len(card.nicknames)) > MAX_PER_CONTACT:
        return Message(
            "contacts.card_too_many_numbers",
            "it has more than {limit} numbers or nicknames",
            limit=MAX_PER_CONTACT,
        )
    return ""


def _read_numbers(written: list[PhoneNumber]) -> tuple[tuple[PhoneNumber, ...], list[str], bool]:
    numbers, faults, lost_digits = [], [], False
    for phone in written:
        label = standard_label(clean(phone.label)[:MAX_TEXT])
        for text in _separate(phone.number.strip()):
            try:
                number, extension = parse_number(text)
            except SaydialError as error:
                faults.append(error.message)
                lost_digits |= text.startswith("#") or any(map(str.isdigit, text))
            else:
                extension = extension or phone.extension
                numbers.append(PhoneNumber(number, label, extension, phone.preferred))
    return tuple(dict.fromkeys(numbers)), faults, lost_digits


def _separate(text: str) -> list[str]:
    """Split a list of whole numbers, but not 030/1234567 or a number with pauses in it."""
    parts = _BETWEEN_NUMBERS.split(text.replace("\r\n", "\n"))
    could_be_list = 1 < len(parts) < 10 and "#" not in text and not text.lower().startswith("tel:")
    if could_be_list and all(sum(map(str.isdigit, part)) >= 7 for part in parts):
        return parts
    return [text] if text else []

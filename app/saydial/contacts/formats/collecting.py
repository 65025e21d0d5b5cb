"""Making contacts of cards, with a word on all that is left out."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import reduce
from typing import TYPE_CHECKING

from saydial.contacts.formats import dialing_codes
from saydial.contacts.formats.cards import (
    MAX_PER_CONTACT,
    OWN_CARD,
    STARRED,
    Card,
    Codes,
    Place,
    Problem,
    Remedy,
    WrittenNumber,
)
from saydial.contacts.formats.choices import Choices
from saydial.contacts.formats.labels import standard_label
from saydial.contacts.formats.number_lists import numbers_in
from saydial.contacts.model import OTHER, STANDARD_LABELS, Contact, PhoneNumber
from saydial.contacts.names import MAX_TEXT, clean, clean_relations, complete_name
from saydial.contacts.numbers import parse_number
from saydial.errors import SaydialError
from saydial.translation import Message

if TYPE_CHECKING:
    from saydial.contacts.formats.sheets.tables import Table
    from saydial.files.code_pages import Decoding

_NAME_SOURCES = ("prefix", "given", "middle", "family", "suffix", "company")


@dataclass(slots=True)
class ContactsRead:
    """The contacts of a file, numbered from 1, how they were read, and whatever could not be."""

    region: str = ""
    choices: Choices = field(default_factory=Choices)
    contacts: list[Contact] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    remedied: list[Problem] = field(default_factory=list)  # by the choices
    places: dict[int, Place] = field(default_factory=dict)  # where each contact stands, by id
    # Ids of the contacts that lost a number, and so cannot say that a stored one is gone.
    incomplete: set[int] = field(default_factory=set)
    damaged: bool = False  # whether a contact may be in the file and yet not here
    assumed_region: str = ""  # the country, if any, whose code has been put before some numbers
    encoding: str = ""  # "" for a workbook or a folder
    readings: list[Decoding] = field(default_factory=list)  # the encodings that are plausible
    sheets: list[str] = field(default_factory=list)  # all of a workbook's
    tables: list[Table] = field(default_factory=list)
    # What the user must settle first. Until then, the rest is only the best guess.
    question: SaydialError | None = None

    def add(self, card: Card) -> None:
        texts = {
            name: text for name, value in card.texts.items() if value and (text := clean(value))
        }
        nicknames = tuple(dict.fromkeys(filter(None, map(clean, card.nicknames))))
        # Nobody is left out of the book for the sake of a job title or a relative.
        if not _is_sound(texts.get("job_title", "")):
            del texts["job_title"]
        if damage := card.damage or _fault(card, [*texts.values(), *nicknames]):
            self.skip_damaged(Problem(card.place.text, _name_in(texts), damage))
            return
        needs_a_word = card.doubt or card.remark or card.noted_number or self.choices.skipped
        if needs_a_word and not self._is_wanted(card, _name_in(texts)):
            return
        numbers, faults, lost_digits = self._read_numbers(card)
        contact = self._contact(card, texts, nicknames, numbers)
        if faults:
            is_skipped = lost_digits and not numbers
            cause = reduce(_both, faults)
            problem = _problem(card, contact.name, cause, Remedy.CORRECT, skipped=is_skipped)
            if is_skipped:
                self.skip_damaged(problem)
                return
            self.problems.append(problem)
        if not contact.name:
            cause = Message("contacts.card_empty", "it has no name and no phone number")
            self.problems.append(Problem(card.place.text, "", cause))
            return
        self.contacts.append(contact)
        self.places[contact.id] = card.place
        if lost_digits:
            self.incomplete.add(contact.id)

    def skip_damaged(self, problem: Problem) -> None:
        self.problems.append(problem)
        self.damaged = True

    def _is_wanted(self, card: Card, name: str) -> bool:
        """Applies the user's choices to a card, and notes what they leave out."""
        key = card.place.key
        if key in self.choices.skipped:
            cause = Message("contacts.skipped_by_choice", "you left it out")
            self.problems.append(_problem(card, name, cause, Remedy.KEEP))
            return False
        is_kept = key in self.choices.kept
        noted = self.remedied if is_kept else self.problems
        if objection := card.doubt or card.remark:
            noted.append(_problem(card, name, objection, Remedy.KEEP))
            self.damaged |= bool(card.doubt) and not is_kept
            return is_kept
        if card.noted_number:
            cause = Message(
                "contacts.number_in_note",
                "“{number}” in its note is not imported",
                number=card.noted_number,
            )
            noted.append(_problem(card, name, cause, Remedy.KEEP, skipped=False))
            card.numbers += [WrittenNumber(card.noted_number, OTHER)] * is_kept
        return True

    def _contact(
        self,
        card: Card,
        texts: dict[str, str],
        nicknames: tuple[str, ...],
        numbers: tuple[PhoneNumber, ...],
    ) -> Contact:
        stand_in = nicknames[0] if nicknames else numbers[0].number if numbers else ""
        if texts.get("formatted_name") == stand_in and texts.keys().isdisjoint(_NAME_SOURCES):
            del texts["formatted_name"]  # vCard demands one even of a nameless card
        relations = [each for each in clean_relations(card.relations) if all(map(_is_sound, each))]
        groups = {group.strip().lower() for group in card.groups}
        return Contact(
            id=len(self.contacts) + 1,
            nicknames=nicknames,
            numbers=numbers,
            relations=tuple(relations[:MAX_PER_CONTACT]),
            favourite=STARRED in groups,
            is_user=OWN_CARD in groups,
            **complete_name(texts),  # type: ignore[arg-type]
        )

    def _read_numbers(self, card: Card) -> tuple[tuple[PhoneNumber, ...], list[str], bool]:
        """The numbers, why some are missing, and whether those had digits."""
        numbers, faults, lost_digits = [], [], False
        correction = self.choices.corrections and self.choices.corrections.get(card.place.key)
        for written in card.numbers:
            label = standard_label(clean(written.label)[:MAX_TEXT])
            waiting = numbers_in(written.text.strip(), self.region)
            while waiting:
                text, remark = waiting.pop(0)
                try:
                    numbers.append(self._number(text, _label(label, remark), written))
                except SaydialError as error:
                    if correction:
                        name = _name_in(card.texts)
                        self.remedied.append(_problem(card, name, error.message, Remedy.CORRECT))
                        waiting[:0], correction = numbers_in(correction, self.region), None
                    else:
                        faults.append(error.message)
                        lost_digits |= text.startswith("#") or any(map(str.isdigit, text))
        return _without_repeats(numbers)[:MAX_PER_CONTACT], faults, lost_digits

    def _number(self, text: str, label: str, written: WrittenNumber) -> PhoneNumber:
        number, extension = parse_number(text)
        if written.codes:
            number = _with_codes(number, written.codes, self.region)
        return PhoneNumber(number, label, extension or written.extension, written.preferred)


def _problem(card: Card, name: str, cause: str, remedy: Remedy, skipped: bool = True) -> Problem:
    return Problem(card.place.text, name, cause, skipped, card.place.key, remedy)


def _name_in(texts: dict[str, str]) -> str:
    return clean(Contact(**texts).name[:60])  # type: ignore[arg-type]


def _label(label: str, remark: str) -> str:
    """A remark such as "(fax)" outranks the column, but does not make anybody's line one's own."""
    if not remark or not PhoneNumber("", label).is_own_line:
        return label
    remark = standard_label(clean(remark))
    is_telling = remark in STANDARD_LABELS or not PhoneNumber("", remark).is_own_line
    return remark if is_telling and remark != OTHER else label


def _with_codes(number: str, codes: Codes, region: str) -> str:
    if codes.area_code:
        home = dialing_codes.calling_region(codes.country_code) or region
        number = dialing_codes.with_area_code(number, codes.area_code, home)
    if codes.country_code:
        number = dialing_codes.with_country_code(number, codes.country_code, region)
    elif codes.country:
        number = dialing_codes.with_country(number, codes.country, region)
    return parse_number(number)[0]


def _without_repeats(numbers: list[PhoneNumber]) -> tuple[PhoneNumber, ...]:
    """Outlook's Primary Phone repeats another column, and only says which is preferred."""
    if len(numbers) < 2:
        return tuple(numbers)
    for primary in [phone for phone in numbers if phone.preferred and phone.label == OTHER]:
        for index, phone in enumerate(numbers):
            if phone.label != OTHER and phone.number == primary.number:
                numbers[index] = replace(phone, preferred=True)
                numbers.remove(primary)
                break
    return tuple(dict.fromkeys(numbers))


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

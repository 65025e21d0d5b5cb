"""The address book as the recognizer sees it: entries, and the people behind each."""

import itertools
import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from saydial.contacts.model import HOME, MOBILE, WORK, Contact
from saydial.dialer.names import Form, Names, Pronunciations, Words
from saydial_recognizer import Entry, Lexicon

# In nats: enough to settle a close contest, and too little to outweigh what was clearly said.
_BONUS_FOR_FAVOURITE = 0.5
_MOST_BONUS_FOR_CALLS = 1.5
_LEARNT = 1.0  # A way of saying a name that was only overheard costs this much more.

_Sound = tuple[Words, Pronunciations | None]


class NameBearer(NamedTuple):
    """Someone who goes by a name. `cost` is in nats."""

    contact: Contact
    cost: float
    is_whole: bool


@dataclass(slots=True)
class _SharedName:
    value: str
    holders: dict[int, NameBearer] = field(default_factory=dict)


class Directory:
    """A name has one entry however many people go by it, and an edit touches only its own."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.names = Names(lexicon)
        self._lexicon = lexicon
        self._contacts: dict[int, tuple[Contact, list[_Sound]]] = {}
        self._spoken_nicknames: dict[int, Pronunciations] = {}
        self._by_sound: dict[_Sound, _SharedName] = {}
        self._by_value: dict[str, _SharedName] = {}
        self._entries: dict[str, Entry] = {}
        self._own_labels: Counter[str] = Counter()
        # Never used twice, so a result from before an edit cannot name the wrong person.
        self._values = map(str, itertools.count())

    def entries(self) -> list[Entry]:
        return list(self._entries.values())

    def label_entries(self) -> list[Entry]:
        spoken = ((tuple(self._lexicon.words(label)), label) for label in sorted(+self._own_labels))
        return [Entry(words, label) for words, label in spoken if words]

    def learnt_entries(self, learnt: Mapping[str, Pronunciations]) -> list[Entry]:
        """More entries, for the ways in which the user has been heard to say names."""
        sounds = ((tuple(name.split()), ways) for name, ways in learnt.items())
        return [
            replace(entry, cost=entry.cost + _LEARNT, pronunciations=ways)
            for words, ways in sounds
            if (name := self._by_sound.get((words, None))) and (entry := self._entries[name.value])
        ]

    def spoken_nickname_value(self, contact_id: int) -> str:
        """The value of the entry for a contact's spoken nicknames, or "" if it has none."""
        if contact_id in self._contacts and self._spoken_nicknames.get(contact_id):
            return self._by_sound[self._contacts[contact_id][1][-1]].value
        return ""

    def holders(self, value: str) -> list[NameBearer]:
        """Who goes by the entry with this value."""
        name = self._by_value.get(value)
        return list(name.holders.values()) if name else []

    def forms(self, contact: Contact) -> list[Form]:
        forms = self.names.forms(contact)
        if takes := self._spoken_nicknames.get(contact.id):
            words = self.names.display_words(contact) or (contact.name,)
            forms.append(Form(words, 0.0, True, takes))
        return forms

    def update(self, contacts: Iterable[Contact], removed: Iterable[int] = ()) -> None:
        for contact_id in removed:
            self._remove(contact_id)
        for contact in contacts:
            self._remove(contact.id)
            self._add(contact)

    def set_spoken_nicknames(self, contact_id: int, pronunciations: Pronunciations) -> None:
        """Also know a contact by these strings of units, in place of any given before."""
        self._spoken_nicknames[contact_id] = pronunciations
        if contact_id in self._contacts:
            self.update([self._contacts[contact_id][0]])

    def _add(self, contact: Contact) -> None:
        bonus = _bonus(contact)
        forms = {(form.words, form.pronunciations): form for form in self.forms(contact)}
        for sound, form in forms.items():
            name = self._by_sound.get(sound)
            if name is None:
                name = self._by_sound[sound] = _SharedName(next(self._values))
                self._by_value[name.value] = name
            cost = form.cost - bonus
            name.holders[contact.id] = NameBearer(contact, cost, form.is_whole)
            if name.value not in self._entries or cost < self._entries[name.value].cost:
                self._enter(sound, name.value, cost)
        self._contacts[contact.id] = contact, list(forms)
        for label in _own_labels(contact):
            self._own_labels[label] += 1

    def _remove(self, contact_id: int) -> None:
        if contact_id not in self._contacts:
            return
        contact, sounds = self._contacts.pop(contact_id)
        for sound in sounds:
            name = self._by_sound[sound]
            del name.holders[contact_id]
            if name.holders:
                self._enter(sound, name.value, min(each.cost for each in name.holders.values()))
            else:
                del self._by_sound[sound], self._by_value[name.value], self._entries[name.value]
        self._own_labels.subtract(_own_labels(contact))

    def _enter(self, sound: _Sound, value: str, cost: float) -> None:
        words, pronunciations = sound
        self._entries[value] = Entry(words, value, cost, pronunciations, is_name=True)


def _bonus(contact: Contact) -> float:
    for_calls = min(0.5 * math.log1p(contact.call_count), _MOST_BONUS_FOR_CALLS)
    return for_calls + _BONUS_FOR_FAVOURITE * contact.favourite


def _own_labels(contact: Contact) -> list[str]:
    labels = (number.label.casefold() for number in contact.numbers)
    return [label for label in labels if label not in (MOBILE, HOME, WORK)]

"""The address book as the recognizer sees it: entries, and the people behind each."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from saydial.contacts.model import HOME, MOBILE, WORK, Contact
from saydial.dialer.names import Form, Names, Pronunciations, Words
from saydial.languages.naming import Rank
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
    rank: Rank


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
        self._details: dict[int, set[Words]] = {}
        # The cards that name relatives or are the user's own, and the forms that they give others.
        self._naming_others: dict[int, Contact] = {}
        self._as_relative: dict[int, list[Form]] = {}
        # Never used twice, so a result from before an edit cannot name the wrong person.
        self._values = map(str, itertools.count())

    def contacts(self) -> list[Contact]:
        return [contact for contact, _ in self._contacts.values()]

    def entries(self) -> list[Entry]:
        return list(self._entries.values())

    def label_entries(self) -> list[Entry]:
        spoken = ((tuple(self._lexicon.words(label)), label) for label in sorted(+self._own_labels))
        return [Entry(words, label) for words, label in spoken if words]

    def detail_entries(self) -> list[Entry]:
        details = sorted(set().union(*self._details.values()))
        return [Entry(words, " ".join(words), is_name=True) for words in details]

    def has_detail(self, contact: Contact, value: str) -> bool:
        return tuple(value.split()) in self._details.get(contact.id, ())

    def learnt_entries(self, learnt: Mapping[str, Pronunciations]) -> list[Entry]:
        """More entries, for the ways in which the user has been heard to say names."""
        sounds = ((tuple(name.split()), ways) for name, ways in learnt.items())
        return [
            replace(entry, cost=entry.cost + _LEARNT, pronunciations=ways)
            for words, ways in sounds
            if (name := self._by_sound.get((words, None))) and (entry := self._entries[name.value])
        ]

    def spoken_nickname_entry(self, contact_id: int) -> Entry | None:
        """The one entry for all of a contact's spoken nicknames."""
        if contact_id in self._contacts and self._spoken_nicknames.get(contact_id):
            return self._entries[self._by_sound[self._contacts[contact_id][1][-1]].value]
        return None

    def holders(self, value: str) -> list[NameBearer]:
        """Who goes by the entry with this value."""
        name = self._by_value.get(value)
        return list(name.holders.values()) if name else []

    def forms(self, contact: Contact) -> list[Form]:
        forms = self.names.forms(contact, self._as_relative.get(contact.id, ()))
        if takes := self._spoken_nicknames.get(contact.id):
            words = self.names.display_words(contact) or (contact.name,)
            forms.append(Form(words, 0.0, Rank.WHOLE, takes))
        return forms

    def update(self, contacts: Iterable[Contact], removed: Iterable[int] = ()) -> None:
        for contact_id in removed:
            self._remove(contact_id)
        for contact in contacts:
            self._remove(contact.id)
            self._add(contact)
        if self._naming_others or self._as_relative:
            self._follow_relations()

    def set_spoken_nicknames(self, contact_id: int, pronunciations: Pronunciations) -> None:
        """Also know a contact by these strings of units, in place of any given before."""
        self._spoken_nicknames[contact_id] = pronunciations
        if contact_id in self._contacts:
            self.update([self._contacts[contact_id][0]])

    def _follow_relations(self) -> None:
        """Any edit may change who it is that a card names as its mother or manager."""
        owners = self._naming_others.values()
        # Files do not say whose card is the user's, so until they do, "my" may be anybody's.
        others_rank = None if any(owner.is_user for owner in owners) else Rank.GUESSED
        by_uid = {_bare_uid(each.uid): each.id for each, _ in self._contacts.values() if each.uid}
        found: dict[int, list[Form]] = defaultdict(list)
        for owner in owners:
            for kind, name in owner.relations:
                known = by_uid.get(_bare_uid(name))
                for contact_id in self._called(name) if known is None else [known]:
                    rank = Rank.PART if owner.is_user else others_rank
                    relative = self._contacts[contact_id][0]
                    found[contact_id] += self.names.relative_forms(relative, owner, kind, rank)
        before, self._as_relative = self._as_relative, dict(found)
        for contact_id in (before.keys() | found.keys()) & self._contacts.keys():
            if before.get(contact_id) != found.get(contact_id):
                contact = self._contacts[contact_id][0]
                self._remove(contact_id)
                self._add(contact)

    def _called(self, name: str) -> list[int]:
        """Only a whole name will do: there are many more Anns than the one in the book."""
        shared = self._by_sound.get((self.names.words(name), None))
        holders = shared.holders.items() if shared else ()
        return [contact_id for contact_id, holder in holders if holder.rank is Rank.WHOLE]

    def _add(self, contact: Contact) -> None:
        bonus = _bonus(contact)
        forms = {(form.words, form.pronunciations): form for form in self.forms(contact)}
        for sound, form in forms.items():
            name = self._by_sound.get(sound)
            if name is None:
                name = self._by_sound[sound] = _SharedName(next(self._values))
                self._by_value[name.value] = name
            cost = form.cost - bonus
            name.holders[contact.id] = NameBearer(contact, cost, form.rank)
            if name.value not in self._entries or cost < self._entries[name.value].cost:
                self._enter(sound, name.value, cost)
        self._contacts[contact.id] = contact, list(forms)
        if details := self.names.details(contact):
            self._details[contact.id] = details
        if contact.relations or contact.is_user:
            self._naming_others[contact.id] = contact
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
        self._details.pop(contact_id, None)
        self._naming_others.pop(contact_id, None)
        self._own_labels.subtract(_own_labels(contact))

    def _enter(self, sound: _Sound, value: str, cost: float) -> None:
        words, pronunciations = sound
        self._entries[value] = Entry(words, value, cost, pronunciations, is_name=True)


def _bare_uid(uid: str) -> str:
    return uid.lower().removeprefix("urn:uuid:")


def _bonus(contact: Contact) -> float:
    for_calls = min(0.5 * math.log1p(contact.call_count), _MOST_BONUS_FOR_CALLS)
    return for_calls + _BONUS_FOR_FAVOURITE * contact.favourite


def _own_labels(contact: Contact) -> list[str]:
    labels = (number.label.casefold() for number in contact.numbers)
    return [label for label in labels if label not in (MOBILE, HOME, WORK)]

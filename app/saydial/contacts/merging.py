"""Recognising stored contacts in a file, and what a new import changes in them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace

from saydial.contacts.model import Contact, PhoneNumber, Relation
from saydial.contacts.names import name_key

_NAME_FIELDS = ("formatted_name", "prefix", "given", "middle", "family", "suffix")
_FILLED_FIELDS = (
    "uid",
    "company",
    "job_title",
    "phonetic_given",
    "phonetic_middle",
    "phonetic_family",
)
# Shorter ones are row numbers, which mean something only within the file that they came from.
_GLOBAL_UID_LENGTH = 12


@dataclass(frozen=True, slots=True)
class Stored:
    """A contact with what the address book remembers of its import."""

    contact: Contact
    imported_name: str = ""
    source: str = ""  # the file or folder that its imported numbers came from; "" if several


Keys = Callable[[Contact, str, str], Iterable[Hashable]]  # of a contact, its name and its source


def match(incoming: Sequence[Contact], stored: Sequence[Stored], source: str) -> dict[int, Stored]:
    """The stored contact, if any, that each incoming one is, by the incoming id.

    The surest evidence goes first, and a key counts only if it picks out one contact on each
    side: two people with one name are never taken for each other on a toss.
    """
    matches: dict[int, Stored] = {}
    for keys in (_by_uid, _by_everything, _by_name_and_number, _by_name, _by_numbers):
        taken = {found.contact.id for found in matches.values()}
        waiting = [contact for contact in incoming if contact.id not in matches]
        candidates = [item for item in stored if item.contact.id not in taken]
        if not waiting or not candidates:
            break
        holders: dict[Hashable, list[Stored]] = defaultdict(list)
        for item in candidates:
            names = {item.contact.name, item.imported_name} - {""}
            for key in {k for n in names for k in keys(item.contact, name_key(n), item.source)}:
                holders[key].append(item)
        claims = [(c, key) for c in waiting for key in keys(c, name_key(c.name), source)]
        claimants = Counter(key for _, key in claims)
        for contact, key in claims:
            held = holders.get(key, [])
            # Contacts that agree in everything are interchangeable, so any of them will do.
            certain = keys is _by_everything or len(held) == claimants[key] == 1
            if not (held and certain) or contact.id in matches or held[-1].contact.id in taken:
                continue
            if keys is not _by_name or not _are_namesakes(contact, held[-1], source):
                matches[contact.id] = held.pop()
                taken.add(matches[contact.id].contact.id)
    return matches


def merge(stored: Stored, new: Contact, source: str, *, complete: bool) -> Stored:
    """The stored contact, brought up to date. What the user added or Saydial learned is kept.

    A `complete` card from where the imported numbers came from replaces them all. Any other
    replaces only those whose label it has.
    """
    old = stored.contact
    same_origin = stored.source == source or bool(stored.source and "" != new.uid == old.uid)
    changes: dict[str, object] = {
        name: value for name in _FILLED_FIELDS if (value := getattr(new, name))
    }
    renamed_here = old.name != stored.imported_name == new.name
    if not renamed_here:
        changes |= {name: getattr(new, name) for name in _NAME_FIELDS}
    contact = replace(
        old,
        nicknames=tuple(dict.fromkeys(old.nicknames + new.nicknames)),
        relations=_merge_relations(old.relations, new.relations),
        pronunciation=old.pronunciation or new.pronunciation,
        numbers=_merge_numbers(old.numbers, new.numbers, same_origin and complete),
        **changes,  # type: ignore[arg-type]
    )
    mixed = any(
        not phone.typed for phone in contact.numbers if _line(phone) not in map(_line, new.numbers)
    )
    return Stored(contact, new.name, "" if mixed and not same_origin else source)


def repeats(contacts: Sequence[Contact]) -> dict[int, Contact]:
    """Contacts with the name and numbers of an earlier one: by id, that earlier one."""
    firsts: dict[Hashable, Contact] = {}
    found = {}
    for contact in contacts:
        key = (name_key(contact.name), _numbers(contact) or contact.company)
        if (first := firsts.setdefault(key, contact)) is not contact:
            found[contact.id] = first
    return found


def _merge_relations(old: tuple[Relation, ...], new: tuple[Relation, ...]) -> tuple[Relation, ...]:
    """A card that names a manager replaces the manager, and leaves the mother."""
    kinds = {relation.kind for relation in new}
    merged = (*(relation for relation in old if relation.kind not in kinds), *new)
    return old if set(merged) == set(old) else merged


def _merge_numbers(
    old: tuple[PhoneNumber, ...], new: tuple[PhoneNumber, ...], whole: bool
) -> tuple[PhoneNumber, ...]:
    typed = [phone for phone in old if phone.typed]
    typed_lines = set(map(_line, typed))
    fresh = [phone for phone in new if _line(phone) not in typed_lines]
    labels, lines = {phone.label for phone in new}, set(map(_line, new))
    kept = [
        phone
        for phone in old
        if not (whole or phone.typed or phone.label in labels or _line(phone) in lines)
    ]
    merged: list[PhoneNumber] = []
    for group in (typed, fresh, kept):  # in this order they get to say which is preferred
        settled = any(phone.preferred for phone in merged)
        merged += (replace(phone, preferred=False) if settled else phone for phone in group)
    return old if set(merged) == set(old) else tuple(merged)


def _line(phone: PhoneNumber) -> tuple[str, str]:
    """The same with and without a country code or trunk prefix."""
    return phone.number[-8:], phone.extension


def _numbers(contact: Contact) -> frozenset[tuple[str, str]]:
    return frozenset((phone.number, phone.extension) for phone in contact.numbers)


def _by_uid(contact: Contact, name: str, source: str) -> list[Hashable]:
    if len(contact.uid) >= _GLOBAL_UID_LENGTH:
        return [contact.uid]
    return [(contact.uid, name)] if contact.uid else []


def _by_everything(contact: Contact, name: str, source: str) -> list[Hashable]:
    return [(name, _numbers(contact) or contact.company)]


def _by_name_and_number(contact: Contact, name: str, source: str) -> list[Hashable]:
    return [(name, line) for line in set(map(_line, contact.numbers))]


def _by_name(contact: Contact, name: str, source: str) -> list[Hashable]:
    return [(name, contact.company), name]


def _by_numbers(contact: Contact, name: str, source: str) -> list[Hashable]:
    """A change of name. The numbers alone are not enough: a household shares one."""
    numbers = _numbers(contact)
    clues = [("source", source), ("given", name_key(contact.given))]
    return [(numbers, clue) for clue in clues if numbers and clue[1]]


def _are_namesakes(new: Contact, stored: Stored, source: str) -> bool:
    """Whether two contacts with one name and no number in common show that they are two people."""
    old = stored.contact
    if not (old.numbers and new.numbers):
        return False
    other_uid = bool(old.uid and new.uid) and old.uid != new.uid
    other_company = bool(old.company and new.company) and old.company != new.company
    return source != stored.source and (other_uid or other_company)

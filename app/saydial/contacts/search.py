"""Sorting and searching contacts: without accents or case, and Chinese also by pinyin."""

import re
import threading
import unicodedata
from collections.abc import Callable, Mapping
from typing import NamedTuple

from saydial.contacts.model import Contact, is_east_asian
from saydial.contacts.names import name_key
from saydial.errors import SaydialError
from saydial.translation import Message

# Letters that Unicode does not decompose into a plain letter and an accent.
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)


class _Entry(NamedTuple):
    order: tuple[bool, str, str, int]
    words: str  # one form of the name, company or a nickname to a line
    digits: str
    contact: Contact


class SearchIndex:
    """Remembers the keys of each contact, and so follows an edit without working them all out."""

    def __init__(self) -> None:
        self._source: Mapping[int, Contact] = {}
        self._entries: list[_Entry] = []
        self._lock = threading.Lock()

    def search(self, contacts: Mapping[int, Contact], text: str) -> list[Contact]:
        entries = self._sorted(contacts)
        if re.fullmatch(r"[\d\s()+.-]*\d[\d\s()+.-]*", text):  # a number, however it is grouped
            words = ["".join(re.findall(r"\d", text))]
        else:
            words = [fold(word) or word for word in text.split()]
        for word in words:
            # A national number begins with a zero that the stored one does not have.
            digits = word.lstrip("0") or word
            entries = [entry for entry in entries if word in entry.words or digits in entry.digits]
        if words:  # "ada" finds Adam before Estrada
            begins = re.compile(rf"(?<!\S){re.escape(words[0])}").search
            entries = sorted(entries, key=lambda entry: not begins(entry.words))
        return [entry.contact for entry in entries]

    def _sorted(self, contacts: Mapping[int, Contact]) -> list[_Entry]:
        with self._lock:
            if contacts is not self._source:
                kept = [e for e in self._entries if contacts.get(e.contact.id) is e.contact]
                known = {entry.contact.id for entry in kept}
                kept += (_entry(contact) for key, contact in contacts.items() if key not in known)
                self._source, self._entries = contacts, sorted(kept, key=lambda e: e.order)
            return self._entries


def find_by_name(
    name: str, contacts: list[Contact], search: Callable[[str], list[Contact]]
) -> Contact:
    key = name_key(name)
    found = (
        [contact for contact in contacts if contact.name == name]
        or [contact for contact in contacts if name_key(contact.name) == key]
        or [contact for contact in contacts if key in map(name_key, contact.nicknames)]
        or (search(name) if name.strip() else [])
    )
    if not found:
        raise SaydialError(
            Message("contacts.no_such_contact", "no contact is called “{name}”", name=name)
        )
    if len(found) > 1:
        names = ", ".join(contact.name for contact in found[:5]) + (", …" if found[5:] else "")
        raise SaydialError(
            Message(
                "contacts.ambiguous_name",
                "“{name}” matches {count} contacts: {names}",
                name=name,
                count=len(found),
                names=names,
            )
        )
    return found[0]


def fold(text: str) -> str:
    """Letters, digits and spaces only, in lower case and without accents."""
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text).casefold().translate(_PLAIN_LETTERS)
    return re.sub(r"[^\w ]|_", "", text.lower())


def _entry(contact: Contact) -> _Entry:
    name = contact.name
    sorted_as = fold(name.removeprefix(f"{contact.prefix} ")).strip()
    phonetic = (contact.phonetic_family, contact.phonetic_middle, contact.phonetic_given)
    texts = [name, contact.name_from_parts, contact.company, *contact.nicknames]
    forms = [*map(fold, texts), fold("".join(phonetic)), fold(contact.pronunciation), name]
    readings = _pinyin(name)
    if readings:
        # What the user or the card says outranks the dictionary.
        told = fold(contact.pronunciation or " ".join(phonetic))
        if told.isascii() and (syllables := tuple(re.findall("[a-z]+", told))):
            readings.insert(0, syllables)
        sorted_as = fold(" ".join(readings[0])).strip()
    readings += _pinyin(contact.company, is_name=False)
    readings += (reading for nickname in contact.nicknames for reading in _pinyin(nickname))
    for syllables in readings:
        whole = fold("".join(syllables))
        initials = "".join(fold(syllable)[:1] for syllable in syllables)
        forms += [whole, whole.replace("v", "u"), initials]
    order = (not sorted_as[:1].isalpha(), sorted_as, name, contact.id)
    digits = " ".join(phone.number for phone in contact.numbers)
    return _Entry(order, "\n".join(forms), digits, contact)


def _pinyin(text: str, *, is_name: bool = True) -> list[tuple[str, ...]]:
    """Toneless spellings, the likeliest first; none unless the text has Chinese in it."""
    if text.isascii() or not any(map(is_east_asian, text)):
        return []
    from saydial_recognizer.lexicon import pinyin_keys

    return pinyin_keys(text, is_name=is_name)

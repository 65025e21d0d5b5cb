"""The ways in which a contact's name can be said."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from saydial.contacts.model import Contact, is_east_asian
from saydial_recognizer import Lexicon
from saydial_recognizer.errors import RecognizerError

Words = tuple[str, ...]
Pronunciations = tuple[tuple[str, ...], ...]

# How much rarer than the whole name each form is taken to be, in nats.
_WHOLE = 0.0
_VARIANT = 1.0
_GIVEN_ALONE = 3.5
_OTHER_PART = 4.5

_MOST_PRONUNCIATIONS = 8
_MOST_WORDS = 12
_BRACKETED = re.compile(r"[(\[{<（【《][^)\]}>）】》]*[)\]}>）】》]")
_QUOTED = re.compile(r'["“]([^"”]+)["”]')
_EMOJI = re.compile("[\u2190-\u2bff\ufe0f\u200d\U0001f000-\U0001faff]")
_LEGAL_FORM = re.compile(
    r"[\s,]+(?:inc|ltd|llc|llp|plc|gmbh|corp|co|limited)\.?$|(?:股份)?有限(?:责任)?公司$", re.I
)


class Form(NamedTuple):
    """One way to say a name. A whole name outranks somebody else's part of a name."""

    words: Words
    cost: float
    is_whole: bool
    pronunciations: Pronunciations | None = None


class Names:
    """Lists the forms of names for one language."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        # Given and family names repeat throughout a book.
        self._words = lru_cache(maxsize=8192)(self._spoken_words)

    def forms(self, contact: Contact) -> list[Form]:
        """Each distinct form once, at its best rank."""
        distinct: dict[tuple[Words, Pronunciations | None], Form] = {}
        for form in (*self._whole(contact), *self._parts(contact), *self._as_typed(contact)):
            if form.words:
                distinct.setdefault((form.words, form.pronunciations), form)
        return list(distinct.values())

    def display_words(self, contact: Contact) -> Words:
        # A name that is nothing but a remark in brackets is still a name.
        return self._words(contact.name) or self._words(re.sub(r"\W", " ", contact.name))

    def _whole(self, contact: Contact) -> Iterator[Form]:
        if not any(map(str.isalpha, contact.name)) and len(contact.name) > 6:
            return  # a nameless card shows its number, which is dialed digit by digit
        yield Form(self.display_words(contact), _WHOLE, True)
        given, family = self._words(contact.given), self._words(contact.family)
        for nickname in (*contact.nicknames, *_QUOTED.findall(contact.name)):
            if words := self._words(nickname):
                yield Form(words, _WHOLE, True)
                if family and not is_east_asian(contact.family):
                    yield Form(words + family, _VARIANT, True)
        if not (given and family):
            return
        if is_east_asian(joined := contact.family + contact.middle + contact.given):
            yield Form(self._words(joined), _WHOLE, True)
            if self._lexicon.language == "en":
                yield Form(given + family, _VARIANT, True)
            return
        yield Form(given + family, _WHOLE, True)
        title, middle = self._words(contact.prefix), self._words(contact.middle)
        for words in (title + given + family, given + middle + family):
            yield Form(words, _VARIANT, True)
        yield Form(title + given + middle + family, _VARIANT, True)
        if self._lexicon.language == "zh":  # a name in pinyin is said family name first
            yield Form(family + given, _VARIANT, True)

    def _parts(self, contact: Contact) -> Iterator[Form]:
        given, family = self._words(contact.given), self._words(contact.family)
        in_mandarin = self._lexicon.language == "zh"
        # One Mandarin syllable is not how anyone is called, and any noise would match it.
        if not (in_mandarin and len(contact.given) == 1):
            yield Form(given, _GIVEN_ALONE, False)
        if not (in_mandarin and len(contact.family) == 1):
            yield Form(family, _OTHER_PART, False)
        if given and len(contact.middle.rstrip(".")) > 1:
            yield Form(given + self._words(contact.middle), _OTHER_PART, False)
        if is_east_asian(contact.family):
            if in_mandarin and len(contact.family) == 1:
                yield Form(("老", *family), _OTHER_PART, False)
                yield Form(("小", *family), _OTHER_PART, False)
            for title in filter(is_east_asian, (contact.prefix, contact.suffix)):
                yield Form(family + self._words(title), _GIVEN_ALONE, False)
        if contact.prefix and not is_east_asian(contact.prefix) and (family or given):
            yield Form(self._words(contact.prefix) + (family or given), _GIVEN_ALONE, False)
        if contact.company:
            is_itself = contact.name == contact.company
            for company in (contact.company, _LEGAL_FORM.sub("", contact.company)):
                yield Form(self._words(company), _VARIANT if is_itself else _OTHER_PART, is_itself)

    def _as_typed(self, contact: Contact) -> Iterator[Form]:
        """From the user's own respelling or pinyin, and from the phonetic fields of a vCard."""
        if sounds := self._parse(contact.pronunciation, contact.name):
            yield Form(self.display_words(contact) or (contact.name,), _WHOLE, True, sounds)
        if not (contact.phonetic_given or contact.phonetic_family):
            return
        parts = [
            (contact.given, self._parse(contact.phonetic_given, contact.given), _GIVEN_ALONE),
            (contact.family, self._parse(contact.phonetic_family, contact.family), _OTHER_PART),
        ]
        if is_east_asian(contact.family + contact.given):
            parts.reverse()
        words: Words = ()
        pieces: list[Pronunciations] = []
        for text, typed, cost in parts:
            part = self._words(text)
            words += part
            pieces += [typed] if typed else map(self._pronounce, part)
            if typed and len(text) > 1:
                yield Form(part, cost, False, typed)
        if any(typed for _, typed, _ in parts) and all(pieces):
            joined = (sum(units, ()) for units in islice(product(*pieces), _MOST_PRONUNCIATIONS))
            yield Form(words or (contact.name,), _WHOLE, True, tuple(joined))

    def _parse(self, typed: str, written: str) -> Pronunciations:
        if typed:
            with suppress(RecognizerError):  # the name can still be said as it is spelled
                return tuple(variant.units for variant in self._lexicon.parse(typed, written))
        return ()

    def _pronounce(self, word: str) -> Pronunciations:
        return tuple(variant.units for variant in self._lexicon.pronounce_name(word))

    def _spoken_words(self, text: str) -> Words:
        return tuple(self._lexicon.name_words(plain(text))[:_MOST_WORDS])


def plain(name: str) -> str:
    """Without emoji, remarks in brackets, or a nickname in quotes."""
    if name.isascii() and name.replace(" ", "").isalpha():
        return " ".join(name.split())
    return " ".join(_EMOJI.sub(" ", _QUOTED.sub(" ", _BRACKETED.sub(" ", name))).split())

"""The ways in which a contact's name can be said."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from saydial.contacts.model import Contact, is_east_asian
from saydial.contacts.names import plain
from saydial.dialer.names.aliases import Aliases
from saydial.dialer.names.parts import spellings
from saydial.languages import LANGUAGES
from saydial.languages.naming import Alias, Rank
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
_QUOTED = re.compile(r'["“]([^"”]+)["”]')


class Form(NamedTuple):
    """One way to say a name."""

    words: Words
    cost: float
    rank: Rank
    pronunciations: Pronunciations | None = None


class Names:
    """Lists the forms of names for one language."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.language = LANGUAGES[lexicon.language]
        self._lexicon = lexicon
        self._aliases = Aliases(self.language.naming)
        # Given and family names repeat throughout a book.
        self.words = lru_cache(maxsize=8192)(self._spoken_words)

    def forms(self, contact: Contact, more: Iterable[Form] = ()) -> list[Form]:
        """Each distinct form once, at its best rank."""
        written = (*self._whole(contact), *self._parts(contact), *self._as_typed(contact))
        distinct: dict[tuple[Words, Pronunciations | None], Form] = {}
        for form in (*written, *self._said(self._aliases.of(contact)), *more):
            known = distinct.setdefault((form.words, form.pronunciations), form)
            if (form.rank, form.cost) < (known.rank, known.cost):
                distinct[form.words, form.pronunciations] = form
        return [form for form in distinct.values() if form.words]

    def relative_forms(
        self, relative: Contact, owner: Contact, kind: str, rank: Rank | None
    ) -> list[Form]:
        return list(self._said(self._aliases.of_relative(relative, owner, kind, rank)))

    def details(self, contact: Contact) -> set[Words]:
        texts = (way for text in self._aliases.details(contact) for way in spellings(text))
        return set(filter(None, map(self.words, texts)))

    def sound(self, text: str) -> Pronunciations:
        return tuple(ways[0] for word in self.words(text) if (ways := self._pronounce(word)))

    def display_words(self, contact: Contact) -> Words:
        # A name that is nothing but a remark in brackets is still a name.
        return self.words(contact.name) or self.words(re.sub(r"\W", " ", contact.name))

    def _whole(self, contact: Contact) -> Iterator[Form]:
        if not any(map(str.isalpha, contact.name)) and len(contact.name) > 6:
            return  # a nameless card shows its number, which is dialed digit by digit
        yield Form(self.display_words(contact), _WHOLE, Rank.WHOLE)
        for spelled in islice(spellings(contact.name), 1, None):
            yield Form(self.words(spelled), _VARIANT, Rank.WHOLE)
        given, family = self.words(contact.given), self.words(contact.family)
        for nickname in (*contact.nicknames, *_QUOTED.findall(contact.name)):
            if words := self.words(nickname):
                yield Form(words, _WHOLE, Rank.WHOLE)
                if family and not is_east_asian(contact.family):
                    yield Form(words + family, _VARIANT, Rank.WHOLE)
        if not (given and family):
            return
        if is_east_asian(joined := contact.family + contact.middle + contact.given):
            yield Form(self.words(joined), _WHOLE, Rank.WHOLE)
            if not self.language.naming.family_name_first:
                yield Form(given + family, _VARIANT, Rank.WHOLE)
            return
        yield Form(given + family, _WHOLE, Rank.WHOLE)
        title, middle = self.words(contact.prefix), self.words(contact.middle)
        for words in (title + given + family, given + middle + family):
            yield Form(words, _VARIANT, Rank.WHOLE)
        yield Form(title + given + middle + family, _VARIANT, Rank.WHOLE)
        if self.language.naming.family_name_first:  # as a name in pinyin is said
            yield Form(family + given, _VARIANT, Rank.WHOLE)

    def _parts(self, contact: Contact) -> Iterator[Form]:
        given, family = self.words(contact.given), self.words(contact.family)
        fewest = self.language.naming.fewest_characters
        if len(contact.given) >= fewest:
            yield Form(given, _GIVEN_ALONE, Rank.PART)
        if len(contact.family) >= fewest:
            yield Form(family, _OTHER_PART, Rank.PART)
        if given and len(contact.middle.rstrip(".")) > 1:
            yield Form(given + self.words(contact.middle), _OTHER_PART, Rank.PART)
        if is_east_asian(contact.family):
            for title in filter(is_east_asian, (contact.prefix, contact.suffix)):
                yield Form(family + self.words(title), _GIVEN_ALONE, Rank.PART)
        if contact.prefix and not is_east_asian(contact.prefix) and (family or given):
            yield Form(self.words(contact.prefix) + (family or given), _GIVEN_ALONE, Rank.PART)
        if contact.company:
            yield Form(self.words(contact.company), _OTHER_PART, Rank.PART)

    def _said(self, aliases: Iterable[Alias]) -> Iterator[Form]:
        for parts, rank, cost in aliases:
            for first in spellings(parts[0]):
                words = [self.words(part) for part in (first, *parts[1:])]
                if all(words):
                    yield Form(sum(words, ()), cost, rank)

    def _as_typed(self, contact: Contact) -> Iterator[Form]:
        """From the user's own respelling or pinyin, and from the phonetic fields of a vCard."""
        if sounds := self._parse(contact.pronunciation, contact.name):
            yield Form(self.display_words(contact) or (contact.name,), _WHOLE, Rank.WHOLE, sounds)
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
            part = self.words(text)
            words += part
            pieces += [typed] if typed else map(self._pronounce, part)
            if typed and len(text) > 1:
                yield Form(part, cost, Rank.PART, typed)
        if any(typed for _, typed, _ in parts) and all(pieces):
            joined = (sum(units, ()) for units in islice(product(*pieces), _MOST_PRONUNCIATIONS))
            yield Form(words or (contact.name,), _WHOLE, Rank.WHOLE, tuple(joined))

    def _parse(self, typed: str, written: str) -> Pronunciations:
        if typed:
            with suppress(RecognizerError):  # the name can still be said as it is spelled
                return tuple(variant.units for variant in self._lexicon.parse(typed, written))
        return ()

    def _pronounce(self, word: str) -> Pronunciations:
        return tuple(variant.units for variant in self._lexicon.pronounce_name(word))

    def _spoken_words(self, text: str) -> Words:
        return tuple(self._lexicon.name_words(plain(text))[:_MOST_WORDS])

"""Checking a contact that the user typed, before it is stored."""

from dataclasses import fields, replace
from itertools import chain

from saydial.contacts.formats.cards import MAX_PER_CONTACT
from saydial.contacts.formats.labels import standard_label
from saydial.contacts.model import Contact, PhoneNumber
from saydial.contacts.names import MAX_TEXT, clean, clean_relations, complete_name
from saydial.contacts.numbers import normalize
from saydial.errors import SaydialError
from saydial.translation import Message

_TEXT_FIELDS = [field.name for field in fields(Contact) if field.type is str]


def checked(contact: Contact, before: Contact | None, region: str) -> Contact:
    """With clean text and dialable numbers; those that differ from `before` are marked typed."""
    texts = {name: clean(getattr(contact, name)) for name in _TEXT_FIELDS}
    nicknames = tuple(dict.fromkeys(filter(None, map(clean, contact.nicknames))))
    relations = clean_relations(contact.relations)
    labels = [*(phone.label for phone in contact.numbers), *chain(*relations)]
    if any(len(text) > MAX_TEXT for text in (*texts.values(), *nicknames, *labels)):
        raise SaydialError(
            Message(
                "contacts.text_too_long",
                "a name or label can have at most {limit} characters",
                limit=MAX_TEXT,
            )
        )
    if max(len(nicknames), len(relations), len(contact.numbers)) > MAX_PER_CONTACT:
        raise SaydialError(
            Message(
                "contacts.too_many_numbers",
                "a contact can have at most {limit} numbers, nicknames or related people",
                limit=MAX_PER_CONTACT,
            )
        )
    untouched = before.numbers if before else ()
    numbers = (phone if phone in untouched else _typed(phone, region) for phone in contact.numbers)
    contact = replace(
        contact,
        nicknames=nicknames,
        relations=relations,
        numbers=tuple(dict.fromkeys(numbers)),
        **complete_name(texts),  # type: ignore[arg-type]
    )
    if not contact.name:
        raise SaydialError(
            Message("contacts.nameless", "a contact needs a name, a company or a number")
        )
    return contact


def _typed(phone: PhoneNumber, region: str) -> PhoneNumber:
    return replace(normalize(phone, region), label=standard_label(clean(phone.label)), typed=True)

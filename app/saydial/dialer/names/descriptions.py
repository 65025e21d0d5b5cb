"""Tells apart the people among whom a question chooses: in what is read out, and in the answer."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from saydial.contacts.model import Contact
from saydial.dialer.names.forms import Form, Names, Pronunciations, Words
from saydial.dialer.names.parts import business_names, head_and_remarks
from saydial.languages.naming import Rank
from saydial_recognizer import Entry

_LAST_DIGITS = 4


class Distinction(NamedTuple):
    # A company or job title. A remark is part of the name, and so is read out anyway.
    text: str = ""
    # Even so it sounds like another, as Sean does like Shawn, and needs the end of its number.
    is_homophone: bool = False


def distinctions(contacts: Sequence[Contact], names: Names) -> list[Distinction]:
    """What to say after each name. Where it can, it is something that no other has."""
    traits = [list(_traits(contact)) for contact in contacts]
    counts = Counter(trait.casefold() for each in traits for trait in each)
    texts = [min(each, key=lambda trait: counts[trait.casefold()], default="") for each in traits]
    sounds = [
        tuple(map(names.sound, (contact.name, *head_and_remarks(contact.name)[1], text)))
        for contact, text in zip(contacts, texts, strict=True)
    ]
    alike = Counter(sounds)
    return [Distinction(text, alike[sound] > 1) for text, sound in zip(texts, sounds, strict=True)]


def answers(choices: Sequence[tuple[Contact, list[Form]] | None], names: Names) -> list[Entry]:
    """Whatever picks among the choices. Each value lists the positions of those that it fits."""
    fitting: defaultdict[tuple[Words, Pronunciations | None], dict[int, Rank]] = defaultdict(dict)
    for index, (contact, forms) in ((n, each) for n, each in enumerate(choices) if each):
        digits = names.words(_last_digits(contact, names))
        details = [Form(words, 0.0, Rank.PART) for words in (*names.details(contact), digits)]
        for form in filter(lambda form: form.words, (*forms, *details)):
            ranks = fitting[form.words, form.pronunciations]
            ranks[index] = min(form.rank, ranks.get(index, form.rank))
    return [
        Entry(words, " ".join(map(str, _best(ranks))), pronunciations=ways, is_name=True)
        for (words, ways), ranks in fitting.items()
    ]


def _best(ranks: dict[int, Rank]) -> list[int]:
    best = min(ranks.values())
    return [index for index, rank in ranks.items() if rank == best]


def _traits(contact: Contact) -> Iterator[str]:
    if contact.company not in ("", contact.name):
        yield business_names(contact.company)[0].parts[0]
    if contact.job_title:
        yield contact.job_title


def _last_digits(contact: Contact, names: Names) -> str:
    number = contact.default_number
    return names.language.spoken_keys(number.number[-_LAST_DIGITS:]) if number else ""

"""Tells apart the people among whom a question chooses: in what is read out, and in the answer."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from saydial.contacts.model import Contact
from saydial.dialer.names.forms import Form, Names, Pronunciations, Words
from saydial.dialer.names.parts import business_names, head_and_remarks
from saydial.languages.naming import Rank
from saydial_recognizer import Entry

_LAST_DIGITS = 4


def describe(contacts: Sequence[Contact], names: Names) -> list[str]:
    """Each name with its remark or company, or failing that, with the end of its number."""
    naming = names.language.naming
    traits = [dict(_traits(contact, names)) for contact in contacts]
    counts = Counter(trait.casefold() for each in traits for trait in each)
    texts = []
    for contact, own in zip(contacts, traits, strict=True):
        name = head_and_remarks(contact.name)[0] or contact.name
        telling = [text for trait, text in own.items() if counts[trait.casefold()] == 1]
        texts.append(telling[0] if telling else name)
    sounds = Counter(map(names.sound, texts))
    return [
        naming.with_digits.format(name=text, digits=digits)
        if sounds[names.sound(text)] > 1 and (digits := _last_digits(contact, names))
        else text
        for contact, text in zip(contacts, texts, strict=True)
    ]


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


def _traits(contact: Contact, names: Names) -> Iterator[tuple[str, str]]:
    naming = names.language.naming
    name, remarks = head_and_remarks(contact.name)
    for remark in remarks if name else ():
        yield remark, naming.with_remark.format(name=name, remark=remark)
    if contact.company not in ("", contact.name):
        company = business_names(contact.company)[0].parts[0]
        yield company, naming.with_company.format(name=name, company=company)
    if contact.job_title:
        yield contact.job_title, naming.with_remark.format(name=name, remark=contact.job_title)


def _last_digits(contact: Contact, names: Names) -> str:
    number = contact.default_number
    return names.language.spoken_keys(number.number[-_LAST_DIGITS:]) if number else ""

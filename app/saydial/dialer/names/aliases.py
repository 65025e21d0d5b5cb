"""What people say for a contact besides its name: "Bob", "my mother", "the one from Acme"."""

from collections.abc import Iterable, Iterator

from saydial.contacts.formats.labels import standard_label
from saydial.contacts.model import HOME, MOBILE, WORK, Contact
from saydial.dialer.names.parts import business_names, head_and_remarks, without_legal_form
from saydial.dialer.names.roles import Roles
from saydial.languages.naming import Alias, Naming, Rank

_COST_OF_EMPLOYER = 3.5


class Aliases:
    def __init__(self, naming: Naming) -> None:
        self._naming = naming
        self._roles = Roles(naming)

    def of(self, contact: Contact) -> Iterator[Alias]:
        name, roles = contact.name, self._roles
        head, remarks = head_and_remarks(name)
        if remarks:
            yield Alias((head,), Rank.PART, 1.0)
        titles = (contact.job_title, *remarks)
        yield from self._naming.familiar_names(contact.given, contact.family, titles)

        is_business = name == contact.company or without_legal_form(head) != head
        trades = roles.trades_in(head)
        if is_business or (trades and not contact.prefix):
            yield from self._of_business(name)
        elif contact.company:
            employer = business_names(contact.company)[0]
            yield employer._replace(cost=employer.cost + _COST_OF_EMPLOYER)

        for written in (head, *contact.nicknames):
            if roles.is_relative(written) or roles.is_trade(written):
                yield from roles.aliases(written, Rank.PART)
        for remark in remarks:
            yield from self._of_remark(remark, (head, contact.given))
        title, _, rest = head.partition(" ")
        if rest and roles.is_relative(title):
            yield from self._of_titled_relative(title, rest)
        for trade in trades:
            yield from roles.aliases(trade, Rank.DERIVED if is_business else Rank.GUESSED)
        for trade in roles.trades_in(f"{contact.job_title} {contact.company}"):
            yield from roles.aliases(trade, Rank.GUESSED)

    def of_relative(
        self, relative: Contact, owner: Contact, kind: str, rank: Rank | None
    ) -> Iterator[Alias]:
        """For the person whom a card names as its `kind`. `rank` is that of "my", if it may be."""
        if rank is not None:
            for alias in self._roles.aliases(kind, rank, is_relative=True):
                yield alias
                yield from _with_name(alias, (relative.name, relative.given))
        names = {head_and_remarks(owner.name)[0]: 3.0, owner.given: 5.0}
        for word in self._roles.words_for(kind):
            for name in filter(None, names):
                yield Alias((name + self._naming.possessive + word,), Rank.DERIVED, names[name])

    def details(self, contact: Contact) -> Iterator[str]:
        """What may be said with the name, to tell this person from another."""
        head, remarks = head_and_remarks(contact.name)
        if contact.company not in ("", contact.name):
            yield contact.company
            yield from (alias.parts[0] for alias in business_names(contact.company))
        branches = (alias for remark in remarks for alias in business_names(remark))
        yield from (alias.parts[0] for alias in branches if alias.rank < Rank.GUESSED)
        trades = self._roles.trades_in(" ".join((head, *remarks, contact.company)))
        for role in filter(None, (*remarks, contact.job_title, *trades)):
            yield role
            yield from self._roles.words_for(role)

    def _of_business(self, name: str) -> Iterator[Alias]:
        for alias in business_names(name):
            yield alias
            if article := self._naming.before_business:
                yield Alias((f"{article} {alias.parts[0]}",), alias.rank, alias.cost + 2.0)

    def _of_titled_relative(self, title: str, name: str) -> Iterator[Alias]:
        # Aunt Sue is surely an aunt, but Father John is no father.
        yield from self._roles.aliases(title, Rank.GUESSED)
        for word in self._roles.words_for(title):
            yield Alias((word, name), Rank.DERIVED, 2.0)
            yield from (Alias((my, word, name), Rank.DERIVED, 2.0) for my in self._naming.my)

    def _of_remark(self, remark: str, names: Iterable[str]) -> Iterator[Alias]:
        roles = self._roles
        if standard_label(remark) in (MOBILE, HOME, WORK):
            return
        is_known = roles.is_relative(remark) or roles.is_trade(remark)
        for alias in roles.aliases(remark, Rank.PART if is_known else Rank.DERIVED):
            yield alias
            if is_known:
                yield from _with_name(alias, names)
        for trade in () if is_known else roles.trades_in(remark):
            yield from roles.aliases(trade, Rank.GUESSED)


def _with_name(role: Alias, names: Iterable[str]) -> Iterator[Alias]:
    """Such as "my sister Sue", which leaves less doubt than either half."""
    for name in filter(None, names):
        yield Alias((*role.parts, name), Rank.WHOLE, role.cost + 1.0)

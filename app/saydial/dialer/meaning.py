"""One thing that an utterance may mean, and what acting on it would take."""

from collections.abc import Hashable
from dataclasses import dataclass

from saydial.contacts.model import MOBILE, Contact
from saydial.dialer.emergency import is_emergency
from saydial.dialer.outcomes import (
    Choice,
    Intent,
    Question,
    QuestionKind,
    Rejection,
    RejectionReason,
    Target,
)
from saydial.messages.writing import DictatedWord, written

MOST_CHOICES = 6  # as many as the grammars have ordinals for


@dataclass(frozen=True)
class Meaning:
    intent: Intent
    contact: Contact | None = None
    label: str = ""
    # The number, where it was said digit by digit or has been picked from the contact's.
    target: Target | None = None
    # For an answer: the choices that fit it, counted from 0. The last is -1.
    picks: tuple[int, ...] = ()
    # To press during a call, or one group of a number.
    keys: str = ""
    page: str = ""
    # "Dial a number": its groups are still to come.
    number_follows: bool = False
    # The text of a message that was said in the same breath.
    body: tuple[DictatedWord, ...] = ()

    @property
    def slots(self) -> dict[str, str]:
        slots = {"contact": self.contact.name if self.contact else "", "label": self.label}
        slots |= {"keys": self.keys, "page": self.page, "body": written(self.body)}
        if self.target and not self.contact:
            slots |= {"number": self.target.number, "extension": self.target.extension}
        return {name: value for name, value in slots.items() if value}

    @property
    def key(self) -> Hashable:
        """Equal for meanings that come to the same, such as "Ada" and "Ada on mobile"."""
        if not (self.contact or self.target):
            return Meaning(Intent.CANCEL) if self.intent is Intent.NO else self
        numbers = tuple((target.number, target.extension) for target in self.targets())
        name = self.contact.name if self.contact else ""
        return self.intent, name, numbers, self.label if self.lacks_label else ""

    @property
    def lacks_label(self) -> bool:
        if self.target or not (self.contact and self.label):
            return False
        return not self.contact.numbers_labelled(self.label)

    def targets(self) -> list[Target]:
        """The numbers that may be meant, the likeliest first."""
        if self.target or not self.contact:
            return [self.target] if self.target else []
        wanted = self.label or (MOBILE if self.intent is Intent.MESSAGE else "")
        numbers = self.contact.numbers_labelled(wanted) if wanted else []
        if numbers and numbers[0].preferred:
            numbers = numbers[:1]
        elif not numbers and (default := self.contact.default_number):
            others = (n for n in self.contact.numbers if n.is_voice and n != default)
            numbers = [default, *others] if self.label else [default]
        return [Target.of(self.contact, number) for number in numbers[:MOST_CHOICES]]

    def obstacle(self, region: str) -> Question | Rejection | None:
        """What stands between being sure of the words and acting on them."""
        if self.intent not in (Intent.CALL, Intent.MESSAGE) or self.number_follows:
            return None
        targets = self.targets()
        if not targets:
            return Rejection(RejectionReason.NO_NUMBER, self.slots.get("contact", ""))
        choices = tuple(Choice(self.intent, target) for target in targets)
        if self.lacks_label:
            return Question(QuestionKind.MISSING_LABEL, choices, self.label)
        if len(targets) > 1:
            return Question(QuestionKind.WHICH_NUMBER, choices, targets[0].label)
        if self.intent is Intent.CALL and is_emergency(targets[0].number, region):
            return Question(QuestionKind.EMERGENCY, choices)
        return None

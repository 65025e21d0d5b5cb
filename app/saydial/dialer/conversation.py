"""The exchange that leads to a call: countdowns, questions and answers. It never blocks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from saydial.contacts import Contact
from saydial.decision import Decision
from saydial.dialer.meaning import MOST_CHOICES, Meaning
from saydial.dialer.outcomes import (
    Cancelled,
    Choice,
    Compose,
    Countdown,
    Intent,
    Question,
    QuestionKind,
    Rejection,
    RejectionReason,
    Target,
)
from saydial.dialer.understanding import Candidate, Understanding

_MOST_ALTERNATIVES = 3
_LEAST_ALTERNATIVE = 0.001
# Stopping by mistake costs a repeated command. Going on by mistake costs a wrong call.
_ENOUGH_TO_STOP = 0.15
_STOPPING = (Intent.CANCEL, Intent.NO, Intent.HANG_UP)


@dataclass(frozen=True)
class Dial:
    """Nothing more needs asking: place the call now."""

    target: Target


@dataclass(frozen=True)
class HangUp:
    """End the call now."""


Step = Countdown | Question | Rejection | Cancelled | Compose | Dial | HangUp


class Conversation:
    def __init__(
        self,
        *,
        seconds: float,
        region: str,
        dialable: Callable[[Target], Target],
        last_target: Callable[[], Target | None],
    ) -> None:
        self.pending: Countdown | Question | None = None
        self._seconds = seconds
        self._region = region
        self._dialable = dialable
        self._last_target = last_target
        # What is behind each choice. There may be more than are shown: a name can pick those.
        self._options: list[Candidate] = []

    def offered_contacts(self) -> list[Contact | None]:
        return [option.meaning.contact for option in self._options]

    def hear(self, heard: Understanding) -> Step:
        stopping = (c.confidence for c in heard.candidates if c.meaning.intent in _STOPPING)
        if self.pending and sum(stopping) >= _ENOUGH_TO_STOP:
            return self.cancel()
        if heard.decision is Decision.REJECT:
            return Rejection(RejectionReason.NOT_UNDERSTOOD)
        best = heard.choices[0].meaning
        if best.intent in (Intent.CANCEL, Intent.NO):
            return self.cancel()
        if best.intent in (Intent.YES, Intent.CHOOSE):
            if heard.decision is not Decision.ACCEPT:
                return Rejection(RejectionReason.NOT_UNDERSTOOD)
            return self.agree() if best.intent is Intent.YES else self._pick(best)
        if heard.decision is Decision.ACCEPT:
            others = (c for c in heard.candidates if c.confidence >= _LEAST_ALTERNATIVE)
            return self.act(best, [c for c in others if c.meaning is not best and _can_offer(c)])
        if not (options := list(filter(_can_offer, heard.choices))):
            return Rejection(RejectionReason.NO_NUMBER, best.slots.get("contact", ""))
        kind = QuestionKind.WHICH_PERSON if heard.is_ambiguous else QuestionKind.UNSURE
        return self._ask(kind, options)

    def act(self, meaning: Meaning, alternatives: Sequence[Candidate] = ()) -> Step:
        """Go as far with a meaning as is possible without the user."""
        self.cancel()
        if meaning.intent is Intent.HANG_UP:
            return HangUp()
        if meaning.intent is Intent.REDIAL:
            if not (last := self._last_target()):
                return Rejection(RejectionReason.NOTHING_TO_REDIAL)
            meaning = Meaning(Intent.CALL, target=last)
        if meaning.intent not in (Intent.CALL, Intent.MESSAGE) or meaning.number_follows:
            return Rejection(RejectionReason.NOT_UNDERSTOOD)
        match meaning.obstacle(self._region):
            case Rejection() as rejection:
                return rejection
            case Question(kind, choices, label):
                numbers = (Meaning(choice.intent, target=choice.target) for choice in choices)
                return self._ask(kind, [Candidate(number, "", 1.0) for number in numbers], label)
        target = self._dialable(meaning.targets()[0])
        if meaning.intent is Intent.MESSAGE:
            return Compose(target)
        self._options = list(alternatives[:_MOST_ALTERNATIVES])
        self.pending = Countdown(target, self._seconds, self._choices())
        return self.pending

    def agree(self) -> Step:
        if isinstance(self.pending, Countdown):
            return self._dial(self.pending.target)
        return self.choose(0)

    def choose(self, index: int) -> Step:
        if not self.pending or not 0 <= index < len(self._options):
            return Rejection(RejectionReason.NOTHING_TO_ANSWER)
        meaning = self._options[index].meaning
        if self._is_emergency_question():
            return self._dial(self._dialable(meaning.targets()[0]))
        return self.act(meaning)

    def cancel(self) -> Cancelled:
        self.pending, self._options = None, []
        return Cancelled()

    def _pick(self, answer: Meaning) -> Step:
        """Follow an ordinal, a name or a label, which may still fit several of the choices."""
        if not self.pending or self._is_emergency_question():
            return Rejection(RejectionReason.NOTHING_TO_ANSWER)  # "one" is no explicit yes
        shown = self._choices()
        picks = [len(shown) - 1 if pick < 0 else pick for pick in answer.picks]
        if answer.label:
            labels = (choice.target.label.casefold() if choice.target else "" for choice in shown)
            picks = [index for index, label in enumerate(labels) if label == answer.label]
        options = [self._options[pick] for pick in picks if 0 <= pick < len(self._options)]
        if len(options) > 1:
            is_of_people = any(option.meaning.contact for option in options)
            kind = QuestionKind.WHICH_PERSON if is_of_people else QuestionKind.WHICH_NUMBER
            return self._ask(kind, options, answer.label)
        if not options:
            return Rejection(RejectionReason.NOTHING_TO_ANSWER)
        return self.act(options[0].meaning)

    def _is_emergency_question(self) -> bool:
        return isinstance(self.pending, Question) and self.pending.kind is QuestionKind.EMERGENCY

    def _ask(self, kind: QuestionKind, options: list[Candidate], label: str = "") -> Question:
        self._options = options
        self.pending = Question(kind, self._choices(), label)
        return self.pending

    def _dial(self, target: Target) -> Dial:
        self.cancel()
        return Dial(target)

    def _choices(self) -> tuple[Choice, ...]:
        return tuple(map(self._choice, self._options[:MOST_CHOICES]))

    def _choice(self, option: Candidate) -> Choice:
        targets = option.meaning.targets()
        target = self._dialable(targets[0]) if targets else None
        return Choice(option.meaning.intent, target, option.confidence)


def _can_offer(candidate: Candidate) -> bool:
    meaning = candidate.meaning
    return meaning.intent in (Intent.REDIAL, Intent.HANG_UP) or bool(meaning.targets())

"""The exchange that leads to a call: countdowns, questions and answers. It never blocks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from saydial.contacts import Contact
from saydial.decision import Decision
from saydial.dialer.meaning import MOST_CHOICES, Meaning
from saydial.dialer.outcomes import (
    Cancelled,
    Choice,
    Compose,
    Countdown,
    Dial,
    Digits,
    Intent,
    Outcome,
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
_TO_SOMEONE = (Intent.CALL, Intent.MESSAGE)
_REPLIES = (Intent.CANCEL, Intent.NO, Intent.YES, Intent.CHOOSE, Intent.DIGITS, Intent.DELETE)
# These were read back in full, and only a yes answers them.
_READ_BACK = (QuestionKind.EMERGENCY, QuestionKind.INVALID_NUMBER)
_NOT_UNDERSTOOD = Rejection(RejectionReason.NOT_UNDERSTOOD)
_NOTHING_TO_ANSWER = Rejection(RejectionReason.NOTHING_TO_ANSWER)


@dataclass(frozen=True)
class Obey:
    """A command that is not about whom to call, such as "hang up". What was pending still is."""

    meaning: Meaning


Pending = Countdown | Question | Digits
Step = Outcome | Obey


class Conversation:
    def __init__(
        self,
        *,
        seconds: float,
        region: str,
        is_valid: Callable[[str], bool],
        dialable: Callable[[Target], Target],
        last_target: Callable[[], Target | None],
    ) -> None:
        self.pending: Pending | None = None
        self._seconds = seconds
        self._region = region
        self._is_valid = is_valid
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
            return _NOT_UNDERSTOOD
        best, is_sure = heard.choices[0].meaning, heard.decision is Decision.ACCEPT
        if best.intent in _REPLIES:
            return self._reply(best, is_sure)
        if heard.is_harmless or (is_sure and best.intent not in (*_TO_SOMEONE, Intent.REDIAL)):
            return Obey(best)
        if is_sure:
            others = (c for c in heard.candidates if c.confidence >= _LEAST_ALTERNATIVE)
            return self._act(best, [c for c in others if c.meaning is not best and _has_number(c)])
        if self.pending and best.intent not in _TO_SOMEONE:
            return _NOT_UNDERSTOOD  # a doubtful aside must not take the question's place
        if not (options := list(filter(_can_offer, heard.choices))):
            return Rejection(RejectionReason.NO_NUMBER, best.slots.get("contact", ""))
        if heard.is_invalid_number and len(options) == 1:
            return self._act(best)
        kind = QuestionKind.WHICH_PERSON if heard.is_ambiguous else QuestionKind.UNSURE
        return self._ask(kind, options)

    def call(self, target: Target) -> Step:
        return self._act(Meaning(Intent.CALL, target=target), is_spoken=False)

    def agree(self) -> Step:
        match self.pending:
            case Countdown(target):
                self.cancel()
                return Dial(target)
            case Digits(groups) if groups:
                return self._act(Meaning(Intent.CALL, target=Target("".join(groups))))
        return self.choose(0)

    def disagree(self) -> Step:
        """Like `cancel`, but of a number in groups it takes back only the last."""
        if isinstance(self.pending, Digits) and self.pending.groups:
            self.pending = Digits(self.pending.groups[:-1], is_corrected=True)
            return self.pending
        return self.cancel()

    def choose(self, index: int) -> Step:
        if not self.pending or not 0 <= index < len(self._options):
            return _NOTHING_TO_ANSWER
        meaning = self._options[index].meaning
        if not self._was_read_back():
            return self._act(meaning)
        self.cancel()
        target = self._dialable(meaning.targets()[0])
        return Compose(target, meaning.body) if meaning.intent is Intent.MESSAGE else Dial(target)

    def cancel(self) -> Cancelled:
        self.pending, self._options = None, []
        return Cancelled()

    def _reply(self, reply: Meaning, is_sure: bool) -> Step:
        match reply.intent, self.pending:
            case Intent.CANCEL | Intent.NO, _:
                return self.cancel()
            # Each of these two is read back, so a doubtful one can be heard and put right.
            case Intent.DIGITS, Digits(groups):
                self.pending = Digits((*groups, reply.keys))
                return self.pending
            case Intent.DELETE, Digits(groups) if groups:
                return self.disagree()
            case Intent.YES, _ if is_sure:
                return self.agree()
            case Intent.CHOOSE, _ if is_sure:
                return self._pick(reply)
        return _NOT_UNDERSTOOD

    def _act(
        self, meaning: Meaning, alternatives: Sequence[Candidate] = (), *, is_spoken: bool = True
    ) -> Step:
        """Go as far with a meaning as is possible without the user."""
        self.cancel()
        if meaning.intent is Intent.REDIAL:
            last = self._last_target()
            return self.call(last) if last else Rejection(RejectionReason.NOTHING_TO_REDIAL)
        if meaning.intent not in _TO_SOMEONE:
            return Obey(meaning)
        if meaning.number_follows:
            self.pending = Digits()
            return self.pending
        match meaning.obstacle(self._region):
            case Rejection() as rejection:
                return rejection
            case Question(kind, choices, label):
                numbers = (Meaning(c.intent, target=c.target, body=meaning.body) for c in choices)
                return self._ask(kind, [Candidate(number, "", 1.0) for number in numbers], label)
        target = meaning.targets()[0]
        if is_spoken and not target.name and not self._is_valid(target.number):
            return self._ask(QuestionKind.INVALID_NUMBER, [Candidate(meaning, "", 1.0)])
        if meaning.intent is Intent.MESSAGE:
            return Compose(self._dialable(target), meaning.body)
        self._options = list(alternatives[:_MOST_ALTERNATIVES])
        self.pending = Countdown(self._dialable(target), self._seconds, self._choices())
        return self.pending

    def _pick(self, answer: Meaning) -> Step:
        """Follow an ordinal, a name or a label, which may still fit several of the choices."""
        if not self.pending or self._was_read_back():
            return _NOTHING_TO_ANSWER  # "one" is no explicit yes
        shown = self._choices()
        picks = [len(shown) - 1 if pick < 0 else pick for pick in answer.picks]
        if answer.label:
            labels = (choice.target.label.casefold() if choice.target else "" for choice in shown)
            picks = [index for index, label in enumerate(labels) if label == answer.label]
        options = [self._options[pick] for pick in picks if 0 <= pick < len(self._options)]
        if len(options) > 1:
            is_of_people = any(option.meaning.contact for option in options)
            kind = QuestionKind.WHICH_PERSON if is_of_people else QuestionKind.WHICH_NUMBER
            return self._ask(kind, [replace(each, doubt=None) for each in options], answer.label)
        return self._act(options[0].meaning) if options else _NOTHING_TO_ANSWER

    def _was_read_back(self) -> bool:
        return isinstance(self.pending, Question) and self.pending.kind in _READ_BACK

    def _ask(self, kind: QuestionKind, options: list[Candidate], label: str = "") -> Question:
        self._options = options
        self.pending = Question(kind, self._choices(), label, options[0].doubt)
        return self.pending

    def _choices(self) -> tuple[Choice, ...]:
        return tuple(map(self._choice, self._options[:MOST_CHOICES]))

    def _choice(self, option: Candidate) -> Choice:
        targets = option.meaning.targets()
        target = self._dialable(targets[0]) if targets else None
        intent = option.meaning.intent
        return Choice(intent, target, option.confidence, option.text, *option.distinction)


def _has_number(candidate: Candidate) -> bool:
    return candidate.meaning.intent is Intent.REDIAL or bool(candidate.meaning.targets())


def _can_offer(candidate: Candidate) -> bool:
    meaning = candidate.meaning
    if meaning.intent in _TO_SOMEONE:
        return meaning.number_follows or bool(meaning.targets())
    return meaning.intent not in _REPLIES

"""The dialer's outcomes in words: for the window, the terminal and the ear."""

from collections.abc import Iterable, Sequence

from saydial.contacts.numbers import format_number, user_region
from saydial.dialer.outcomes import (
    Cancelled,
    Choice,
    Countdown,
    Digits,
    Intent,
    Outcome,
    Question,
    QuestionKind,
    Rejection,
    RejectionReason,
    Target,
)
from saydial.translation import Message, translate
from saydial.voice.events import Help
from saydial_recognizer.result import Change, Doubt

__all__ = ["Wording", "page_title", "spoken_help"]

# More than this cannot be kept in mind. The rest is on the screen.
_SPOKEN_HERE = 4

_LABELS = {
    "mobile": Message("voice.label_mobile", "mobile"),
    "home": Message("voice.label_home", "home"),
    "work": Message("voice.label_work", "work"),
    "other": Message("voice.label_other", "other"),
}
_PAGES = {
    "dial": Message("voice.page_dial", "Dial"),
    "phrasebook": Message("voice.page_phrasebook", "Phrasebook"),
    "contacts": Message("voice.page_contacts", "Contacts"),
    "history": Message("voice.page_history", "History"),
    "settings": Message("voice.page_settings", "Settings"),
}


def page_title(page: str) -> str:
    return _PAGES[page]


def spoken_help(answer: Help, language: str) -> str:
    examples = [*answer.here[:_SPOKEN_HERE], *answer.pages[:1], *answer.everywhere[:1]]
    text = Message("voice.you_can_say", "You can say: {examples}", examples=_listed(examples))
    return translate(text, language)


class Wording:
    """Every method gives finished text in `language`."""

    def __init__(self, language: str, region: str = "") -> None:
        self._language = language
        self._region = region

    def name(self, target: Target) -> str:
        return target.name or self.number(target)

    def number(self, target: Target) -> str:
        return format_number(target.number, self._region.upper() or user_region(), target.extension)

    def label(self, label: str) -> str:
        return self._text(_LABELS.get(label, label))

    def details(self, target: Target, distinction: str = "") -> str:
        """What goes under the name."""
        parts = (distinction, self.label(target.label), self.number(target)) if target.name else ()
        return " · ".join(filter(None, parts))

    def who(self, target: Target) -> str:
        """All of it on one line."""
        return f"{target.name} ({self.details(target)})" if target.name else self.number(target)

    def choice(self, choice: Choice) -> str:
        if choice.target is None:
            return choice.words[:1].upper() + choice.words[1:]
        return self._addressed(choice, self.name(choice.target))

    def question(self, question: Question) -> str:
        """Without its choices."""
        return self._sentences(self._doubt(question), self._plain_question(question))

    def digits(self, digits: Digits) -> str:
        if digits.groups:
            return self._text(Message("voice.go_on", "Go on, or say “that's all”."))
        return self._text(Message("voice.say_number", "Say the number, a few digits at a time."))

    def rejection(self, rejection: Rejection) -> str:
        match rejection.reason:
            case RejectionReason.NOT_UNDERSTOOD:
                text = Message("voice.not_understood", "That was not understood")
            case RejectionReason.NO_NUMBER:
                text = Message("voice.no_number", "{name} has no phone number", name=rejection.name)
            case RejectionReason.NOTHING_TO_REDIAL:
                text = Message("voice.nothing_to_redial", "There is no call to redial")
            case RejectionReason.NOTHING_TO_ANSWER:
                text = Message("voice.nothing_to_answer", "There is no such choice")
        return self._text(text)

    def spoken(self, outcome: Outcome) -> str:
        """What to say aloud, if anything."""
        match outcome:
            case Countdown(target=target):
                name = self.spoken_target(target)
                return self._text(Message("voice.calling", "Calling {name}", name=name))
            case Question():
                return self._spoken_question(outcome)
            case Digits(groups, is_corrected=False) if groups:
                return _digit_by_digit(groups[-1])
            case Digits(groups) if groups:
                left = ", ".join(map(_digit_by_digit, groups))
                return self._text(Message("voice.deleted", "Deleted. So far: {keys}", keys=left))
            case Digits():
                return self.digits(outcome)
            case Rejection():
                return self.rejection(outcome)
            case Cancelled():
                return self._text(Message("voice.cancelled", "Cancelled"))
        return ""

    def spoken_target(self, target: Target, distinction: str = "") -> str:
        if not target.name:
            return _digit_by_digit(self.number(target))
        return ", ".join(filter(None, (target.name, distinction or self.label(target.label))))

    def _plain_question(self, question: Question) -> str:
        match question.kind:
            case QuestionKind.UNSURE if len(question.choices) == 1:
                return Message("voice.unsure", "Did you mean this?")
            case QuestionKind.UNSURE:
                return Message("voice.unsure_of_several", "Did you mean one of these?")
            case QuestionKind.WHICH_PERSON:
                return Message("voice.which_person", "Who do you mean?")
            case QuestionKind.WHICH_NUMBER:
                return Message("voice.which_number", "Which number?")
            case QuestionKind.MISSING_LABEL:
                target = question.choices[0].target
                return Message(
                    "voice.missing_label",
                    "{name} has no {label} number. Use another?",
                    name=target.name if target else "",
                    label=self.label(question.label),
                )
            case QuestionKind.EMERGENCY:
                return Message("voice.emergency", "This is an emergency number. Call it?")
            case QuestionKind.INVALID_NUMBER:
                return Message("voice.invalid_number", "This is not a valid number. Use it anyway?")

    def _spoken_question(self, question: Question) -> str:
        first, *others = choices = question.choices
        if others:
            named = (f"{n}: {self._spoken_choice(c, choices)}" for n, c in enumerate(choices, 1))
            return f"{self.question(question)} {_listed(named)}"
        name = self._spoken_choice(first, choices)
        if question.kind in (QuestionKind.EMERGENCY, QuestionKind.INVALID_NUMBER):
            return f"{name}. {self.question(question)}"
        if question.kind is not QuestionKind.UNSURE:
            return f"{self.question(question)} {name}"
        if first.target and first.intent is Intent.CALL:
            asked = Message("voice.call_question", "Call {name}?", name=name)
        else:
            asked = Message("voice.did_you_mean", "Did you mean: {words}?", words=name)
        return self._sentences(self._doubt(question), asked)

    def _spoken_choice(self, choice: Choice, among: Sequence[Choice]) -> str:
        """With as much as tells it from the others."""
        if choice.target is None:
            return self.choice(choice)
        spoken = self.spoken_target(choice.target, choice.distinction)
        alike = (self.spoken_target(each.target, each.distinction) for each in among if each.target)
        if choice.is_homophone or sum(other == spoken for other in alike) > 1:
            ending = _digit_by_digit(choice.target.number[-4:])
            text = Message("voice.ending_in", "{name}, ending in {keys}", name=spoken, keys=ending)
            spoken = self._text(text)
        return self._addressed(choice, spoken)

    def _addressed(self, choice: Choice, name: str) -> str:
        if choice.intent is Intent.MESSAGE:
            return self._text(Message("voice.message_to", "Message to {name}", name=name))
        return name

    def _doubt(self, question: Question) -> str:
        match question.doubt:
            case Doubt(change=Change.REPLACED, word=word, heard=heard) if heard:
                if name := _name_as_heard(question.choices[0], word, heard):
                    return Message("voice.doubt_name", "There is no {name}.", name=name)
                return Message(
                    "voice.doubt_word",
                    "It sounded like “{heard}”, not “{word}”.",
                    heard=heard,
                    word=word,
                )
            case Doubt(change=Change.ADDED, heard=heard) if heard:
                return Message(
                    "voice.doubt_added", "It sounded as if you also said “{heard}”.", heard=heard
                )
            case Doubt(change=Change.DROPPED, word=word):
                return Message("voice.doubt_dropped", "The word “{word}” was not heard.", word=word)
            case Doubt(change=Change.PASSED_OVER):
                return Message("voice.doubt_more", "More was said than a command.")
        return ""

    def _sentences(self, *sentences: str) -> str:
        return " ".join(map(self._text, filter(None, sentences)))

    def _text(self, message: str) -> str:
        return translate(message, self._language)


def _name_as_heard(choice: Choice, word: str, heard: str) -> str:
    """The parts of the name that were said, with what was heard for one. "" if it is none."""
    name, said = choice.target.name if choice.target else "", choice.words.casefold().split()
    parts = name.split()
    if word in map(str.casefold, parts):
        spoken = (part for part in parts if part.casefold() in said)
        return " ".join(heard.title() if part.casefold() == word else part for part in spoken)
    is_unspaced = len(parts) == 1 and not name.isascii()
    return name.replace(word, heard, 1) if is_unspaced and word and word in name else ""


def _digit_by_digit(number: str) -> str:
    """A voice would read it as millions. Its groups are kept, as pauses."""
    groups = "".join(key if key.isdecimal() or key in "+*#" else " " for key in number).split()
    return ", ".join(map(" ".join, groups))


def _listed(items: Iterable[str]) -> str:
    return ". ".join(items)

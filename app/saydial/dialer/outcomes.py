"""What the dialer answers. Outcomes hold facts, not sentences: see saydial.voice.wording."""

from dataclasses import dataclass
from enum import StrEnum

from saydial.calls.call import Target as Target
from saydial.messages.writing import DictatedWord
from saydial_recognizer.result import Doubt


class Intent(StrEnum):
    CALL = "call"
    MESSAGE = "message"
    REDIAL = "redial"
    HANG_UP = "hang_up"
    CANCEL = "cancel"
    YES = "yes"
    NO = "no"
    CHOOSE = "choose"
    CALL_BACK = "call_back"
    VOICEMAIL = "voicemail"
    HELP = "help"
    OPEN = "open"
    # To the telephone.
    ANSWER = "answer"
    DECLINE = "decline"
    STATUS = "status"
    MUTE = "mute"
    UNMUTE = "unmute"
    HOLD = "hold"
    RESUME = "resume"
    KEYS = "keys"
    # While a number is said in groups.
    DIGITS = "digits"
    DELETE = "delete"


@dataclass(frozen=True)
class Choice:
    """One thing the user may have meant. `target` is None for a command that names nobody."""

    intent: Intent
    target: Target | None
    confidence: float = 1.0
    words: str = ""  # those that were taken for it
    distinction: str = ""  # what tells this person from a namesake, such as the company
    is_homophone: bool = False  # even with that, it sounds like another choice


@dataclass(frozen=True)
class Countdown:
    """A call about to be placed: after `seconds`, unless cancelled, pass it to `Dialer.confirm`."""

    target: Target
    seconds: float
    alternatives: tuple[Choice, ...] = ()


class QuestionKind(StrEnum):
    UNSURE = "unsure"  # "Did you mean ...?"
    WHICH_PERSON = "which_person"  # several people go by that name, or sound the same
    WHICH_NUMBER = "which_number"  # several numbers have the label that was asked for
    MISSING_LABEL = "missing_label"  # no number has `label`; the choices are the other numbers
    EMERGENCY = "emergency"  # an emergency number, which is never called without a yes
    INVALID_NUMBER = "invalid_number"  # a spoken number that the region does not have


@dataclass(frozen=True)
class Question:
    """Nothing happens until the user answers. "Yes" takes the first choice."""

    kind: QuestionKind
    choices: tuple[Choice, ...]
    label: str = ""
    doubt: Doubt | None = None  # in the words of the first choice


@dataclass(frozen=True)
class Digits:
    """A number that is being said in groups. `is_corrected` if one has just been taken back."""

    groups: tuple[str, ...] = ()
    is_corrected: bool = False


class RejectionReason(StrEnum):
    NOT_UNDERSTOOD = "not_understood"
    NO_NUMBER = "no_number"  # the contact `name` has no phone number
    NOTHING_TO_REDIAL = "nothing_to_redial"
    NOTHING_TO_ANSWER = "nothing_to_answer"  # no question is open, or it has no such choice


@dataclass(frozen=True)
class Rejection:
    """Nothing was done. A question that was open stays open."""

    reason: RejectionReason
    name: str = ""


@dataclass(frozen=True)
class Cancelled:
    """The countdown or question, if there was one, was dropped."""


@dataclass(frozen=True)
class Compose:
    """The user wants to send a message, and may have said its `body` already."""

    target: Target
    body: tuple[DictatedWord, ...] = ()


@dataclass(frozen=True)
class Dial:
    """Nothing more needs asking: place the call now."""

    target: Target


Outcome = Countdown | Question | Digits | Rejection | Cancelled | Compose | Dial

"""What the dialer answers. Outcomes hold facts, not sentences: each face words them itself."""

from dataclasses import dataclass
from enum import StrEnum

from saydial.contacts import Contact, PhoneNumber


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
class Target:
    """A number to call or write to. Only `number` is set for one that was said digit by digit."""

    number: str
    name: str = ""
    label: str = ""
    contact_id: int | None = None
    extension: str = ""

    @classmethod
    def of(cls, contact: Contact, number: PhoneNumber) -> "Target":
        return cls(number.number, contact.name, number.label, contact.id, number.extension)


@dataclass(frozen=True)
class Choice:
    """One thing the user may have meant. `target` is None for hanging up and redialing."""

    intent: Intent
    target: Target | None
    confidence: float = 1.0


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


@dataclass(frozen=True)
class Question:
    """Nothing happens until the user answers. "Yes" takes the first choice."""

    kind: QuestionKind
    choices: tuple[Choice, ...]
    label: str = ""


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
    """The user wants to dictate a message."""

    target: Target


@dataclass(frozen=True)
class Placed:
    """The back end took the call."""

    target: Target
    practice: bool = False
    only_opened_dialer: bool = False
    # The back end cannot key in the extension: the user must, once the call is answered.
    extension_left: bool = False


@dataclass(frozen=True)
class HungUp:
    """The call was ended."""


@dataclass(frozen=True)
class Failed:
    """The back end could not place the call to `target`, or could not hang up (None)."""

    target: Target | None
    reason: str


Outcome = Countdown | Question | Rejection | Cancelled | Compose | Placed | HungUp | Failed

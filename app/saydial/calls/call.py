"""A call, and what happens to it, as plain data."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from saydial.contacts import Contact, PhoneNumber


@dataclass(frozen=True)
class Target:
    """The other party. Only `number` is set for a stranger, and not even that if it is withheld."""

    number: str
    name: str = ""
    label: str = ""
    contact_id: int | None = None
    extension: str = ""

    @classmethod
    def of(cls, contact: Contact, number: PhoneNumber) -> Target:
        return cls(number.number, contact.name, number.label, contact.id, number.extension)


class CallState(StrEnum):
    INCOMING = auto()  # ringing here
    DIALING = auto()
    RINGING = auto()  # at the far end
    ACTIVE = auto()
    HELD = auto()
    UNKNOWN = auto()  # handed to a phone or program that does not say how it goes
    ENDED = auto()
    IDLE = ENDED


class Ending(StrEnum):
    HUNG_UP = auto()
    FAILED = auto()
    MISSED = auto()
    DECLINED = auto()
    LOST = auto()  # the back end went out of reach: the call itself may be going on
    UNKNOWN = auto()  # the back end never said


class Action(StrEnum):
    """What can be done to a call. The values are those of the spoken intents."""

    ANSWER = auto()
    DECLINE = auto()
    KEYS = auto()
    MUTE = auto()
    UNMUTE = auto()
    HOLD = auto()
    RESUME = auto()
    HANG_UP = auto()


class Chore(StrEnum):
    """What the user must do on the phone before a call starts."""

    TAP_AND_CALL = auto()  # open the notification, if there is one, and press Call
    CALL_EMERGENCY = auto()  # press Call, and later hang up there too


@dataclass(frozen=True)
class Call:
    id: int  # never used twice while the application runs
    party: Target
    state: CallState
    incoming: bool = False
    muted: bool = False
    connected_at: float | None = None  # by the service's clock
    seconds: float | None = None  # how long it was connected, once it has ended
    ending: Ending | None = None
    chore: Chore | None = None
    practice: bool = False


class Change(StrEnum):
    PLACED = auto()  # the back end took a call that was asked for here
    FOUND = auto()  # a call that was begun on the phone, or before Saydial started
    INCOMING = auto()
    IDENTIFIED = auto()  # the caller's number came after the first ring
    ALERTING = auto()
    CONNECTED = auto()
    HELD = auto()
    RESUMED = auto()
    MUTED = auto()
    UNMUTED = auto()
    KEYS_SENT = auto()
    ENDED = auto()
    REFUSED = auto()  # a command failed, and nothing changed
    BACKEND = auto()  # another back end took over
    UNREACHABLE = auto()
    REACHABLE = auto()


@dataclass(frozen=True)
class CallEvent:
    change: Change
    call: Call | None = None
    error: str = ""

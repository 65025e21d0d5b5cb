"""What every way of placing a call looks like."""

from abc import ABC, abstractmethod
from enum import StrEnum
from typing import ClassVar

from saydial.errors import SaydialError
from saydial.translation import Message


class CallError(SaydialError):
    """A call that could not be placed or ended. The message says why."""


class CallState(StrEnum):
    UNKNOWN = "unknown"
    IDLE = "idle"
    DIALING = "dialing"
    RINGING = "ringing"
    ACTIVE = "active"


class CallBackend(ABC):
    """A line to call on. Every method may block for a few seconds, and raises SaydialError."""

    name: ClassVar[str]
    title: ClassVar[str]
    can_hang_up: ClassVar[bool] = False
    # True where the number is only put on the phone's keypad, and the user must press Call there.
    only_opens_dialer: ClassVar[bool] = False
    # False where the user must key in an extension once the call is answered.
    keys_extension: ClassVar[bool] = True
    is_practice: ClassVar[bool] = False

    @abstractmethod
    def check(self) -> str:
        """Test the line without calling anyone, and say what was found."""

    @abstractmethod
    def dial(self, number: str, extension: str = "") -> None:
        """Call a number as the address book stores it."""

    def hang_up(self) -> None:
        raise CallError(
            Message(
                "calls.cannot_hang_up",
                "{title} cannot end a call: hang up in the program or on the phone.",
                title=self.title,
            )
        )

    def state(self) -> CallState:
        """How the last call is doing; raises CallError, once, if it failed after being dialed."""
        return CallState.UNKNOWN

    def close(self) -> None:  # noqa: B027
        """Let go of any connection. A call in progress goes on."""

"""What every way of making calls looks like to the call service."""

import itertools
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

from saydial.calls.call import Action, CallState, Chore, Ending
from saydial.errors import SaydialError
from saydial.translation import Message


class CallError(SaydialError):
    """The back end could not do what was asked. The message says why."""


_ids = itertools.count(1)


@dataclass(eq=False)
class Leg:
    """A call as its back end knows it. The back end keeps it current, and the service reads it."""

    number: str
    state: CallState
    incoming: bool = False
    name: str = ""  # as the phone or the network gives it
    muted: bool = False
    chore: Chore | None = None
    ending: Ending | None = None  # only where the states that it went through do not tell
    error: str = ""

    def __post_init__(self) -> None:
        self.id = next(_ids)

    def end(self, ending: Ending | None = None, error: str = "") -> None:
        self.state, self.ending, self.error = CallState.ENDED, ending, error


class CallBackend(ABC):
    """One thread uses it at a time. Any method may block for seconds, and raise SaydialError.

    Dialing, answering and resuming put the call that was active on hold.
    """

    name: ClassVar[str]
    title: ClassVar[str]
    actions: frozenset[Action] = frozenset()
    reports_incoming: ClassVar[bool] = False
    is_practice: ClassVar[bool] = False

    def __init__(self, address: str = "", clock: Callable[[], float] = time.monotonic) -> None:
        self.address = address  # the setting that says which phone or program
        self.clock = clock
        self.legs: list[Leg] = []  # the service takes out those that have ended

    @property
    def can_hang_up(self) -> bool:
        return Action.HANG_UP in self.actions

    @abstractmethod
    def check(self) -> str:
        """Test the line without calling anyone, and say what was found."""

    @abstractmethod
    def dial(self, number: str, extension: str = "", *, emergency: bool = False) -> Leg:
        """A back end that can follow the call also keeps it in `legs`.

        One that offers KEYS leaves the extension to the service.
        """

    def poll(self) -> None:  # noqa: B027
        """Bring `legs` up to date. It raises if the line is out of reach."""

    def allows(self, action: Action, leg: Leg) -> bool:
        """Whether the action, which fits the call's state, can be done beside the other calls."""
        return action in self.actions

    def answer(self, leg: Leg | None) -> None:
        """None stands for whatever rings, where incoming calls are not reported."""
        raise self.cannot()

    def hang_up(self, leg: Leg) -> None:
        """End this call and no other. One that is ringing is declined."""
        raise self.cannot()

    def send_key(self, leg: Leg, key: str) -> None:
        raise self.cannot()

    def set_muted(self, leg: Leg, muted: bool) -> None:
        raise self.cannot()

    def set_held(self, leg: Leg, held: bool) -> None:
        raise self.cannot()

    def close(self) -> None:  # noqa: B027
        """Let go of any connection. A call in progress goes on."""

    def legs_in(self, *states: CallState) -> list[Leg]:
        return [leg for leg in self.legs if leg.state in states]

    def cannot(self) -> CallError:
        return CallError(
            Message(
                "calls.cannot",
                "{title} cannot do that. Do it on the phone or in the calling program.",
                title=self.title,
            )
        )

    def not_now(self) -> CallError:
        """Why an action that it has is not offered."""
        return CallError(Message("calls.not_now", "That cannot be done to the call just now."))


def call_is_over() -> CallError:
    return CallError(Message("calls.already_over", "That call has already ended."))

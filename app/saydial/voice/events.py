"""What the session tells whoever shows it. Each mode adds events of its own.

Text is a Message, or is in the user's language already: pass it through `translate`.
"""

from dataclasses import dataclass
from typing import Literal

Tone = Literal["info", "done", "warning"]


@dataclass(frozen=True)
class PageOpened:
    page: str
    by_voice: bool = False


@dataclass(frozen=True)
class DialogDismissed:
    """The dialog in front is to close, as if by Escape."""


@dataclass(frozen=True)
class ListeningBegan:
    """`prompted` is false where Saydial listens of its own accord, as for an answer."""

    prompted: bool


@dataclass(frozen=True)
class Level:
    value: float


@dataclass(frozen=True)
class Words:
    """Those of the utterance so far."""

    text: str


@dataclass(frozen=True)
class ListeningEnded:
    pass


@dataclass(frozen=True)
class Recognized:
    """The words that an utterance was taken for."""

    text: str


@dataclass(frozen=True)
class Advice:
    """About the microphone."""

    text: str
    tone: Tone = "warning"


@dataclass(frozen=True)
class Said:
    """A prompt, whether or not it could be spoken."""

    text: str


@dataclass(frozen=True)
class Notice:
    """A line to be shown on whatever page is open."""

    text: str
    tone: Tone = "info"


@dataclass(frozen=True)
class TimeLeft:
    seconds: float


@dataclass(frozen=True)
class AnswerMissed:
    """The question or countdown stands."""


@dataclass(frozen=True)
class Help:
    """What can be said now: to the mode, to reach the other pages, and everywhere."""

    here: tuple[str, ...]
    pages: tuple[str, ...]
    everywhere: tuple[str, ...]

"""The two ways to give the session something to talk about."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from saydial.audio.cues import Cue
from saydial.dialer import grammar
from saydial.voice.events import DialogDismissed

if TYPE_CHECKING:
    from saydial.audio.capture import CapturedUtterance, Stream
    from saydial.dialer.meaning import Meaning
    from saydial.voice.host import Action
    from saydial.voice.session import Session


class Mode:
    """What is listened for on a page, and what it means. This one knows nothing of its own, and
    so hears only what can be said everywhere.

    A mode keeps no timer and counts no tries: it calls `Session.ask` and the like.
    """

    least_pause_ms = 0
    # Longer than the recognizer ever accepts, so that what is cut off here is only asked about.
    limit_seconds = 40.0

    def __init__(self, session: Session) -> None:
        self.session = session

    @property
    def language(self) -> str:
        """The one that is spoken to it."""
        return self.session.engine.language

    def expect(self) -> Callable[[], Stream] | None:
        """How to open the stream for the next utterance. That happens on another thread, so take
        all that it needs now."""
        return None

    def claims(self, result: Any) -> bool:
        """Whether the stream's result is so surely the mode's that it can be no other command.
        It is asked on the microphone's thread."""
        return False

    def hear(self, heard: CapturedUtterance) -> None:
        self.session.host.cue(Cue.REJECTED)

    def examples(self) -> Sequence[str]:
        """What can be said at this moment, the most useful first."""
        return ()

    def cancel(self) -> None:
        """Go one step back. The session has fallen silent, and dropped its question."""

    def interrupt(self) -> None:
        """The user said "no" or "cancel" into the mode's question."""
        self.cancel()

    def release(self, leave: Action) -> None:
        """The user wants another page. A mode with something to lose may ask before `leave`."""
        leave()

    def leave(self) -> None:
        """Its page has closed: nothing may be left pending."""

    def configure(self) -> None:
        """The session's settings, and perhaps its engine, have changed."""


class DialogMode(Mode):
    """While a dialog waits for its answer, nothing starts behind it."""

    def cancel(self) -> None:
        self.session.emit(DialogDismissed())


class CommandQuestion(Mode):
    """Has the floor while a command that holds everywhere, and was in doubt, awaits a yes."""

    def __init__(self, session: Session, command: Meaning, language: str) -> None:
        super().__init__(session)
        self.command = command
        self._language = language

    @property
    def language(self) -> str:
        return self._language

    def hear(self, heard: CapturedUtterance) -> None:
        self.session.miss()

    def examples(self) -> Sequence[str]:
        return [each.text for each in grammar.examples(self.language, [grammar.YES_OR_NO])]


class Companion:
    """Commands that hold beside every mode, such as those for a call in progress.

    Rules are public rules of the dialer's grammar. Call `Session.watch` when they change.
    """

    def rules(self) -> tuple[str, ...]:
        """Heard after the wake phrase or the key."""
        return ()

    def unprompted_rules(self) -> tuple[str, ...]:
        """Heard with neither, when said on their own."""
        return ()

    def useful_rules(self) -> tuple[str, ...]:
        """Those that "what can I say" tells of."""
        return self.rules()

    @property
    def has_company(self) -> bool:
        """Whether the user is talking to someone else, which must not be overheard."""
        return False

    def obey(self, meaning: Meaning) -> bool:
        """Whether the command was one of its own."""
        return False

    def configure(self) -> None:
        """The session's settings have changed."""

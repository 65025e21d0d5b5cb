"""Makes the phrasebook's lines heard, by their recordings or by the system's voice."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from saydial.audio.samples import Samples
from saydial.audio.system_voice import TextToRead
from saydial.phrasebook.playback.lines import Line
from saydial.phrasebook.playback.recordings import RATE
from saydial.translation import Message
from saydial.voice.events import Tone
from saydial.voice.host import Action

if TYPE_CHECKING:
    from saydial.voice.session import Session

__all__ = ["Narrator", "PlaybackNote"]


@dataclass(frozen=True)
class PlaybackNote:
    """The sentence on show is not played, or not from its recordings."""

    text: str
    tone: Tone = "warning"


class Narrator:
    """All that it begins ends with the session's turn."""

    def __init__(self, session: Session) -> None:
        self._session = session

    def present(self, line: Line, speed: float, then: Action) -> None:
        """If it cannot be played the user is told, and `then` does not follow."""
        emit = self._session.emit

        def loaded(sound: Samples | TextToRead) -> None:
            if isinstance(sound, TextToRead):
                note = Message("phrasebook.system_voice", "Read by this computer's voice.")
                emit(PlaybackNote(note, "info"))
            self._sound(sound, then, failed)

        def failed() -> None:
            note = Message("phrasebook.voice_failed", "The voice failed. Let them read it.")
            emit(PlaybackNote(note))

        self._session.turn.run(
            partial(line.sound, speed), loaded, lambda why: emit(PlaybackNote(why))
        )

    def say(self, lines: Sequence[Line], then: Action = lambda: None) -> None:
        """One after the other. They are on the screen, so one with no sound is passed over."""
        if not lines:
            then()
            return
        rest = partial(self.say, lines[1:], then)
        self._session.turn.run(
            lines[0].sound, lambda sound: self._sound(sound, rest, rest), lambda _: rest()
        )

    def _sound(self, sound: Samples | TextToRead, on_done: Action, on_failed: Action) -> None:
        host, guard = self._session.host, self._session.turn.guard
        if isinstance(sound, TextToRead):
            host.read(sound, guard(on_done), guard(on_failed))
        else:
            host.play(sound, RATE, guard(on_done))

"""All that Saydial is saying, hearing or waiting for at one moment."""

from collections.abc import Callable
from typing import Any, ParamSpec

from saydial.audio.capture import CapturedUtterance, Stream
from saydial.audio.cues import Cue
from saydial.audio.health import Problem
from saydial.translation import Message
from saydial.voice.events import Advice, Level, ListeningBegan, ListeningEnded, Words
from saydial.voice.host import Action, Host, Listening, ListeningRequest, T

_P = ParamSpec("_P")

LONGEST_TAP_SECONDS = 0.4


class Turn:
    """Whatever was begun through it calls nothing back once `end` has been called, so a late
    result can never act on a conversation that has moved on."""

    def __init__(self, host: Host, emit: Callable[[object], None]) -> None:
        self._host = host
        self._emit = emit
        self._number = 0
        self._listening: Listening | None = None
        self._is_prompted = False
        self._pressed_at: float | None = None
        self._told_of_telephone_band = False

    @property
    def is_listening(self) -> bool:
        return self._listening is not None

    @property
    def is_prompted(self) -> bool:
        """Whether it listens because the user asked it to."""
        return self.is_listening and self._is_prompted

    @property
    def is_addressed(self) -> bool:
        """Whether the user is speaking, or has asked to."""
        return self._listening is not None and (self._is_prompted or self._listening.has_speech)

    def end(self) -> None:
        self._number += 1
        self._host.stop_speaking()
        if self._listening:
            self._host.stop_listening()
            self._stopped_listening()

    def guard(self, action: Callable[_P, object]) -> Callable[_P, None]:
        """`action`, made to do nothing once this turn has ended."""
        number = self._number

        def guarded(*arguments: _P.args, **keywords: _P.kwargs) -> None:
            if number == self._number:
                action(*arguments, **keywords)

        return guarded

    def after(self, seconds: float, action: Action) -> None:
        self._host.after(seconds, self.guard(action))

    def run(
        self,
        work: Callable[[], T],
        on_done: Callable[[T], object],
        on_error: Callable[[str], object] | None = None,
    ) -> None:
        self._host.run(work, self.guard(on_done), self.guard(on_error) if on_error else None)

    def listen(
        self,
        open_stream: Callable[[], Stream],
        *,
        prompted: bool,
        on_speech: Callable[[CapturedUtterance], object],
        on_silence: Action,
        on_failure: Action,
        **options: Any,
    ) -> None:
        """Begin a new turn, which is the user's. `options` are those of ListeningRequest."""
        self.end()

        def heard(utterance: CapturedUtterance) -> None:
            self._stopped_listening()
            if len(utterance.samples):
                self._advise(utterance.problem)
                on_speech(utterance)
                return
            if prompted:
                self._advise_on_silence(utterance.problem)
            on_silence()

        def failed(reason: str) -> None:
            self._stopped_listening()
            self._host.cue(Cue.REJECTED)
            self._emit(Advice(reason))
            on_failure()

        request = ListeningRequest(
            open_stream,
            on_level=self.guard(lambda level: self._emit(Level(level))),
            on_words=self.guard(lambda text: self._emit(Words(text))),
            on_heard=self.guard(heard),
            on_failed=self.guard(failed),
            on_dropped=self.guard(self._stopped_listening),
            **options,
        )
        self._listening, self._is_prompted = self._host.listen(request), prompted
        self._pressed_at = self._host.now() if request.held else None
        self._emit(ListeningBegan(prompted))

    def finish_listening(self) -> None:
        """End the utterance here, and recognise it."""
        if self._listening:
            self._listening.finish()

    def release_key(self) -> None:
        """After a hold the utterance is over. After a tap it goes on until a pause."""
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at is None or self._listening is None:
            return
        if self._host.now() - pressed_at > LONGEST_TAP_SECONDS:
            self._listening.finish()
        else:
            self._listening.held = False

    def _stopped_listening(self) -> None:
        self._listening = self._pressed_at = None
        self._emit(ListeningEnded())

    def _advise(self, problem: Problem | None) -> None:
        if problem is Problem.TELEPHONE_BAND:
            if not self._told_of_telephone_band:
                self._emit(Advice(problem.value, "info"))
            self._told_of_telephone_band = True
        elif problem:
            self._emit(Advice(problem.value))

    def _advise_on_silence(self, problem: Problem | None) -> None:
        self._host.cue(Cue.REJECTED)
        self._emit(advice_on_silence(problem))


def advice_on_silence(problem: Problem | None) -> Advice:
    if problem is None or problem is Problem.TELEPHONE_BAND:
        return Advice(Message("voice.no_speech", "No speech was heard."), "info")
    if problem is Problem.QUIET:
        return Advice(
            Message(
                "voice.no_speech_or_quiet",
                "No speech was heard. If you spoke, the microphone is very quiet.",
            )
        )
    return Advice(problem.value)

"""Keeps the microphone watching for whatever the settings and the moment call for."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from saydial.speech_setup import SpeechSetup
from saydial.translation import Message
from saydial.voice.events import Notice
from saydial.voice.everywhere import StandingCommands
from saydial.voice.interruption import InterruptionDetector, StopWords
from saydial.voice.wake import WakeDetector, stored_sounds, wake_phrase
from saydial.voice.watching import Interrupted, Overheard, Watcher

if TYPE_CHECKING:
    from saydial.voice.session import Session


class Standby:
    """It also keeps the small recognizers, one of each for each language that is spoken."""

    def __init__(self, session: Session, on_spotted: Callable[[Any], object]) -> None:
        self._session = session
        self._on_spotted = on_spotted
        self._is_started = False
        self._engine = session.engine
        self._commands: dict[str, StandingCommands] = {}
        self._stop_words: dict[str, StopWords] = {}
        self._wake_settings: object = None
        self.wake: WakeDetector | None = None
        self._interruption: InterruptionDetector | None = None
        self._rules: tuple[str, ...] = ()

    @property
    def is_watching(self) -> bool:
        return self._session.settings.hands_free or bool(self._rules)

    def start(self) -> None:
        self._is_started = True
        self.configure()

    def stop(self) -> None:
        self._is_started = False
        self.wake, self._interruption, self._rules = None, None, ()
        self._apply()

    def commands(self, language: str) -> StandingCommands:
        if language not in self._commands:
            engine = self._engine
            if language != engine.language:
                engine = SpeechSetup(engine.settings, language=language)
            self._commands[language] = StandingCommands(engine)
        return self._commands[language]

    def configure(self) -> None:
        session, settings = self._session, self._session.settings
        if self._engine is not session.engine:
            self._engine, self._commands, self._stop_words = session.engine, {}, {}
        wanted = self._engine, settings.hands_free, settings.wake_phrase, settings.wake_sounds
        if not self._is_started or wanted == self._wake_settings:
            return
        self._wake_settings, self.wake = wanted, None
        self._apply()
        if settings.hands_free:
            sounds = stored_sounds(settings.wake_sounds, settings.language)
            make = partial(WakeDetector, self._engine, wake_phrase(settings), sounds)
            use, refuse = partial(self._use_wake, wanted), partial(self._refuse_wake, wanted)
            session.host.run(make, use, refuse, queue="grammar")

    def guard_prompt(self, prompt: str | None, language: str = "") -> None:
        """Let this prompt be cut off. None says that it is over."""
        if prompt is None and self._interruption is None:
            return
        self._interruption = None
        if prompt is not None:
            spoken = self._session.mode.language
            if spoken not in self._stop_words:
                self._stop_words[spoken] = StopWords(self.commands(spoken).engine)
            self._interruption = InterruptionDetector(
                self._stop_words[spoken], prompt, is_foreign=language != spoken
            )
        self._apply()

    def overhear(self, rules: tuple[str, ...]) -> None:
        if rules != self._rules:
            self._rules = rules
            self._apply()

    def _use_wake(self, wanted: object, detector: WakeDetector) -> None:
        if self._is_started and wanted is self._wake_settings:
            self.wake = detector
            self._apply()

    def _refuse_wake(self, wanted: object, reason: str) -> None:
        if wanted is self._wake_settings:
            self._session.host.store(hands_free=False)
            news = Message("voice.hands_free_off", "Hands-free is off: {reason}", reason=reason)
            self._session.emit(Notice(news, "warning"))

    def _apply(self) -> None:
        recognize = None
        if self._rules:
            recognize = partial(self.commands(self._engine.language).recognize, rules=self._rules)
        parts = self.wake, self._interruption, recognize
        self._session.host.watch(Watcher(*parts) if any(parts) else None, self._if_current)

    def _if_current(self, what: object) -> None:
        """What was spotted on the other thread may have been overtaken on its way here."""
        if isinstance(what, Interrupted) and what.detector is not self._interruption:
            return
        if self._rules or not isinstance(what, Overheard):
            self._on_spotted(what)

"""The mode in which a phrase is heard, asked about, and played in the other person's language."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from saydial.audio.capture import CapturedUtterance, Stream
from saydial.audio.cues import Cue
from saydial.decision import Decision
from saydial.errors import SaydialError
from saydial.phrasebook.playback.recordings import RATE, load_speech
from saydial.phrasebook.recognition import commands
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.recognition.listening import Expectation, PhraseListener, suggest
from saydial.phrasebook.recognition.questions import question
from saydial.phrasebook.recognition.recognizer import Meaning, PhraseDecision
from saydial.phrasebook.session import Effect
from saydial.phrasebook.session import Session as Conversation
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES
from saydial.voice.events import Heard
from saydial.voice.mode import Mode

if TYPE_CHECKING:
    from saydial.learning.nicknames import Nicknames
    from saydial.voice.session import Session

__all__ = ["NotInPhrasebook", "PhraseRefused", "PhraseStep", "PhrasebookMode", "PlaybackFailed"]


@dataclass(frozen=True)
class PhraseStep:
    """The conversation has changed."""

    effect: Effect


@dataclass(frozen=True)
class NotInPhrasebook:
    """It comes at once with None, and again when the nearest phrases have been sought."""

    nearest: tuple[Sentence, ...] | None = None


@dataclass(frozen=True)
class PhraseRefused:
    reason: str


@dataclass(frozen=True)
class PlaybackFailed:
    reason: str


class PhrasebookMode(Mode):
    def __init__(
        self, session: Session, sets: Iterable[OpenSet], nicknames: Nicknames | None = None
    ) -> None:
        super().__init__(session)
        self.conversation = Conversation(sets, session.settings)
        self._listener = PhraseListener(nicknames)
        self._usual_language = session.settings.language
        self._expected = self._expectation()

    @property
    def language(self) -> str:
        return self.conversation.spoken

    def prepare(self) -> None:
        """Get the recognizer ready, and that of the other language too, so that no switch waits."""
        self._expected = expected = self._expectation()
        for language in sorted(SPOKEN_LANGUAGES, key=lambda each: each != expected.language):
            # A failure is reported when the user talks: browsing needs no recognizer.
            self.session.host.run(
                partial(self._prepare, language), None, lambda _: None, queue="phrases"
            )

    def choose(self, meaning: Meaning) -> None:
        """Take a sentence or a command that was clicked."""
        self._step(partial(self.conversation.act, meaning))

    def switch(self, change: Callable[[], object]) -> None:
        """Change the conversation's sets, category or languages."""

        def switched() -> Effect:
            change()
            return Effect.SWITCH

        self._step(switched)

    def expect(self) -> Callable[[], Stream]:
        self._expected = self._expectation()
        return partial(self._listener.stream, self._expected)

    def claims(self, result: Any) -> bool:
        """A phrase that only awaits its confirmation counts too: "Help!" is one."""
        confidences = [each.confidence for each in result.candidates]
        return self.session.engine.policy.decide(confidences) is Decision.ACCEPT

    def hear(self, heard: CapturedUtterance) -> None:
        decision: PhraseDecision = heard.result
        conversation, session = self.conversation, self.session
        if decision.decision is not Decision.REJECT:
            session.emit(Heard(decision.candidates[0].text))
        asked = conversation.choices
        effect = self._attempt(partial(conversation.hear, decision))
        if effect in (Effect.REJECT, Effect.ASK) and asked and conversation.choices is asked:
            session.miss()
        elif effect is Effect.REJECT:
            session.host.cue(Cue.REJECTED)
            self._offer_nearest(heard)
        elif effect:
            if effect in (Effect.SWITCH, Effect.STOP):
                session.host.cue(Cue.UNDERSTOOD)
            self._carry_out(effect)

    def examples(self) -> list[str]:
        conversation = self.conversation
        if not conversation.choices:
            return commands.examples(conversation.sets, self.language)
        first: dict[Command, str] = {}
        for text, command in commands.answers(len(conversation.choices), self.language):
            first.setdefault(command, text)
        return list(first.values())

    def cancel(self) -> None:
        self.choose(Command(Action.STOP))

    def leave(self) -> None:
        if self.conversation.choices:
            self.cancel()

    def configure(self) -> None:
        settings = self.session.settings
        has_changed = self._usual_language != settings.language
        self._usual_language = settings.language
        if has_changed and not settings.phrase_language:
            self.choose(Command(Action.LISTEN_IN, settings.language))
        elif self._expected.engine is not self.session.engine:
            self.leave()
            self.prepare()

    def _step(self, change: Callable[[], Effect]) -> None:
        if effect := self._attempt(change):
            self._carry_out(effect)

    def _attempt(self, change: Callable[[], Effect]) -> Effect | None:
        try:
            return change()
        except SaydialError as error:
            self._settle()
            self.session.emit(PhraseRefused(error.message))
            return None

    def _carry_out(self, effect: Effect) -> None:
        conversation, session = self.conversation, self.session
        self._settle()
        session.emit(PhraseStep(effect))
        if effect is Effect.PLAY:
            self._play()
        elif effect is Effect.ASK:
            session.ask(question(conversation.choices, self.language), self.language)
        elif effect is Effect.SWITCH:
            is_usual = conversation.spoken == session.settings.language
            session.host.store(
                phrase_sets=conversation.chosen_sets,
                phrase_language="" if is_usual else conversation.spoken,
                target_language=conversation.target,
            )

    def _settle(self) -> None:
        """A change of settings reaches this mode on any page, where the turn is another's."""
        if self.session.has_floor(self):
            self.session.settle()

    def _play(self) -> None:
        conversation, session = self.conversation, self.session
        assert conversation.current
        session.turn.run(
            partial(load_speech, conversation.current, conversation.target, conversation.speed),
            lambda speech: session.host.play(speech, RATE, session.turn.guard(self._learn)),
            lambda reason: session.emit(PlaybackFailed(reason)),
        )

    def _learn(self) -> None:
        if said := self.conversation.said:
            self.session.learn(partial(self._listener.learn, self._expected, said))

    def _offer_nearest(self, heard: CapturedUtterance) -> None:
        expected, emit = self._expected, self.session.emit
        emit(NotInPhrasebook())
        self.session.turn.run(
            lambda: suggest(self._listener.prepare(expected), heard.result, heard.samples),
            lambda nearest: emit(NotInPhrasebook(tuple(nearest))),
        )

    def _expectation(self) -> Expectation:
        session = self.session
        return Expectation.of(self.conversation, session.engine, session.settings.confirm_phrases)

    def _prepare(self, language: str) -> None:
        self._listener.prepare(replace(self._expected, language=language))

"""Keeps a recognizer ready for each spoken language, and hears each utterance with it."""

import threading
from dataclasses import dataclass
from typing import TYPE_CHECKING, Self

from saydial.audio.samples import Samples
from saydial.languages import LANGUAGES
from saydial.phrasebook.conversation import Conversation
from saydial.phrasebook.recognition.grammar import Scope
from saydial.phrasebook.recognition.recognizer import Candidate, PhraseDecision, PhraseRecognizer
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.speech_setup import SpeechSetup

if TYPE_CHECKING:
    from saydial.learning.nicknames import Nicknames
    from saydial.phrasebook.meaning.memory import WordingMemory


@dataclass(frozen=True)
class Expectation:
    """What a conversation may hear next: a snapshot that a worker thread can use."""

    sets: tuple[OpenSet, ...]
    language: str
    scope: Scope
    engine: SpeechSetup
    """In any language: the other language's engine takes its settings."""
    choice_count: int = 0
    confirm_all: bool = False
    open: Sentence | None = None
    """A sentence with open slots, whose values may be said by themselves."""

    @classmethod
    def of(cls, conversation: Conversation, engine: SpeechSetup, confirm_all: bool) -> Self:
        return cls(
            conversation.sets,
            conversation.spoken,
            conversation.scope,
            engine,
            len(conversation.choices),
            confirm_all,
            conversation.unfinished,
        )


class PhraseStream:
    """One utterance, which ends in a decision."""

    def __init__(self, phrases: PhraseRecognizer, confirm_all: bool = False) -> None:
        self._phrases = phrases
        self._confirm_all = confirm_all
        self._stream = phrases.recognizer.stream(phrases.engine.transform)

    def accept(self, samples: Samples) -> None:
        self._stream.accept(samples)

    def anticipate(self) -> None:
        self._stream.anticipate()

    def partial(self) -> str:
        return self._stream.partial()

    def finish(self) -> PhraseDecision:
        return self._phrases.understand(self._stream.finish(), confirm_all=self._confirm_all)


class PhraseListener:
    """For worker threads. Only a change of the sets' content or of the engine compiles anew."""

    def __init__(
        self, nicknames: "Nicknames | None" = None, memory: "WordingMemory | None" = None
    ) -> None:
        self._nicknames = nicknames
        self._memory = memory
        self._locks = {language: threading.RLock() for language in LANGUAGES}
        self._ready: dict[str, tuple[object, PhraseRecognizer]] = {}

    def prepare(self, expected: Expectation) -> PhraseRecognizer:
        built_from = expected.sets, expected.engine
        with self._locks[expected.language]:
            before, phrases = self._ready.get(expected.language, (None, None))
            if phrases is None or before != built_from:
                engine = expected.engine
                if engine.language != expected.language:
                    engine = SpeechSetup(engine.settings, language=expected.language)
                phrases = PhraseRecognizer(engine, expected.sets)
                self._ready[expected.language] = built_from, phrases
            if phrases.scope != expected.scope:
                phrases.focus(expected.scope)
            if self._nicknames:
                phrases.use_nicknames(self._nicknames.of_phrases(phrases.engine.model))
            if self._memory:
                phrases.use_own_wordings(self._memory.wordings(expected.engine.settings.person))
            has_text = expected.open and expected.language in expected.open.phrase.text
            phrases.listen_for_commands(expected.choice_count, expected.open if has_text else None)
            return phrases

    def prepare_own_words(self, expected: Expectation) -> None:
        """So that the first free sentence does not wait. No stream waits for this to begin."""
        self.prepare(expected).prepare_own_words()

    def stream(self, expected: Expectation) -> PhraseStream:
        with self._locks[expected.language]:
            return PhraseStream(self.prepare(expected), expected.confirm_all)

    def learn(self, expected: Expectation, said: Candidate) -> None:
        """From a phrase that was played to its end."""
        settings = expected.engine.settings
        if not settings.keep_learning:
            return
        self.prepare(expected).engine.learner.learn(said.lesson())
        if self._memory and said.own_words and said.own_words.text:
            self._memory.remember(settings.person, said.own_words)
            self.prepare_own_words(expected)

"""Keeps a recognizer ready for each spoken language, and hears a session's utterances with it."""

import threading
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

from saydial.audio.samples import Samples
from saydial.learning.streams import RecordingStream
from saydial.phrasebook.recognition.grammar import Scope
from saydial.phrasebook.recognition.nearest import nearest_phrases
from saydial.phrasebook.recognition.recognizer import Candidate, PhraseDecision, PhraseRecognizer
from saydial.phrasebook.session import Session
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES
from saydial.speech_setup import SpeechSetup

if TYPE_CHECKING:
    from saydial.learning.nicknames import Nicknames

MOST_SUGGESTIONS = 4


@dataclass(frozen=True)
class Expectation:
    """What a session may hear next: a snapshot that a worker thread can use."""

    sets: tuple[OpenSet, ...]
    language: str
    scope: Scope
    engine: SpeechSetup
    """In any language: the other language's engine takes its settings."""
    choice_count: int = 0
    confirm_all: bool = False

    @classmethod
    def of(cls, session: Session, engine: SpeechSetup, confirm_all: bool) -> Self:
        choice_count = len(session.choices)
        return cls(session.sets, session.spoken, session.scope, engine, choice_count, confirm_all)


class PhraseStream:
    """One utterance, which ends in a decision."""

    def __init__(self, phrases: PhraseRecognizer, confirm_all: bool) -> None:
        self._phrases = phrases
        self._confirm_all = confirm_all
        self._stream = RecordingStream(phrases.recognizer.stream(phrases.engine.transform))

    def accept(self, samples: Samples) -> None:
        self._stream.accept(samples)

    def partial(self) -> str:
        return self._stream.partial()

    def finish(self) -> PhraseDecision:
        return self._phrases.interpret(self._stream.finish(), confirm_all=self._confirm_all)


class PhraseListener:
    """For worker threads. Only a change of the sets' content or of the engine compiles anew."""

    def __init__(self, nicknames: "Nicknames | None" = None) -> None:
        self._nicknames = nicknames
        self._locks = {language: threading.RLock() for language in SPOKEN_LANGUAGES}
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
            phrases.listen_for_commands(expected.choice_count)
            return phrases

    def stream(self, expected: Expectation) -> PhraseStream:
        with self._locks[expected.language]:
            return PhraseStream(self.prepare(expected), expected.confirm_all)

    def learn(self, expected: Expectation, said: Candidate) -> None:
        """From a phrase that was played to its end."""
        if expected.engine.settings.keep_learning:
            self.prepare(expected).engine.learner.learn(said.lesson())


def suggest(phrases: PhraseRecognizer, heard: PhraseDecision, samples: Samples) -> list[Sentence]:
    """After a rejection: the phrases that share words with what was said, or sound like it."""
    draft = phrases.dictation.recognize(samples, phrases.engine.transform)
    words = phrases.lexicon.words(draft.best.text if draft.best else "")
    by_words = nearest_phrases(words, phrases.wordings, phrases.scope, MOST_SUGGESTIONS - 1)
    by_sound = [each.meaning for each in heard.candidates if isinstance(each.meaning, Sentence)]
    # Values that were heard too faintly to act on are not offered either.
    sentences = (replace(each, values={}) for each in (*by_words, *by_sound))
    offered = {each.text(phrases.language): each for each in sentences}
    return list(offered.values())[:MOST_SUGGESTIONS]

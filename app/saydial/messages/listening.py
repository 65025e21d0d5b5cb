"""Hears dictation, and the few commands that let a message be finished without hands."""

from collections.abc import Sequence
from dataclasses import replace
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from saydial.audio.samples import Samples
from saydial.contacts import Contact
from saydial.decision import Decision, by_meaning
from saydial.messages.vocabulary import dictated_words, personal_dictation
from saydial.messages.writing import DictatedWord
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Grammar, Recognizer, Result
from saydial_recognizer.dictation import Dictation
from saydial_recognizer.resources import RESOURCES

__all__ = ["Command", "MessageListener", "Said"]


class Command(StrEnum):
    SEND = "send"
    UNDO = "undo"
    CLOSE = "close"
    YES = "yes"
    NO = "no"


class Said(NamedTuple):
    """A command, or words for the message, or neither."""

    command: Command | None = None
    words: tuple[DictatedWord, ...] = ()


class MessageListener:
    """Nothing is loaded until the first stream is opened."""

    def __init__(
        self, engine: SpeechSetup, contacts: Sequence[Contact], own_words: Sequence[str]
    ) -> None:
        self.engine = engine
        self._contacts = contacts
        self.own_words = own_words

    def stream(self, *, expecting_answer: bool = False) -> "MessageStream":
        self._commands.activate(["answer" if expecting_answer else "command"])
        dictation = None if expecting_answer else self._dictation
        return MessageStream(self.engine, self._commands, dictation)

    @cached_property
    def _commands(self) -> Recognizer:
        path = RESOURCES / "grammars" / f"message-{self.engine.language}.jsgf"
        # "Tell him to send the message" is dictation, so a command may have no talk around it.
        settings = replace(self.engine.search_settings, noise_cost=None, missing_cost=None)
        return Recognizer(self.engine.model, Grammar.from_file(path), self.engine.lexicon, settings)

    @cached_property
    def _dictation(self) -> Dictation:
        return personal_dictation(self.engine, self._contacts, self.own_words)


class MessageStream:
    """One utterance, heard both as a command and as dictation."""

    def __init__(
        self, engine: SpeechSetup, commands: Recognizer, dictation: Dictation | None
    ) -> None:
        self._policy = engine.policy
        self._command = commands.stream(engine.transform)
        self._words = dictation.stream(engine.transform) if dictation else None

    def accept(self, samples: Samples) -> None:
        self._command.accept(samples)
        if self._words:
            self._words.accept(samples)

    def anticipate(self) -> None:
        (self._words or self._command).anticipate()

    def partial(self) -> str:
        return (self._words or self._command).partial()

    def finish(self) -> Said:
        if command := self._sure_command(self._command.finish()):
            return Said(command)
        return Said(words=dictated_words(self._words.finish())) if self._words else Said()

    def _sure_command(self, result: Result) -> Command | None:
        ranked = by_meaning(result.hypotheses, lambda each: each.slots["command"])
        decision = self._policy.decide([each.confidence for each in ranked], result)
        return Command(ranked[0].slots["command"]) if decision is Decision.ACCEPT else None

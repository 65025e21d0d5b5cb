"""What `saydial recognize` can listen for. Each source imports only what it needs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from saydial.audio.samples import Samples
from saydial.cli.console import report
from saydial.cli.stored import stored_contacts, stored_nicknames, stored_wordings
from saydial.decision import Decision
from saydial.learning.lessons import lesson_from
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Grammar, Recognizer, Result

if TYPE_CHECKING:
    from saydial.contacts import Contact
    from saydial.learning.nicknames import Nickname
    from saydial.phrasebook.recognition.candidates import Candidate
    from saydial_recognizer.dictation import Dictation
    from saydial_recognizer.search.stream import BaseStream
    from saydial_recognizer.speaker.adaptation import Lesson


@dataclass(frozen=True)
class Guess:
    confidence: float = 0.0
    text: str = ""
    intent: str = ""
    slots: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class PhraseGuess(Guess):
    phrase_id: str = ""
    # Where the speech seemed to say something else: the words `offered`, and those `heard`.
    doubt: dict[str, str] | None = None


@dataclass(frozen=True)
class Verdict:
    decision: Decision
    guesses: Sequence[Guess]
    result: Result
    name_rule: str = ""
    # The dictated words, if the guesses were found by their meaning.
    said: str = ""
    # What stands for the best guess where there is none.
    blank: Guess = field(default_factory=Guess)

    def lesson(self) -> Lesson | None:
        """What it teaches when nobody says whether it is right."""
        if self.said or not self.guesses or "body" in self.guesses[0].slots:
            return None
        return lesson_from(
            self.result, self.result.best, self.guesses[0].confidence, self.name_rule
        )


Source = Callable[[Iterable[Samples]], Verdict]


def dialing(
    engine: SpeechSetup, contacts: Iterable[Contact], nicknames: Iterable[Nickname] = ()
) -> Source:
    from saydial.dialer.grammar import CONTACT, IN_CALL_RULES, RINGING_RULES
    from saydial.dialer.outcomes import Question
    from saydial.dialer.recognition import CommandRecognizer

    commands = CommandRecognizer(engine, contacts)
    commands.use_nicknames(list(nicknames))
    commands.expect_command(also=(*RINGING_RULES, *IN_CALL_RULES))

    def recognize(audio: Iterable[Samples]) -> Verdict:
        result = _finish(commands.stream(), audio)
        heard = commands.interpret(result)
        decision = heard.decision
        if decision is Decision.ACCEPT and (
            obstacle := heard.choices[0].meaning.obstacle(engine.settings.region)
        ):
            decision = Decision.ASK if isinstance(obstacle, Question) else Decision.REJECT
        if decision is Decision.ACCEPT and heard.choices[0].meaning.body:
            decision = Decision.ASK  # it is read back, like every draft
        guesses = [
            Guess(each.confidence, each.text, each.meaning.intent, each.meaning.slots)
            for each in heard.candidates
        ]
        return Verdict(decision, guesses, result, CONTACT)

    return recognize


def phrases(engine: SpeechSetup, name: str) -> Source:
    from saydial.phrasebook.recognition.recognizer import open_phrases

    opened = open_phrases(name, engine)
    if not Path(name).is_file():  # a plain list of phrases has nothing recorded for it
        opened.use_nicknames(stored_nicknames(engine, of_phrases=True))
        opened.use_own_wordings(stored_wordings(engine))

    def guess(each: Candidate) -> Guess:
        doubt = {"offered": each.doubt.offered, "heard": each.doubt.heard} if each.doubt else None
        return PhraseGuess(each.confidence, each.text, "phrase", each.slots, each.phrase_id, doubt)

    def recognize(audio: Iterable[Samples]) -> Verdict:
        result = _decode(engine, opened.recognizer, audio)
        heard = opened.understand(result)
        guesses = list(map(guess, heard.candidates))
        return Verdict(heard.decision, guesses, result, said=heard.said, blank=PhraseGuess())

    return recognize


def grammar(engine: SpeechSetup, path: str) -> Source:
    recognizer = engine.recognizer(Grammar.from_file(path))

    def recognize(audio: Iterable[Samples]) -> Verdict:
        result = _decode(engine, recognizer, audio)
        guesses = by_meaning(result)
        decision = engine.policy.decide([guess.confidence for guess in guesses])
        return Verdict(decision, guesses, result)

    return recognize


def by_meaning(result: Result) -> list[Guess]:
    """Wordings that fill the same slots of one rule mean the same, so their confidences add up."""
    found: dict[object, Guess] = {}
    for each in result.hypotheses:
        meaning = each.tree.rule, frozenset(each.slots.items()) or each.text
        new = Guess(0.0, each.text, each.slots.get("intent", each.tree.rule), each.slots)
        known = found.get(meaning, new)
        found[meaning] = replace(known, confidence=min(known.confidence + each.confidence, 1.0))
    return sorted(found.values(), key=lambda guess: -guess.confidence)


def dictation(engine: SpeechSetup) -> Source:
    from saydial.messages.vocabulary import personal_dictation

    recognizer = personal_dictation(engine, stored_contacts(), engine.settings.own_words)

    def recognize(audio: Iterable[Samples]) -> Verdict:
        result = _decode(engine, recognizer, audio)
        guesses = [Guess(each.confidence, each.text, "dictation") for each in result.hypotheses]
        # A draft is never acted on before the user has checked it.
        decision = Decision.ASK if guesses and guesses[0].text else Decision.REJECT
        return Verdict(decision, guesses, result)

    return recognize


def contacts_in(path: str) -> list[Contact]:
    from saydial.contacts.formats.reading import read_contacts

    reading = read_contacts(path)
    for problem in reading.problems:
        report(f"{path}: {problem}")
    return list(reading.contacts)


def _decode(
    engine: SpeechSetup, recognizer: Recognizer | Dictation, audio: Iterable[Samples]
) -> Result:
    return _finish(recognizer.stream(engine.transform), audio)


def _finish(stream: BaseStream, audio: Iterable[Samples]) -> Result:
    for block in audio:
        stream.accept(block)
    return stream.finish()

"""Recognises dialing commands against a list of contacts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from saydial.audio.samples import Samples
from saydial.contacts import Contact
from saydial.dialer import grammar, one_breath
from saydial.dialer.directory import Directory
from saydial.dialer.names import Pronunciations, descriptions
from saydial.dialer.outcomes import Intent, Target
from saydial.dialer.spoken_numbers import NumberingPlan
from saydial.dialer.understanding import Understanding, understand
from saydial.learning.lessons import lesson_from
from saydial.messages.vocabulary import dictated_words, personal_dictation
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Entry, Hypothesis, Result, Stream

if TYPE_CHECKING:
    from saydial.learning.nicknames import Nickname
    from saydial_recognizer.dictation import Dictation
    from saydial_recognizer.speaker.adaptation import Lesson
    from saydial_recognizer.verification.rescorer import Rescorer

__all__ = ["CommandRecognizer"]


class CommandRecognizer:
    """Decode with `stream`, and give the result to `interpret`. Not for several threads.

    With None for `contacts` it has only the rules that need none, and is quicker to build.
    """

    def __init__(self, engine: SpeechSetup, contacts: Iterable[Contact] | None) -> None:
        self._engine = engine
        self.plan = NumberingPlan(engine.spoken, engine.settings.region)
        self._nicknames: list[Nickname] = []
        self._learnt: Mapping[str, Pronunciations] = {}
        self._lists: dict[str, list[Entry]] = {}
        self.directory = Directory(engine.lexicon)
        rules = grammar.STANDING_RULES if contacts is None else grammar.ALL_RULES
        self.recognizer = engine.recognizer(grammar.load(engine.language, rules))
        self.update(contacts or ())
        if contacts is not None:
            self._fill(grammar.SOUND, one_breath.sounds(engine.model))
        self.expect_only([grammar.EVERYWHERE] if contacts is None else grammar.IDLE_RULES)

    def update(self, contacts: Iterable[Contact] = (), removed: Iterable[int] = ()) -> None:
        """Make new or changed contacts speakable, and whatever else changed in `directory`."""
        self.directory.update(contacts, removed)
        self._dictation: Dictation | None = None  # for a message's body, and built for the first
        self._learnt = self._engine.learner.pronunciations
        entries = self.directory.entries() + self.directory.learnt_entries(self._learnt)
        self.recognizer.replace_rule(grammar.CONTACT, entries)
        self._fill(grammar.OWN_LABEL, self.directory.label_entries())
        self._fill(grammar.DETAIL, self.directory.detail_entries())

    def use_nicknames(self, nicknames: list[Nickname]) -> None:
        """These spoken nicknames, in place of any others. It is quick if nothing has changed."""
        if nicknames == self._nicknames:
            return
        for owner in {each.owner for each in (*self._nicknames, *nicknames)}:
            assert isinstance(owner, int)
            ways = (way for each in nicknames if each.owner == owner for way in each.spellings)
            self.directory.set_spoken_nicknames(owner, tuple(dict.fromkeys(ways)))
        self._nicknames = nicknames
        self.update()

    def follow_profile(self) -> None:
        if self._engine.learner.pronunciations != self._learnt:
            self.update()

    def expect_only(self, rules: Iterable[str]) -> None:
        self._expected = tuple(rules)
        self.recognizer.activate(self._expected)

    def expect_command(self, also: Iterable[str] = ()) -> None:
        self.expect_only((*grammar.IDLE_RULES, *also))

    def expect_answer(self, choices: Sequence[Contact | None], also: Iterable[str] = ()) -> None:
        """Listen for an answer too, which may be a name, or what is read out with it."""
        people = [(each, self.directory.forms(each)) if each else None for each in choices]
        self._fill(grammar.OFFERED, descriptions.answers(people, self.directory.names))
        self.expect_only((*grammar.ANSWERING_RULES, *also))

    def stream(self, least_hope: float = 0.0) -> Stream:
        self.follow_profile()
        rescorers, settings = list(self._rescorers()), self._engine.search_settings
        if rescorers:
            from saydial_recognizer.speaker.baseforms import for_rescoring

            settings = for_rescoring(settings)
        self.recognizer.rescorers, self.recognizer.settings = rescorers, settings
        return self.recognizer.stream(self._engine.transform, least_hope=least_hope)

    def interpret(self, result: Result) -> Understanding:
        heard = self._understand(result)
        if grammar.COMMAND in self._expected and one_breath.may_have_body(result, heard):
            return self._as_one_breath(result.samples, heard) or heard
        return heard

    def lesson(self, result: Result, called: Target) -> Lesson | None:
        """What an utterance teaches, now that it has led to this call."""
        meant = next((each for each in result.hypotheses if self._calls(each, called)), None)
        return lesson_from(result, meant, name_rule=grammar.CONTACT)

    def _rescorers(self) -> Iterator[Rescorer]:
        model, recorded = self._engine.model, defaultdict(list)
        for each in self._nicknames:
            assert isinstance(each.owner, int)
            if entry := self.directory.spoken_nickname_entry(each.owner):
                recorded[entry].append(each)
        if recorded:
            from saydial_recognizer.speaker.baseforms import rescorer_of

            yield rescorer_of(model, grammar.CONTACT, recorded)
        if memories := self._engine.learner.memories:
            from saydial_recognizer.speaker.adaptation import MemoryRescorer

            yield MemoryRescorer(model, grammar.CONTACT, memories)

    def _understand(self, result: Result) -> Understanding:
        return understand(result, self.directory, self._engine.policy, self.plan)

    def _as_one_breath(self, samples: Samples, whole: Understanding) -> Understanding | None:
        """A message with its body, if the utterance is that rather than what the `whole` seemed."""
        # Nothing may be passed over, or a body of "thank you" would be taken for politeness.
        with self._expecting([grammar.COMMAND, grammar.WITH_BODY], noise_cost=None, alternatives=1):
            locating = self.recognizer.stream(self._engine.transform, verify=False)
        locating.accept(samples[: one_breath.LONGEST_HEAD])
        if not (halves := one_breath.halves(locating.finish(), samples)):
            return None
        with self._expecting([*self._expected, grammar.BEFORE_BODY]):
            stream = self.stream()
        stream.accept(halves[0])
        head = self._understand(stream.finish())
        if head.intent is not Intent.MESSAGE:
            return None
        if whole.intent is not Intent.MESSAGE and whole.confidence > head.confidence:
            return None
        if self._dictation is None:
            own_words = self._engine.settings.own_words
            self._dictation = personal_dictation(self._engine, self.directory.contacts(), own_words)
        body = dictated_words(self._dictation.recognize(halves[1], self._engine.transform))
        return one_breath.with_body(head, body) if body else None

    @contextmanager
    def _expecting(self, rules: Iterable[str], **changes: Any) -> Iterator[None]:
        settings = self.recognizer.settings
        self.recognizer.settings = replace(settings, **changes)
        self.recognizer.activate(rules)
        try:
            yield
        finally:
            self.recognizer.settings = settings
            self.recognizer.activate(self._expected)

    def _fill(self, rule: str, entries: list[Entry]) -> None:
        if entries != self._lists.get(rule, []):
            self.recognizer.replace_rule(rule, entries)
            self._lists[rule] = entries

    def _calls(self, hypothesis: Hypothesis, target: Target) -> bool:
        slots = hypothesis.slots
        if slots.get("intent") != Intent.CALL:
            return False
        if "contact" in slots:
            holders = self.directory.holders(slots["contact"])
            return any(holder.contact.id == target.contact_id for holder in holders)
        # The number that was called may have gained a country code and lost a trunk prefix.
        keys = self.plan.keys(slots.get("number", "")).lstrip("+0")
        return bool(keys) and target.contact_id is None and target.number.endswith(keys)

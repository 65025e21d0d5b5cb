"""One conversation through the phrasebook: what is chosen, what was said, and what is asked."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import TYPE_CHECKING

from saydial.decision import Decision
from saydial.phrasebook.conversation import Reply, Turn, reply_text
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.recognition.grammar import Scope
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES, language_name
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.settings import Settings
from saydial.translation import Message

if TYPE_CHECKING:
    from saydial.phrasebook.recognition.recognizer import Candidate, Meaning, PhraseDecision

# Each "slower" takes the next speed.
SPEEDS = (1.0, 0.75, 0.6)


class Effect(Enum):
    """What the window or the command line has to do next."""

    PLAY = auto()
    STOP = auto()
    ASK = auto()
    REJECT = auto()
    SWITCH = auto()


class Session:
    def __init__(self, sets: Iterable[OpenSet], settings: Settings) -> None:
        spoken = settings.phrase_language or settings.language
        self.spoken = spoken if spoken in SPOKEN_LANGUAGES else SPOKEN_LANGUAGES[0]
        self.target = settings.target_language
        self.chosen_sets = settings.phrase_sets
        self.category: tuple[str, str] | None = None
        self.turns: list[Turn] = []
        self.current: Sentence | None = None
        self.speed = SPEEDS[0]
        self.choices: tuple[Candidate, ...] = ()
        self.said: Candidate | None = None  # what was heard, where that led to the last step
        self.sets: tuple[OpenSet, ...] = ()
        self.replace_sets(sets)

    @property
    def active_sets(self) -> list[OpenSet]:
        """The chosen sets that have both languages."""
        return [each for each in self._chosen() if self._has_both_languages(each)]

    @property
    def scope(self) -> Scope:
        return Scope(frozenset(each.id for each in self.active_sets), self.category)

    @property
    def targets(self) -> list[str]:
        """The languages that some set can translate into."""
        return self._targets(self.sets)

    def replace_sets(self, sets: Iterable[OpenSet]) -> None:
        """Carry on after the library has changed."""
        self.sets = tuple(sets)
        if self.current and self.current.source not in self.sets:
            self.current = self._in_new_sets(self.current)
        self.use_sets(self.chosen_sets)

    def use_sets(self, set_ids: Iterable[str]) -> None:
        """An empty choice means all. If none has the other person's language, that changes."""
        known = {each.id for each in self.sets}
        self.chosen_sets = tuple(set_id for set_id in set_ids if set_id in known)
        targets = self._targets(self._chosen())
        if targets and self.target not in targets:
            self.target = targets[0]
        self._settle()

    def use_category(self, category: tuple[str, str] | None) -> None:
        self.category = category
        self._settle()

    def translate_to(self, language: str) -> None:
        """If none of the chosen sets has the language, all sets are chosen."""
        if language not in self.targets:
            names = ", ".join(f"{code} ({language_name(code)})" for code in self.targets)
            raise PhraseSetError(
                Message(
                    "phrasebook.no_such_translation",
                    "no phrase set translates {source} into {target}; the languages are {choices}",
                    source=language_name(self.spoken),
                    target=language_name(language),
                    choices=names or "none",
                )
            )
        self.target = language
        if not self.active_sets:
            self.chosen_sets = ()
        self._settle()

    def listen_in(self, language: str) -> None:
        """Taking the other person's language swaps the two."""
        if language == self.target:
            self.target = self.spoken
        self.spoken = language
        self.use_sets(self.chosen_sets)

    def hear(self, heard: "PhraseDecision") -> Effect:
        if heard.decision is Decision.ACCEPT:
            return self._take(heard.candidates[0])
        if heard.decision is Decision.REJECT:
            return Effect.REJECT
        # An unsure reply leaves the question standing, and does not become a question itself.
        if not (self.choices and _is_answer(heard.candidates[0].meaning)):
            self.choices = tuple(each for each in heard.choices if not _is_answer(each.meaning))
        return Effect.ASK if self.choices else Effect.REJECT

    def act(self, meaning: "Meaning") -> Effect:
        """Take a phrase or a command, whether it was heard or clicked."""
        choices, self.choices = self.choices, ()
        self.said = next((each for each in choices if each.meaning == meaning), None)
        if isinstance(meaning, Sentence):
            return self._say(meaning)
        match meaning.action:
            case Action.CHOOSE if int(meaning.subject) < len(choices):
                return self._take(choices[int(meaning.subject)])
            case Action.REPEAT if self.current:
                self.speed = SPEEDS[0]
                return Effect.PLAY
            case Action.SLOWER if self.current:
                self.speed = next((each for each in SPEEDS if each < self.speed), SPEEDS[-1])
                return Effect.PLAY
            case Action.USE_SET | Action.USE_ALL_SETS:
                self.category = None
                self.use_sets([meaning.subject])
            case Action.TRANSLATE_TO:
                self.translate_to(meaning.subject)
            case Action.LISTEN_IN:
                self.listen_in(meaning.subject)
            case _:
                return Effect.STOP
        return Effect.SWITCH

    def reply(self, answer: Reply | str) -> Turn:
        """Note the other person's answer: one of the three replies, or a number as typed."""
        text, translation = (self.reply_text(answer, code) for code in (self.spoken, self.target))
        self.turns.append(Turn(text, translation, is_reply=True))
        return self.turns[-1]

    def reply_text(self, answer: Reply | str, language: str) -> str:
        return reply_text(answer, language, self.sets) if isinstance(answer, Reply) else answer

    def clear(self) -> None:
        self.turns, self.current, self.choices, self.said = [], None, (), None

    def _take(self, candidate: "Candidate") -> Effect:
        effect = self.act(candidate.meaning)
        if isinstance(candidate.meaning, Sentence):
            self.said = candidate
        return effect

    def _say(self, sentence: Sentence) -> Effect:
        self.current = None
        if self.target not in sentence.phrase.text:
            text, name = sentence.text(self.spoken), language_name(self.target)
            raise PhraseSetError(
                Message(
                    "phrasebook.untranslated",
                    "“{text}” has no {name} translation yet",
                    text=text,
                    name=name,
                )
            )
        self.turns.append(Turn(sentence.text(self.spoken), sentence.text(self.target)))
        self.current, self.speed = sentence, SPEEDS[0]
        return Effect.PLAY

    def _settle(self) -> None:
        """Drop whatever a switch has left without meaning."""
        self.choices = ()
        categories = {(s.id, name) for s in self.active_sets for name in s.content.categories}
        if self.category not in categories:
            self.category = None
        if self.current:
            try:
                self.current.utterance(self.spoken)
                self.current.utterance(self.target)
            except PhraseSetError:
                self.current = None

    def _in_new_sets(self, sentence: Sentence) -> Sentence | None:
        for source in self.sets:
            for phrase in source.content.phrases if source.id == sentence.source.id else ():
                if phrase.id == sentence.phrase.id:
                    return Sentence(source, phrase, sentence.values)
        return None

    def _chosen(self) -> list[OpenSet]:
        return [each for each in self.sets if not self.chosen_sets or each.id in self.chosen_sets]

    def _has_both_languages(self, source: OpenSet) -> bool:
        return {self.spoken, self.target} <= set(source.content.languages)

    def _targets(self, sets: Iterable[OpenSet]) -> list[str]:
        usable = (each.content.languages for each in sets if self.spoken in each.content.languages)
        return list(
            dict.fromkeys(code for codes in usable for code in codes if code != self.spoken)
        )


def _is_answer(meaning: "Meaning") -> bool:
    return isinstance(meaning, Command) and meaning.action in (Action.CHOOSE, Action.DECLINE)

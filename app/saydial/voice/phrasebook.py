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
from saydial.phrasebook.conversation import Conversation, Effect
from saydial.phrasebook.playback.lines import Line
from saydial.phrasebook.recognition import commands
from saydial.phrasebook.recognition.candidates import Candidate, Meaning, PhraseDecision
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.recognition.listening import Expectation, PhraseListener
from saydial.phrasebook.recognition.questions import confirmation, question
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES
from saydial.translation import Message
from saydial.voice.events import Recognized
from saydial.voice.mode import Mode
from saydial.voice.narration import Narrator

if TYPE_CHECKING:
    from saydial.learning.nicknames import Nicknames
    from saydial.phrasebook.meaning.memory import WordingMemory
    from saydial.voice.session import Session

__all__ = ["AnswerChanged", "NotInPhrasebook", "PhraseRefused", "PhraseStep", "PhrasebookMode"]

_BEFORE_NEXT_QUESTION = 0.7  # seconds, in which a wrong touch can still be put right


@dataclass(frozen=True)
class PhraseStep:
    """The conversation has changed."""

    effect: Effect


@dataclass(frozen=True)
class AnswerChanged:
    """The other person has picked something, or given their answer."""


@dataclass(frozen=True)
class NotInPhrasebook:
    """`nearest` are close to what was `said`, but say something else. No "yes" plays them."""

    said: str
    nearest: tuple[Candidate, ...]


@dataclass(frozen=True)
class PhraseRefused:
    reason: str


class PhrasebookMode(Mode):
    def __init__(
        self,
        session: Session,
        sets: Iterable[OpenSet],
        nicknames: Nicknames | None = None,
        memory: WordingMemory | None = None,
    ) -> None:
        super().__init__(session)
        self.conversation = Conversation(sets, session.settings)
        self.own_words = ""  # what was dictated, if the choices were found by its meaning
        self.was_sure = False  # of the last utterance, which may still have needed a yes
        self._listener = PhraseListener(nicknames, memory)
        self._memory = memory
        self._narrator = Narrator(session)
        self._usual_language = session.settings.language
        self._expected = self._expectation()

    @property
    def language(self) -> str:
        return self.conversation.spoken

    def prepare(self) -> None:
        """Get the recognizer ready, and that of the other language too, so that no switch waits."""
        self._expected = expected = self._expectation()
        # A failure is reported when the user talks: browsing needs no recognizer.
        run = partial(self.session.host.run, on_error=lambda _: None, queue="phrases")
        run(partial(self._listener.prepare_own_words, expected))
        for language in SPOKEN_LANGUAGES:
            if language != self.language:
                run(partial(self._listener.prepare, replace(expected, language=language)))

    def choose(self, meaning: Meaning) -> None:
        """Take a sentence or a command that was clicked."""
        self._note_if_declined(meaning)
        self._step(partial(self.conversation.act, meaning))

    def pick(self, sentence: Sentence) -> None:
        """Take a phrase from the list, or a value for one of its slots."""
        if sentence.phrase.slots:
            self._step(partial(self.conversation.draft, sentence))
        else:
            self.choose(sentence)

    def switch(self, change: Callable[[], object]) -> None:
        """Change the conversation's sets, category or languages."""

        def switched() -> Effect:
            change()
            return Effect.SWITCH

        self._step(switched)

    def touch(self, key: str) -> None:
        """The other person has touched an option or a key, which then says its name."""
        if asked := self.conversation.question:
            self._settle()
            line = asked.touch(key)
            if asked.is_one_touch:
                self.give_answer(line)
            else:
                self.session.emit(AnswerChanged())
                self._narrator.say([line] if line else [])

    def give_answer(self, first: Line | None = None) -> None:
        """It is said to the user, and in an interview the next question follows."""
        conversation = self.conversation
        if conversation.question and conversation.question.picked:
            self._settle()
            lines = [option.mine for option in conversation.give_answer()]
            self.session.emit(AnswerChanged())
            self._narrator.say([first, *lines] if first else lines, self._go_on)

    def expect(self) -> Callable[[], Stream]:
        self._expected = self._expectation()
        return partial(self._listener.stream, self._expected)

    def claims(self, result: Any) -> bool:
        """A phrase that only awaits its confirmation counts too: "Help!" is one."""
        confidences = [] if result.said else [each.confidence for each in result.candidates]
        return self.session.engine.policy.decide(confidences) is Decision.ACCEPT

    def hear(self, heard: CapturedUtterance) -> None:
        decision: PhraseDecision = heard.result
        self.was_sure = decision.decision is Decision.ACCEPT
        conversation, session = self.conversation, self.session
        if decision.decision is not Decision.REJECT:
            session.emit(Recognized(decision.said or decision.candidates[0].text))
        if is_accepted := decision.decision is Decision.ACCEPT:
            self._note_if_declined(decision.candidates[0].meaning)
        asked, unfinished = conversation.choices, conversation.unfinished
        effect = self._attempt(partial(conversation.hear, decision))
        still_stands = asked and conversation.choices is asked and not is_accepted
        if still_stands or (effect is Effect.REJECT and unfinished and conversation.unfinished):
            session.miss()
        elif effect is Effect.REJECT:
            self._settle()
            session.host.cue(Cue.REJECTED)
            self._note_missed(decision.said)
            nearest = tuple(map(conversation.outlined, decision.choices))
            session.emit(NotInPhrasebook(decision.said, nearest))
        elif effect:
            self.own_words = decision.said
            if effect not in (Effect.PLAY, Effect.ASK):
                session.host.cue(Cue.UNDERSTOOD)
            self._carry_out(effect, by_voice=True)

    def examples(self) -> list[str]:
        conversation = self.conversation
        if not conversation.choices:
            return commands.examples(conversation.sets, self.language, bool(conversation.interview))
        first: dict[Command, str] = {}
        for text, command in commands.answers(len(conversation.choices), self.language):
            first.setdefault(command, text)
        return list(first.values())

    def cancel(self) -> None:
        self.choose(Command(Action.STOP))

    def leave(self) -> None:
        if self.conversation.choices or self.conversation.unfinished:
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
        self.own_words = ""
        if effect := self._attempt(change):
            self._carry_out(effect, by_voice=False)

    def _attempt(self, change: Callable[[], Effect]) -> Effect | None:
        try:
            return change()
        except SaydialError as error:
            self._settle()
            self.session.emit(PhraseRefused(error.message))
            return None

    def _carry_out(self, effect: Effect, *, by_voice: bool) -> None:
        conversation, session, language = self.conversation, self.session, self.language
        self._settle()
        session.emit(PhraseStep(effect))
        if effect is Effect.PLAY and conversation.current:
            line = Line.of(conversation.current, conversation.target)
            self._narrator.present(line, conversation.speed, self._learn)
        elif effect is Effect.ASK:
            session.ask(self._question(), language)
        elif effect is Effect.ASK_FOR_VALUES and by_voice:
            session.ask(
                Message("phrasebook.value_wanted", "Say the part that is missing."), language
            )
        elif effect is Effect.SUM_UP:
            session.say(Message("phrasebook.interview_over", "The interview is over."), language)
        elif effect is Effect.CLEAR and by_voice:
            session.say(Message("phrasebook.cleared", "The conversation is cleared."), language)
        elif effect is Effect.SWITCH:
            session.host.store(
                phrase_sets=conversation.chosen_sets,
                phrase_language="" if language == session.settings.language else language,
                target_language=conversation.target,
            )

    def _question(self) -> str:
        choices = self.conversation.choices
        if self.conversation.is_confirming:
            return confirmation(choices[0], self.language)
        return question(choices, self.language)

    def _settle(self) -> None:
        """A change of settings reaches this mode on any page, where the turn is another's."""
        if self.session.has_floor(self):
            self.session.settle()

    def _go_on(self) -> None:
        interview = self.conversation.interview
        if interview and interview.is_at(self.conversation.current):
            following = partial(self.choose, Command(Action.NEXT))
            self.session.turn.after(_BEFORE_NEXT_QUESTION, following)

    def _learn(self) -> None:
        if said := self.conversation.said:
            self.session.learn(partial(self._listener.learn, self._expected, said))

    def _note_if_declined(self, meaning: Meaning) -> None:
        if meaning == Command(Action.DECLINE):
            self._note_missed(self.own_words)

    def _note_missed(self, said: str) -> None:
        """Never for what was overheard while an answer was awaited: that may be the patient."""
        if said and self._memory and self.session.settings.collect_missed:
            self.session.host.run(partial(self._memory.note_missed, self.language, said))

    def _expectation(self) -> Expectation:
        session = self.session
        return Expectation.of(self.conversation, session.engine, session.settings.confirm_phrases)

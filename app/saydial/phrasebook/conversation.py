"""One conversation through the phrasebook: what was said, what is asked, and what comes next."""

from collections.abc import Iterable
from dataclasses import replace
from enum import Enum, auto

from saydial.decision import Decision
from saydial.phrasebook.consultation.handout import Handout, handout_of
from saydial.phrasebook.consultation.interview import Progress, interviews_of
from saydial.phrasebook.consultation.question import Option, Question
from saydial.phrasebook.consultation.transcript import Turn
from saydial.phrasebook.recognition.candidates import Candidate, Meaning, PhraseDecision
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.selection import Selection
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.languages import language_name
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.settings import Settings
from saydial.translation import Message

# Each "slower" takes the next speed.
SPEEDS = (1.0, 0.75, 0.6)
_LIKELY_REPLY = 0.5


class Effect(Enum):
    """What the window or the command line has to do next."""

    PLAY = auto()
    STOP = auto()
    ASK = auto()
    REJECT = auto()
    SWITCH = auto()
    ASK_FOR_VALUES = auto()
    SUM_UP = auto()
    ENLARGE = auto()
    HAND_OUT = auto()
    CLEAR = auto()


class Conversation(Selection):
    def __init__(self, sets: Iterable[OpenSet], settings: Settings) -> None:
        self.turns: list[Turn] = []
        self.current: Sentence | None = None
        self.speed = SPEEDS[0]
        self.question: Question | None = None  # put to the other person, by `current`
        self.interview: Progress | None = None
        self.choices: tuple[Candidate, ...] = ()  # put to the user
        self.unfinished: Sentence | None = None  # waits for the values of its slots
        self.said: Candidate | None = None  # what was heard, where that led to the last step
        self._handed_out = 0  # turns
        self._likely_reply: Command | None = None  # to the choices as they are now
        super().__init__(sets, settings)

    @property
    def interviews(self) -> list[Progress]:
        return list(interviews_of(self.active_sets))

    @property
    def has_unsaved_instructions(self) -> bool:
        later = self.turns[self._handed_out :]
        return any(turn.sentence and turn.sentence.phrase.instruction for turn in later)

    @property
    def is_confirming(self) -> bool:
        """Whether the one choice is put to the user because a mistake would do harm."""
        return len(self.choices) == 1 and self.needs_yes(self.choices[0].meaning)

    def needs_yes(self, meaning: Meaning) -> bool:
        """Whether it must be confirmed when it was spoken, however well it was heard."""
        if isinstance(meaning, Sentence):
            return meaning.needs_yes and meaning.is_complete
        return meaning.action is Action.NEW_PATIENT and self.has_unsaved_instructions

    def hear(self, heard: PhraseDecision) -> Effect:
        if heard.decision is Decision.REJECT:
            # The user has gone on to another sentence, which a later "yes" must not be taken for.
            if heard.choices:
                self.choices, self.unfinished = (), None
            return Effect.REJECT
        best = heard.candidates[0]
        if heard.decision is Decision.ACCEPT and not self.needs_yes(best.meaning):
            return self._take(best)
        if self.choices and self._is_likely_enough(best):
            return self._take(best)
        # An unsure reply leaves the question standing, and does not become a question itself.
        if not (self.choices and _is_answer(best.meaning)):
            self._likely_reply = None
            offered = (best,) if heard.decision is Decision.ACCEPT else heard.choices
            self.choices = tuple(self.outlined(c) for c in offered if not _is_answer(c.meaning))
        return Effect.ASK if self.choices else Effect.REJECT

    def outlined(self, candidate: Candidate) -> Candidate:
        if isinstance(candidate.meaning, Sentence) and not candidate.meaning.is_complete:
            return replace(candidate, text=candidate.meaning.outline(self.spoken))
        return candidate

    def act(self, meaning: Meaning) -> Effect:
        """Take a phrase or a command, whether it was heard or clicked."""
        choices, self.choices, self.unfinished = self.choices, (), None
        self.said = next((each for each in choices if each.meaning == meaning), None)
        if isinstance(meaning, Sentence):
            return self._say(meaning)
        match meaning.action:
            case Action.CHOOSE if int(meaning.subject) < len(choices):
                return self._take(choices[int(meaning.subject)])
            case Action.REPEAT if choices:
                self.choices = choices
                return Effect.ASK
            case Action.REPEAT if self.current:
                self.speed = SPEEDS[0]
                return Effect.PLAY
            case Action.SLOWER if self.current:
                self.speed = next((each for each in SPEEDS if each < self.speed), SPEEDS[-1])
                return Effect.PLAY
            case Action.ENLARGE if self.current:
                return Effect.ENLARGE
            case Action.HAND_OUT:
                return Effect.HAND_OUT
            case Action.NEW_PATIENT:
                self.clear()
                return Effect.CLEAR
            case Action.INTERVIEW | Action.NEXT | Action.BACK | Action.END_INTERVIEW:
                return self._steer(meaning)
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

    def draft(self, sentence: Sentence) -> Effect:
        """Offer the slots of a sentence, even those that may stay empty."""
        self.choices, self.unfinished = (), sentence
        return Effect.ASK_FOR_VALUES

    def give_answer(self) -> tuple[Option, ...]:
        """What the other person has picked. A second answer to a question replaces the first."""
        assert self.question
        if self.question.given:
            self.turns.pop()
        answer = self.question.give()
        self.turns.append(Turn.reply(answer))
        if self.interview and self.interview.is_at(self.current):
            self.interview.here.answer = answer
        return answer

    def handout(self) -> Handout:
        return handout_of(self.turns, self.sets, self.spoken, self.target)

    def note_handed_out(self) -> None:
        self._handed_out = len(self.turns)

    def clear(self) -> None:
        self.turns, self.choices, self._handed_out = [], (), 0
        self.current = self.question = self.interview = self.unfinished = self.said = None

    def _is_likely_enough(self, reply: Candidate) -> bool:
        """A short reply sounds like many words, but it is what was asked for. One that would play
        something critical counts only when it comes a second time."""
        meaning = reply.meaning
        before, self._likely_reply = self._likely_reply, None
        if not (isinstance(meaning, Command) and _is_answer(meaning)):
            return False
        if reply.confidence < _LIKELY_REPLY or (reply.doubt and reply.doubt.is_contrary):
            return False
        if meaning.action is Action.DECLINE or before == meaning:
            return True
        self._likely_reply = meaning
        return not self.needs_yes(self.choices[int(meaning.subject)].meaning)

    def _take(self, candidate: Candidate) -> Effect:
        effect = self.act(candidate.meaning)
        if isinstance(candidate.meaning, Sentence):
            self.said = candidate
        return effect

    def _say(self, sentence: Sentence) -> Effect:
        self.current = self.question = None
        for language in (self.spoken, self.target):
            if language not in sentence.phrase.text:
                known = self.spoken if language == self.target else next(iter(sentence.phrase.text))
                raise PhraseSetError(
                    Message(
                        "phrasebook.untranslated",
                        "“{text}” has no {name} translation yet",
                        text=sentence.outline(known),
                        name=language_name(language),
                    )
                )
        if not sentence.is_complete:
            return self.draft(sentence)
        self.turns.append(Turn(sentence.text(self.spoken), sentence.text(self.target), sentence))
        self.current, self.speed = sentence, SPEEDS[0]
        self.question = self._question_of(sentence)
        if self.interview and self.interview.is_over:
            self.interview = None
        return Effect.PLAY

    def _steer(self, command: Command) -> Effect:
        if command.action is Action.INTERVIEW:
            self.interview = next((e for e in self.interviews if e.key == command.subject), None)
        interview = self.interview
        if interview is None:
            raise PhraseSetError(
                Message("phrasebook.no_interview", "No interview is under way in these sets.")
            )
        if command.action is Action.BACK:
            interview.back()
        elif interview.is_over:
            self.interview = None
            return Effect.STOP
        elif command.action is Action.END_INTERVIEW:
            interview.is_over = True
        elif command.action is Action.NEXT:
            if self.question and self.question.can_give:
                self.give_answer()
            # After a remark aside, the question that it interrupted is still to be answered.
            was_interrupted = self.current and not interview.is_at(self.current)
            here = interview.here
            if here.answer or not (was_interrupted and here.sentence.phrase.answer):
                interview.advance()
        if interview.is_over:
            self.current = self.question = None
            return Effect.SUM_UP
        return self._say(interview.here.sentence)

    def _question_of(self, sentence: Sentence) -> Question | None:
        if sentence.phrase.answer is None:
            return None
        return Question(sentence, self.sets, self.spoken, self.target)

    def _settle(self) -> None:
        super()._settle()
        self.choices, self.unfinished = (), None
        self.current = self.current and self._as_it_is_now(self.current)
        self.question = self._question_of(self.current) if self.current else None
        if self.interview and not self.interview.follow(self.active_sets):
            self.interview = None

    def _as_it_is_now(self, sentence: Sentence) -> Sentence | None:
        """After an edit or a switch; None if it can no longer be said in both languages."""
        for source in self.sets:
            if source.id == sentence.source.id:
                try:
                    sentence = Sentence(source, source.phrase(sentence.phrase.id), sentence.values)
                    sentence.utterance(self.spoken)
                    sentence.utterance(self.target)
                except PhraseSetError:
                    return None
                return sentence
        return None


def _is_answer(meaning: Meaning) -> bool:
    return isinstance(meaning, Command) and meaning.action in (Action.CHOOSE, Action.DECLINE)

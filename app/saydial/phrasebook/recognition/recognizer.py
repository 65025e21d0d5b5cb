"""From speech to a phrase or a command, and the decision whether to act on it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from saydial.decision import MAX_CHOICES, Decision
from saydial.phrasebook.meaning.wordings import Wordings, run_together
from saydial.phrasebook.recognition import commands
from saydial.phrasebook.recognition.candidates import Candidate, Meaning, PhraseDecision
from saydial.phrasebook.recognition.commands import Command
from saydial.phrasebook.recognition.grammar import COMMANDS, PHRASES, PhraseGrammar, Scope
from saydial.phrasebook.recognition.risky_differences import differ_critically
from saydial.phrasebook.sets.catalog import OpenSet, PhraseKey, Sentence, open_set
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.speech_setup import SpeechSetup
from saydial.translation import Message
from saydial_recognizer import Entry, Grammar, Result

if TYPE_CHECKING:
    from saydial.learning.nicknames import Nickname
    from saydial_recognizer.dictation import Dictation

__all__ = ["Candidate", "Meaning", "PhraseDecision", "PhraseRecognizer", "open_phrases"]

# A runner-up is close when it has this share of the best one's confidence. One that would turn a
# "do" into a "do not", or change a dose, is worth a question long before that.
_CLOSE = 0.1
_CLOSE_AND_CRITICAL = 0.01
# The confidence in decoys, which stand for the opposite of a phrase, that calls for a question.
_MOST_IN_DECOYS = 0.05
# In nats: about a syllable passed over before or after the sentence. It may have been "never".
_MOST_PASSED_OVER = 12.0

Pronunciations = tuple[tuple[str, ...], ...]


class PhraseRecognizer:
    """Listens for the phrases of some sets in the engine's language.

    Decode with `recognizer`, and give the result to `interpret`.
    """

    def __init__(self, engine: SpeechSetup, sets: Sequence[OpenSet]) -> None:
        self.engine = engine
        self.language = engine.language
        self.lexicon = engine.lexicon
        self.wordings = [Wordings(source, self.lexicon) for source in sets]
        self._grammar = PhraseGrammar(self.wordings, self.lexicon)
        self._standing: dict[str, Command] = {}
        self._answers: dict[str, Command] = {}
        self._standing_entries: list[Entry] = []
        self._choice_count: int | None = None
        self._learnt: dict[PhraseKey, Pronunciations] = {}
        grammar = Grammar.from_jsgf(self._grammar.jsgf, replaceable=(PHRASES, COMMANDS))
        self.recognizer = engine.recognizer(grammar, of_sentences=True)
        self.focus(Scope())

    @cached_property
    def dictation(self) -> "Dictation":
        """Built at the first rejection, to tell what was said instead."""
        return self.engine.dictation()

    def focus(self, scope: Scope) -> None:
        """Listen only for the phrases in `scope`, from the next utterance on."""
        self.scope = scope
        self.recognizer.replace_rule(PHRASES, self._grammar.entries(scope) + self._learnt_entries())
        self.recognizer.activate(self._grammar.public_rules(scope))

    def learn(self, variants: Mapping[PhraseKey, Pronunciations]) -> None:
        """Also listen for these strings of units, each a whole phrase that has no slots."""
        self._learnt = dict(variants)
        self.focus(self.scope)

    def use_nicknames(self, nicknames: "Iterable[Nickname]") -> None:
        """The user's recorded ways of saying phrases. It is quick if nothing has changed."""
        variants: dict[PhraseKey, Pronunciations] = {}
        for each in nicknames:
            assert not isinstance(each.owner, int)
            key = each.owner.set_id, each.owner.phrase_id
            variants[key] = variants.get(key, ()) + each.spellings
        if variants != self._learnt:
            self.learn(variants)

    def listen_for_commands(self, choice_count: int = 0) -> None:
        """Take voice commands too, and the answer to a question with this many choices."""
        if choice_count == self._choice_count:
            return
        self._choice_count = choice_count
        if not self._standing:
            sets = [wordings.source for wordings in self.wordings]
            said = commands.standing_commands(sets, self.language)
            self._standing, self._standing_entries = self._spoken(said)
        self._answers, entries = self._spoken(commands.answers(choice_count, self.language))
        self.recognizer.replace_rule(
            COMMANDS, list(dict.fromkeys(self._standing_entries + entries))
        )

    def interpret(self, result: Result, *, confirm_all: bool = False) -> PhraseDecision:
        policy = self.engine.policy
        candidates = self._candidates(result)
        confidences = [candidate.confidence for candidate in candidates]
        decision, choice_count = policy.decide(confidences), policy.choice_count(confidences)
        if decision is Decision.ACCEPT:
            best, *others = candidates
            rivals = [rank for rank, other in enumerate(others, 2) if self._is_rival(best, other)]
            choice_count = max([choice_count, *rivals])
            must_confirm = confirm_all and isinstance(best.meaning, Sentence)
            if rivals or must_confirm or self._may_mean_more(result, candidates):
                decision = Decision.ASK
        return PhraseDecision(
            decision, tuple(candidates), tuple(candidates[: min(choice_count, MAX_CHOICES)])
        )

    def _candidates(self, result: Result) -> list[Candidate]:
        """One for each meaning, with the confidence of all the ways of saying it."""
        found: list[Candidate] = []
        for hypothesis in result.hypotheses:
            meanings = self._meanings(hypothesis.text)
            for meaning in meanings:
                share = hypothesis.confidence / len(meanings)
                for index, known in enumerate(found):
                    if self._is_same(known.meaning, meaning):
                        found[index] = replace(known, confidence=known.confidence + share)
                        break
                else:
                    text = hypothesis.text
                    if isinstance(meaning, Sentence):
                        text = meaning.text(self.language)
                    found.append(Candidate(meaning, text, share, (result, hypothesis)))
        return sorted(found, key=lambda candidate: -candidate.confidence)

    def _meanings(self, text: str) -> Sequence[Meaning]:
        """Where words mean several things: an answer, a phrase's text, a command, a variant."""
        said = run_together([text])
        if said in self._answers:
            return [self._answers[said]]
        matches = [
            match
            for wordings in self.wordings
            for match in wordings.matches([said])
            if self.scope.has_phrase(wordings.source.id, match.sentence.phrase)
        ]
        exact = [match for match in matches if not match.is_variant]
        if not exact and said in self._standing:
            return [self._standing[said]]
        sentences: list[Sentence] = []
        for sentence, _ in exact or matches:
            if not any(self._is_same(known, sentence) for known in sentences):
                sentences.append(sentence)
        return sentences

    def _is_same(self, one: Meaning, other: Meaning) -> bool:
        """Two sets may both have "Thank you". Within a set, equal texts differ on purpose."""
        if isinstance(one, Command) or isinstance(other, Command) or one.source is other.source:
            return one == other
        texts = {each.text(self.language).casefold().rstrip(".!。！") for each in (one, other)}
        return len(texts) == 1

    @staticmethod
    def _may_mean_more(result: Result, candidates: Sequence[Candidate]) -> bool:
        """Whether the speaker may have said something that the phrase leaves out."""
        in_all = sum(hypothesis.confidence for hypothesis in result.hypotheses)
        in_decoys = in_all - sum(candidate.confidence for candidate in candidates)
        return (
            not result.complete
            or in_decoys >= _MOST_IN_DECOYS
            or result.hypotheses[0].noise_cost >= _MOST_PASSED_OVER
        )

    def _is_rival(self, best: Candidate, other: Candidate) -> bool:
        if other.confidence < _CLOSE_AND_CRITICAL * best.confidence:
            return False
        words = self.lexicon.words(best.text), self.lexicon.words(other.text)
        return (
            other.confidence >= _CLOSE * best.confidence
            or differ_critically(*words, self.language)
            or any(other.slots.get(slot, value) != value for slot, value in best.slots.items())
        )

    def _spoken(
        self, said: Iterable[tuple[str, Command]]
    ) -> tuple[dict[str, Command], list[Entry]]:
        meanings: dict[str, Command] = {}
        entries = []
        for text, command in said:
            words = tuple(self.lexicon.words(text))
            if run_together(words) not in meanings:
                meanings[run_together(words)] = command
                entries.append(Entry(words))
        return meanings, entries

    def _learnt_entries(self) -> list[Entry]:
        return [
            Entry(spoken.fixed_words, pronunciations=units)
            for wordings in (self.wordings if self._learnt else ())
            for spoken in wordings.fixed
            if not spoken.is_variant
            and self.scope.has_phrase(wordings.source.id, spoken.phrase)
            and (units := self._learnt.get((wordings.source.id, spoken.phrase.id)))
        ]


def open_phrases(name: str, engine: SpeechSetup) -> PhraseRecognizer:
    """A recognizer for a set's name or folder, or for a text file with one phrase a line."""
    phrases = PhraseRecognizer(engine, [open_set(name, engine.language)])
    if not any(wordings.fixed or wordings.slotted for wordings in phrases.wordings):
        language = engine.spoken.name
        raise PhraseSetError(
            Message(
                "phrasebook_recognition.nothing_to_say",
                "{name}: it has no phrase that can be said in {language}",
                name=name,
                language=language,
            )
        )
    return phrases

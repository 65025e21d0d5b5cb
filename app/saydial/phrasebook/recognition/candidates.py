"""What an utterance may have meant, and what to do about it."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from saydial.decision import Decision
from saydial.learning.lessons import lesson_from
from saydial.phrasebook.meaning.telling_differences import Difference
from saydial.phrasebook.meaning.wordings import OwnWording
from saydial.phrasebook.recognition.commands import Command
from saydial.phrasebook.sets.catalog import Sentence
from saydial_recognizer import Hypothesis, Result

if TYPE_CHECKING:
    from saydial_recognizer.speaker.adaptation import Lesson

Meaning = Sentence | Command


@dataclass(frozen=True)
class Candidate:
    meaning: Meaning
    """A sentence that was found by meaning may have open slots."""
    text: str
    """A phrase as its set spells it, however it was said."""
    confidence: float
    heard_as: tuple[Result, Hypothesis] | None = field(default=None, compare=False, repr=False)
    doubt: Difference | None = None
    """Where the utterance seemed to say something else."""
    own_words: OwnWording | None = None
    """Set if it was found by meaning: the wording to remember, once the user has confirmed it."""

    def lesson(self) -> "Lesson | None":
        """What the utterance teaches, once this is known to be what it meant."""
        return lesson_from(*self.heard_as) if self.heard_as else None

    @property
    def phrase_id(self) -> str:
        return self.meaning.phrase.id if isinstance(self.meaning, Sentence) else ""

    @property
    def slots(self) -> dict[str, str]:
        return self.meaning.values if isinstance(self.meaning, Sentence) else {}


@dataclass(frozen=True)
class PhraseDecision:
    decision: Decision
    candidates: tuple[Candidate, ...] = ()
    """Best first, whatever the decision."""
    choices: tuple[Candidate, ...] = ()
    """What a question should offer. After a rejection: what is near, but says something else."""
    said: str = ""
    """The dictated words, where the grammar did not fit."""

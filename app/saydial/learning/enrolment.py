"""Recording a nickname, whether for a contact or for a phrase."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from saydial.audio.samples import Samples
from saydial.decision import Decision
from saydial.learning.nicknames import Nicknames, Owner
from saydial.speech_setup import SpeechSetup

__all__ = ["Enrolment", "Trial"]


class Trial(NamedTuple):
    """What would come of an utterance. `text` is a name, a phrase or a command's words."""

    decision: Decision = Decision.REJECT
    text: str = ""
    is_owner: bool = False


class Enrolment(ABC):
    """Cheap to make. Its methods are slow, and for one thread at a time."""

    def __init__(self, engine: SpeechSetup, nicknames: Nicknames, owner: Owner, title: str) -> None:
        self.engine = engine
        self.nicknames = nicknames
        self.owner = owner
        self.title = title

    @abstractmethod
    def try_out(self, samples: Samples) -> Trial:
        """Recognise as in earnest, with every stored nickname, and do nothing."""

    def rival(self, take: Samples) -> str:
        """Whatever else this take would be acted on as, or ""."""
        trial = self.try_out(take)
        return trial.text if trial.decision is Decision.ACCEPT and not trial.is_owner else ""

    def save(self, takes: Sequence[Samples]) -> int:
        number = self.nicknames.add(self.owner, takes)
        # Spell it now, so that the next utterance does not have to wait for that.
        is_contact = isinstance(self.owner, int)
        (self.nicknames.of_contacts if is_contact else self.nicknames.of_phrases)(self.engine.model)
        return number

"""Recording the user's own way of saying a phrase."""

from collections.abc import Sequence
from functools import cached_property

from saydial.audio.samples import Samples
from saydial.decision import Decision
from saydial.learning.enrolment import Enrolment, Trial
from saydial.learning.nicknames import Nicknames, SpokenPhrase
from saydial.phrasebook.recognition.recognizer import PhraseRecognizer
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.speech_setup import SpeechSetup

__all__ = ["PhraseEnrolment"]


class PhraseEnrolment(Enrolment):
    """For a phrase with no slots, said in the engine's language."""

    def __init__(
        self, engine: SpeechSetup, nicknames: Nicknames, sets: Sequence[OpenSet], sentence: Sentence
    ) -> None:
        owner = SpokenPhrase(*sentence.key, engine.language)
        super().__init__(engine, nicknames, owner, sentence.text(engine.language))
        self._sets = sets

    def try_out(self, samples: Samples) -> Trial:
        phrases = self._phrases
        phrases.use_nicknames(self.nicknames.of_phrases(self.engine.model))
        heard = phrases.interpret(phrases.recognizer.recognize(samples, self.engine.transform))
        if heard.decision is Decision.REJECT:
            return Trial()
        text = heard.candidates[0].text
        return Trial(heard.decision, text, text == self.title)

    @cached_property
    def _phrases(self) -> PhraseRecognizer:
        phrases = PhraseRecognizer(self.engine, self._sets)
        phrases.listen_for_commands()
        return phrases

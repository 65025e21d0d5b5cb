"""A text on the screen, and how it is made heard: by its recordings, or by the system's voice."""

from dataclasses import dataclass
from typing import Self

from saydial.audio import system_voice
from saydial.audio.samples import Samples
from saydial.audio.system_voice import TextToRead
from saydial.phrasebook.playback.recordings import MissingRecordingError, load_utterance
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.slots import Utterance
from saydial.translation import Message


@dataclass(frozen=True)
class Line:
    text: str
    language: str
    recorded: tuple[OpenSet, Utterance] | None = None
    """Where its recordings would be."""
    is_critical: bool = False
    is_spelt: bool = False
    """Its recordings only say it digit by digit, so the system's voice is better."""

    @classmethod
    def of(cls, sentence: Sentence, language: str) -> Self:
        utterance = sentence.utterance(language)
        return cls(utterance.text, language, (sentence.source, utterance), sentence.phrase.critical)

    def sound(self, speed: float = 1.0) -> Samples | TextToRead:
        """The system's voice stands in for a missing recording, but not for one that failed."""
        if self.recorded and not (self.is_spelt and system_voice.voice_for(self.language)):
            try:
                return load_utterance(*self.recorded, speed, is_critical=self.is_critical)
            except MissingRecordingError:
                pass
        if voice := system_voice.voice_for(self.language):
            return TextToRead(self.text, voice, speed)
        raise MissingRecordingError(
            Message(
                "phrasebook_playback.no_voice",
                "There is no recording or voice. Let them read it.",
            )
        )

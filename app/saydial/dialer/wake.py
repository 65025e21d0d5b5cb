"""Waits for the wake phrase of hands-free mode."""

from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial.dialer.names import Pronunciations
from saydial.errors import SaydialError
from saydial.speech_setup import SpeechSetup
from saydial.translation import Message
from saydial_recognizer import Entry, Grammar
from saydial_recognizer.frontend.endpoint import Endpointer

__all__ = ["WakeDetector"]

_GRAMMAR = "#JSGF V1.0; grammar wake; public <wake> = <phrase>;"
_FEWEST_UNITS = 6
_PAUSE_MS = 350
_SLICE = SAMPLE_RATE // 10
# The longest stretch that could be the phrase: the audio before and after it, and slow speech.
_MARGIN_SECONDS = 2.0
_SECONDS_PER_UNIT = 0.2
_LEAST_CONFIDENCE = 0.8


class WakeDetector:
    """Hears the phrase when it is said on its own, between two pauses.

    In a quiet room only the endpointer runs. A stretch of speech is held until it ends, and is
    recognised only if it is short enough to be the phrase, so conversation costs little more.
    `pronunciations` are strings of units from the user's recordings, used in place of the spelling.
    """

    def __init__(
        self, engine: SpeechSetup, phrase: str = "", pronunciations: Pronunciations | None = None
    ) -> None:
        phrase = phrase.strip() or engine.spoken.wake_phrase
        words = tuple(engine.lexicon.words(phrase))
        if pronunciations:
            length = max(map(len, pronunciations))
        else:
            spellings = [engine.lexicon.pronounce(word) for word in words]
            if not (words and all(spellings)):
                raise SaydialError(
                    Message(
                        "dialer.wake_unpronounceable",
                        "The wake phrase “{phrase}” cannot be pronounced.",
                        phrase=phrase,
                    )
                )
            length = sum(len(variants[0].units) for variants in spellings)
        if length < _FEWEST_UNITS:
            raise SaydialError(
                Message(
                    "dialer.wake_too_short",
                    "The wake phrase “{phrase}” is too short, and other words would set it off. "
                    "Use three syllables or more.",
                    phrase=phrase,
                )
            )
        self._engine = engine
        self._longest = (_MARGIN_SECONDS + _SECONDS_PER_UNIT * length) * SAMPLE_RATE
        self._recognizer = engine.recognizer(Grammar.from_jsgf(_GRAMMAR, replaceable=("phrase",)))
        entry = Entry(words or (phrase,), pronunciations=pronunciations or None)
        self._recognizer.replace_rule("phrase", [entry])
        self.reset()

    def reset(self) -> None:
        self._endpointer = Endpointer(pause_ms=_PAUSE_MS)
        self._speech: list[Samples] = []
        self._length = 0

    def accept(self, samples: Samples) -> bool:
        """Whether the phrase, and the pause after it, ended within these samples."""
        woken = False
        # In slices, since an endpointer drops whatever follows the end of its utterance.
        for start in range(0, len(samples), _SLICE):
            speech = self._endpointer.accept(samples[start : start + _SLICE])
            self._length += len(speech)
            could_be_phrase = self._length <= self._longest
            if len(speech) and could_be_phrase:
                self._speech.append(speech)
            if self._endpointer.ended:
                woken = woken or (could_be_phrase and self._is_phrase(join(self._speech)))
                self.reset()
        return woken

    def _is_phrase(self, speech: Samples) -> bool:
        stream = self._recognizer.stream(self._engine.transform)
        stream.accept(speech)
        result = stream.finish()
        confidence = sum(hypothesis.confidence for hypothesis in result.hypotheses)
        return result.complete and confidence >= _LEAST_CONFIDENCE

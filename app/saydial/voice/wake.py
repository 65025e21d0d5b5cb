"""Waits for the wake phrase of hands-free mode."""

from collections.abc import Iterator

from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial.dialer.names import Pronunciations
from saydial.errors import SaydialError
from saydial.languages import LANGUAGES
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial.translation import Message
from saydial_recognizer import Entry, Grammar, Result
from saydial_recognizer.frontend.endpoint import Endpointer

__all__ = ["WakeDetector", "stored_sounds", "wake_phrase"]

_GRAMMAR = "#JSGF V1.0; grammar wake; public <wake> = <phrase>;"
_FEWEST_UNITS = 6
_PAUSE_MS = 350
_SLICE = SAMPLE_RATE // 10
# The longest stretch that could be the phrase: the audio before and after it, and slow speech.
_MARGIN_SECONDS = 2.0
_SECONDS_PER_UNIT = 0.2
_LEAST_CONFIDENCE = 0.4  # against its rivals; and waking, of itself, does nothing
_SURELY_SPOTTED = 0.9
_LEAST_HOPE = 0.15  # most speech is far from the phrase, and not worth a second pass
_MS = SAMPLE_RATE // 1000
_DRAWL = 200 * _MS  # the last sound rings on after its time, which is that of its peak
_SHORTEST_COMMAND = 300 * _MS
_QUIET_LEAD = 300 * _MS


def stored_sounds(stored: tuple[str, ...], language: str) -> Pronunciations:
    """Each is stored as its language and its units, with spaces between."""
    return tuple(tuple(each.split()[1:]) for each in stored if each.startswith(f"{language} "))


def wake_phrase(settings: Settings) -> str:
    """Empty for one that was recorded."""
    if stored_sounds(settings.wake_sounds, settings.language):
        return ""
    return settings.wake_phrase.strip() or LANGUAGES[settings.language].wake_phrase


class WakeDetector:
    """Hears the phrase when it is said after a pause, alone or with a command in the same breath.

    In a quiet room only the endpointer runs. Of each stretch of speech only as much is recognised
    as could be the phrase, so conversation costs little more.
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
                        "voice.wake_unpronounceable",
                        "The wake phrase “{phrase}” cannot be pronounced.",
                        phrase=phrase,
                    )
                )
            length = sum(len(variants[0].units) for variants in spellings)
        if length < _FEWEST_UNITS:
            raise SaydialError(
                Message(
                    "voice.wake_too_short",
                    "The wake phrase “{phrase}” is too short, and other words would set it off. "
                    "Use three syllables or more.",
                    phrase=phrase,
                )
            )
        self.rest = join([])
        self._engine = engine
        self._longest = round((_MARGIN_SECONDS + _SECONDS_PER_UNIT * length) * SAMPLE_RATE)
        self._recognizer = engine.recognizer(Grammar.from_jsgf(_GRAMMAR, replaceable=("phrase",)))
        entry = Entry(words or (phrase,), pronunciations=pronunciations or None)
        self._recognizer.replace_rule("phrase", [entry])
        self.reset()

    def reset(self) -> None:
        self._endpointer = Endpointer(pause_ms=_PAUSE_MS)
        self._speech: list[Samples] = []
        self._is_judged = False

    def accept(self, samples: Samples) -> bool:
        """Whether the phrase has been heard. `rest` is then the audio that has followed it, if the
        user went on speaking."""
        # In slices, since an endpointer drops whatever follows the end of its utterance.
        for start in range(0, len(samples), _SLICE):
            speech = self._endpointer.accept(samples[start : start + _SLICE])
            has_ended = self._endpointer.ended
            if len(speech) and not self._is_judged:
                self._speech.append(speech)
            if not self._is_judged and (has_ended or sum(map(len, self._speech)) >= self._longest):
                self._is_judged = True
                rest = self._after_phrase(join(self._speech), has_ended)
                if rest is not None:
                    self.rest = join([rest, samples[start + _SLICE :]]) if len(rest) else rest
                    self.reset()
                    return True
            if has_ended:
                self.reset()
        return False

    def after_phrase(self, utterance: Samples) -> Samples | None:
        """What follows the phrase in a whole utterance. None unless it starts with the phrase."""
        head, tail = utterance[: self._longest], utterance[self._longest :]
        rest = self._after_phrase(head, has_ended=not len(tail))
        return rest if rest is None else join([rest, tail])

    def _after_phrase(self, speech: Samples, has_ended: bool) -> Samples | None:
        """None unless the speech starts with the phrase."""
        found = self._spot(speech)
        if not (found.complete and found.best and found.best.words):
            return None
        # The room's own quiet. It closes the phrase, and an endpointer knows speech by it.
        lead = speech[: min(found.best.words[0].start_ms * _MS // 2, _QUIET_LEAD)]
        pause = _PAUSE_MS * _MS if has_ended else 0
        for end in self._ends(speech, found.best.words[-1].end_ms * _MS, lead):
            after = Endpointer()
            after.accept(join([lead, speech[end + _DRAWL :]]))
            goes_on = after.started and len(speech) - end - pause >= _SHORTEST_COMMAND
            if self._is_phrase(join([speech[:end], lead]) if goes_on else speech):
                return join([lead, speech[end:]]) if goes_on else speech[:0]
        return None

    def _ends(self, speech: Samples, likeliest: int, lead: Samples) -> Iterator[int]:
        """The "l" of a "call" that follows can pass for the phrase's own, so there may be two."""
        yield likeliest
        shorter = self._spot(join([speech[: max(likeliest - _DRAWL, 0)], lead]))
        if shorter.best and shorter.best.words and _confidence(shorter) >= _SURELY_SPOTTED:
            yield shorter.best.words[-1].end_ms * _MS

    def _spot(self, speech: Samples) -> Result:
        stream = self._recognizer.stream(self._engine.transform, verify=False)
        stream.accept(speech)
        return stream.finish()

    def _is_phrase(self, speech: Samples) -> bool:
        stream = self._recognizer.stream(self._engine.transform, least_hope=_LEAST_HOPE)
        stream.accept(speech)
        return _confidence(stream.finish()) >= _LEAST_CONFIDENCE


def _confidence(result: Result) -> float:
    return sum(hypothesis.confidence for hypothesis in result.hypotheses) * result.complete

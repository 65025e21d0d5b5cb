"""Ten lines to read aloud, which teach the profile at once what would take a day of calls."""

from functools import cached_property

from saydial.audio.samples import Samples
from saydial.learning.lessons import lesson_from
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Entry, Grammar, Recognizer

__all__ = ["ReadAloudLesson"]

# An accent must not keep a line from being learnt, so this only has to rule out other sounds.
_LEAST_CONFIDENCE = 0.02


class ReadAloudLesson:
    """Its methods are slow."""

    def __init__(self, engine: SpeechSetup) -> None:
        self.lines = engine.spoken.reading_lines
        self._engine = engine

    def learn(self, line: int, samples: Samples) -> bool:
        """Whether it was that line, whole. If not, nothing is learnt."""
        stream = self._recognizer.stream(self._engine.transform)
        stream.accept(samples)
        result = stream.finish()
        best = result.best
        if not best or best.slots.get("line") != str(line) or best.confidence < _LEAST_CONFIDENCE:
            return False
        lesson = lesson_from(result, best)
        self._engine.learner.learn(lesson)
        return lesson is not None

    @cached_property
    def _recognizer(self) -> Recognizer:
        jsgf = "#JSGF V1.0; grammar reading; public <read> = <line> {line};"
        recognizer = self._engine.recognizer(Grammar.from_jsgf(jsgf, replaceable=("line",)))
        spoken = (tuple(self._engine.lexicon.words(line)) for line in self.lines)
        recognizer.replace_rule("line", [Entry(words, str(n)) for n, words in enumerate(spoken)])
        return recognizer

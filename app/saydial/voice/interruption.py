"""Hears "cancel" or "no" said into a prompt, and never takes the prompt itself for one.

The system's speech service does not hand over its audio, so the echo cannot be subtracted. But
its text is known. A word counts if nothing in the prompt sounds like it, or else if it is much
louder than all else since the prompt began, as it is with a headset or from close by.
"""

import re
from functools import cached_property

import numpy as np

from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Entry, Grammar, Recognizer, Result

Units = tuple[str, ...]

_GRAMMAR = "#JSGF V1.0; grammar interruption; public <interruption> = <word>;"
_MS = SAMPLE_RATE // 1000
_WINDOW = 1400 * _MS
_HOP = 240 * _MS
_FRAME = 40 * _MS
# A word's times are those of its sounds' peaks, so its audio reaches a little further.
_BEFORE, _AFTER = 120 * _MS, 200 * _MS
_LEAST_CONFIDENCE = 0.8
_STANDS_OUT = 10 ** (6 / 20)
_FAINTEST_WORD = 60  # RMS, on the 16-bit scale
_CLAUSE_END = re.compile(r"[.,:;?!\n。，：；？！、]")


class StopWords:
    """What the detectors of one language share. Nothing is loaded until it is needed."""

    def __init__(self, engine: SpeechSetup) -> None:
        self._engine = engine

    def recognize(self, samples: Samples, *, verify: bool = False) -> Result:
        stream = self._recognizer.stream(self._engine.transform, verify=verify)
        stream.accept(samples)
        return stream.finish()

    def units(self, text: str) -> Units | None:
        """None if some of it cannot be pronounced."""
        lexicon = self._engine.lexicon
        ways = [lexicon.pronounce(word) for word in lexicon.words(text)]
        return tuple(unit for each in ways for unit in each[0].units) if all(ways) else None

    @cached_property
    def _recognizer(self) -> Recognizer:
        recognizer = self._engine.recognizer(Grammar.from_jsgf(_GRAMMAR, replaceable=("word",)))
        words, texts = self._engine.lexicon.words, self._engine.spoken.stop_words
        recognizer.replace_rule("word", [Entry(tuple(words(each)), each) for each in texts])
        return recognizer


class InterruptionDetector:
    """For one prompt. `is_foreign` says that it is in another language than the stop words."""

    def __init__(self, stop_words: StopWords, prompt: str, *, is_foreign: bool = False) -> None:
        self._stop_words = stop_words
        self._prompt = prompt
        self._is_foreign = is_foreign
        self._audio = join([])
        self._searched = 0
        self._has_fired = False

    def accept(self, samples: Samples) -> bool:
        """Whether a stop word has just ended. That happens at most once."""
        self._audio = join([self._audio, samples])
        while not self._has_fired and len(self._audio) - self._searched >= _HOP:
            self._searched += _HOP
            if self._has_word(max(self._searched - _WINDOW, 0), self._searched):
                self._has_fired = True
                return True
        return False

    def could_be_echo(self, text: str) -> bool:
        """Whether the prompt has anything that sounds like it."""
        units = self._stop_words.units
        return self._is_foreign or _is_echoed(units(text) or (), units(self._prompt))

    def _has_word(self, start: int, end: int) -> bool:
        window = self._audio[start:end]
        if _loudest(window) < _FAINTEST_WORD:
            return False
        found = self._stop_words.recognize(window)
        if not (found.complete and found.best and found.best.words):
            return False
        first = max(start + found.best.words[0].start_ms * _MS - _BEFORE, 0)
        last = start + found.best.words[-1].end_ms * _MS + _AFTER
        word = found.best.tree.find("word")[0].value or ""
        if last > end or not self._can_be_the_users(word, first, last):
            return False
        # Loudness speaks for a word. With only the text for it, it must beat its rivals too.
        is_loud = self.could_be_echo(word)
        alone = self._stop_words.recognize(self._audio[first:last], verify=not is_loud)
        same = (each for each in alone.hypotheses if each.text == found.best.text)
        return alone.complete and sum(each.confidence for each in same) >= _LEAST_CONFIDENCE

    def _can_be_the_users(self, word: str, first: int, last: int) -> bool:
        if not self.could_be_echo(word):
            return True
        units = self._stop_words.units(word) or ()
        # Until more has been heard, the prompt's own opening stands out from the silence too.
        opening = self._stop_words.units(_CLAUSE_END.split(self._prompt)[0])
        if opening and len(opening) <= len(units) + 1 and _is_echoed(units, opening):
            return False
        others = max(_loudest(self._audio[:first]), _loudest(self._audio[last:]))
        is_followed = len(self._audio) - last >= _FRAME
        return is_followed and _loudest(self._audio[first:last]) >= _STANDS_OUT * others


def _is_echoed(word: Units, prompt: Units | None) -> bool:
    """Whether some stretch of the prompt is the word, with at most half its sounds changed."""
    if prompt is None:
        return True
    distances = [0] * (len(prompt) + 1)  # the stretch may start anywhere
    for count, unit in enumerate(word, 1):
        above, distances = distances, [count]
        for at, other in enumerate(prompt):
            distances.append(min(above[at] + (unit != other), above[at + 1] + 1, distances[at] + 1))
    return 2 * min(distances) <= len(word)


def _loudest(samples: Samples) -> float:
    frames = samples[: len(samples) // _FRAME * _FRAME].reshape(-1, _FRAME)
    return float(frames.std(axis=1, dtype=np.float32).max(initial=0))

"""The loudest, the quietest and the longest audio, through the shipped models from end to end.

Under `make sanitize` any signed overflow stops these tests. Without it, they see its effects.
"""

from functools import cache

import numpy as np
import pytest

from saydial_recognizer import Grammar, Recognizer
from saydial_recognizer.dictation import Dictation, load_language_model
from saydial_recognizer.language_model.build import build_language_model
from tests.support.signals import RATE, pcm, square
from tests.support.voices import model, sample

SAID = {"en": "call maria garcia at work", "zh": "打 电话 给 王 小 明"}
HOUR_MS = 3_600_000
MOST_NATS_A_STEP = 100
SQUARES = pcm(*(square(0.5, period) for period in (2, 3, 16, 53, 130, 400, 8000)))
RAILS = np.repeat(np.array([32767, 0, -32768], np.int16), RATE // 2)


def word_loop(language, kind):
    grammar = Grammar.from_jsgf(f"public <a> = ({SAID[language].replace(' ', ' | ')})*;")
    return Recognizer(model(language, kind), grammar)


@cache
def dictation(language, kind):
    return Dictation(model(language, kind))


def check_costs(result):
    for each in result.hypotheses:
        assert abs(each.cost) <= MOST_NATS_A_STEP * result.steps
        assert 0 <= each.confidence <= 1


@pytest.mark.parametrize("make", [word_loop, dictation])
@pytest.mark.parametrize(("language", "kind"), [("en", "default"), ("zh", "compact")])
class TestShortExtremes:
    def test_speech_is_still_heard_after_full_scale_square_waves(self, make, language, kind):
        speech = sample(language, "dial-1")
        audio = pcm(SQUARES, RAILS, np.zeros(4 * RATE), speech, speech)
        result = make(language, kind).recognize(audio)
        check_costs(result)
        assert result.best.words[-1].start_ms > 1000 * (len(audio) - len(speech)) / RATE

    def test_pure_silence_holds_no_words(self, make, language, kind):
        result = make(language, kind).recognize(np.zeros(20 * RATE, np.int16))
        assert result.best is None
        assert 0 <= result.free_cost <= MOST_NATS_A_STEP * result.steps


def without_pauses(samples):
    frames = samples[: len(samples) // 160 * 160].reshape(-1, 160)
    loud = np.flatnonzero(np.abs(frames.astype(int)).max(axis=1) > np.abs(samples).max() / 20)
    return frames[loud[0] : loud[-1] + 1].ravel()


@pytest.mark.parametrize(
    ("language", "kind", "is_dictation"),
    [
        ("en", "default", False),
        ("zh", "compact", False),
        ("zh", "quick", True),
        ("en", "compact", True),
    ],
)
def test_an_hour_without_a_pause_ends_as_it_began(language, kind, is_dictation, tmp_path):
    recognizer = word_loop(language, kind)
    if is_dictation:  # with few words, since the shipped language model would take minutes
        (tmp_path / "text").write_text(SAID[language], encoding="utf-8")
        build_language_model([tmp_path / "text"], language, tmp_path / "lm")
        recognizer = Dictation(model(language, kind), load_language_model(tmp_path / "lm"))
    speech, stream = without_pauses(sample(language, "dial-1")), recognizer.stream()
    for _ in range(HOUR_MS * RATE // 1000 // len(speech) + 1):
        stream.accept(speech)
    result = stream.finish()
    check_costs(result)
    starts = [word.start_ms for word in result.best.words]
    assert starts == sorted(starts)
    first, *_, last = np.histogram(starts, bins=12, range=(0, HOUR_MS))[0]
    assert first > 200
    assert last == pytest.approx(first, rel=0.1)

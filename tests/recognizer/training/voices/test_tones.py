import numpy as np
import pytest

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.training.voices.phonemes import from_pinyin
from saydial_recognizer.training.voices.tones import contours, draw_final_rise, draw_tones


def test_pinyin_becomes_kokoros_symbols():
    assert from_pinyin(["请", "吃药", "。"], ["qǐng", "chi1", "yào"]) == "·ʨʰi↓ŋ ·ꭧʰɨ→·jau↘."


def test_a_reading_must_fit_its_text():
    with pytest.raises(RecognizerError, match="not a reading"):
        from_pinyin(["你好"], ["nǐ"])


@pytest.mark.parametrize(
    ("syllable", "low", "high"), [("mā", -1, 1), ("má", 3, 6), ("mà", -12, -6)]
)
def test_the_pitch_moves_as_the_tone_does(syllable, low, high):
    pitch = np.pad(np.full(30, 200, np.float32), 5)
    drawn = draw_tones(from_pinyin(["妈"], [syllable]), np.array([5, 5, 15, 33]), pitch)
    assert low < 12 * np.log2(drawn[34] / drawn[5]) < high
    assert not drawn[:5].any()


def test_a_third_tone_rises_before_another_but_not_across_a_pause():
    joined = contours(from_pinyin(["你好"], ["nǐ", "hǎo"]))[0]
    apart = contours(from_pinyin(["你", "，", "好"], ["nǐ", "hǎo"]))[0]
    assert joined[-1] > joined[0]
    assert apart[-1] < apart[0]


def test_a_question_rises_only_at_its_end():
    drawn = draw_final_rise(np.full(80, 200, np.float32), np.ones(80, bool))
    assert drawn[[0, 50, -1]] == pytest.approx([200, 200, 300], rel=0.01)

import numpy as np
import pytest

from saydial.phrasebook.playback.splicing import join
from saydial.phrasebook.playback.tempo import stretch

RATE = 24_000


def tone(hertz, seconds, phase=0.0):
    time = np.arange(round(seconds * RATE)) / RATE
    return (10_000 * np.sin(2 * np.pi * hertz * time + phase)).astype(np.int16)


def padded(samples, seconds):
    return np.pad(samples, round(seconds * RATE))


def test_a_joint_between_opposite_peaks_has_no_click():
    joined = join([tone(200, 0.2, np.pi / 2), tone(200, 0.2, -np.pi / 2)], RATE)
    assert np.abs(np.diff(joined)).max() < 1.5 * np.abs(np.diff(tone(200, 0.2))).max()


def test_silence_between_pieces_is_cut_short_and_no_speech_is_lost():
    word = tone(200, 0.3)
    joined = join([padded(word, 0.4)] * 3, RATE)
    sounding = np.flatnonzero(np.abs(joined) > 100)
    assert np.diff(sounding).max() < 0.04 * RATE
    assert np.abs(joined).sum() == pytest.approx(3 * np.abs(word).sum(), rel=0.01)


def test_a_lone_piece_is_unchanged():
    piece = padded(tone(200, 0.1), 0.2)
    assert np.array_equal(join([piece], RATE), piece)


def test_empty_and_silent_pieces_are_joined_too():
    assert len(join([], RATE)) == 0
    assert not join([tone(200, 0), tone(0, 0.1), tone(0, 0.001)], RATE).any()


@pytest.mark.parametrize("hertz", [85, 140, 260])
@pytest.mark.parametrize("speed", [0.8, 0.6])
def test_slower_speech_is_longer_with_the_same_pitch_and_an_even_level(hertz, speed):
    slow = stretch(tone(hertz, 1), RATE, speed)
    assert len(slow) == round(RATE / speed)
    pitch = np.argmax(np.abs(np.fft.rfft(slow))) * RATE / len(slow)
    assert pitch == pytest.approx(hertz, abs=1)
    peaks = np.abs(slow[1200:25_200]).reshape(-1, 300).max(axis=1)
    assert peaks.min() > 9_600 and peaks.max() < 10_100


@pytest.mark.parametrize("length", [0, 1, 359, 361])
def test_very_short_recordings_can_be_slowed(length):
    assert len(stretch(np.ones(length, np.int16), RATE, 0.5)) == 2 * length

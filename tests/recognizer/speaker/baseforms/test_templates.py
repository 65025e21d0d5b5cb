from itertools import product

import numpy as np
import pytest

from saydial_recognizer.frontend.tables import frontend_tables
from saydial_recognizer.speaker.baseforms import Spectrogram, distance
from saydial_recognizer.speaker.baseforms.warping import best_match
from tests.support.voices import retake, sample

WORDS = ("dial-1", "dial-2", "dial-3")


def spectrogram(samples):
    return Spectrogram.of(frontend_tables(), samples)


def least_by_trying_all(template, speech):
    totals = []
    for start, *moves in product(range(len(speech)), *[range(3)] * (len(template) - 1)):
        path = np.cumsum([start, *moves])
        if path[-1] < len(speech) and "00" not in "".join(map(str, moves)):
            totals.append((np.abs(template - speech[path]).sum(axis=1) >> 3).sum())
    return min(totals) // len(template) if totals else None


@pytest.mark.parametrize("seed", range(12))
def test_warping_finds_the_best_of_all_paths(seed):
    rng = np.random.default_rng(seed)
    template, speech = (rng.integers(-900, 900, (n, 3), np.int16) for n in (5, 1 + seed % 8))
    match = best_match(template, speech)
    assert (match and match[0]) == least_by_trying_all(template, speech)


def test_warping_says_where_the_match_is():
    speech = np.random.default_rng(0).integers(-900, 900, (40, 4), np.int16)
    assert best_match(speech[10:25].copy(), speech) == (0, 10, 25)


def test_warping_counts_the_bits_that_differ():
    one, other = np.random.default_rng(0).integers(0, 2**64, (2, 1, 8), np.uint64)
    assert best_match(one, other)[0] == np.unpackbits((one ^ other).view(np.uint8)).sum()
    assert best_match(one, ~one)[0] == 512


@pytest.mark.parametrize("noise", [15, 300])
def test_a_word_is_nearest_to_its_own_takes(noise):
    takes = [[spectrogram(retake(sample("zh", word), n)) for n in (1, 2)] for word in WORDS]
    for number, word in enumerate(WORDS):
        speech = spectrogram(retake(sample("zh", word), 3, noise))
        assert np.argmin([distance(each, speech) for each in takes]) == number


@pytest.mark.parametrize("length", [0, 1, 700, 16000])
def test_silence_of_any_length_can_be_compared(length):
    word, silence = spectrogram(sample("zh", "dial-1")), spectrogram(np.zeros(length, np.int16))
    assert distance([word], silence) > distance([word], word)
    assert distance([silence], word) > distance([word], word)

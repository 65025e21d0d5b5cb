from itertools import product

import numpy as np
import pytest

from saydial_recognizer import Entry, Grammar, Recognizer
from saydial_recognizer.frontend.tables import frontend_tables
from saydial_recognizer.speaker.baseforms import Spectrogram, baseforms, distance, rescored
from saydial_recognizer.speaker.baseforms.warping import best_match
from saydial_recognizer.verification.confidence import calibration_of, rated
from tests.support.voices import model, retake, sample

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


def test_takes_tell_apart_two_entries_with_the_same_units():
    english, said = model("en"), retake(sample("zh", "dial-1"), 3)
    units = baseforms(english, english.scorer().score_all(said))
    grammar = Grammar.from_jsgf("#JSGF V1.0; grammar g; public <a> = <name> {name};", ("name",))
    recognizer = Recognizer(english, grammar)
    recognizer.replace_rule("name", [Entry((w,), w, pronunciations=units) for w in WORDS[1::-1]])
    takes = {word: [[spectrogram(retake(sample("zh", word), 1))]] for word in WORDS}

    plain = recognizer.recognize(said)
    assert plain.hypotheses[0].confidence == plain.hypotheses[1].confidence
    result = rated(rescored(english, "name", takes, plain), calibration_of(english.careful))
    assert result.best.slots == {"name": "dial-1"}
    assert result.best.confidence > 1.9 * plain.best.confidence
    assert rescored(english, "name", {}, plain) is plain

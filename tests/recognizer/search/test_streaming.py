"""The search behind the shipped model, on a babble of tones."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from saydial_recognizer import Grammar, Recognizer, SearchSettings, load_model
from saydial_recognizer.dictation import Dictation
from tests.support.voices import sample


def babble(seconds):
    random = np.random.default_rng(0)
    time = np.arange(1600) / 16000
    pitches = random.uniform((200, 900, 2000), (900, 2000, 3500), (seconds * 10, 3))
    bursts = np.sin(2 * np.pi * pitches[..., None] * time).sum(axis=1) * np.hanning(len(time))
    return (bursts.ravel() * 5000).astype(np.int16)


def digits():
    grammar = Grammar.from_jsgf("public <s> = (one | two | three | oh)+;")
    return Recognizer(load_model("en"), grammar, settings=SearchSettings(blank_cost=8))


@pytest.mark.parametrize(
    ("make", "seconds"),
    [(digits, 3), (lambda: Dictation(load_model("en")), 12)],
    ids=["grammar", "dictation"],
)
def test_any_chunks_on_any_thread_give_the_same_result(make, seconds):
    recognizer, samples = make(), babble(seconds)

    def in_chunks(size):
        stream = recognizer.stream()
        for start in range(0, len(samples), size):
            stream.accept(samples[start : start + size])
            stream.partial()
        return stream.finish()

    whole = recognizer.recognize(samples)
    assert whole.free_cost > 0
    with ThreadPoolExecutor(2) as threads:
        assert list(threads.map(in_chunks, [157, 20_001])) == [whole] * 2


@pytest.mark.parametrize("model", ["default", "compact"])
def test_a_stream_ends_in_the_pause_after_speech_that_is_not_even_in_the_grammar(model):
    stream = Recognizer(load_model("en", model), Grammar.from_jsgf("public <s> = yes;")).stream()
    quiet = np.random.default_rng(0).normal(0, 15, 24000).astype(np.int16)
    stream.accept(quiet)
    assert not stream.has_ended()
    for chunk in np.array_split(sample("en", "dial-1"), 20):
        stream.accept(chunk)
        assert not stream.has_ended()
    stream.accept(quiet)
    assert stream.has_ended() and not stream.has_ended(pause_ms=5000)

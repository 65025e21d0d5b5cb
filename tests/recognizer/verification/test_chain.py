"""Both passes of the shipped models, on the sample recordings."""

import numpy as np
import pytest

from saydial_recognizer import Entry, Grammar, Recognizer
from saydial_recognizer.acoustic.encoder.model import EncoderModel
from saydial_recognizer.dictation import Dictation
from saydial_recognizer.result import LONGEST_UTTERANCE_MS
from saydial_recognizer.verification import chain
from tests.support.signals import RATE, pcm
from tests.support.voices import model, sample

SAID = "call maria garcia at work"
SPEECH = pcm(sample("en", "dial-1"), np.zeros(RATE))


def listing(*sentences, language="en", kind="default"):
    recognizer = Recognizer(model(language, kind), Grammar.from_jsgf("public <a> = <b>;", ("b",)))
    recognizer.replace_rule("b", [Entry(tuple(each.split())) for each in sentences])
    return recognizer


@pytest.fixture
def encodings(monkeypatch):
    """The lengths that the encoder was given. No first pass is beyond doubt."""
    lengths, hear = [], EncoderModel.hear
    monkeypatch.setattr(chain, "BEYOND_DOUBT", 2)

    def counted(self, samples):
        lengths.extend([len(samples)] if len(samples) else [])
        return hear(self, samples)

    monkeypatch.setattr(EncoderModel, "hear", counted)
    return lengths


@pytest.mark.parametrize("kind", ["default", "quick"])
@pytest.mark.parametrize(
    ("language", "recording", "said", "near_misses"),
    [
        ("en", "dial-1", SAID, ["call maria garcia at home", "call maria garcia", "maria at work"]),
        (
            "en",
            "phrase-2",
            "how much is it per night",
            ["how much is it per week", "how much is it not per night", "how much is it"],
        ),
        ("zh", "dial-1", "打电话 给 王小明", ["打电话 给 王小红", "别 打电话 给 王小明"]),
    ],
)
def test_what_was_said_is_sure_and_a_near_miss_is_not(kind, language, recording, said, near_misses):
    def confidence(sentence):
        best = listing(sentence, language=language, kind=kind).recognize(speech).best
        return best.confidence

    speech = sample(language, recording)
    assert confidence(said) > 0.85
    assert [each for each in near_misses if confidence(each) > 0.5] == []


def test_only_a_doubtful_result_with_some_hope_is_heard_twice(monkeypatch):
    monkeypatch.setattr(chain, "BEYOND_DOUBT", 0.85)
    clear = listing("where is the subway station").recognize(sample("en", "phrase-1"))
    assert not clear.second_pass
    near = listing("call maria garcia at home")
    assert near.recognize(SPEECH).second_pass
    assert not listing("call maria garcia at home", kind="quick").recognize(SPEECH).second_pass
    hopeless = near.stream(least_hope=0.5)
    hopeless.accept(SPEECH)
    assert not hopeless.finish().second_pass


@pytest.mark.parametrize("chunk", [317, 4000])
def test_the_closing_pause_does_the_work_and_changes_nothing(encodings, chunk):
    recognizer = listing(SAID, "call mario garcia at work")
    whole, stream = recognizer.recognize(SPEECH), recognizer.stream()
    assert encodings[0] < len(SPEECH) - RATE // 2
    for start in range(0, len(SPEECH), chunk):
        stream.accept(SPEECH[start : start + chunk])
        stream.anticipate()
    assert encodings[1:] == encodings[:1]
    assert stream.finish() == whole
    assert len(encodings) == 2


def test_speech_after_a_pause_is_heard_too(encodings):
    recognizer, twice = listing(SAID), pcm(SPEECH, SPEECH)
    stream = recognizer.stream()
    stream.accept(SPEECH)
    stream.anticipate()
    stream.accept(SPEECH)
    assert stream.finish() == recognizer.recognize(twice)
    assert stream.finish().best.confidence < 0.5


def test_what_is_too_long_is_never_sure_and_is_not_kept(encodings):
    result = listing(SAID).recognize(pcm(SPEECH, np.zeros(LONGEST_UTTERANCE_MS * RATE // 1000)))
    assert (result.too_long, result.best.text) == (True, SAID)
    assert result.best.confidence <= 0.5
    assert (len(result.samples), encodings) == (0, [])


def test_dictation_ends_with_the_careful_pass_however_it_is_called(encodings):
    dictation, speech = Dictation(model("en")), sample("en", "phrase-2")
    stream = dictation.stream()
    stream.accept(speech)
    assert stream.partial().startswith("how")
    draft = stream.finish()
    assert draft == dictation.recognize(speech)
    assert draft.steps == len(speech) // 320
    heard = listing(SAID).recognize(speech)
    assert dictation.recognize_again(heard).best.text == draft.best.text
    assert len(encodings) == 1

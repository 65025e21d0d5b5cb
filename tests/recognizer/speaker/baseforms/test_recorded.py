"""Recorded entries in the chain. Mandarin samples are the nicknames, in an English grammar."""

from functools import cache

import numpy as np
import pytest

from saydial.learning.takes import listen
from saydial_recognizer import Entry, Grammar, Recognizer, SearchSettings
from saydial_recognizer.acoustic.encoder.model import EncoderModel
from saydial_recognizer.result import Change
from saydial_recognizer.speaker.baseforms import RecordedWord, Spectrogram, Takes, rescorer_of
from tests.support.signals import pcm
from tests.support.voices import model, retake, sample

GRAMMAR = "#JSGF V1.0; grammar g; public <a> = [call] <name> {name} [at work];"
WRITTEN = Entry(("maria", "garcia"), "written", is_name=True)
SAID = retake(sample("zh", "dial-1"), 3)

either_model = pytest.mark.parametrize("kind", ["default", "quick"])


@cache
def recorded(kind, name, language="zh"):
    english, takes = model("en", kind), [retake(sample(language, name), n) for n in (1, 2)]
    spellings, imprints = listen(english, takes)
    spectrograms = tuple(Spectrogram.of(english.tables, take) for take in takes)
    return RecordedWord(spellings, spectrograms, Takes(imprints) if imprints else None)


def listening(kind, words, spellings=None, may_gain=True, **settings):
    """`words` are by their entries' values, and `spellings` stand in for their own."""
    grammar = Grammar.from_jsgf(GRAMMAR, ("name",))
    recognizer = Recognizer(model("en", kind), grammar, settings=SearchSettings(**settings))
    ways = {value: word.spellings for value, word in words.items()} | (spellings or {})
    entries = {Entry((v,), v, pronunciations=ways[v]): [word] for v, word in words.items()}
    recognizer.replace_rule("name", [WRITTEN, *entries])
    recognizer.rescorers = [rescorer_of(recognizer.model, "name", entries, may_gain=may_gain)]
    return recognizer


def without_takes(recognizer, samples):
    recognizer.rescorers = ()
    return recognizer.recognize(samples)


def rough(word):
    """Its spelling, with two sounds wrong."""
    units = word.spellings[0]
    return ((*units[:2], "F", "OY", *units[4:]),)


@either_model
def test_takes_tell_apart_two_entries_with_the_same_units(kind):
    words = {"other": recorded(kind, "dial-2"), "own": recorded(kind, "dial-1")}
    recognizer = listening(kind, words, {"other": words["own"].spellings})
    best = recognizer.recognize(SAID).best
    assert (best.slots, best.confidence > 0.85) == ({"name": "own"}, True)
    assert best.voucher.words == range(1)
    assert without_takes(recognizer, SAID).best.confidence <= 0.5


def test_a_nickname_that_the_search_dropped_is_sought_again():
    words = {"other": recorded("default", "dial-2"), "own": recorded("default", "dial-1")}
    spellings = {"other": words["own"].spellings, "own": rough(words["own"])}
    recognizer = listening("default", words, spellings, alternatives=1)
    assert recognizer.recognize(SAID).best.slots == {"name": "own"}
    assert [each.text for each in without_takes(recognizer, SAID).hypotheses] == ["other"]


def test_no_rival_replaces_a_word_that_sounds_like_its_takes():
    word = recorded("default", "dial-1")
    recognizer = listening("default", {"own": word}, {"own": rough(word)})
    rival = recognizer.recognize(SAID).rival
    assert not rival or rival.doubt.change in (Change.ADDED, Change.PASSED_OVER)
    assert without_takes(recognizer, SAID).rival.doubt.change is Change.REPLACED


@either_model
def test_words_around_a_nickname_still_count(kind):
    recognizer = listening(kind, {"own": recorded(kind, "dial-1")})
    result = recognizer.recognize(pcm(SAID, sample("en", "phrase-2")))
    assert result.best.confidence < 0.5


@either_model
def test_a_written_name_is_not_lost_to_a_nickname_that_is_spelled_like_it(kind):
    said = sample("en", "dial-1")
    alike = without_takes(listening(kind, {}), said).best.units[3:-5]
    recognizer = listening(kind, {"own": recorded(kind, "dial-1")}, {"own": (alike,)})
    best = recognizer.recognize(said).best
    assert best.slots == {"name": "written"}
    assert best.confidence > (0.85 if kind == "default" else 0.5)


@either_model
def test_a_sentence_gains_nothing_from_its_takes(kind):
    words = {"own": recorded(kind, "dial-1")}
    gaining, best = (listening(kind, words, may_gain=m).recognize(SAID).best for m in (True, False))
    unrecorded = listening(kind, words)
    unrecorded.rescorers = [rescorer_of(unrecorded.model, "name", {})]
    assert gaining.cost < best.cost == unrecorded.recognize(SAID).best.cost
    assert best.voucher.odds <= 0


def test_an_utterance_is_encoded_once(monkeypatch):
    recognizer = listening("default", {"own": recorded("default", "dial-1")})
    lengths, hear = [], EncoderModel.hear
    monkeypatch.setattr(EncoderModel, "hear", lambda m, s: lengths.append(len(s)) or hear(m, s))
    recognizer.recognize(SAID)
    assert np.count_nonzero(lengths) == 1

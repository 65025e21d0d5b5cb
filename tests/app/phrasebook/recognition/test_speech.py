"""The shipped models and sets, on the sets' own recordings and on real people's speech."""

import json
from functools import cache

import numpy as np
import pytest

from saydial.audio.files import read_audio
from saydial.audio.samples import Converter
from saydial.decision import Decision
from saydial.phrasebook.playback.recordings import RATE, MissingRecordingError, load_speech
from saydial.phrasebook.recognition.grammar import Scope
from saydial.phrasebook.recognition.recognizer import PhraseRecognizer
from saydial.phrasebook.sets.catalog import Sentence, open_folder
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from tests.support.marks import needs_shared
from tests.support.shared import SPEECH

COUNT = 12


@cache
def compiled(language):
    sets = [open_folder(folder) for folder in bundled_sets().values()]
    return PhraseRecognizer(SpeechSetup(Settings(), language=language), sets)


def recognizer(language, scope=None):
    compiled(language).focus(scope or Scope())
    return compiled(language)


def hear(phrases, samples):
    return phrases.interpret(phrases.recognizer.recognize(samples))


def spoken(phrases, language):
    """Every ninth phrase of the emergency set, past the basics that all sets have."""
    source = next(each.source for each in phrases.wordings if each.source.id == "emergency")
    for phrase in source.content.phrases[20::9][:COUNT]:
        values = {slot: source.content.lists[name][-1].id for slot, name in phrase.slots.items()}
        sentence = Sentence(source, phrase, values)
        try:
            speech = np.pad(load_speech(sentence, language), RATE // 4)
        except MissingRecordingError:
            pytest.skip(f"the emergency set is not yet recorded in {language}")
        yield sentence, Converter(RATE).convert(speech[:, np.newaxis])


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_sets_own_recordings_are_understood(language):
    phrases = recognizer(language)
    verdicts = [
        heard.candidates[0].meaning == sentence
        for sentence, samples in spoken(phrases, language)
        if (heard := hear(phrases, samples)).decision is Decision.ACCEPT
    ]
    assert all(verdicts) and len(verdicts) >= 0.75 * COUNT


@pytest.mark.parametrize(("language", "said_in"), [("en", "en"), ("zh", "zh"), ("en", "fr")])
def test_speech_from_a_set_that_is_not_active_plays_nothing(language, said_in):
    phrases = recognizer(language, Scope(frozenset(["travel"])))
    decisions = [hear(phrases, samples).decision for _, samples in spoken(phrases, said_in)]
    assert Decision.ACCEPT not in decisions


@pytest.mark.parametrize("level", [0, 300, 8000])
def test_silence_and_noise_are_rejected(level):
    noise = np.random.default_rng(0).normal(0, level, 32_000).astype(np.int16)
    assert hear(recognizer("en"), noise).decision is Decision.REJECT


@needs_shared
def test_real_people_saying_other_things_play_nothing():
    phrases = recognizer("en")
    lines = (SPEECH / "phrases.jsonl").read_text(encoding="utf-8").splitlines()[::40]
    recordings = [read_audio(SPEECH / json.loads(line)["audio"]) for line in lines]
    assert Decision.ACCEPT not in [hear(phrases, samples).decision for samples in recordings]

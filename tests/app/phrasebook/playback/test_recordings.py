import numpy as np
import pytest

from saydial.audio.samples import decibels
from saydial.errors import SaydialError
from saydial.phrasebook.playback.recordings import RATE, MissingRecordingError, load_speech, polish
from tests.support.phrase_sets import beep, sentence


def test_a_sentence_with_a_slot_is_its_pieces_end_to_end(bundled):
    speech = load_speech(sentence(bundled, "take", dose="2"), "es")
    assert len(speech) == pytest.approx(3 * len(beep()), abs=0.03 * RATE)
    slower = load_speech(sentence(bundled, "take", dose="2"), "es", speed=0.75)
    assert len(slower) == round(len(speech) / 0.75)


def test_nothing_is_played_if_the_dose_has_no_recording(bundled):
    (bundled.folder / "recordings/es/dose/2.opus").unlink()
    with pytest.raises(MissingRecordingError):
        load_speech(sentence(bundled, "take", dose="2"), "es")


@pytest.mark.parametrize("level", [600, 25_000])
def test_a_take_is_trimmed_and_levelled(level):
    noise = np.random.default_rng(0).normal(0, level / 80, 40_000)
    take = (np.pad(beep(0.5, level, 16_000), 16_000) + noise).astype(np.int16)
    polished = polish(take, 16_000)
    assert 0.5 < len(polished) / RATE < 0.7
    assert decibels(polished) == pytest.approx(-21, abs=1)
    assert polished[0] == polished[-1] == 0


@pytest.mark.parametrize("take", [beep(1, level=0), beep(1, level=20), beep(0), beep(1, 0) + 900])
def test_a_silent_take_is_refused(take):
    with pytest.raises(SaydialError, match="silent"):
        polish(take, RATE)

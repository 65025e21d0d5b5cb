"""A set's recordings: loading a sentence to play, and storing the user's own takes."""

import io
from pathlib import Path

import numpy as np

from saydial.audio.files import read_audio
from saydial.audio.samples import FULL_SCALE, Converter, Samples, to_samples
from saydial.errors import SaydialError
from saydial.paths import atomic_write, private_folder
from saydial.phrasebook.playback.splicing import speech_span, splice
from saydial.phrasebook.playback.tempo import stretch
from saydial.phrasebook.sets.catalog import OpenSet, Sentence
from saydial.phrasebook.sets.slots import Utterance
from saydial.translation import Message, located

RATE = 24_000
LONGEST_TAKE_SECONDS = 60

_TAKE_MARGIN_SECONDS = 0.08
_TAKE_FADE = RATE // 100
_LEVEL_FRAME = RATE // 50
# Speech is brought to -20 dB RMS unless that takes its peak over -1 dB.
_SPEECH_RMS, _HIGHEST_PEAK = 0.1 * FULL_SCALE, 0.89 * FULL_SCALE
_QUIETEST_PEAK = 0.003 * FULL_SCALE


class MissingRecordingError(SaydialError):
    """A sentence that can be shown but not played."""


class UntrustedRecordingError(SaydialError):
    """A critical sentence that must be read, since its recording may say something else."""


def load_speech(sentence: Sentence, language: str, speed: float = 1.0) -> Samples:
    """The whole sentence at `RATE`."""
    utterance = sentence.utterance(language)
    return load_utterance(sentence.source, utterance, speed, is_critical=sentence.phrase.critical)


def load_utterance(
    source: OpenSet, utterance: Utterance, speed: float = 1.0, *, is_critical: bool = False
) -> Samples:
    """With a piece missing it could mislead, so none is played."""
    found = [*filter(None, map(source.recording, utterance.pieces))]
    if is_critical and any(recording.has_failed for recording in found):
        raise UntrustedRecordingError(
            Message(
                "phrasebook_playback.failed_check",
                "Not played: its recording failed a check. Let them read it.",
            )
        )
    if not found or len(found) < len(utterance.pieces):
        raise MissingRecordingError(
            Message("phrasebook_playback.no_recording", "This phrase has no recording yet.")
        )
    speech = splice(utterance.stretches, [read_audio(each.path, RATE) for each in found], RATE)
    return stretch(speech, RATE, speed)


def polish(take: Samples, rate: int) -> Samples:
    """A take at `RATE`: trimmed, faded at both ends and as loud as any other."""
    converter = Converter(rate, RATE)
    take = np.concatenate([converter.convert(take[:, np.newaxis]), converter.flush()])
    start, end = speech_span(take, RATE, _TAKE_MARGIN_SECONDS)
    speech = take[start:end].astype(np.float32)
    if len(speech) < 2 * _LEVEL_FRAME or np.ptp(speech) < 2 * _QUIETEST_PEAK:
        raise SaydialError(
            Message("phrasebook_playback.silent_recording", "the recording is silent")
        )
    if len(speech) > LONGEST_TAKE_SECONDS * RATE:
        raise SaydialError(
            Message(
                "phrasebook_playback.long_recording",
                "the recording is longer than {limit} seconds",
                limit=LONGEST_TAKE_SECONDS,
            )
        )
    speech -= speech.mean()
    fade = np.linspace(0, 1, _TAKE_FADE)
    speech[:_TAKE_FADE] *= fade
    speech[-_TAKE_FADE:] *= fade[::-1]
    whole_frames = speech[: len(speech) // _LEVEL_FRAME * _LEVEL_FRAME]
    levels = whole_frames.reshape(-1, _LEVEL_FRAME).std(axis=1)
    level = np.sqrt(np.mean(np.square(levels[levels >= 0.1 * levels.max()])))
    return to_samples(speech * min(_SPEECH_RMS / level, _HIGHEST_PEAK / np.abs(speech).max()))


def read_take(path: Path) -> Samples:
    """An audio file of any common kind, polished like a take."""
    samples = read_audio(path, RATE)
    try:
        return polish(samples, RATE)
    except SaydialError as error:
        raise SaydialError(located(path, error)) from None


def encode_recording(samples: Samples) -> bytes:
    import soundfile

    encoded = io.BytesIO()
    soundfile.write(encoded, samples, RATE, format="OGG", subtype="OPUS")
    return encoded.getvalue()


def write_recording(path: Path, samples: Samples) -> None:
    private_folder(path.parent)
    with atomic_write(path) as stream:
        stream.write(encode_recording(samples))

"""Words that are known by recordings rather than by spelling."""

from saydial_recognizer.speaker.baseforms.decoding import (
    Units,
    baseforms,
    likeliest_baseform,
    spoken_steps,
)
from saydial_recognizer.speaker.baseforms.imprints import Takes
from saydial_recognizer.speaker.baseforms.recorded import RecordedWord, rescorer_of
from saydial_recognizer.speaker.baseforms.rescoring import for_rescoring
from saydial_recognizer.speaker.baseforms.templates import Spectrogram, distance

__all__ = [
    "RecordedWord",
    "Spectrogram",
    "Takes",
    "Units",
    "baseforms",
    "distance",
    "for_rescoring",
    "likeliest_baseform",
    "rescorer_of",
    "spoken_steps",
]

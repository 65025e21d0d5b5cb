"""Words that are known by recordings rather than by spelling."""

from saydial_recognizer.speaker.baseforms.decoding import Units, baseforms, likeliest_baseform
from saydial_recognizer.speaker.baseforms.rescoring import for_rescoring, rescored
from saydial_recognizer.speaker.baseforms.templates import Spectrogram, distance

__all__ = [
    "Spectrogram",
    "Units",
    "baseforms",
    "distance",
    "for_rescoring",
    "likeliest_baseform",
    "rescored",
]

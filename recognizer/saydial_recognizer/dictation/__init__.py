"""Free speech: the same search, over a back-off n-gram in place of a grammar."""

from saydial_recognizer.dictation.dictation import DICTATION_SETTINGS, Dictation, DictationStream
from saydial_recognizer.dictation.draft import Draft
from saydial_recognizer.language_model.model import load_language_model

__all__ = ["DICTATION_SETTINGS", "Dictation", "DictationStream", "Draft", "load_language_model"]

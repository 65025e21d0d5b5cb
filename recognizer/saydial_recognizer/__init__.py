"""A small integer speech recognizer for English and Mandarin.

docs/compatibility.md says which members of these names are public.
"""

from saydial_recognizer.acoustic.model import load_model
from saydial_recognizer.errors import GrammarError, ModelError, RecognizerError
from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.grammar.grammar import Grammar
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.recognizer import Recognizer, Stream
from saydial_recognizer.result import Doubt, Hypothesis, ParseNode, Result, Word
from saydial_recognizer.search.settings import Pruning, SearchSettings

__all__ = [
    "Doubt",
    "Entry",
    "Grammar",
    "GrammarError",
    "Hypothesis",
    "Lexicon",
    "ModelError",
    "ParseNode",
    "Pruning",
    "Recognizer",
    "RecognizerError",
    "Result",
    "SearchSettings",
    "Stream",
    "Word",
    "load_model",
]

"""From written English and Mandarin to units of sound. See docs/internals/pronunciation.md."""

from saydial_recognizer.languages.variants import Pronunciation, PronunciationError
from saydial_recognizer.languages.zh.romanization import pinyin_keys, simplify, to_pinyin
from saydial_recognizer.lexicon.lexicon import Lexicon

__all__ = ["Lexicon", "Pronunciation", "PronunciationError", "pinyin_keys", "simplify", "to_pinyin"]

"""Decides which of the lines in a window Whisper heard as written.

Texts are compared by sound, since no listener can tell 在 from 再, or "plaie" from "plaît".
"""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from pypinyin import lazy_pinyin

from saydial_recognizer.languages.en.text import english_words
from saydial_recognizer.languages.zh.characters import characters
from saydial_recognizer.languages.zh.text import spell_out
from saydial_recognizer.training.voices.phonemes import from_texts

# Stress and length, and the pairs of sounds that spelling or accent alone decides between.
_IGNORED = "ˈˌː "
_SAME_SOUND = {
    "es": str.maketrans("ðβɣɛʝɪʊjwŋ", "dbɡeiiuiun", _IGNORED),
    "fr": str.maketrans("ɛɔœjw", "eoøiu", _IGNORED + "ə"),
    "pt": str.maketrans("ɛɔæɐʊwɪyjɾx", "eoaauuiiirr", _IGNORED + "ə"),
    "hi": str.maketrans("", "", _IGNORED),
    "en": str.maketrans("ᵻɐᵊ", "ɪəə", _IGNORED),
}
# Whisper's ways of writing the same words.
_SPELLINGS = {
    "en": {
        r"\bi'm\b": "i am",
        r"\bi'll\b": "i will",
        r"\bi'd\b": "i would",
        r" and a half\b": " point five",
    },
    "es": {r"(?<=\d) ?ml\b": " mililitros", r"(?<=\d) ?km\b": " kilómetros"},
    "pt": {r"(?<=\d) ?ml\b": " mililitros", r"(?<=\d) ?km\b": " quilômetros"},
    "hi": {},
    "fr": {
        r"(?<=\d) ?ml\b": " millilitres",
        r"(?<=\d) ?km\b": " kilomètres",
        r"(?<=\d) ?h(00)?\b": " heures",
        r"\bdix[- ]sept\b": "17",
        r"\bdix[- ]huit\b": "18",
        r"\bdix[- ]neuf\b": "19",
        r"\b21 heures": "vingt et une heures",
    },
}


def heard_as_written(said: Sequence[str], heard: str, language: str) -> list[bool]:
    """For each line of a window, whether the window's transcript holds it."""
    *lines, transcript = sounds([*said, heard], language)
    return matches(lines, transcript)


def sounds(texts: Sequence[str], language: str) -> list[list[str]]:
    """Syllables without tone for Mandarin, and otherwise phonemes; numbers are spoken out."""
    if language == "zh":
        simplify = characters().simplify
        return [lazy_pinyin(re.sub(r"\W", "", spell_out(simplify(text)))) for text in texts]
    # A paragraph for each word, so that its sound does not depend on Whisper's punctuation.
    readings = from_texts(["\n\n".join(_words(text, language)) for text in texts], language)
    return [list(reading.translate(_SAME_SOUND[language])) for reading in readings]


def _words(text: str, language: str) -> list[str]:
    text = text.lower().replace("’", "'")
    for pattern, words in _SPELLINGS[language].items():
        text = re.sub(pattern, words, text)
    return english_words(text) if language == "en" else re.findall(r"[\w']+", text)


def matches(lines: Sequence[Sequence[str]], heard: Sequence[str]) -> list[bool]:
    """For each line, whether its sounds were heard whole, with none added within or beside it."""
    said = [sound for line in lines for sound in line]
    edits = SequenceMatcher(None, said, heard, autojunk=False).get_opcodes()
    faults = [(first, last) for kind, first, last, _, _ in edits if kind != "equal"]
    result, start = [], 0
    for line in lines:
        end = start + len(line)
        result.append(
            not any(
                start <= first <= end if first == last else first < end and start < last
                for first, last in faults
            )
        )
        start = end
    return result

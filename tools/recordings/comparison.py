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
    "en": str.maketrans("ᵻɐᵊ", "ɪəə", _IGNORED),
}


def _units(*names: str) -> dict[str, str]:
    pairs = zip(("mg", "ml", "km"), names, strict=True)
    return {rf"(?<=\d) ?{symbol}\b": f" {name}" for symbol, name in pairs}


# Whisper's ways of writing the same words.
_SPELLINGS = {
    "en": {
        r"(?<=\d) ?mg\b": " milligrams",
        r"\b1 milligrams": "1 milligram",
        r"\bi'm\b": "i am",
        r"\byou're\b": "you are",
        r"\bhundred and\b": "hundred",
        r"\bi'll\b": "i will",
        r"\bi'd\b": "i would",
        r" and a half\b": " point five",
    },
    "es": _units("miligramos", "mililitros", "kilómetros"),
    "pt": {
        **_units("miligramas", "mililitros", "quilômetros"),
        "à": "a",
        r"\b0, 5": "0,5",
        r"(?<=\b[01],5) mililitros": " mililitro",
    },
    "fr": {
        **_units("milligrammes", "millilitres", "kilomètres"),
        r"(?<=\d) ?h(00)?\b": " heures",
        r"\bdix[- ]sept\b": "17",
        r"\bdix[- ]huit\b": "18",
        r"\bdix[- ]neuf\b": "19",
        r"\b21 heures": "vingt et une heures",
    },
}

LANGUAGES = ("zh", *_SPELLINGS)
"""Not Hindi, which even whisper-small spells too loosely to judge a recording by."""


def heard_as_written(said: Sequence[str], heard: str, language: str) -> list[bool]:
    """For each line of a window, whether the window's transcript holds it."""
    *lines, transcript = sounds([*said, heard], language)
    return matches(lines, transcript)


def sounds(texts: Sequence[str], language: str) -> list[list[str]]:
    """Syllables without tone for Mandarin, and otherwise phonemes; numbers are spoken out."""
    if language == "zh":
        return [lazy_pinyin(_characters(text)) for text in texts]
    # A paragraph for each word, so that its sound does not depend on Whisper's punctuation.
    readings = from_texts(["\n\n".join(_words(text, language)) for text in texts], language)
    return [list(reading.translate(_SAME_SOUND[language])) for reading in readings]


def _characters(text: str) -> str:
    text = characters().simplify(text).replace("mg", "毫克").replace("ml", "毫升")
    # A written 2 does not tell which of the two words for it was said.
    return re.sub(r"\W", "", spell_out(text)).replace("两", "二")


def _words(text: str, language: str) -> list[str]:
    text = text.lower().replace("’", "'")
    if language != "en":
        text = re.sub(r"(?<=\d)\.(?=\d)", ",", text)
    for pattern, words in _SPELLINGS[language].items():
        text = re.sub(pattern, words, text)
    return english_words(text) if language == "en" else re.findall(r"\d+,\d+|[\w']+", text)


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

"""Text to the phoneme symbols that Kokoro was trained on."""

import re
import subprocess
from collections.abc import Sequence
from functools import cache

from pypinyin.contrib.tone_convert import to_finals, to_initials, to_tone3

from saydial_recognizer.errors import RecognizerError

__all__ = ["from_pinyin", "from_text", "from_texts"]

SYLLABLE_MARK = "·"
"""Ours, not Kokoro's: it starts each Mandarin syllable, so that its tone can be drawn."""
TONE_MARKS = {"1": "→", "2": "↗", "3": "↓", "4": "↘"}


def _table(pairs: str) -> dict[str, str]:
    return dict(pair.split(":") for pair in pairs.split())


_ESPEAK_VOICES = {"en": "en-us", "es": "es-419", "fr": "fr-fr", "pt": "pt-br", "hi": "hi"}
# Kokoro has one symbol for each diphthong and affricate, where espeak-ng ties two with ^.
_TIED = _table("a^ɪ:I a^ʊ:W e^ɪ:A o^ʊ:O ɔ^ɪ:Y d^ʒ:ʤ t^ʃ:ʧ t^s:ʦ d^z:ʣ")
_AMERICAN = _table("ʔˌn̩:tn ʔn̩:tn n̩:ᵊn ə^l:ᵊl ɚɹ:əɹ ɚ:əɹ ɜːɹ:ɜɹ ɜː:ɜɹ ː: o:ɔ ɾ:T ʔ:t r:ɹ ɹɹ:ɹ ʲ:")
_PLAIN_PUNCTUATION = str.maketrans("’।", "'.", "¿¡")
_PUNCTUATION = re.compile(r"\s*([,.;:!?])(?!\d)\s*")  # But not a decimal mark.
_SEPARATOR = "bapabapaba"  # No word of any language.

_INITIALS = _table(
    ": b:p p:pʰ m:m f:f d:t t:tʰ n:n l:l g:k k:kʰ h:x j:ʨ q:ʨʰ x:ɕ zh:ꭧ ch:ꭧʰ sh:ʂ r:ɻ z:ʦ c:ʦʰ s:s"
)
_FINALS = _table(
    "a:a o:wo e:ɤ er:ɚ ai:ai ei:ei ao:au ou:ou an:an en:ən ang:aŋ eng:əŋ ong:ʊŋ "
    "i:i ia:ja ie:je iao:jau iou:jou ian:jɛn in:in iang:jaŋ ing:iŋ iong:jʊŋ "
    "u:u ua:wa uo:wo uai:wai uei:wei uan:wan uen:wən uang:waŋ ueng:wəŋ v:y ve:ɥe van:ɥɛn vn:yn"
)
_BEFORE_APICAL_VOWEL = {"zh", "ch", "sh", "r", "z", "c", "s"}
_MANDARIN_PUNCTUATION = _table("，:, 、:, 。:. ？:? ！:! ；:; ：:,")


def from_text(text: str, language: str) -> str:
    """English, Spanish, French, Portuguese or Hindi, by the espeak-ng program."""
    parts = _PUNCTUATION.split(text.translate(_PLAIN_PUNCTUATION))
    spoken = (
        f"{part} " if index % 2 else " ".join(_espeak(part, language).split())
        for index, part in enumerate(parts)
    )
    return "".join(spoken).strip()


def from_texts(texts: Sequence[str], language: str) -> list[str]:
    """Many texts without punctuation, each read on its own, for the cost of one run."""
    readings = _espeak(f"\n\n{_SEPARATOR}\n\n".join(texts), language)
    separator = _separator_sound(language)
    return [" ".join(reading.split()) for reading in readings.split(separator)]


def from_pinyin(words: Sequence[str], syllables: Sequence[str]) -> str:
    """Mandarin words and punctuation, with a syllable (`hǎo` or `hao3`) for each character."""
    characters = sum(len(word) for word in words if word not in _MANDARIN_PUNCTUATION)
    if characters != len(syllables):
        raise RecognizerError(f"“{' '.join(syllables)}” is not a reading of “{''.join(words)}”")
    remaining = iter(syllables)
    spoken = (
        _MANDARIN_PUNCTUATION.get(word) or " " + "".join(_syllable(next(remaining)) for _ in word)
        for word in words
    )
    return "".join(spoken).strip()


@cache
def _separator_sound(language: str) -> str:
    return _espeak(_SEPARATOR, language).strip()


def _espeak(clause: str, language: str) -> str:
    if language not in _ESPEAK_VOICES:
        raise RecognizerError(f"the synthesizer cannot read text in “{language}”")
    if not clause.strip():
        return ""
    command = ["espeak-ng", "-q", "--ipa", "--tie=^", "-v", _ESPEAK_VOICES[language], "--stdin"]
    try:
        done = subprocess.run(
            command, input=clause + "\n", capture_output=True, encoding="utf-8", check=True
        )
    except (OSError, subprocess.CalledProcessError) as error:
        raise RecognizerError(f"the synthesizer needs espeak-ng: {error}") from None
    symbols = re.sub(r"\(.*?\)", "", done.stdout)  # Notes of a loan word.
    for old, new in (_TIED | _AMERICAN if language == "en" else _TIED).items():
        symbols = symbols.replace(old, new)
    return symbols.replace("^", "").replace("-", "")


def _syllable(pinyin: str) -> str:
    initial, final = to_initials(pinyin, strict=True), to_finals(pinyin, strict=True)
    if final not in _FINALS:
        raise RecognizerError(f"the synthesizer cannot say the syllable “{pinyin}”")
    rhyme = "ɨ" if final == "i" and initial in _BEFORE_APICAL_VOWEL else _FINALS[final]
    vowel = rhyme.rstrip("nŋ")
    tone = TONE_MARKS.get(to_tone3(pinyin)[-1], "")
    return SYLLABLE_MARK + _INITIALS[initial] + vowel + tone + rhyme[len(vowel) :]

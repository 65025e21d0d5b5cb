"""Draws the pitch of Mandarin from its tones, and the rise of a question.

Kokoro's own pitch follows the tones only loosely, often falling where a second tone should rise.
Its vocoder sings whatever curve it is given, so we give it the textbook one.
"""

import re

import numpy as np

from saydial_recognizer.training.voices.phonemes import SYLLABLE_MARK, TONE_MARKS

_SYLLABLE = re.compile(f"{SYLLABLE_MARK}([^{SYLLABLE_MARK} ,.;:!?]+)([,.;:!?]?)")
_TONE_OF_MARK = {mark: int(tone) for tone, mark in TONE_MARKS.items()}
_NEUTRAL = 0

# Evenly spaced points on Chao's scale, from 1 (the bottom of the voice) to 5 (its top).
_WITHIN_CLAUSE = {
    1: (4.6, 4.8, 4.8),
    2: (2.8, 2.7, 3.4, 4.4),
    3: (2.4, 1.4, 1.2),
    4: (5.1, 4.5, 2.4),
}
_BEFORE_PAUSE = _WITHIN_CLAUSE | {3: (2.3, 1.1, 0.9, 2.0), 4: (5.1, 4.6, 2.8, 1.2)}
_NEUTRAL_AFTER = {_NEUTRAL: (2.3, 1.9), 1: (3.4, 2.2), 2: (4.0, 2.8), 3: (2.4, 3.4), 4: (1.9, 1.4)}
_MIDDLE = 3.3
_SEMITONES_PER_LEVEL = 2.5
_DECLINE_PER_SYLLABLE = 0.1
_MAX_DECLINE = 1.0
_QUESTION_LIFT = 0.5
_VOICED_HZ = 60
_MAX_ANTICIPATION = 4
_RISE_STEPS = 20
_RISE_SEMITONES = 7
_SMOOTHING = np.array([1, 2, 3, 2, 1]) / 9


def draw_tones(phonemes: str, starts: np.ndarray, pitch: np.ndarray) -> np.ndarray:
    """A new `pitch` (Hz) about the same median; `starts` gives each symbol's index in it."""
    syllables = list(_SYLLABLE.finditer(phonemes))
    voiced = pitch > _VOICED_HZ
    if not syllables or not voiced.any():
        return pitch
    times: list[float] = []
    levels: list[float] = []
    for syllable, contour in zip(syllables, contours(phonemes), strict=True):
        # The model sounds each symbol during the one before, so this span is the voiced part.
        begin, end = starts[syllable.start(1)], starts[syllable.end(1) - 1] + 1
        if times:
            begin = max((times[-1] + begin) / 2, begin - _MAX_ANTICIPATION)
        times.extend(np.linspace(begin, end, len(contour)))
        levels.extend(contour)
    margin = len(_SMOOTHING) // 2
    curve = np.interp(np.arange(-margin, len(pitch) + margin), times, levels)
    semitones = (np.convolve(curve, _SMOOTHING, "valid") - _MIDDLE) * _SEMITONES_PER_LEVEL
    drawn = np.median(pitch[voiced]) * 2 ** (semitones / 12)
    return np.where(voiced, drawn, pitch).astype(np.float32)


def contours(phonemes: str) -> list[np.ndarray]:
    """Each syllable's levels, after third-tone sandhi and the drift of a sentence."""
    syllables = _SYLLABLE.findall(phonemes)
    tones = [max(_TONE_OF_MARK.get(symbol, _NEUTRAL) for symbol in sound) for sound, _ in syllables]
    result = []
    previous, position = _NEUTRAL, 0
    for index, (_, punctuation) in enumerate(syllables):
        tone = tones[index]
        pauses = bool(punctuation) or index == len(syllables) - 1
        if tone == 3 and not pauses and tones[index + 1] == 3:
            tone = 2
        shapes = _BEFORE_PAUSE if pauses else _WITHIN_CLAUSE
        shape = _NEUTRAL_AFTER[previous] if tone == _NEUTRAL else shapes[tone]
        drift = _MAX_DECLINE / 3 - min(position * _DECLINE_PER_SYLLABLE, _MAX_DECLINE)
        result.append(np.array(shape) + drift + (_QUESTION_LIFT if punctuation == "?" else 0))
        previous, position = (_NEUTRAL, 0) if pauses else (tone, position + 1)
    return result


def draw_final_rise(pitch: np.ndarray, loud: np.ndarray) -> np.ndarray:
    """A new `pitch` that climbs well above its median in the last quarter second of voice."""
    voiced = pitch > _VOICED_HZ
    vowels = np.flatnonzero(voiced & loud)
    if not vowels.size:
        return pitch
    share = np.interp(np.arange(len(pitch)), [vowels[-1] - _RISE_STEPS, vowels[-1]], [0, 1])
    top = np.median(pitch[vowels]) * 2 ** (_RISE_SEMITONES / 12)
    return np.where(voiced, pitch + share * (top - pitch), pitch).astype(np.float32)

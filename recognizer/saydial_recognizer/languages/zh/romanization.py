"""Chinese text in pinyin, for showing, sorting and searching."""

import unicodedata
from collections.abc import Iterator

from saydial_recognizer.languages.zh.characters import characters, has_han, is_han, split_han
from saydial_recognizer.languages.zh.pinyin import with_tone_mark
from saydial_recognizer.languages.zh.pronunciation import citation, name_citations
from saydial_recognizer.languages.zh.sandhi import with_yi_and_bu


def simplify(text: str) -> str:
    return characters().simplify(text) if has_han(text) else text


def to_pinyin(text: str, *, is_name: bool = False) -> str:
    """你好，世界 -> "nǐ hǎo ， shì jiè". Whatever is not a known character stays as it is."""
    words: list[str] = []
    for piece, readings in _read(text, is_name):
        if not readings:
            words += piece.split()
        else:
            syllables = readings[0] if is_name else with_yi_and_bu(piece, readings[0])
            words += map(with_tone_mark, syllables)
    return " ".join(words)


def pinyin_keys(text: str, *, is_name: bool = True) -> list[tuple[str, ...]]:
    """Toneless spellings, with v for ü: sort by the first and search in all.

    单伟 -> [("shan", "wei"), ("dan", "wei"), ...]. Other text is kept as lower-case words.
    """
    keys: list[tuple[str, ...]] = [()]
    for piece, readings in _read(text, is_name):
        endings = [tuple(syllable[:-1] for syllable in reading) for reading in readings]
        endings = endings or [tuple(piece.lower().split())]
        keys = [key + endings[0] for key in keys] + [keys[0] + other for other in endings[1:]]
    return list(dict.fromkeys(keys))


def _read(text: str, is_name: bool) -> Iterator[tuple[str, list[tuple[str, ...]]]]:
    """Each stretch of the text with its readings, of which only characters have any."""
    for piece in split_han(simplify(unicodedata.normalize("NFC", text))):
        if not is_han(piece):
            yield piece, []
        elif not (usual := citation(piece)):
            yield from ((c, [citation(c)] if citation(c) else []) for c in piece)
        elif is_name:
            yield piece, [reading.units for reading in name_citations(piece)]
        else:
            yield piece, [usual]

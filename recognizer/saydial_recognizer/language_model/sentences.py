"""Written text as the sentences that someone dictating it would say."""

import re
import zlib
from collections.abc import Callable, Iterable, Iterator

from saydial_recognizer.language_model.model import CONTACT, SPECIAL_WORDS, USER_WORD
from saydial_recognizer.lexicon import Lexicon

PUNCTUATED_ONE_IN = 8

Edit = Callable[[list[str]], list[str]]
"""Changes the words of a sentence, or drops it by returning none."""

_FULL_WIDTH = dict(zip("，。？！：；", ",.?!:;", strict=True))
_CLASSES = (SPECIAL_WORDS[CONTACT], SPECIAL_WORDS[USER_WORD])
# A mark within a number or an address, or after a title or an initial, is no punctuation.
_BREAK = re.compile(
    r"([，。？！：；、?!;]|[,:](?![0-9])"
    r"|\.(?![0-9A-Za-z])(?<!\b[A-Za-z]\.)(?<!\b(?:Mr|Ms|Dr|St)\.)(?<!\bMrs\.)"
    rf"|{'|'.join(_CLASSES)})"
)
_MARKS = frozenset(",.?!:;、")
_SENTENCE_ENDS = frozenset(".?!")


def dictated(
    lines: Iterable[str], lexicon: Lexicon, edit: Edit | None = None
) -> Iterator[list[str]]:
    """The sentences of a text. A line ends a sentence.

    Some people say their punctuation, so some lines are kept whole with their marks as words.
    """
    names = lexicon.rules.spoken_punctuation
    for line in map(str.strip, lines):
        marked = list(_sentences(line, lexicon))
        plain = [[word for word in sentence if word not in _MARKS] for sentence in marked]
        edited = list(map(edit, plain)) if edit else plain
        choice, turn = divmod(
            zlib.crc32(" ".join(map(" ".join, marked)).encode()), PUNCTUATED_ONE_IN
        )
        if turn or edited != plain or not plain:
            yield from filter(None, edited)
            continue
        spoken = []
        for word in (word for sentence in marked for word in sentence):
            ways = names.get(word, ("",)) if word in _MARKS else (word,)
            spoken += ways[choice % len(ways)].split()
        yield spoken


def plain_sentences(lines: Iterable[str], lexicon: Lexicon) -> list[list[str]]:
    """The sentences of a text, with no punctuation spoken."""
    sentences = (sentence for line in lines for sentence in _sentences(line, lexicon))
    return [[word for word in sentence if word not in _MARKS] for sentence in sentences]


def _sentences(line: str, lexicon: Lexicon) -> Iterator[list[str]]:
    """Each sentence's words and marks. A mark always follows a word."""
    sentence: list[str] = []
    for at, piece in enumerate(_BREAK.split(line)):
        if at % 2 == 0:
            sentence += lexicon.words(piece)
        elif piece in _CLASSES:
            sentence.append(piece)
        elif sentence and sentence[-1] not in _MARKS:
            sentence.append(_FULL_WIDTH.get(piece, piece))
            if sentence[-1] in _SENTENCE_ENDS:
                yield sentence
                sentence = []
    if sentence:
        yield sentence

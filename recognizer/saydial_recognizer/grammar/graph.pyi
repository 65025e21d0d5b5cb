from enum import IntEnum

from numpy.typing import ArrayLike

from saydial_recognizer.grammar.vocabulary import Vocabulary

class Kind(IntEnum):
    SOUND = 0
    PAUSE = 1
    NOISE = 2
    END = 3
    WORD = 4
    MARK = 5
    ENTRY = 6
    CALL = 7
    RETURN = 8
    SKIP = 9
    DEAD_END = 10
    ASIDE = 11

class Graph:
    def __init__(self, links: ArrayLike, vocabulary: Vocabulary, shared: bool = True) -> None: ...
    @property
    def arc_count(self) -> int: ...
    @property
    def state_count(self) -> int: ...

from saydial_recognizer.container import Container
from saydial_recognizer.lexicon.pronunciation import Pronunciation

MAX_LETTERS: int

class LetterToSound:
    def __init__(self, container: Container) -> None: ...
    def guess(self, word: str) -> list[Pronunciation]: ...

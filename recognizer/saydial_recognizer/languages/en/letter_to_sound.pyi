from saydial_recognizer.container import Container
from saydial_recognizer.languages.variants import Pronunciation

MAX_LETTERS: int

class LetterToSound:
    def __init__(self, container: Container) -> None: ...
    def guess(self, word: str) -> list[Pronunciation]: ...

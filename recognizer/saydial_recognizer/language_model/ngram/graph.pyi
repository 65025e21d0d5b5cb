from saydial_recognizer.container import Container

class NGramGraph:
    word_count: int
    state_count: int
    arc_count: int
    start_state: int
    def __init__(self, container: Container) -> None: ...
    def follow(self, state: int, word: int) -> tuple[int, int]: ...

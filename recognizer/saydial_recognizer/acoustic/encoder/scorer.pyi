from saydial_recognizer.acoustic.encoder.windows import Windows
from saydial_recognizer.acoustic.scorer import Scorer

class EncoderScorer(Scorer):
    def __init__(self, windows: Windows, state_count: int) -> None: ...

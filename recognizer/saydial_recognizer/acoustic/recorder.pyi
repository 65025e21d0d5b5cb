import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.scorer import Scorer

class Recorder(Scorer):
    def __init__(self, source: Scorer, most_steps: int) -> None: ...
    @property
    def table(self) -> NDArray[np.int32]: ...

from collections.abc import Container

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.language_model.model import LanguageModel
from saydial_recognizer.verification.trellis import Trellis

class WordTree:
    @property
    def model(self) -> LanguageModel: ...
    def __init__(self, model: LanguageModel, weight: int) -> None: ...
    def fill(
        self,
        trellis: Trellis,
        before: NDArray[np.int32],
        after: NDArray[np.int32],
        limit: int,
        width: int,
        barred: Container[bytes],
    ) -> list[tuple[int, int, int, bytes]]: ...

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.frontend.tables import FrontendTables

class Filterbank:
    def __init__(self, tables: FrontendTables) -> None: ...
    def analyse_all(self, samples: NDArray[np.int16]) -> NDArray[np.int16]: ...

import numpy as np
from numpy.typing import NDArray

def best_match(
    template: NDArray[np.int16], speech: NDArray[np.int16]
) -> tuple[int, int, int] | None: ...

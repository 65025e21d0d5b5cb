import numpy as np
from numpy.typing import NDArray

def best_path(
    scores: NDArray[np.float32],
    states: NDArray[np.int32],
    first_arc: NDArray[np.int32],
    sources: NDArray[np.int32],
    arc_scores: NDArray[np.float32],
) -> tuple[NDArray[np.int32], float] | None: ...

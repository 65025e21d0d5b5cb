from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

_Feature = TypeVar("_Feature", np.int16, np.uint64)

def best_match(
    template: NDArray[_Feature], speech: NDArray[_Feature]
) -> tuple[int, int, int] | None: ...

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.topology import Topology

class Trellis:
    @property
    def steps(self) -> int: ...
    def __init__(self, costs: NDArray[np.int32], topology: Topology, blank_cost: int) -> None: ...
    def edge(self, backwards: bool, noise_cost: int = ...) -> NDArray[np.int32]: ...
    def through(
        self,
        before: NDArray[np.int32],
        ways: Iterable[tuple[bytes, int]],
        backwards: bool = False,
        least_pause: int = 0,
    ) -> NDArray[np.int32]: ...
    def through_any(self, before: NDArray[np.int32], unit_cost: int) -> NDArray[np.int32]: ...

def meeting(before: NDArray[np.int32], after: NDArray[np.int32]) -> int: ...

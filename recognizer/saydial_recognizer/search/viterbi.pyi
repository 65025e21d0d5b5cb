import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.scorer import Scorer
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.grammar.graph import Graph
from saydial_recognizer.search.passing import TokenPasser
from saydial_recognizer.search.settings import SearchSettings

class Search(TokenPasser):
    steps: int
    peak_active: int
    total_active: int
    free_cost: int
    sound_ms: int
    pause_ms: int
    def __init__(
        self,
        graphs: tuple[Graph, ...],
        scorer: Scorer,
        topology: Topology,
        step_ms: int,
        settings: SearchSettings,
    ) -> None: ...
    def accept(self, samples: NDArray[np.int16]) -> None: ...
    def best_record(self) -> int: ...
    def finish(self) -> int | None: ...

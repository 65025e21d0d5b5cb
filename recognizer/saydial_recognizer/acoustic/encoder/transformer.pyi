import numpy as np
from numpy.typing import NDArray

from saydial_recognizer.acoustic.encoder.weights import Dense, Weights

WINDOW_STEPS: int
VALUE_ONE: int

class Transformer:
    depth: int
    def __init__(self, weights: Weights, kernel: str) -> None: ...

class Window:
    residual: NDArray[np.int32]
    def __init__(self, transformer: Transformer, features: NDArray[np.uint8]) -> None: ...
    def pass_layers(self, depth: int) -> None: ...
    def departures(self) -> NDArray[np.int8]: ...
    def costs(self, output: Dense, states: int) -> NDArray[np.int32]: ...

from saydial_recognizer.acoustic.network.weights import Weights

class Network:
    def __init__(self, weights: Weights, kernel: str) -> None: ...

from saydial_recognizer.acoustic.network.layers import Network
from saydial_recognizer.acoustic.scorer import Scorer
from saydial_recognizer.acoustic.transform import FeatureTransform
from saydial_recognizer.frontend.analyser import Analyser

class NetworkScorer(Scorer):
    def __init__(
        self, network: Network, analyser: Analyser, transform: FeatureTransform
    ) -> None: ...

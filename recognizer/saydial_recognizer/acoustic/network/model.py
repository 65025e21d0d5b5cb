"""The default model: an int8 network that gives CTC posteriors every 30 ms."""

from functools import cached_property
from pathlib import Path

from saydial_recognizer.acoustic.arithmetic import KERNELS
from saydial_recognizer.acoustic.base import MODEL_KIND, MODEL_VERSION, AcousticModel
from saydial_recognizer.acoustic.network.adapter import NetworkAdapter, NetworkTransform
from saydial_recognizer.acoustic.network.architecture import FRAMES_PER_STEP
from saydial_recognizer.acoustic.network.layers import Network
from saydial_recognizer.acoustic.network.scorer import NetworkScorer
from saydial_recognizer.acoustic.network.weights import Weights, read_weights
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.acoustic.transform import FeatureTransform
from saydial_recognizer.container import Container, write_container
from saydial_recognizer.frontend.analyser import FEATURES, Analyser
from saydial_recognizer.frontend.tables import FRAME_MS, frontend_tables
from saydial_recognizer.units import UNITS


class NetworkModel(AcousticModel):
    step_ms = FRAMES_PER_STEP * FRAME_MS

    def __init__(self, file: Container, kernel: str = KERNELS[0]) -> None:
        super().__init__(file)
        self.topology = Topology.ctc(UNITS[self.language])
        self.with_pitch = bool(file.settings.get("pitch"))
        self.weights = read_weights(file, self.topology.state_count)
        self.kernel = kernel
        self._network = Network(self.weights, kernel)

    def scorer(self, transform: FeatureTransform | None = None) -> NetworkScorer:
        analyser = Analyser(self.tables, self.with_pitch)
        network = transform.network if isinstance(transform, NetworkTransform) else self._network
        return NetworkScorer(network, analyser, transform or FeatureTransform.identity(FEATURES))

    @cached_property
    def adapter(self) -> NetworkAdapter:
        return NetworkAdapter(self)


def write_network_model(path: Path, language: str, with_pitch: bool, weights: Weights) -> None:
    settings = {
        "scorer": "network",
        "language": language,
        "units": UNITS[language],
        "pitch": with_pitch,
    }
    arrays = frontend_tables().arrays() | weights.arrays()
    write_container(path, MODEL_KIND, MODEL_VERSION, settings, arrays)

"""Needs the `train` extra."""

from types import SimpleNamespace

import numpy as np
import pytest

torch = pytest.importorskip("torch")

from saydial_recognizer.training.quick.batches import BATCH_STEPS, NO_STATE, Batch, Disguised  # noqa: E402
from saydial_recognizer.training.quick.network import Network  # noqa: E402
from saydial_recognizer.training.quick.trainer import Trainer  # noqa: E402

ONE_UPDATE = 1e-9


@pytest.fixture(autouse=True)
def small_network(monkeypatch):
    monkeypatch.setattr("saydial_recognizer.training.quick.network.SHARED_BLOCKS", 1)
    cores = torch.get_num_threads()
    yield
    torch.set_num_threads(cores)


def supply(language, seed):
    rng = np.random.default_rng(seed)
    steps = rng.standard_normal((BATCH_STEPS, Network([]).input.in_features), np.float32)
    heard = Disguised(steps[:60], rng.integers(30, size=9), rng.integers(30, size=60))
    states = np.concatenate([heard.states, np.full(BATCH_STEPS - 60, NO_STATE)])
    return SimpleNamespace(language=language, next=lambda: Batch(steps, states, [0], [heard]))


def weights(network):
    return torch.nn.utils.parameters_to_vector(network.parameters()).detach()


def updated_once(checkpoint, cores):
    torch.set_num_threads(cores)
    trainer = Trainer(["en", "zh"], checkpoint, None)
    supplies = [supply("en", 1), supply("en", 2), supply("zh", 3)]
    trainer.run(supplies, trainer.seconds + ONE_UPDATE, lambda: None)
    assert torch.get_num_threads() == cores
    return trainer


def test_two_cores_learn_what_one_does(tmp_path):
    start = weights(Trainer(["en", "zh"], tmp_path / "none", None).network)
    one, two = (weights(updated_once(tmp_path / str(n), n).network) for n in (1, 2))
    assert (two - one).norm() < 0.05 * (one - start).norm()


def test_a_second_run_goes_on_from_the_checkpoint(tmp_path):
    first = updated_once(tmp_path / "checkpoint", 2)
    resumed = Trainer(["en", "zh"], tmp_path / "checkpoint", None)
    assert resumed.updates == 1
    assert torch.equal(weights(resumed.network), weights(first.network))
    assert updated_once(tmp_path / "checkpoint", 2).updates == 2

"""Needs the `train` extra."""

import numpy as np
import pytest

from tests.support.signals import hiss, pcm, vowel

torch = pytest.importorskip("torch")

from saydial_recognizer.acoustic.model import load_model  # noqa: E402
from saydial_recognizer.acoustic.network.model import write_network_model  # noqa: E402
from saydial_recognizer.acoustic.scorer import NAT  # noqa: E402
from saydial_recognizer.errors import RecognizerError  # noqa: E402
from saydial_recognizer.frontend.analyser import Analyser  # noqa: E402
from saydial_recognizer.frontend.level import normalise  # noqa: E402
from saydial_recognizer.frontend.tables import frontend_tables  # noqa: E402
from saydial_recognizer.training.quick.batches import stack_frames  # noqa: E402
from saydial_recognizer.training.quick.block import Block, working_precision  # noqa: E402
from saydial_recognizer.training.quick.muon import Muon  # noqa: E402
from saydial_recognizer.training.quick.network import Network  # noqa: E402
from saydial_recognizer.training.quick.quantization import quantize  # noqa: E402
from saydial_recognizer.training.quick.restoration import restore  # noqa: E402
from saydial_recognizer.units import UNITS  # noqa: E402


def plain_block(block, x, inside):
    padded = torch.nn.functional.pad(x, (0, 0, block.behind, block.ahead))
    filtered = sum(padded[n : n + len(x)] * tap for n, tap in enumerate(block.taps))
    normed = filtered / filtered.square().mean(dim=1, keepdim=True).sqrt()
    hidden = block.expand(normed.clamp(-63 / 16, 63 / 16)).clamp(0, 127 / 16)
    return (x + block.project(hidden)) * inside


@pytest.mark.parametrize("precision", [torch.bfloat16, torch.float32])
def test_our_loops_give_the_gradients_that_torch_does(precision, monkeypatch):
    monkeypatch.setattr("saydial_recognizer.training.quick.block.PRECISION", precision)
    torch.manual_seed(0)
    block, x = Block(64, 128, ahead=1), torch.randn(50, 64, requires_grad=True)
    inside, target = (torch.arange(50) % 20 > 2).float().unsqueeze(1), torch.randn(50, 64)
    inputs = [x, *block.parameters()]
    with working_precision():
        ours = block(x, inside)
    found = torch.autograd.grad((ours * target).sum(), inputs)
    expected = torch.autograd.grad((plain_block(block, x, inside) * target).sum(), inputs)
    for gradient, reference in zip(found, expected, strict=True):
        assert (gradient - reference).norm() < 0.07 * reference.norm()


@pytest.mark.parametrize(("language", "frames"), [("en", 150), ("zh", 151), ("en", 152), ("en", 1)])
def test_the_integer_scorer_follows_the_trained_network(tmp_path, language, frames):
    torch.manual_seed(0)
    network = Network([language])
    weights = quantize(network, language, np.ones(len(UNITS[language]), int))
    write_network_model(tmp_path / "model", language, True, weights)
    samples = pcm(hiss(0.5, 100), vowel(1.1, hertz=(100, 200)) + hiss(1.1, 100))[: 160 * frames]
    features = Analyser(frontend_tables(), with_pitch=True).analyse(samples)
    normalise(features)
    steps = torch.from_numpy(stack_frames(features))
    with torch.no_grad(), working_precision():
        logits, _ = network(steps, torch.ones(len(steps), 1), language)
    costs = load_model(language, tmp_path / "model").scorer().score_all(samples) / NAT
    assert costs.shape == logits.shape
    assert np.abs(costs + logits.float().log_softmax(dim=1).numpy()).mean() < 0.05


def test_a_unit_that_was_rare_in_training_is_made_cheaper(tmp_path):
    network, counts, costs = Network(["en"]), np.full(len(UNITS["en"]), 1000), []
    for first_count in (1000, 100):
        counts[0] = first_count
        write_network_model(
            tmp_path / str(first_count), "en", False, quantize(network, "en", counts)
        )
        scorer = load_model("en", tmp_path / str(first_count)).scorer()
        costs.append(scorer.score_all(pcm(hiss(0.5, 100))).mean(axis=0) / NAT)
    saved = costs[0] - costs[1]
    assert saved[1] - saved[2] == pytest.approx(1.0, abs=0.1)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_a_model_file_becomes_the_network_it_came_from(tmp_path, language, monkeypatch):
    with monkeypatch.context() as narrower:
        narrower.setattr("saydial_recognizer.training.quick.network.HIDDEN", 256)
        trained = Network([language])
    weights = quantize(trained, language, np.ones(len(UNITS[language]), int))
    write_network_model(tmp_path / f"{language}-default.model", language, True, weights)
    restored = Network([language])
    restore(restored, tmp_path)
    steps = torch.randn(40, trained.input.in_features)
    with torch.no_grad(), working_precision():
        before, after = (n(steps, torch.ones(40, 1), language)[0] for n in (trained, restored))
    assert (after - before).norm() < 0.03 * before.norm()


def test_a_model_of_another_shape_is_not_trained_further(tmp_path, monkeypatch):
    with monkeypatch.context() as shallower:
        shallower.setattr("saydial_recognizer.training.quick.network.SHARED_BLOCKS", 2)
        weights = quantize(Network(["en"]), "en", np.ones(len(UNITS["en"]), int))
    write_network_model(tmp_path / "en-default.model", "en", False, weights)
    with pytest.raises(RecognizerError, match="does not have the shape"):
        restore(Network(["en"]), tmp_path)


@pytest.mark.parametrize("shape", [(16, 48), (48, 16)])
def test_our_muon_moves_a_matrix_as_torch_s_does(shape):
    torch.manual_seed(0)
    start = torch.randn(shape)
    ours, theirs = (start.clone().requires_grad_() for _ in range(2))
    reference = torch.optim.Muon([theirs], weight_decay=0.05, adjust_lr_fn="match_rms_adamw")
    gradients = torch.randn(3, *shape)
    for matrix, optimiser in ((ours, Muon([ours])), (theirs, reference)):
        optimiser.param_groups[0]["lr"] = 0.1
        for matrix.grad in gradients.clone():
            optimiser.step()
    assert (ours - theirs).norm() < 0.05 * (theirs - start).norm()

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saydial_recognizer import load_model
from saydial_recognizer.acoustic.arithmetic import KERNELS
from saydial_recognizer.acoustic.base import MODEL_KIND, MODEL_VERSION
from saydial_recognizer.acoustic.network.model import NetworkModel
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.container import read_container, write_container
from saydial_recognizer.errors import ModelError
from saydial_recognizer.resources import RESOURCES
from tests.support.signals import RATE, hiss, pcm, square, vowel

SHIPPED = RESOURCES / "models" / "zh-default.model"
SOUND = pcm(hiss(0.4, 50), vowel(0.8, hertz=(100, 180)), hiss(1.2, 900))


def shipped():
    return read_container(SHIPPED, MODEL_KIND, MODEL_VERSION)


@pytest.mark.parametrize("kernel", KERNELS[:-1])
def test_every_kernel_gives_the_portable_kernels_bits(kernel):
    costs = NetworkModel(shipped(), kernel).scorer().score_all(SOUND)
    assert np.array_equal(costs, NetworkModel(shipped(), "portable").scorer().score_all(SOUND))


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_look_ahead_is_within_300_ms(language):
    model = load_model(language)
    whole, cut = model.scorer().score_all(SOUND), model.scorer().score_all(SOUND[:RATE])
    settled = (1000 - 300) // model.step_ms
    assert np.array_equal(whole[:settled], cut[:settled])


@pytest.mark.parametrize("sound", [SOUND, pcm(square(2, 2)), pcm(square(2, 130)), SOUND * 0])
def test_costs_are_log_probabilities_whatever_the_sound(sound):
    costs = load_model("en").scorer().score_all(sound)
    assert np.exp(-costs / NAT).sum(axis=1) == pytest.approx(1, abs=0.03)


@pytest.mark.parametrize(("samples", "steps"), [(0, 0), (159, 0), (160, 1), (480, 1), (640, 2)])
def test_the_shortest_audio_gets_its_steps(samples, steps):
    assert len(load_model("en").scorer().score_all(SOUND[:samples])) == steps


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: b"", "is not a Saydial acoustic model"),
        (lambda data: b"RIFF" + data[4:], "is not a Saydial acoustic model"),
        (lambda data: data[: len(data) // 2], "checksum"),
        (lambda data: data[:-1] + bytes([data[-1] ^ 1]), "checksum"),
    ],
)
def test_a_spoilt_file_is_refused_by_name(tmp_path, spoil, message):
    (tmp_path / "mine.model").write_bytes(spoil(SHIPPED.read_bytes()))
    with pytest.raises(ModelError, match=f"mine.model.*{message}"):
        load_model("zh", tmp_path / "mine.model")


def test_a_later_version_and_the_wrong_language_are_refused(tmp_path):
    file = shipped()
    write_container(tmp_path / "m", MODEL_KIND, MODEL_VERSION + 1, file.settings, file.arrays)
    with pytest.raises(ModelError, match="later version"):
        load_model("zh", tmp_path / "m")
    with pytest.raises(ModelError, match="for 'zh', not 'en'"):
        load_model("en", SHIPPED)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(name=st.sampled_from(sorted(shipped().arrays)), shorten=st.booleans())
def test_arrays_that_would_mislead_native_code_are_refused(tmp_path_factory, name, shorten):
    file, path = shipped(), tmp_path_factory.getbasetemp() / "odd.model"
    array = file.arrays[name]
    # Every int8 is a valid weight, so those arrays can only be the wrong shape.
    shorten = shorten or array.dtype == np.int8
    odd = array[:-1] if shorten else np.full_like(array, np.iinfo(array.dtype).max)
    write_container(path, MODEL_KIND, MODEL_VERSION, file.settings, file.arrays | {name: odd})
    with pytest.raises(ModelError, match="is damaged"):
        load_model("zh", path)

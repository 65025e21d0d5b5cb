from itertools import pairwise

import numpy as np
import pytest
from rapidfuzz.distance import Levenshtein

from saydial_recognizer import Grammar, ModelError, Recognizer
from saydial_recognizer.acoustic.arithmetic import KERNELS
from saydial_recognizer.acoustic.encoder.features import band_offsets, encoder_tables, features
from saydial_recognizer.acoustic.encoder.model import ENCODER_KIND, ENCODER_VERSION, EncoderModel
from saydial_recognizer.acoustic.encoder.transformer import WINDOW_STEPS
from saydial_recognizer.acoustic.encoder.weights import read_weights
from saydial_recognizer.acoustic.encoder.windows import STEP_SAMPLES, Windows
from saydial_recognizer.acoustic.model import CAREFUL_MODEL
from saydial_recognizer.acoustic.recorder import Recorder
from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.container import read_container, write_container
from saydial_recognizer.frontend.filterbank import Filterbank
from tests.support.signals import hiss, pcm, square
from tests.support.small_encoder import in_floats, write_small_encoder
from tests.support.voices import model, sample


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    return write_small_encoder(tmp_path_factory.mktemp("encoder") / "small.model")


def speech(steps):
    return np.resize(sample("en", "dial-1")[4000:], steps * STEP_SAMPLES)


def beside_floats(path, samples):
    """How far each state's chance is from that in floating point, and the share of bits alike."""
    costs, imprint = EncoderModel(path, "en").hear(samples)
    weights = read_weights(read_container(path, ENCODER_KIND, ENCODER_VERSION), "en", len(costs.T))
    bands = Filterbank(encoder_tables()).analyse_all(samples)
    nats, departures = in_floats(weights, features(bands, band_offsets()), len(costs.T))
    errors = np.abs(np.exp(-costs / NAT) - np.exp(-nats)).sum(axis=1) / 2
    return errors, np.mean(np.unpackbits(imprint, axis=1) == (departures > 0))


# On both sides of the kernels' tiles, of a block of rows, and a whole window.
@pytest.mark.parametrize("steps", [1, 2, 5, 63, 64, 65, 131, WINDOW_STEPS])
def test_integers_follow_floating_point(small, steps):
    errors, alike = beside_floats(small, speech(steps))
    assert errors.mean() < 0.05
    assert alike > 0.95


def test_the_shipped_encoder_follows_floating_point():
    errors, alike = beside_floats(CAREFUL_MODEL, speech(50))
    assert errors.mean() < 0.02
    assert alike > 0.95


@pytest.mark.parametrize("kernel", KERNELS[1:])
def test_every_kernel_gives_the_same_bits(small, kernel):
    loud = pcm(square(0.3, 130), np.zeros(3000), hiss(0.2, 1))
    for path, samples in (small, speech(131)), (small, loud), (CAREFUL_MODEL, speech(9)):
        fastest, other = (EncoderModel(path, "en", k).hear(samples) for k in (KERNELS[0], kernel))
        np.testing.assert_equal(other, fastest)


@pytest.mark.parametrize("steps", [0, 1, WINDOW_STEPS, WINDOW_STEPS + 1, 3 * WINDOW_STEPS + 7])
@pytest.mark.parametrize("chunk", [317, 16_000, 10**6])
def test_windows_give_each_step_once_and_in_context(steps, chunk):
    def encode(window):
        """Each step's own number, and how many steps the window has before and after it."""
        numbers = window[::STEP_SAMPLES]
        assert len(window) == len(numbers) * STEP_SAMPLES <= WINDOW_STEPS * STEP_SAMPLES
        return np.column_stack([numbers, numbers - numbers[0], numbers[-1] - numbers])

    samples = np.arange(steps + 1, dtype=np.int16).repeat(STEP_SAMPLES)[:-1]
    windows, rows = Windows(encode), [np.empty((0, 3))]
    for start in range(0, len(samples), chunk):
        rows += windows.feed(samples[start : start + chunk])
    numbers, before, after = np.concatenate([*rows, *windows.flush()]).T
    assert numbers.tolist() == list(range(steps))
    assert (before >= np.minimum(numbers, 48)).all()
    assert (after >= np.minimum(numbers[::-1], 48)).all()


def test_the_costs_do_not_depend_on_the_chunks(small):
    encoder, samples = EncoderModel(small, "en"), speech(2 * WINDOW_STEPS + 30)
    recognizer = Recognizer(model("en"), Grammar.from_jsgf("public <a> = call+;"))
    recorder = Recorder(encoder.scorer(), 4 * WINDOW_STEPS)
    stream = recognizer.stream(scorer=recorder, verify=False)
    cuts = np.sort(np.random.default_rng(0).integers(len(samples), size=40))
    for start, end in pairwise([0, 0, *cuts, None]):
        stream.accept(samples[start:end])
    stream.finish()
    np.testing.assert_equal(recorder.table, encoder.costs(samples))


def test_speech_across_the_seam_of_two_windows_is_heard_much_as_it_is_alone():
    def units(samples):
        best = model("en").careful.costs(samples).argmin(axis=1)
        return [state for before, state in pairwise([0, *best]) if state not in (0, before)]

    said = sample("en", "phrase-2")
    lead = (WINDOW_STEPS - 48) * STEP_SAMPLES - len(said) // 2
    across, alone = units(pcm(hiss(lead / 16000, 2), said, hiss(1, 2))), units(said)
    assert Levenshtein.distance(across, alone) <= len(alone) // 4


@pytest.mark.parametrize("length", [0, STEP_SAMPLES - 1, 5000])
def test_digital_silence_is_blank(small, length):
    costs, imprint = EncoderModel(small, "en").hear(np.zeros(length, np.int16))
    assert costs.argmin(axis=1).tolist() == [0] * (length // STEP_SAMPLES)
    assert imprint.shape == (len(costs), 16)


def with_row(row, value):
    return lambda array: np.where(np.arange(len(array))[:, np.newaxis] == row, value, array)


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        ("0.attend.by_input", with_row(0, 512)),
        ("0.mix.by_input", with_row(0, -1)),
        ("1.expand.by_input", with_row(1, 2**22 + 1)),
        ("1.project.by_output", with_row(0, 2**20)),
        ("steps.by_output", with_row(1, 2**13)),
        ("frames.by_output", with_row(2, -(2**22) - 1)),
        ("frames.by_output", lambda array: array[:, :0]),
        ("output.en.shift", lambda array: array * 0),
        ("output.en.shift", lambda array: array + 12),
        ("1.mix.weights", lambda array: array[1:]),
        ("1.mix.weights", lambda array: array.astype(np.int16)),
        ("positions", lambda array: array[:-1]),
        ("band_offsets", lambda array: array[:40]),
        ("0.attend.weights", lambda _: None),
    ],
)
def test_weights_that_the_arithmetic_has_no_room_for_are_refused(small, tmp_path, name, damage):
    file = read_container(small, ENCODER_KIND, ENCODER_VERSION)
    arrays = file.arrays | {name: damage(file.arrays[name])}
    kept = {name: array for name, array in arrays.items() if array is not None}
    write_container(tmp_path / "damaged", ENCODER_KIND, ENCODER_VERSION, file.settings, kept)
    with pytest.raises(ModelError, match="is damaged"):
        EncoderModel(tmp_path / "damaged", "en")


def test_a_file_that_is_cut_short_or_lacks_the_language_is_refused(small, tmp_path):
    (tmp_path / "short").write_bytes(small.read_bytes()[:-1])
    with pytest.raises(ModelError, match="checksum"):
        EncoderModel(tmp_path / "short", "en")
    with pytest.raises(ModelError, match="language"):
        EncoderModel(small, "zh")

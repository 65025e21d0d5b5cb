from types import SimpleNamespace

import numpy as np
import pytest

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.speaker.baseforms import baseforms
from saydial_recognizer.units import UNITS

LAYOUTS = pytest.mark.parametrize("layout", [Topology.ctc, Topology.three_state])


def model_of(language, layout=Topology.ctc):
    return SimpleNamespace(language=language, topology=layout(UNITS[language]), step_ms=30)


def costs_of(model, pattern):
    """`.` is a silent step, and `A/B` sounds like A and only a little less like B."""
    rows = []
    for place in pattern.split():
        chains = [(0,)] if place == "." else model.topology.word_states(place.split("/"))
        for states in zip(*chains, strict=True):
            rows.append(np.full(model.topology.state_count, 15 * NAT, np.int32))
            rows[-1][list(states)] = np.arange(len(states)) * NAT // 4
    return np.array(rows).reshape(-1, model.topology.state_count)


def spelled(model, pattern):
    return [" ".join(units) for units in baseforms(model, costs_of(model, pattern))]


@LAYOUTS
def test_clear_speech_has_one_spelling(layout):
    assert spelled(model_of("en", layout), ". . M AA . M AH . .") == ["M AA M AH"]


@LAYOUTS
def test_the_acoustics_and_the_bigram_each_get_their_spelling(layout):
    assert spelled(model_of("en", layout), ". S ZH/T AA R .") == ["S ZH AA R", "S T AA R"]


def test_only_a_blank_parts_two_equal_units():
    assert spelled(model_of("en"), "AA AA N . N AH")[0] == "AA N N AH"


def test_clicks_at_the_edges_are_dropped_but_not_a_short_word():
    gap = " ." * 12
    assert spelled(model_of("en"), f"T {gap} B AA B {gap} K S") == ["B AA B"]
    assert spelled(model_of("en"), f"OW {gap} B AA B") == ["OW B AA B"]


def test_mandarin_is_spelled_in_whole_syllables():
    assert spelled(model_of("zh"), "m n/a1 . m a5") == ["m a1 m a5"]


@pytest.mark.parametrize("pattern", ["", ". . . ."])
def test_silence_has_no_spelling(pattern):
    assert spelled(model_of("en"), pattern) == []

"""The trellis and the tree of words, against trying everything."""

from itertools import groupby, product

import numpy as np
import pytest

from saydial_recognizer.acoustic.scorer import NAT
from saydial_recognizer.acoustic.topology import Topology
from saydial_recognizer.language_model.model import FOLDER, load_language_model
from saydial_recognizer.units import UNITS
from saydial_recognizer.verification.trellis import Trellis, meeting
from saydial_recognizer.verification.word_tree import WordTree

SMALL = Topology.ctc("ABC")


def random_costs(topology, steps, seed):
    costs = np.random.default_rng(seed).integers(0, 12 * NAT, (steps, topology.state_count))
    return (costs - costs.min(axis=1, keepdims=True)).astype(np.int32)


def every_path(costs):
    """The least cost of each string of units."""
    least = {}
    for states in product(range(costs.shape[1]), repeat=len(costs)):
        units = bytes(state - 1 for state, _ in groupby(states) if state)
        cost = sum(costs[step, state] for step, state in enumerate(states))
        least[units] = min(cost, least.get(units, cost))
    return least


@pytest.mark.parametrize("seed", range(3))
def test_a_sentence_costs_its_best_path_from_either_end(seed):
    costs = random_costs(SMALL, 6, seed)
    trellis, least = Trellis(costs, SMALL, 0), every_path(costs)
    start, end = trellis.edge(False), trellis.edge(True)
    for first, second in [(b"\0", b"\1\2"), (b"\2\0", b"\1"), (b"\1\0", b"\2\1")]:
        before = trellis.through(start, [(first, 0)])
        after = trellis.through(end, [(second, 5)], backwards=True)
        assert meeting(before, after) == least[first + second] + 5
        assert meeting(trellis.through(before, [(second, 0)]), end) == least[first + second]
    anything = min(cost + 70 * len(units) for units, cost in least.items() if units)
    assert meeting(trellis.through_any(start, 70), end) == anything


@pytest.mark.parametrize("layout", [Topology.ctc, Topology.three_state])
def test_the_tree_finds_what_scoring_each_word_does(layout):
    model, topology = load_language_model(FOLDER / "zh-names.lm"), layout(UNITS["zh"])
    trellis = Trellis(random_costs(topology, 14, seed=1), topology, 0)
    start, end = trellis.edge(False), trellis.edge(True)
    starts, units, words, extras = model.spellings
    totals = []
    for number, word in enumerate(words.tolist()):
        said = units[starts[number] : starts[number + 1]].tobytes()
        cost = meeting(trellis.through(start, [(said, 0)]), end)
        prior = (model.graph.follow(0, word)[0] + int(extras[number])) // 2
        totals.append((cost + prior, cost, word, said))
    barred = {min(totals)[3]}
    totals = sorted(each for each in totals if each[3] not in barred)
    expected = [each for each in totals if each[0] <= totals[0][0] + 6 * NAT]

    found = WordTree(model, 32).fill(trellis, start, end, 1000 * NAT, 6 * NAT, barred)
    assert len(found) > 1
    assert found == expected

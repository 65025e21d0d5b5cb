from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saydial.phrasebook.editing.likeness import TOO_ALIKE, alike_pairs, distance


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("K AE N", "K AE N T", 1),
        ("P IH L", "B IH L", 0.5),
        ("m ai3", "m ai4", 0.5),
        ("L EH F T", "R AY T", 3),
    ],
)
def test_distance(first, second, expected):
    assert distance(tuple(first.split()), tuple(second.split())) == expected


units = st.sampled_from(["P", "B", "IH", "IY", "L", "ai3", "ai4"])


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.lists(units, max_size=6).map(tuple), max_size=12))
def test_the_shortcut_finds_what_comparing_every_pair_finds(wordings):
    expected = [
        (first, second)
        for first, second in combinations(range(len(wordings)), 2)
        if distance(wordings[first], wordings[second]) <= TOO_ALIKE
    ]
    assert list(alike_pairs(wordings)) == expected

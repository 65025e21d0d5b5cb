"""Quantizes and bit-packs a model into the arrays that `NGramGraph` reads."""

import numpy as np

from saydial_recognizer.container import Container
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.language_model.ngram.listing import Rows
from saydial_recognizer.language_model.ngram.tables import COSTS_PER_NAT, FLOOR, MAX_ORDER, NGrams

WEIGHT_BITS = 8
EXACT_WEIGHT_BITS = 12
"""Enough for every cost between FLOOR and its inverse to keep its own value."""
MAX_ARCS = (1 << 25) - 1
_LLOYD_ROUNDS = 30


def packed_bytes(word_count: int, arcs: int, states: int) -> int:
    """A close upper bound on the size of the packed arrays, but for their padding."""
    arc_bits = _width(word_count - 1) + WEIGHT_BITS + 1
    state_bits = _width(arcs) + _width(states - 1) + WEIGHT_BITS
    return (arcs * arc_bits + states * state_bits) // 8 + (4 << WEIGHT_BITS)


def pack(model: NGrams, weight_bits: int = WEIGHT_BITS) -> dict[str, np.ndarray]:
    if len(model) > MAX_ARCS:
        raise RecognizerError(f"a model holds at most {MAX_ARCS:,} n-grams, not {len(model):,}")
    opens_state, fan_outs = [], [np.array([model.word_count])]
    backoff_states, backoffs = [np.zeros(1, np.int64)], [np.ones(1)]
    state_count, states_below = 1, np.zeros(1, np.int64)
    for depth, level in enumerate(model.levels):
        fan_out = np.zeros(len(level), np.int64)
        if depth + 1 < len(model.levels):
            fan_out = np.bincount(model.levels[depth + 1].histories, minlength=len(level))
        is_state = fan_out > 0
        opens_state.append(is_state)
        fan_outs.append(fan_out[is_state])
        backoff_states.append(states_below[level.suffixes[is_state]])
        backoffs.append(model.backoffs(depth)[is_state])
        states_below = state_count + np.cumsum(is_state) - 1
        state_count += int(is_state.sum())

    probabilities = np.concatenate([level.probabilities for level in model.levels])
    arc_costs, arc_weights = _quantize(probabilities, weight_bits)
    backoff_costs, backoff_weights = _quantize(np.concatenate(backoffs), weight_bits)
    flags = np.pad(np.concatenate(opens_state), (0, -len(model) % 64))
    return {
        "sizes": np.array([model.word_count, state_count, len(model)], np.int32),
        "arc_costs": arc_costs,
        "backoff_costs": backoff_costs,
        "opens_state": np.packbits(flags, bitorder="little").view("<u8"),
        **_column("arc_words", np.concatenate([level.words for level in model.levels])),
        **_column("arc_weights", arc_weights, weight_bits),
        **_column("first_arcs", np.cumsum(np.concatenate([[0], *fan_outs]))),
        **_column("backoff_states", np.concatenate(backoff_states)),
        **_column("backoff_weights", backoff_weights, weight_bits),
    }


def unpack(container: Container) -> list[Rows]:
    """The n-grams of a container that `NGramGraph` has accepted."""
    arrays = container.arrays
    _, state_count, arc_count = arrays["sizes"].tolist()

    def column(name: str, count: int) -> np.ndarray:
        width = int(arrays[f"{name}.width"][0])
        bits = np.unpackbits(arrays[name], count=count * width, bitorder="little")
        packed = np.packbits(bits.reshape(count, width), axis=1, bitorder="little")
        return np.pad(packed, ((0, 0), (0, 4 - packed.shape[1]))).view("<i4").ravel()

    def probabilities(kind: str, count: int) -> np.ndarray:
        return np.exp(arrays[f"{kind}_costs"][column(f"{kind}_weights", count)] / -COSTS_PER_NAT)

    opens_state = np.unpackbits(arrays["opens_state"].view(np.uint8), None, arc_count, "little") > 0
    words, own = column("arc_words", arc_count), probabilities("arc", arc_count)
    backoffs = np.ones(arc_count)
    backoffs[opens_state] = probabilities("backoff", state_count)[1:]
    first_arcs = column("first_arcs", state_count + 1)
    listed: list[Rows] = []
    first_state, histories = 0, np.zeros((1, 0), np.int32)
    while len(histories) and len(listed) < MAX_ORDER:
        bounds = first_arcs[first_state : first_state + len(histories) + 1]
        arcs = slice(bounds[0], bounds[-1])
        grams = np.column_stack([histories.repeat(np.diff(bounds), axis=0), words[arcs]])
        listed.append(Rows(grams, own[arcs], backoffs[arcs]))
        first_state, histories = first_state + len(histories), grams[opens_state[arcs]]
    return listed


def _width(largest: int) -> int:
    return max(1, largest.bit_length())


def _column(name: str, values: np.ndarray, width: int = 0) -> dict[str, np.ndarray]:
    """Values of `width` bits end to end, padded so that the reader may always load four bytes."""
    width = width or _width(int(values.max()))
    bits = np.unpackbits(values.astype("<u4").view(np.uint8).reshape(-1, 4), 1, width, "little")
    data = np.packbits(bits, bitorder="little")
    padding = bits.size // 8 + 4 - len(data)
    return {name: np.pad(data, (0, padding)), f"{name}.width": np.array([width], np.uint8)}


def _quantize(probabilities: np.ndarray, bits: int) -> tuple[np.ndarray, np.ndarray]:
    """A codebook of costs, by Lloyd's algorithm, and each probability's index in it."""
    costs = np.rint(-COSTS_PER_NAT * np.log(probabilities.clip(FLOOR, 1 / FLOOR)))
    values, counts = np.unique(costs, return_counts=True)
    codebook = values
    if len(values) > 1 << bits:
        # An even start keeps levels among the low costs, which are few but the most used.
        codebook = values[np.linspace(0, len(values) - 1, 1 << bits).round().astype(int)]
        for _ in range(_LLOYD_ROUNDS):
            cells = _nearest(codebook, values)
            sizes = np.bincount(cells, counts, len(codebook))
            means = np.bincount(cells, counts * values, len(codebook)) / sizes.clip(min=1)
            codebook = np.where(sizes > 0, np.rint(means), codebook)
    padded = np.pad(codebook, (0, (1 << bits) - len(codebook)))
    return padded.astype(np.int16), _nearest(codebook, costs)


def _nearest(codebook: np.ndarray, values: np.ndarray) -> np.ndarray:
    return np.searchsorted((codebook[1:] + codebook[:-1]) / 2, values)

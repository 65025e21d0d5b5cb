import numpy as np
import pytest

from saydial_recognizer.container import read_container, write_container
from saydial_recognizer.errors import ModelError
from saydial_recognizer.language_model.ngram.estimation import best_weights, estimate, interpolate
from saydial_recognizer.language_model.ngram.graph import NGramGraph
from saydial_recognizer.language_model.ngram.listing import from_rows
from saydial_recognizer.language_model.ngram.packing import (
    EXACT_WEIGHT_BITS,
    pack,
    packed_bytes,
    unpack,
)
from saydial_recognizer.language_model.ngram.pruning import prune
from saydial_recognizer.language_model.ngram.tables import SENTENCE_START, token_stream

WORDS = 40


def text(language, sentences, seed=0):
    """Sentences of a Markov chain, which `language` chooses."""
    chain = np.random.default_rng(language).dirichlet(np.full(WORDS - 2, 0.1), WORDS).cumsum(1)
    rng = np.random.default_rng(seed)

    def sentence():
        word = SENTENCE_START
        for draw in rng.random(rng.integers(1, 9)):
            yield (word := 2 + int(chain[word].searchsorted(draw * 0.999)))

    return token_stream([list(sentence()) for _ in range(sentences)])


def model_of(language, order=3):
    return estimate(text(language, 1500), np.ones(WORDS), order)


def following(model, history):
    """The probability of each word but SENTENCE_START after a history."""
    words = [word for word in range(WORDS) if word != SENTENCE_START]
    return np.array([model.score(np.array([SENTENCE_START, *history, w]))[-1] for w in words])


def stored(arrays, tmp_path):
    write_container(tmp_path / "model", "n-gram", 1, {}, arrays)
    return read_container(tmp_path / "model", "n-gram", 1)


def walk(graph, tokens):
    for token in tokens.tolist():
        if token == SENTENCE_START:
            state = graph.start_state
        else:
            cost, state = graph.follow(state, token)
            yield cost


def test_kneser_ney_worked_by_hand():
    # "2 3" twice and "3": words 0, 2 and 3 follow 1, 1 and 2 distinct words.
    model = estimate(token_stream([[2, 3], [2, 3], [3]]), np.ones(4), 2)
    two, three = 0.5 / 4 + 0.5 / 3, 1 / 4 + 0.5 / 3
    assert model.levels[0].probabilities == pytest.approx([two, 0, two, three])
    assert model.score(np.array([1, 2, 2])) == pytest.approx([1 / 3 + two / 2, two / 2])


@pytest.mark.parametrize(
    "make",
    [
        lambda: model_of(1, 4),
        lambda: interpolate([model_of(1), model_of(2, 2), model_of(3, 1)], [3, 2, 1]),
        lambda: prune(model_of(1, 4), 3000),
    ],
)
def test_probabilities_sum_to_one(make):
    model = make()
    for history in ([], [7], [9, 9, 9], text(1, 3)[1:3]):
        assert following(model, history).sum() == pytest.approx(1)


def test_a_mixture_gives_seen_ngrams_their_mean_probability():
    first, second, tokens = model_of(1), model_of(2), text(1, 50)
    mean = 0.75 * first.score(tokens) + 0.25 * second.score(tokens)
    assert interpolate([first, second], [3, 1]).score(tokens) == pytest.approx(mean)


def test_tuning_finds_the_source_of_a_text():
    assert best_weights([model_of(1), model_of(2)], text(2, 200, seed=5))[1] > 0.95


def test_pruning_keeps_what_matters():
    full, tokens = model_of(1, 4), text(1, 300, seed=5)
    small = prune(full, 2500)
    assert sum(array.nbytes for array in pack(small).values()) <= 2500 + 50
    assert len(small) < len(full) / 5
    # The chain is a bigram, so little is lost with most of the longer n-grams gone.
    assert np.log(full.score(tokens) / small.score(tokens)).mean() < 0.1


@pytest.mark.parametrize("order", [1, 2, 5])
@pytest.mark.parametrize("max_bytes", [4000, 10**6])
@pytest.mark.parametrize(("bits", "slack"), [(EXACT_WEIGHT_BITS, 0.5), (8, 4)])
def test_the_packed_graph_agrees_with_the_tables(tmp_path, order, max_bytes, bits, slack):
    model = prune(model_of(1, order), max_bytes)
    tokens = np.concatenate([text(1, 100, seed=5), text(2, 100)])
    costs = list(walk(NGramGraph(stored(pack(model, bits), tmp_path)), tokens))
    assert costs == pytest.approx(-64 * np.log(model.score(tokens)), abs=slack * order)


def test_packed_size_is_predicted():
    arrays = pack(model_of(1, 4))
    words, states, arcs = arrays["sizes"].tolist()
    size = sum(array.nbytes for array in arrays.values())
    assert size - 60 < packed_bytes(words, arcs, states) < 1.05 * size


def test_unpacking_restores_the_model(tmp_path):
    model, tokens = prune(model_of(1, 4), 8000), text(1, 100, seed=5)
    again = from_rows(unpack(stored(pack(model), tmp_path)), np.arange(WORDS), WORDS)
    assert len(again) == len(model)
    assert np.abs(np.log(again.score(tokens) / model.score(tokens))).mean() < 0.02


def test_damaged_arrays_are_refused_or_stay_in_bounds(tmp_path):
    sound, rng, refused = pack(model_of(1, 4)), np.random.default_rng(0), 0
    tokens = text(1, 30)
    for name in list(sound) * 15:
        array = sound[name].copy()
        array.view(np.uint8)[rng.integers(array.nbytes)] = rng.integers(256)
        try:
            graph = NGramGraph(stored(sound | {name: array}, tmp_path))
        except ModelError:
            refused += 1
        else:
            assert max(map(abs, walk(graph, tokens))) < 1 << 19
    assert refused > 50

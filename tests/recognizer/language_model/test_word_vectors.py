import numpy as np
import pytest

from saydial_recognizer.container import read_container
from saydial_recognizer.language_model import word_vectors
from saydial_recognizer.language_model.word_vectors import WordVectors, load_word_vectors, terms_of


def cosine(one, other):
    return one @ other / np.linalg.norm(one) / np.linalg.norm(other)


def test_four_bits_keep_a_vector_s_direction_and_length(tmp_path):
    chance = np.random.default_rng(0)
    given = {term: chance.normal(0, size, 64) for term, size in (("疼", 2), ("the", 0.01))}
    word_vectors.write_word_vectors(tmp_path / "table", given)
    table = WordVectors(read_container(tmp_path / "table", word_vectors.KIND, word_vectors.VERSION))
    *known, unknown = table.vectors([*given, "quokka"])
    for before, after in zip(given.values(), known, strict=True):
        assert cosine(before, after) > 0.98
        assert np.linalg.norm(after) == pytest.approx(np.linalg.norm(before), rel=0.05)
    assert not unknown.any()


@pytest.mark.parametrize(
    ("words", "terms"),
    [
        ("you pass out", ["you", "pass out"]),
        ("feverishness passport", ["fever", "passport"]),
        ("头疼药", ["头疼", "药"]),
    ],
)
def test_words_become_the_terms_that_the_table_has(words, terms):
    assert terms_of(words.split(), {"pass", "pass out", "fever", "头", "头疼"}) == terms


@pytest.mark.parametrize(
    ("language", "terms"), [("en", ["taxi", "cab", "fever"]), ("zh", ["医生", "大夫", "火车"])]
)
def test_the_shipped_tables_know_synonyms(language, terms):
    word, synonym, other = load_word_vectors(language).vectors(terms)
    assert cosine(word, synonym) > cosine(word, other) + 0.2

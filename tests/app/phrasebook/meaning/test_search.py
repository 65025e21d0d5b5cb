import pytest

from saydial.phrasebook.meaning.search import search_by_meaning


@pytest.mark.parametrize(
    ("language", "typed", "first"),
    [
        ("en", "feverish", ["fever"]),
        ("en", "what age", ["age"]),
        ("en", "must not eat", ["cannot-eat"]),
        ("zh", "发热", ["fever"]),
        ("en", "printer paper", []),
        ("en", "?! مرحبا", []),
    ],
)
def test_typed_words_find_a_phrase_by_meaning(bundled, language, typed, first):
    assert [phrase for _, phrase in search_by_meaning(typed, [bundled], language)[:1]] == first


def test_with_no_sets_nothing_is_found():
    assert search_by_meaning("fever", [], "en") == []

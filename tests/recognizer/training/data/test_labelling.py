import pytest

pytest.importorskip("tqdm")

from saydial_recognizer.training.data.labelling import share_out


def shared(words, clips):
    words = words.split()
    return [" ".join(words[own]) for own in share_out(words, clips)]


def test_words_go_to_the_clip_that_holds_their_sounds_though_some_are_misheard():
    assert shared("call ada at home now", ["colada", "athoum", "now"]) == [
        "call ada",
        "at home",
        "now",
    ]


def test_a_clip_that_was_passed_over_gets_no_words():
    assert shared("call ada now", ["callada", "fifthstreet", "now"]) == ["call ada", "", "now"]


def test_an_empty_transcript_gives_every_clip_nothing():
    assert shared("", ["call", "ada"]) == ["", ""]

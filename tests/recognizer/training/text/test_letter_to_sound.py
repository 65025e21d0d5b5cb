from itertools import product

from saydial_recognizer.container import read_container
from saydial_recognizer.languages.en.letter_to_sound import LetterToSound
from saydial_recognizer.languages.files import KIND, VERSION
from saydial_recognizer.languages.variants import ranked
from saydial_recognizer.training.text.letter_to_sound import train


def test_rules_are_learnt_from_a_made_up_language(tmp_path):
    # It has a letter with two phones, two letters with one, and a letter that depends on the next.
    sounds = {"ba": "B AA", "xo": "K S OW", "shu": "SH UW", "ci": "S IY", "ca": "K AA"}
    dictionary = {
        "".join(parts): [tuple(" ".join(map(sounds.get, parts)).split())]
        for size in (1, 2, 3)
        for parts in product(sounds, repeat=size)
    }
    train(dictionary, tmp_path / "rules")
    rules = LetterToSound(read_container(tmp_path / "rules", KIND, VERSION))
    assert " ".join(ranked(rules.guess("cashuxociba"), 1)[0].units) == "K AA SH UW K S OW S IY B AA"
    assert rules.guess("zzz") == []

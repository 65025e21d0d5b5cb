from dataclasses import replace
from functools import cache

import pytest

from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import PhraseSetError, bundled_sets
from saydial.phrasebook.sets.slots import Slot, all_pieces, fill, parse, spoken_forms


@cache
def find(set_id, phrase_id):
    phrase_set = read_manifest(bundled_sets()[set_id])
    return phrase_set, next(phrase for phrase in phrase_set.phrases if phrase.id == phrase_id)


DOSE = ("medical", "take-tablets-interval")
PAIN = ("medical", "do-you-have-pain-in-your-part")


@pytest.mark.parametrize(
    ("phrase", "values", "language", "text"),
    [
        (DOSE, {"tablets": "1", "interval": "12"}, "en", "Take one tablet every twelve hours."),
        (DOSE, {"tablets": "2", "interval": "12"}, "zh", "每十二个小时吃两片。"),
        (DOSE, {"tablets": "1", "interval": "8"}, "es", "Tome una pastilla cada ocho horas."),
        (("emergency", "go-to-desk-number"), {"number": "2"}, "zh", "请去二号服务台。"),
        (PAIN, {"part": "head"}, "es", "¿Le duele la cabeza?"),
        (PAIN, {"part": "feet"}, "es", "¿Le duelen los pies?"),
        (PAIN, {"part": "back"}, "fr", "Avez-vous mal au dos\u00a0?"),
    ],
)
def test_each_language_has_its_own_order_and_agreement(phrase, values, language, text):
    assert fill(*find(*phrase), language, values).text == text


def test_recordings_and_reading_follow_the_text():
    utterance = fill(*find(*DOSE), "zh", {"tablets": "2", "interval": "6"})
    assert utterance.reading == "měi liù ge xiǎo shí chī liǎng piàn."
    assert utterance.recordings == (
        "recordings/zh/interval/6.opus",
        "recordings/zh/take-tablets-interval.2.opus",
        "recordings/zh/tablets/2.opus",
    )


def test_a_form_has_a_recording_of_its_own():
    recordings = [piece.recording for piece in all_pieces(*find(*PAIN), "fr")]
    assert "recordings/fr/part/back.hurts.opus" in recordings
    assert "recordings/fr/part/back.opus" not in recordings


def test_a_form_falls_back_to_the_plain_text():
    medical, _ = find(*PAIN)
    abdomen = next(value for value in medical.lists["part"] if value.id == "abdomen")
    assert spoken_forms(abdomen, "en", "hurts") == ("stomach", "belly", "abdomen", "tummy")
    assert spoken_forms(abdomen, "ti") == ()


def test_doubled_braces_are_text():
    assert parse("{{a}} {b:c}{d}") == ("{a} ", Slot("b", "c"), "", Slot("d"), "")


@pytest.mark.parametrize(
    ("language", "values", "cause"),
    [
        ("en", {}, "needs a value for {part}"),
        ("en", {"part": "tail"}, "cannot be “tail”"),
        ("ti", {"part": "head"}, "no text in “ti”"),
    ],
)
def test_nothing_is_said_with_a_gap_in_it(language, values, cause):
    with pytest.raises(PhraseSetError, match=cause):
        fill(*find(*PAIN), language, values)


def test_an_untranslated_value_is_not_left_out_silently():
    medical, pain = find(*PAIN)
    with pytest.raises(PhraseSetError, match="“head” in the list “part” has no text in “de”"):
        fill(medical, replace(pain, text={"de": "Tut {part} weh?"}), "de", {"part": "head"})

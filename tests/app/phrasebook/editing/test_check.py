from dataclasses import replace

from saydial.phrasebook.editing.changes import with_phrase
from saydial.phrasebook.editing.check import Fault, check_set
from saydial.phrasebook.sets.phrase_set import Phrase


def found(source, fault, language, *extra_texts):
    for number, text in enumerate(extra_texts):
        extra = Phrase(id=f"extra{number}", text={language: text})
        source = replace(source, content=with_phrase(source.content, extra))
    findings = check_set(source)
    return [each for each in findings if (each.fault, each.language) == (fault, language)]


def test_missing_and_damaged_recordings(bundled):
    (bundled.folder / "recordings/es/dose/2.opus").unlink()
    (bundled.folder / "recordings/es/age.opus").write_bytes(b"junk")
    assert [each.text for each in found(bundled, Fault.MISSING_RECORDING, "es")] == [
        "dos pastillas"
    ]
    assert [each.phrase_id for each in found(bundled, Fault.DAMAGED_RECORDING, "es")] == ["age"]


def test_a_phrase_that_cannot_be_pronounced(bundled):
    findings = found(bundled, Fault.UNPRONOUNCEABLE, "en", "?!", "Sit down")
    assert [each.phrase_id for each in findings] == ["extra0"]


def test_phrases_that_sound_alike_even_through_a_slot(bundled):
    findings = found(bundled, Fault.SOUNDS_ALIKE, "en", "Take one bill every day")
    assert {frozenset((each.phrase_id, each.other_id)) for each in findings} == {
        frozenset(("can-eat", "cannot-eat")),
        frozenset(("take", "extra0")),
    }


def test_mandarin_phrases_that_differ_only_in_tone(bundled):
    (finding,) = found(bundled, Fault.SOUNDS_ALIKE, "zh", "我要买", "我要卖")
    assert (finding.text, finding.other_text) == ("我要买", "我要卖")

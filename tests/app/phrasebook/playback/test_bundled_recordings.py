import pytest
import soundfile

from saydial.phrasebook.sets.failed_recordings import read_failed
from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial.phrasebook.sets.pieces import needed_pieces
from saydial.phrasebook.sets.slots import all_pieces

RECORDED = {
    "emergency": ("en", "zh", "es", "fr"),
    "medical": ("en", "zh", "es", "fr", "pt"),
    "travel": ("en", "zh", "es", "fr"),
}


@pytest.mark.parametrize("name", bundled_sets())
def test_the_recordings_are_just_those_of_the_present_text(name):
    folder = bundled_sets()[name]
    content = read_manifest(folder)
    found = {}
    for path in folder.glob("recordings/*/**/*.*"):
        with soundfile.SoundFile(path) as file:
            assert 0.05 < file.frames / file.samplerate < 10, path
            found[path.relative_to(folder).as_posix()] = file.title
    texts = {recording: piece.text.strip() for recording, piece in needed_pieces(content).items()}
    assert found.items() <= texts.items()
    assert found.keys() >= needed_pieces(content, *RECORDED[name]).keys() | read_failed(folder)


def test_every_critical_medical_phrase_is_recorded_in_hindi():
    folder = bundled_sets()["medical"]
    content = read_manifest(folder)
    for phrase in (phrase for phrase in content.phrases if phrase.critical):
        assert all((folder / each.recording).exists() for each in all_pieces(content, phrase, "hi"))

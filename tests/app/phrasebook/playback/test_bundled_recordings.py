import pytest
import soundfile

from saydial.phrasebook.sets.failed_recordings import read_failed
from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial.phrasebook.sets.pieces import needed_pieces

RECORDED = {
    "emergency": ("en", "zh", "es", "fr"),
    "medical": ("en", "zh", "es", "fr", "pt"),
    "travel": ("en", "zh", "es", "fr"),
}


@pytest.mark.parametrize("name", bundled_sets())
def test_the_recordings_are_just_those_of_the_present_text(name):
    folder = bundled_sets()[name]
    needed = needed_pieces(read_manifest(folder), *RECORDED[name])
    found = {}
    for path in folder.glob("recordings/*/**/*.*"):
        with soundfile.SoundFile(path) as file:
            assert 0.05 < file.frames / file.samplerate < 10, path
            found[path.relative_to(folder).as_posix()] = file.title
    assert found == {recording: piece.text.strip() for recording, piece in needed.items()}
    assert read_failed(folder) <= found.keys()

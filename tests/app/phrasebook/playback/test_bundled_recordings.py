import pytest
import soundfile

from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial.phrasebook.sets.slots import all_pieces


@pytest.mark.parametrize("folder", bundled_sets().values(), ids=bundled_sets())
def test_the_recordings_are_those_of_the_present_text(folder):
    phrase_set = read_manifest(folder)
    needed = {
        piece.recording: piece.text.strip()
        for language in phrase_set.languages
        for phrase in phrase_set.phrases
        for piece in all_pieces(phrase_set, phrase, language)
    }
    found = {}
    for path in folder.glob("recordings/**/*.*"):
        with soundfile.SoundFile(path) as file:
            assert 0.05 < file.frames / file.samplerate < 8, path
            found[path.relative_to(folder).as_posix()] = file.title
    assert found.items() <= needed.items()

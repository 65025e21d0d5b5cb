import numpy as np
import pytest

from saydial_recognizer import Lexicon
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.training.data.corpora import Utterance, read_corpus
from saydial_recognizer.training.data.transcript import Transcript, alignment_topology
from saydial_recognizer.units import UNITS


def scores_of(spoken):
    """Two frames for each state of each phone, and five for a pause."""
    topology = alignment_topology("en")
    states = []
    for phone in spoken.split():
        states += [0] * 5 if phone == "-" else np.repeat(topology.word_states([phone]), 2).tolist()
    return (np.eye(topology.state_count, dtype=np.float32)[states] - 1) * 50


def test_alignment_finds_the_pauses_and_the_pronunciation_used():
    transcript = Transcript(["say", "either", "one"], Lexicon("en"), "en")
    alignment = transcript.align(scores_of("- S EY AY DH ER - W AH N"))
    assert alignment.word_frames.tolist() == [[5, 17], [17, 35], [40, 58]]
    assert alignment.word_units.tolist() == [0, 2, 5, 8]
    assert " ".join(UNITS["en"][unit] for unit in alignment.units) == "S EY AY DH ER W AH N"


def test_too_little_audio_has_no_alignment():
    assert Transcript(["telephone"], Lexicon("en"), "en").align(scores_of("T")) is None


@pytest.mark.parametrize(
    ("tables", "audio", "speaker", "text"),
    [
        ({"7/1/7-1.trans.txt": "7-1-0 A CAT\n7-1-1 GONE"}, "7/1/7-1-0.flac", "7", "A CAT"),
        ({"validated.tsv": 'client_id\tpath\tsentence\nc\ta.mp3\t"Hi'}, "clips/a.mp3", "c", '"Hi'),
        ({"wav.scp": "u w/u.wav", "text": "u a b", "utt2spk": "u s"}, "w/u.wav", "s", "a b"),
        ({"content.txt": "SSB00010.wav 你 ni3 好 hao3"}, "SSB0001/SSB00010.wav", "SSB0001", "你好"),
        ({}, "yes/ab_nohash_0.wav", "ab", "yes"),
        ({}, "7_theo_3.wav", "theo", "seven"),
    ],
)
def test_corpora_are_read_in_their_own_layouts(tmp_path, tables, audio, speaker, text):
    for name, content in (tables | {audio: ""}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
    assert read_corpus(tmp_path) == [Utterance(tmp_path / audio, speaker, text)]


def test_an_unknown_layout_is_named(tmp_path):
    with pytest.raises(RecognizerError, match="holds no corpus"):
        read_corpus(tmp_path)

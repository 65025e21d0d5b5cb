"""Mending, with a stand-in studio whose pieces are tones and a listener that knows the bad ones."""

import numpy as np
import pytest

from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet, SlotValue
from tools.recordings import editing
from tools.recordings.script import script

for module in ("huggingface_hub", "jieba", "onnx", "onnxruntime"):
    pytest.importorskip(module, reason="needs the train extra")
from tools.recordings.mending import Item, differing, mend  # noqa: E402
from tools.recordings.studio import TAKES, save  # noqa: E402

SLOWER, OTHER_VOICE = TAKES["en"][1:]
DOSES = PhraseSet(
    id="doses",
    languages=("en",),
    phrases=(Phrase(id="take", slots={"n": "n"}, text={"en": "Take {n}."}),),
    lists={"n": tuple(SlotValue(id=n, text={"en": n}) for n in ("one", "two", "three"))},
)
GOOD, BAD = (
    editing.encode(loudness * np.sin(np.arange(4800) / 10), title="Ah.", comment="test")
    for loudness in (0.1, 0.6)
)


class Studio:
    def __init__(self, recording):
        self.recording = recording

    def record(self, line, take):
        return dict.fromkeys(line.utterance.recordings, self.recording)


class Listener:
    def misheard(self, clips, language):
        return {clip for clip in clips if clip.samples.max() > 12_000}


def recorded(folder, bad):
    items = []
    for line, names in script(DOSES, "en"):
        paths = tuple(folder / name for name in line.utterance.recordings)
        items.append(Item(folder, line, paths, frozenset(folder / name for name in names), False))
        for path in paths:
            save(path, BAD if path.stem == bad else GOOD)
    return items


@pytest.mark.parametrize("bad", ["one", "take.1"])
def test_a_bad_value_or_bad_fixed_words_are_replaced(tmp_path, bad):
    items = recorded(tmp_path, bad)
    assert differing(items, "en", Listener())
    mend(items, "en", SLOWER, Studio(GOOD), Listener())
    assert differing(items, "en", Listener()) == []


@pytest.mark.parametrize(
    ("take", "retake"), [(SLOWER, BAD), (OTHER_VOICE, GOOD)], ids=["bad", "voice"]
)
def test_a_misheard_retake_or_a_piece_in_another_voice_is_not_kept(tmp_path, take, retake):
    items = recorded(tmp_path, "one")
    before = {path: path.stat().st_ino for path in tmp_path.rglob("*.opus")}
    mend(items, "en", take, Studio(retake), Listener())
    assert {path: path.stat().st_ino for path in before} == before


def test_a_retake_that_spoils_another_line_is_not_kept(tmp_path):
    first, second, third = items = recorded(tmp_path, "")
    retake = {first.paths[0]: BAD}
    unclear = {first.clip({}), second.clip({}), third.clip(retake)}

    class Fussy:
        def misheard(self, clips, language):
            return unclear.intersection(clips)

    mend(items, "en", SLOWER, Studio(BAD), Fussy())
    assert first.paths[0].read_bytes() == GOOD

import io
import shutil

import numpy as np
import pytest
import soundfile

from saydial.phrasebook.sets.failed_recordings import read_failed
from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial.phrasebook.sets.pieces import needed_pieces
from saydial_recognizer.training.voices.phonemes import from_text
from tools.recordings import editing
from tools.recordings.comparison import heard_as_written, matches
from tools.recordings.respelling import respell
from tools.recordings.script import script

needs_espeak = pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")


@pytest.mark.parametrize(
    ("heard", "expected"),
    [
        ("abcdefghi", [True, True, True]),
        ("abcdXfghi", [True, False, True]),
        ("abcghi", [True, False, True]),
        ("abcdeXfghi", [True, False, True]),
        ("abcXdefghi", [False, False, True]),
        ("", [False, False, False]),
    ],
)
def test_a_fault_is_laid_on_the_line_that_holds_it(heard, expected):
    assert matches(["abc", "def", "ghi"], heard) == expected


def test_mandarin_is_compared_by_sound():
    said = ["每十二个小时吃两片。", "吃四片。"]
    assert heard_as_written(said, "每12個小時,吃2片 吃十片", "zh") == [True, False]


@needs_espeak
@pytest.mark.parametrize(
    ("language", "said", "same", "different"),
    [
        ("en", "I am lost.", "I'm lost", "Am lost"),
        ("en", "I do not eat pork.", "I do not eat pork", "I do eat pork"),
        ("en", "Give two and a half milliliters.", "Give 2.5 ml", "Give 25 ml"),
        ("en", "Wait fifteen minutes.", "Wait 15 minutes", "Wait 50 minutes"),
        ("en", "Take two hundred and fifty milligrams.", "Take 250 mg", "Take 215 mg"),
        ("zh", "吃两百毫克。", "吃200mg", "吃200ml"),
        ("pt", "Tome 2,5 miligramas.", "Tome 2.5mg", "Tome 25 mg"),
        ("es", "No vuelva.", "no buelva", "No vuelvas"),
        ("fr", "Puis-je avoir ceci ?", "Puis j'avoir ceci", "Puis avoir ceci"),
        ("fr", "À vingt et une heures.", "à 21h", "à 20h"),
        ("fr", "À dix-huit heures.", "à 18h", "à 8h"),
        ("fr", "Prenez deux comprimés.", "Prenez 2 comprimer", "Prenez de comprimés"),
    ],
)
def test_spelling_is_forgiven_but_not_a_lost_sound(language, said, same, different):
    assert heard_as_written([said], same, language) == [True]
    assert heard_as_written([said], different, language) == [False]


@needs_espeak
@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "I am lost", "ˈI "),
        ("fr", "sur le dos", "dˈo"),
        ("fr", "à jeun", "ʒˈɛ̃"),
        ("fr", "à vingt heures", "vˈɛ̃t ˈœʁ"),
        ("fr", "cinq millilitres", "sˈɛ̃k "),
        ("fr", "le nez et la bouche", "nˈe e"),
    ],
)
def test_words_that_espeak_misreads_are_respelt(language, text, expected):
    assert expected not in from_text(text, language)
    assert expected in from_text(respell(text, language), language)


@needs_espeak
def test_a_decimal_mark_is_read_and_is_no_pause():
    assert "viʁɡyl" in from_text("Prenez 2,5 milligrammes.", "fr")


def test_the_script_holds_every_recording_once():
    medical = read_manifest(bundled_sets()["medical"])
    held = [name for _, names in script(medical, "es") for name in names]
    assert sorted(held) == sorted(needed_pieces(medical, "es"))


def test_a_misheard_line_is_laid_on_its_value_until_it_is_heard_again(tmp_path):
    mending = pytest.importorskip("tools.recordings.mending", reason="needs the train extra")
    folder = shutil.copytree(
        bundled_sets()["travel"],
        tmp_path / "travel",
        ignore=shutil.ignore_patterns("packs", "failed.toml", "zh", "es", "fr", "pt", "hi"),
    )
    items = mending.items_of([folder], "en")
    eggs = [item for item in items if item.line.utterance.text == "I am allergic to eggs."]
    mending.mark_failures(items, eggs)
    assert read_failed(folder) == {"recordings/en/food/eggs.opus"}
    mending.mark_failures([item for item in items if not item.is_critical], [])
    assert read_failed(folder) == {"recordings/en/food/eggs.opus"}
    mending.mark_failures(items, [])
    assert not read_failed(folder)


def test_a_cut_falls_in_the_gap_between_words():
    samples = np.ones(4800)
    samples[1500:1800] = 0
    assert 1500 < editing.quietest_near(samples, 2400) < 1800


def test_a_take_is_levelled_trimmed_and_faded():
    take = editing.level(np.pad(0.01 * np.cos(np.arange(12_000) / 10), 12_000))
    start, end = editing.speech_span(take)
    assert (start, end) == (11_040, 24_960)
    assert take[12_000:24_000].std() == pytest.approx(0.1, rel=0.02)
    assert editing.fade(take[12_000:24_000])[[0, -1]].tolist() == [0, 0]
    stored = editing.encode(take[start:end], title="Ah.", comment="test")
    assert len(soundfile.read(io.BytesIO(stored))[0]) == end - start

"""Format 2 as it was first written, in each of its shapes, must open in every later version."""

import shutil
from pathlib import Path

import pytest

from saydial.phrasebook.sets.catalog import open_set
from tests.support.phrase_sets import piece, sentence

SAMPLE = Path(__file__).parents[2] / "released" / "phrase-set-2"


def check_ward(source):
    dose = sentence(source, "take", dose="2", how="food")
    assert dose.needs_yes and dose.text("ar") == "خذ حبتين، مع الطعام."
    assert sentence(source, "swollen", part="hand").text("es") == "¿Tiene la mano hinchada?"
    assert source.content.interviews[0].steps[1].on == {"0-3": "swollen"}
    assert source.recording(piece(source, "in-pain")).has_failed


@pytest.mark.parametrize("name", ["ward", "ward.zip"])
def test_a_set_and_a_pack_are_imported(library, name):
    check_ward(library.import_set(SAMPLE / name).source)
    assert (
        library.import_set(SAMPLE / "ward-uk.zip").source.phrase("where").text["uk"] == "Де болить?"
    )


def test_a_set_opens_with_the_user_s_pack_edit_and_take(bundled, tmp_path):
    shutil.copytree(SAMPLE / "home", tmp_path / "home", dirs_exist_ok=True)
    source = open_set("ward")
    check_ward(source)
    assert {"es": "¿Dónde duele?", "uk": "Де болить?"}.items() <= source.phrase(
        "where"
    ).text.items()
    assert source.recording(piece(source, "where")) and not source.stack.notes

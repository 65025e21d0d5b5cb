import json
import os
import shutil
import stat
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import count

import pytest

from saydial.errors import SaydialError
from saydial.phrasebook.editing.survey import survey_sheet
from saydial.phrasebook.sets.catalog import open_set, set_folders
from saydial.phrasebook.sets.exchange.copying import export_zip, recordings_of
from saydial.phrasebook.sets.library import Library
from saydial.phrasebook.sets.transaction import own_sets
from tests.support.phrase_sets import beep, clinic, piece, reworded


@pytest.fixture
def mine(library, bundled):
    """A set that was made here, with two recordings."""
    source = library.save(replace(clinic(), id="mine"))
    for name in ("where", "age"):
        library.store_recording("mine", piece(source, name), beep())
    return source


def state():
    source = open_set("mine")
    return source.content, {name: each.path.read_bytes() for name, each in recordings_of(source)}


@pytest.mark.parametrize("is_killed", [True, False], ids=["killed", "disk full"])
@pytest.mark.parametrize("change", ["reword", "replace"])
def test_a_change_that_stops_at_any_rename_is_whole_or_absent(
    mine, bundled, phrase_database, tmp_path, monkeypatch, change, is_killed
):
    content = reworded(reworded(mine.content, "where", "es", "¿Dónde?"), "age", "es", "¿Edad?")
    export_zip(replace(bundled, content=content), tmp_path / "new.zip")
    before, outcomes, rename = state(), [], os.replace
    shutil.copytree(own_sets(), tmp_path / "before")
    for stop in count():
        calls = count()

        def stopping(source, target, stop=stop, calls=calls):
            if next(calls) == stop:
                shutil.copytree(own_sets(), tmp_path / f"at {stop}")
                raise OSError(28, "No space left on device")
            rename(source, target)

        library = Library(phrase_database)
        with monkeypatch.context() as patch:
            patch.setattr(os, "replace", stopping)
            try:
                if change == "reword":
                    library.save(content)
                else:
                    library.import_set(tmp_path / "new.zip", replacing=True)
                break
            except SaydialError as error:
                assert "No space" in str(error)
        if is_killed:
            shutil.rmtree(own_sets())
            shutil.copytree(tmp_path / f"at {stop}", own_sets())
        outcomes.append(state())
        shutil.rmtree(own_sets())
        shutil.copytree(tmp_path / "before", own_sets())
    after = state()
    assert after != before and len(outcomes) > 3
    assert all(each == before or (is_killed and each == after) for each in outcomes)


def test_imports_at_once_lose_no_rows(phrase_database, tmp_path):
    def add(number, library):
        (sheet := tmp_path / f"{number}.csv").write_text(f"English,Spanish\nRow {number},Fila\n")
        library.import_sheet(survey_sheet(sheet), "clinic")

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(add, range(6), [Library(phrase_database) for _ in range(6)]))
    assert len(open_set("clinic").content.phrases) == len(clinic().phrases) + 6


def test_a_save_keeps_what_another_program_changed_meanwhile(library, mine, phrase_database):
    Library(phrase_database).save(reworded(mine.content, "age", "es", "¿Edad?"))
    source = library.save(reworded(mine.content, "where", "es", "¿Dónde?"))
    assert [source.phrase(name).text["es"] for name in ("age", "where")] == ["¿Edad?", "¿Dónde?"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no modes")
def test_only_the_user_can_read_what_is_imported(library, mine, bundled, tmp_path):
    export_zip(bundled, tmp_path / "set.zip")
    export_zip(bundled, tmp_path / "pack.zip", "es")
    for name in ("set.zip", "pack.zip"):
        library.import_set(tmp_path / name)
    modes = {(path.is_dir(), stat.S_IMODE(path.stat().st_mode)) for path in own_sets().rglob("*")}
    assert modes == {(True, 0o700), (False, 0o600)}


def test_a_journal_moves_nothing_outside_the_sets(mine):
    journal = {"format": 1, "moves": [["mine", "../elsewhere"]]}
    (own_sets() / ".journal.json").write_text(json.dumps(journal))
    assert "mine" in set_folders()

import json
from dataclasses import replace

import pytest

from saydial.audio.files import read_audio, write_wav
from saydial.cli import main
from saydial.phrasebook.editing.changes import with_phrase
from saydial.phrasebook.playback.recordings import RATE
from saydial.settings import update_settings
from tests.support.phrase_sets import beep


@pytest.fixture
def run(bundled, capsys):
    def run(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run


def test_list_says_who_wrote_a_set(run):
    status, out, _ = run("phrases", "list")
    assert status == 0 and "6 phrases" in out and "model-written" in out and "synthetic" in out
    _, out, _ = run("phrases", "list", "clinic visits", "--json")
    assert json.loads(out.splitlines()[0])["text"]["zh"] == "哪里疼？"


@pytest.mark.parametrize(("name", "set_id"), [("ward.zip", "clinic-2"), ("ward.csv", "ward")])
def test_export_then_import(run, tmp_path, name, set_id):
    assert run("phrases", "export", "clinic", tmp_path / name)[0] == 0
    assert run("phrases", "import", tmp_path / name)[0] == 0
    sets = [json.loads(line) for line in run("phrases", "list", "--json")[1].splitlines()]
    assert [(each["id"], each["phrases"]) for each in sets] == [("clinic", 6), (set_id, 6)]


def test_a_dry_run_shows_the_columns_and_saves_nothing(run, tmp_path):
    (sheet := tmp_path / "new.csv").write_text("English,Remarks,X\nHello,fine,Hallo\n")
    status, out, err = run("phrases", "import", sheet, "--dry-run", "--column", "X=German")
    assert status == 0 and "C\tX\tGerman (de)\t1 cell\n" in out and "“Remarks” was left out" in err
    assert "new" not in run("phrases", "list")[1].split(":")


def test_check_fails_when_it_finds_something(run):
    status, out, _ = run("phrases", "check", "clinic")
    assert status == 1 and "clinic/where [zh]: missing recording: “哪里疼？”" in out
    assert "[en]: missing recording" not in out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["list", "nothing"], "the sets are clinic"),
        (["import", "absent.zip"], "absent.zip: No such file"),
        (["import", "a.csv", "--into", "nothing"], "no such phrase set"),
        (["export", "clinic", "out.xlsx"], "must end in .zip"),
    ],
)
def test_a_mistake_gets_one_message(run, words, cause):
    status, _, err = run("phrases", *words)
    assert status == 1 and cause in err and err.count("\n") == 1


@pytest.fixture
def translate(run, script, tmp_path):
    def translate(said, *words):
        script.append(said)
        write_wav(tmp_path / "in.wav", beep())
        return run("translate", tmp_path / "in.wav", "--output", tmp_path / "out.wav", *words)

    return translate


def test_translate_shows_and_speaks_the_translation(translate, tmp_path):
    status, out, err = translate("每天吃两片", "--to", "Spanish", "--language", "zh")
    assert (status, out) == (0, "每天吃两片。\nTome dos pastillas al día.\n")
    assert "model-written" in err and len(read_audio(tmp_path / "out.wav", RATE)) > len(beep())


@pytest.mark.parametrize(
    ("said", "language", "confirm", "cause"),
    [
        ("the train leaves at noon", "es", False, "in no phrase set"),
        ("how old are you", "es", True, "needs confirming: “How old are you?”"),
        ("how old are you", "zh", False, "has no recording"),
        ("how old are you", "Klingon", False, "the languages are zh (Mandarin), es (Spanish)"),
    ],
)
def test_translate_plays_nothing_unless_it_is_sure(
    translate, tmp_path, said, language, confirm, cause
):
    update_settings(confirm_phrases=confirm)
    status, _, err = translate(said, "--to", language)
    assert status == 1 and cause in err and not (tmp_path / "out.wav").exists()


def test_a_critical_phrase_needs_a_yes_to_play_but_not_to_be_recognised(
    run, translate, script, library, tmp_path
):
    content = library.sets["clinic"].content
    library.save(with_phrase(content, replace(content.phrases[-1], critical=True)))
    status, _, err = translate("take two tablets every day", "--to", "es")
    assert status == 1 and "needs confirming" in err and not (tmp_path / "out.wav").exists()
    assert translate("swallow two tablets daily", "--to", "es", "--yes")[0] == 1
    assert translate("take two tablets every day", "--to", "es", "--yes")[0] == 0
    script[:] = ["take two tablets every day"]
    _, out, _ = run("recognize", "--phrases", "clinic", "--json", tmp_path / "in.wav")
    assert json.loads(out)["decision"] == "accept"

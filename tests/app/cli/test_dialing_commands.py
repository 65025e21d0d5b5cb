"""The commands' own logic, with a model that hears whatever the test says."""

import io
import json
import sys

import numpy as np
import pytest

from saydial import speech_setup as engine_module
from saydial.audio.files import write_wav
from saydial.cli import main
from saydial.settings import update_settings
from saydial.store import open_database
from saydial.store.history import CallHistory
from saydial_recognizer import load_model
from tests.support.address_book import database, home, vcard  # noqa: F401
from tests.support.dialing import perfect_engine, utter
from tests.support.fake_sound import FakeSound
from tests.support.programs import desktop, needs, wait_until  # noqa: F401

BOOK = (
    vcard("FN:Ada Lovelace", "TEL;TYPE=CELL:+12015550101", "TEL;TYPE=WORK:+12015550102")
    + vcard("FN:John Miller", "TEL:+12015550103")
    + vcard("FN:John Baker", "TEL:+12015550104")
    + vcard("FN:Nigel Numberless")
)


@pytest.fixture
def saydial(home, tmp_path, monkeypatch, capsys):  # noqa: F811
    """Runs a command line in a folder that has a.wav and book.vcf."""
    engine = perfect_engine()
    monkeypatch.setattr(engine_module, "load_model", lambda *_: engine.model)
    monkeypatch.chdir(tmp_path)
    update_settings(countdown_s=0, call_backend="practice")
    write_wav("a.wav", np.zeros(1600, np.int16))
    (tmp_path / "book.vcf").write_text(BOOK)

    def run(line, said="", typed="", status=0):
        utter(engine, said)
        monkeypatch.setattr("sys.stdin", io.StringIO(typed))
        assert main(line.split()) == status
        return capsys.readouterr()

    return run


@pytest.fixture
def stored(database, saydial):  # noqa: F811
    saydial("contacts import book.vcf")


def test_the_json_line(saydial, home):  # noqa: F811
    printed = saydial("recognize --json --contacts book.vcf a.wav", "call ada at work")
    line = json.loads(printed.out)
    assert line.pop("confidence") > 0.9
    assert all(
        other.keys() >= {"text", "confidence", "slots"} for other in line.pop("alternatives")
    )
    assert line == {
        "audio": "a.wav",
        "decision": "accept",
        "text": "call ada at work",
        "intent": "call",
        "slots": {"contact": "Ada Lovelace", "label": "work"},
    }
    assert not (home / "saydial.db").exists()


@pytest.mark.parametrize(
    ("said", "decision", "slots"),
    [
        ("john", "ask", {"contact": "John Miller"}),
        ("call ada at home", "ask", {"contact": "Ada Lovelace", "label": "home"}),
        ("dial nine one one", "ask", {"number": "911"}),
        ("call nigel", "reject", {"contact": "Nigel Numberless"}),
        ("dial two three four extension five", "ask", {"number": "234", "extension": "5"}),
        ("", "reject", {}),
    ],
)
def test_the_decision_is_what_the_application_would_do(saydial, stored, said, decision, slots):
    line = json.loads(saydial("recognize --json a.wav", said).out)
    assert (line["decision"], line["slots"]) == (decision, slots)


def test_a_grammar_and_a_list_of_phrases(saydial, tmp_path):
    (tmp_path / "g.jsgf").write_text(
        "#JSGF V1.0; grammar g; public <order> = (tea | milk) {drink};"
    )
    line = json.loads(saydial("recognize --json --grammar g.jsgf a.wav", "milk").out)
    assert (line["intent"], line["slots"]) == ("order", {"drink": "milk"})
    (tmp_path / "p.txt").write_text("Good morning!\nWhere is gate 2?\n")
    printed = saydial("recognize --phrases p.txt a.wav", "where is gate two").out
    assert printed.startswith("a.wav: accept: Where is gate 2? (")


def test_a_bad_file_gets_its_message_and_the_others_are_done(saydial):
    command = "recognize --json --contacts book.vcf a.wav gone.wav book.vcf ./a.wav"
    printed = saydial(command, "redial", status=1)
    assert [json.loads(line)["audio"] for line in printed.out.splitlines()] == ["a.wav", "./a.wav"]
    missing, not_audio = printed.err.splitlines()
    assert missing == "saydial: gone.wav: there is no such file"
    assert not_audio.startswith("saydial: book.vcf: not an audio file")


@pytest.mark.parametrize("option", ["--contacts", "--phrases", "--grammar"])
def test_a_missing_source_is_one_plain_message(saydial, option):
    printed = saydial(f"recognize {option} gone a.wav", status=1)
    assert (printed.out, printed.err.count("\n")) == ("", 1)
    assert printed.err.startswith("saydial: gone")


@needs("xdg-open")
def test_dial_reaches_the_tel_handler(saydial, stored, desktop):  # noqa: F811
    failure = saydial("dial --backend tel a.wav", "call ada at work", status=1).err
    assert "No program is set up to open tel: links" in failure
    handler = desktop.register("tel")
    assert "Ada Lovelace (work" in saydial("dial --backend tel a.wav", "redial").out
    assert wait_until(lambda: handler.runs) == [["tel:+12015550102"]]
    with open_database() as opened:
        assert [call.outcome for call in CallHistory(opened).recent()] == ["placed", "failed"]


@pytest.mark.parametrize(
    ("said", "typed", "called"),
    [
        ("call john", "2\n", "John Baker"),
        ("call john", "", None),
        ("call john", "7\n", None),
        ("dial nine one one", "\n", None),
        ("dial nine one one", "yes\n", "911"),
        ("lovely weather", "yes\n", None),
    ],
)
def test_dial_takes_a_typed_answer(saydial, stored, said, typed, called):
    printed = saydial("dial a.wav", said, typed, status=0 if called else 1).out
    assert f"would call {called}" in printed if called else "would call" not in printed


def test_dial_says_why_nobody_is_called_back(saydial, stored):
    assert "Nobody has called" in saydial("dial a.wav", "call back", status=1).err


def test_ctrl_c_cancels_the_countdown(saydial, stored, monkeypatch):
    def interrupt(timer):
        raise KeyboardInterrupt

    monkeypatch.setattr("saydial.voice.countdown.Timer._tick", interrupt)
    assert "Cancelled" in saydial("dial a.wav", "call ada", status=1).err
    with open_database() as opened:
        assert CallHistory(opened).recent() == []


def test_no_screen_and_no_running_window(saydial, monkeypatch):
    monkeypatch.setattr("sys.platform", "linux")
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    assert "there is no screen" in saydial("", status=1).err
    assert "the window is not running" in saydial("listen", status=1).err


def test_doctor(saydial, stored, home, monkeypatch):  # noqa: F811
    monkeypatch.setattr(engine_module, "load_model", load_model)
    monkeypatch.setitem(sys.modules, "sounddevice", FakeSound())
    printed = saydial("doctor").out
    for expected in ("Microphones", "portable", "checksum", "calls nobody", "with 4 contacts"):
        assert expected in printed
    update_settings(model="gone.model")
    assert "FAULT: cannot read gone.model" in saydial("doctor", status=1).out

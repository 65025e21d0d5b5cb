from saydial.cli import main
from saydial.phrasebook.sets.catalog import open_set


def test_a_score_in_a_list_is_named_and_not_spoken(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path))
    (phrases := tmp_path / "keywords.txt").write_text("open the door\nclose the door :2.5\n")
    assert main(["recognize", "--phrases", str(phrases), "unread.wav"]) != 0
    assert "line 2: “:2.5” looks like a score" in capsys.readouterr().err


def test_a_terminal_s_colours_are_no_words(tmp_path):
    (tmp_path / "list.txt").write_text("\x1b[32mSit down\x1b[0m\n")
    assert open_set(str(tmp_path / "list.txt")).content.phrases[0].text == {"en": "Sit down"}

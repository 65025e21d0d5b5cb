from saydial.cli import main
from saydial_recognizer.language_model.model import load_language_model


def test_builds_a_tuned_mixture(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ward.txt").write_text("Check the cannula.\nمرحبا\n", encoding="utf-8")
    (tmp_path / "farm.txt").write_text("Feed the goats.\n")
    (tmp_path / "tune.txt").write_text("Check the cannula.\n")
    assert main(["language-model", "ward.txt", "farm.txt", "--tune", "tune.txt", "-o", "m.lm"]) == 0
    out, err = capsys.readouterr()
    assert "Wrote m.lm" in out and "1.000  ward.txt" in out
    assert err == "saydial: left out what cannot be pronounced: مرحبا\n"
    assert load_language_model(tmp_path / "m.lm").index("cannula") > 0


def test_faults_are_one_line_and_lose_nothing(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes.txt").write_text("Feed the goats.\n")
    assert main(["language-model", "missing.txt", "-o", "notes.txt"]) == 1
    assert main(["language-model", "notes.txt", "-o", "notes.txt"]) == 1
    missing, same = capsys.readouterr().err.splitlines()
    assert "cannot read missing.txt" in missing and "is one of the sources" in same
    assert (tmp_path / "notes.txt").read_text() == "Feed the goats.\n"

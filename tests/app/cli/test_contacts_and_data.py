import json

import pytest

from saydial.cli import main
from tests.support.address_book import home, vcard, write  # noqa: F401

ADA = vcard("FN:Ada Lovelace", "TEL;TYPE=WORK:(201) 555-0123")


@pytest.fixture
def saydial(home, capsys):  # noqa: F811
    def run(*words, status=0):
        assert main([str(word) for word in words]) == status
        return capsys.readouterr()

    return run


@pytest.fixture
def file(write):  # noqa: F811
    return write


def test_import_and_list(saydial, file):
    printed = saydial("contacts", "import", file(ADA + vcard("FN:Bob", "TEL:1.38E+10")))
    assert printed.out.startswith("1 added, 0 updated, 0 unchanged, 1 skipped\n")
    assert "contacts.vcf: line 6 (Bob): skipped" in printed.err
    assert saydial("contacts", "list").out == "Ada Lovelace: work (201) 555-0123\n"
    assert json.loads(saydial("contacts", "list", "--json").out) == {
        "name": "Ada Lovelace",
        "numbers": [{"label": "work", "number": "+12015550123", "default": True}],
        "nicknames": [],
    }


def test_unknown_columns_can_be_named(saydial, file):
    path = file("Wer,Wo,Ruf\nAda,Ulm,020 7946 0958\n", "a.csv")
    assert "--columns" in saydial("contacts", "import", path, status=1).err
    saydial("contacts", "import", path, "--columns", "name,,home", "--region", "gb")
    assert saydial("contacts", "list").out == "Ada: home +44 20 7946 0958\n"


def test_a_missing_file_gets_one_line(saydial, tmp_path):
    (line,) = saydial("contacts", "import", tmp_path / "none.vcf", status=1).err.splitlines()
    assert "none.vcf: cannot read the file" in line


def test_export_back_up_erase_and_restore(saydial, file, tmp_path):
    saydial("contacts", "import", file(ADA))
    saydial("contacts", "export", tmp_path / "out.vcf")
    assert "TEL;TYPE=WORK:+12015550123" in (tmp_path / "out.vcf").read_text()
    saydial("data", "backup", tmp_path / "all.zip")
    assert "--yes" in saydial("data", "erase", status=1).err
    saydial("data", "erase", "--yes")
    assert saydial("contacts", "list", "--json").out == ""
    saydial("data", "restore", tmp_path / "all.zip")
    assert "Ada" in saydial("contacts", "list").out

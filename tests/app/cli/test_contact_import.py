import json

import pytest

from saydial.cli import main
from tests.support.address_book import database, home, vcard, write  # noqa: F401
from tests.support.workbooks import ods


@pytest.fixture
def contacts(database, capsys):  # noqa: F811
    def run(*words, status=0):
        assert main(["contacts", *map(str, words)]) == status
        printed = capsys.readouterr()
        return printed.out + printed.err

    return run


@pytest.fixture
def saved(write):  # noqa: F811
    return lambda content, **how: write(content, "people.csv", **how)


def listed(contacts):
    return {
        c["name"]: c["numbers"] for c in map(json.loads, contacts("list", "--json").splitlines())
    }


def test_a_dry_run_shows_all_and_stores_nothing(contacts, saved):
    path = saved(
        "Nom;Télécopie;Bureau;Ville\nLéa;0199001239;0199001230;Lyon\nJo", encoding="cp1252"
    )
    shown = contacts("import", path, "--dry-run", "--region", "FR")
    for part in ("Windows-1252", "B  Télécopie: phone, fax", "D  Ville: left out", "row 3 (Jo)"):
        assert part in shown
    assert "work 01 99 00 12 30 (default)" in shown
    assert not listed(contacts)


def test_the_default_number_is_marked(contacts, saved):
    contacts("import", saved("Name,Assistant,Work\nAda,201 555 0100,201 555 0101"))
    assert listed(contacts)["Ada"] == [
        {"label": "assistant", "number": "+12015550100"},
        {"label": "work", "number": "+12015550101", "default": True},
    ]


def test_an_unclear_encoding_stops_with_the_way_out(contacts, saved):
    path = saved("Name,Phone\nPetrič,112", encoding="cp1250")
    assert "pass --encoding" in contacts("import", path, status=1)
    contacts("import", path, "--encoding", "windows-1250")
    assert list(listed(contacts)) == ["Petrič"]


def test_each_part_has_its_flag(contacts, saved):
    rows = [["Name", "Ref"], ["Ada", 111], ["Bob", "soon"], ["Cy"], ["Di", 444]]
    path = saved(ods(Old=[["Name", "Phone"], ["Eve", 555]], New=rows))
    flags = "--sheet New --column B=home --correct New:3=222 --keep New:4 --skip New:5"
    contacts("import", path, *flags.split())
    numbers = {name: [each["number"] for each in own] for name, own in listed(contacts).items()}
    assert numbers == {"Ada": ["111"], "Bob": ["222"], "Cy": []}


def test_a_number_in_a_note_is_named_and_can_be_kept(contacts, saved):
    path = saved(vcard("FN:Ada", "NOTE:born 1984-02-03\\nafter six: 201 555 0100"))
    assert "“201 555 0100” in its note" in contacts("import", path)
    contacts("import", path, "--keep", "1")
    assert listed(contacts)["Ada"][0]["number"] == "+12015550100"


@pytest.mark.parametrize(
    "flags", ["--encoding nonsense", "--sheet None", "--column 7=home", "--column B", "--skip 9"]
)
def test_a_wrong_flag_gets_one_line(contacts, saved, flags):
    path = saved("Name,Phone\nAda,112")
    assert contacts("import", path, *flags.split(), status=1).count("\n") == 1

import csv

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from saydial.errors import SaydialError
from saydial.files.spreadsheet import (
    Row,
    decode_text,
    find_header,
    header_key,
    parse_sheet,
    read_sheet,
    write_sheet,
)

WESTERN = ["Müller", "José", "Conceição", "Zoë O’Brien", "Éric", "Ärzte à Köln", "Þórður", "Jääskö"]
CHINESE = [
    "王伟",
    "叶郑,李",
    "王玥",
    "陳大文",
    "Amy王",
    "买买提·艾力",
    "李喆",
    "啃刁怜郴,José,Zürich",
]


def cells(text):
    return [row.cells for row in parse_sheet(text)]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_unicode_with_or_without_a_mark(encoding):
    text = "姓名,Phone\nZoë,123\n"
    assert decode_text(text.encode(encoding)) == text


@pytest.mark.parametrize(
    ("name", "encoding"), [(n, "cp1252") for n in WESTERN] + [(n, "gbk") for n in CHINESE]
)
def test_one_name_is_enough_to_tell_the_code_page(name, encoding):
    text = f"Name,Phone\n{name},123\n"
    assert decode_text(text.encode(encoding)) == text


def test_big5():
    text = "姓名,電話\n陳大文,123\n"
    assert decode_text(text.encode("big5")) == text


@pytest.mark.parametrize("delimiter", ",;\t|")
def test_delimiters_under_a_title(delimiter):
    text = 'Friends, 2026; all\n\nName|Phone\n"Doe, J; x"| 12 \n||\nAda|34\n'
    assert list(parse_sheet(text.replace("|", delimiter)))[1:] == [
        Row(3, ("Name", "Phone")),
        Row(4, ("Doe, J; x", "12")),
        Row(6, ("Ada", "34")),
    ]


def test_commas_in_every_cell_do_not_outvote_the_delimiter():
    assert cells("Name;Phone\nDoe, J;1\nRoe, R;2\n")[1] == ("Doe, J", "1")


def test_a_declared_delimiter():
    assert cells("sep=;\na,b;c\n") == [("a,b", "c")]


def test_an_open_quote_spoils_only_its_own_row():
    assert cells('a,b\n"Ada,1\nBob,2\n"Cy",3\n')[2:] == [("Bob", "2"), ("Cy", "3")]


def test_a_cell_may_span_lines():
    assert list(parse_sheet('a,"1\n2"\nb,3\n')) == [Row(1, ("a", "1\n2")), Row(2, ("b", "3"))]


def test_the_header_is_the_row_with_most_known_cells():
    rows = list(parse_sheet("Name\nFULL_name,Phone\nAda,1\n"))
    assert find_header(rows, lambda cell: header_key(cell) in {"name", "fullname", "phone"}) == 1
    assert find_header(rows, lambda cell: False) is None


def test_no_written_cell_is_a_formula(tmp_path):
    risky = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "0123"]
    write_sheet(tmp_path / "a.csv", [risky])
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as stream:
        assert next(csv.reader(stream)) == ["'" + cell for cell in risky]


@settings(derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.lists(st.text("='+-@\",;\t\n 01aé王", max_size=6).map(str.strip), min_size=1, max_size=4))
def test_what_is_written_is_read_back(tmp_path, row):
    table = [("Heading",) * (len(row) + 1), ("x", *row)]
    write_sheet(tmp_path / "a.csv", table)
    assert [found.cells for found in read_sheet(tmp_path / "a.csv")] == table


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"x" * 101, "limit"), (b"PK\x03\x04", "workbook"), (b"\x7fELF\0\0\0\0\1", "not a text")],
)
def test_refusals_name_the_file(tmp_path, content, cause):
    (tmp_path / "a.csv").write_bytes(content)
    with pytest.raises(SaydialError, match=rf"a\.csv: .*{cause}"):
        read_sheet(tmp_path / "a.csv", max_bytes=100)

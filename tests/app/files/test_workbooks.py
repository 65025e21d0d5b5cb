import pytest

from saydial.errors import SaydialError
from saydial.files import workbook_limits, zips
from saydial.files.spreadsheet import Row, read_sheet, read_sheets
from tests.support.workbooks import ods, ods_cell, xlsx


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "book").write_bytes(data)
        return tmp_path / "book"

    return save


def repeated_row(cell, times):
    return f'<table:table-row table:number-rows-repeated="{times}">{cell}</table:table-row>'


@pytest.mark.parametrize("workbook", [xlsx, ods])
def test_cells_keep_their_places_and_their_digits(saved, workbook):
    rows = [[None], [None, " Zoë ", 8613800138000, "007"], [None, "Bo", 1.5, 12345678901234567890]]
    assert read_sheet(saved(workbook(Empty=[], People=rows))) == [
        Row(2, ("", "Zoë", "8613800138000", "007")),
        Row(3, ("", "Bo", "1.5", "1.23457E+19")),
    ]


def test_hidden_sheets_are_not_read(saved):
    assert list(read_sheets(saved(xlsx(A=[["a"]], Hidden=[["b"]], C=[["c"]])))) == ["A", "C"]


def test_the_empty_million_rows_that_spreadsheets_append_cost_nothing(saved):
    filler = repeated_row(ods_cell(None, 1024), 1_048_000)
    assert read_sheet(saved(ods(A=[["a"], filler]))) == [Row(1, ("a",))]


@pytest.mark.parametrize(
    "make",
    [
        lambda: xlsx(A=[["a"], *[[]] * 2000, {"XFD": "far"}]),
        lambda: xlsx(A=[["long" * 8000] * 10] * 4),
        lambda: ods(A=[repeated_row(ods_cell("a", 1000), 1_000_000)]),
        lambda: ods(A=[repeated_row(ods_cell("long" * 8000), 40)]),
    ],
)
def test_a_small_file_that_would_fill_the_memory_is_refused(saved, monkeypatch, make):
    monkeypatch.setattr(workbook_limits, "MAX_CHARACTERS", 1_000_000)
    with pytest.raises(SaydialError, match="span more than the limit"):
        read_sheet(saved(make()))


def test_the_unpacked_size_is_limited(saved, monkeypatch):
    monkeypatch.setattr(workbook_limits, "LIMITS", zips.Limits(files=100, megabytes=1))
    with pytest.raises(SaydialError, match="unpacks to more"):
        read_sheet(saved(ods(A=[["a" * 1_100_000]])))


@pytest.mark.parametrize("spoil", [lambda d: d[:-40], lambda d: d.replace(b"office:body", b"<")])
def test_a_damaged_workbook_gets_one_message(saved, spoil):
    with pytest.raises(SaydialError, match="book: it is damaged"):
        read_sheet(saved(spoil(ods(A=[["a"]]))))

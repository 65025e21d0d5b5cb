import pytest

from saydial.contacts.formats.reading import Choices, read_contacts
from tests.support.address_book import lines_of

A, B = "2015550100", "2015550101"


@pytest.fixture
def read(write):
    def read_cell(cell, region="US"):
        return read_contacts(write(f'Name,Phone\nAda,"{cell}"', "a.csv"), Choices(region))

    return read_cell


@pytest.mark.parametrize(
    ("cell", "region", "expected"),
    [
        ("(201) 555-0100 (201) 555-0101", "US", [A, B]),
        ("201 555 0100 201 555 0101", "", [A, B]),
        ("2015550100 +44 7400 123456", "", [A, "+447400123456"]),
        ("201-555-0100 or 201-555-0101", "US", [A, B]),
        ("201-555-0100 & 201-555-0101", "US", [A, B]),
        ("201-555-0100/01/02", "US", [A, B, "2015550102"]),
        ("201-555-0100 / 555-0101", "US", [A, B]),
        ("612 34 56 78 o 912 34 56 78", "ES", ["612345678", "912345678"]),
        ("612 34 56 78 - 912 34 56 78", "ES", ["612345678", "912345678"]),
        ("030 23125001 0171 3920012", "DE", ["03023125001", "01713920012"]),
        ("030/23125001 / 0171/3920012", "DE", ["03023125001", "01713920012"]),
        ("030/23125001 0171/3920012", "DE", ["03023125001", "01713920012"]),
        ("0049 171/3920012", "DE", ["00491713920012"]),
        ("0049 30 2312 5001 12", "DE", ["0049302312500112"]),
        ("9123 4567 6123 4567", "SG", ["91234567", "61234567"]),
        ("13800138000或13900139000", "CN", ["13800138000", "13900139000"]),
        ("010-65529988/65529989", "CN", ["01065529988", "01065529989"]),
        ("02-2345-6789/010-2345-6789", "KR", ["0223456789", "01023456789"]),
    ],
)
def test_a_cell_gives_each_of_its_numbers(read, cell, region, expected):
    reading = read(cell, region)
    assert ([p.number for p in reading.contacts[0].numbers], reading.problems) == (expected, [])


@pytest.mark.parametrize(
    "cell",
    [
        "201-555-0100 (fax), 201-555-0101 (mobile)",
        "Fax: 201-555-0100 Handy: 201-555-0101",
        "201-555-0100 fax / 201-555-0101 cell",
        "F 201-555-0100\nM 201-555-0101",
        "传真2015550100 手机2015550101",
    ],
)
def test_a_word_beside_a_number_is_its_label(read, cell):
    assert lines_of(read(cell).contacts[0]) == [("fax", A), ("mobile", B)]


@pytest.mark.parametrize("cell", ["123 4567 89012 345 678 90", "201-555-010O", "INV 2015550100"])
def test_what_cannot_be_parted_is_reported_and_not_dialled(read, cell):
    reading = read(cell)
    assert (reading.contacts, len(reading.problems)) == ([], 1)

import pytest

from saydial.contacts import PhoneNumber
from saydial.contacts.formats.reading import Choices, read_contacts
from saydial.contacts.formats.sheets.columns import Column, Layout
from saydial.contacts.formats.sheets.headings import column_for
from saydial.contacts.formats.sheets.tables import UnknownColumnsError
from tests.support.address_book import lines_of

LAYOUTS = {
    "old Google": "Name,Given Name,Family Name,Nickname,Phone 1 - Type,Phone 1 - Value,"
    "Phone 2 - Type,Phone 2 - Value,Organization 1 - Name,Organization 1 - Title\n"
    "Ada King,Ada,King,Addy,Mobile,111,Work,222,Acme,Boss",
    "new Google": "First Name,Last Name,Nickname,Organization Name,E-mail 1 - Label,"
    "Phone 1 - Label,Phone 1 - Value\nAda,King,Addy,Acme,Home,Mobile ::: Work,111 ::: 222",
    "Outlook": "Title,First Name,Last Name,Nickname,Company,Job Title,Business Street,"
    "Mobile Phone,Business Phone,Home Phone 2,Business Fax,Assistant's Name\n"
    ",Ada,King,Addy,Acme,Boss,1 High St,111,222,,,Bob",
    "Chinese Outlook": "英文称谓,名,姓,昵称,单位,商务地址 邮政编码,工作证号码,移动电话,商务电话 2\n"
    ",Ada,King,Addy,Acme,100000,4567,111,222",
    "Thunderbird": "First Name,Last Name,Display Name,Nickname,Mobile Number,Work Phone,"
    "Fax Number,Home ZipCode,Organization\nAda,King,Ada King,Addy,111,222,,12345,Acme",
    "by hand": "Phone list\n\nNo.;FULL NAME;title;nickname;company;cell;Work tel.;Phone carrier\n"
    "17;Ada King;Boss;Addy;Acme;111;222;O2",
}


@pytest.fixture
def read(write):
    return lambda text, **how: read_contacts(write(text, "contacts.csv", **how))


@pytest.mark.parametrize("program", LAYOUTS)
def test_every_program_gives_the_same_contact(read, program):
    reading = read(LAYOUTS[program])
    (ada,) = reading.contacts
    assert (ada.name, ada.given, ada.family, ada.company) == ("Ada King", "Ada", "King", "Acme")
    assert (ada.nicknames, lines_of(ada)) == (("Addy",), [("mobile", "111"), ("work", "222")])
    assert not reading.problems


@pytest.mark.parametrize("encoding", ["gbk", "utf-16", "utf-8-sig"])
def test_a_chinese_sheet(read, encoding):
    (wang,) = read("通讯录\n姓名\t手机号码\n王 伟\t13800138000\n", encoding=encoding).contacts
    assert (wang.name, lines_of(wang)) == ("王伟", [("mobile", "13800138000")])


@pytest.mark.parametrize(
    ("heading", "label"),
    [
        ("Phone Number", "other"),
        ("Other Phone", "other"),
        ("HomePhone", "home"),
        ("phone (work)", "work"),
        ("Home Fax", "home fax"),
        ("Car Phone", "car"),
        ("住宅电话", "home"),
        ("寻呼机", "pager"),
        ("Home Address", None),
        ("Phonetic Name", None),
        ("Government ID Number", None),
        ("Faxnummer", "fax"),
        ("Diensthandy", "mobile"),
        ("Número de teléfono", "other"),
        ("Company Number", None),
    ],
)
def test_number_columns(heading, label):
    assert column_for(heading) == (label and Column("number", label))


def test_several_numbers_in_a_cell(read):
    (ada,) = read("Name,Mobile\nAda,201 555 0123 / 201 555 0124 ::: 030/1234567").contacts
    assert [phone.number for phone in ada.numbers] == ["2015550123", "2015550124", "0301234567"]


def test_primary_phone_and_extension_columns(read):
    (ada,) = read("Name,Mobile,Work,Primary Phone\nAda,111,222,222").contacts
    assert ada.numbers[1:] == (PhoneNumber("222", "work", preferred=True),)
    (bob,) = read("Name,Mobile,Work,Ext\nBob,111,222,9").contacts
    assert [phone.extension for phone in bob.numbers] == ["", "9"]


def test_faults_are_reported_with_their_rows(read):
    reading = read("Name,Phone\n\nAda,1.38E+10\nFamily\nRoe, Jo,123\nName,Phone\nBob,123\n")
    assert [contact.name for contact in reading.contacts] == ["Bob"]
    ada, subheading, shifted = map(str, reading.problems)
    assert ada.startswith("row 3 (Ada): skipped: a spreadsheet turned the number into 1.38E+10")
    assert subheading.startswith("row 4 (Family): skipped")
    assert shifted.startswith("row 5 (Roe): skipped: it has more cells")


def test_a_bare_list_needs_no_header(read):
    contacts = read("Ada,201 555 0123\nBob,201 555 0124").contacts
    assert [contact.name for contact in contacts] == ["Ada", "Bob"]


def test_unknown_columns_are_asked_about_and_then_read(write):
    path = write("Wer,Konto,Wahl\nAda,1234567,7654321\n", "contacts.csv")
    with pytest.raises(UnknownColumnsError, match=r"contacts\.csv: row 1: .*“Wahl”"):
        read_contacts(path)
    layout = Layout((Column("formatted_name"), None, Column("number", "home")), first_row=2)
    (ada,) = read_contacts(path, Choices(layouts={"": layout})).contacts
    assert lines_of(ada) == [("home", "7654321")]


def test_a_total_under_first_names_and_a_terminals_colours(read):
    reading = read("First name,Last name,Phone\n\x1b[32mAda\x1b[0m,King,123\nSumme,,123\n")
    assert ([c.name for c in reading.contacts], len(reading.problems)) == (["Ada King"], 1)


def test_a_total_and_a_stray_byte_cost_only_their_rows(read):
    reading = read("Name,Phone\nA\0da,123\nBob,456\nTotal,579\n")
    assert [contact.name for contact in reading.contacts] == ["Bob"]
    assert [problem.place for problem in reading.problems] == ["row 2", "row 4"]

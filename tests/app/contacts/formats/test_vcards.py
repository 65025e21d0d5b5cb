import subprocess
import sys

import pytest

from saydial.contacts import PhoneNumber
from saydial.contacts.formats import cards
from saydial.contacts.formats.reading import read_contacts
from saydial.errors import SaydialError
from saydial.files.text_files import MAX_BYTES
from tests.support.address_book import lines_of, many_vcards, vcard
from tests.support.marks import needs_shared
from tests.support.shared import CONTACTS

TEL = "TEL:2015550123"


@pytest.fixture
def read(write):
    def read_one(*lines, encoding="utf-8"):
        reading = read_contacts(write(vcard(*lines), encoding=encoding))
        assert not reading.problems
        (contact,) = reading.contacts
        return contact

    return read_one


@pytest.mark.parametrize(
    ("lines", "name", "given", "family"),
    [
        (["N:Lovelace;Ada;;Dr.;"], "Dr. Ada Lovelace", "Ada", "Lovelace"),
        (["fn:Ada Love", " lace"], "Ada Lovelace", "Ada", "Lovelace"),
        (["FN:Lovelace\\, Ada"], "Lovelace, Ada", "Ada", "Lovelace"),
        (["FN:Dr Jan van Dijk (vet) 🐈"], "Dr Jan van Dijk (vet) 🐈", "Jan", "van Dijk"),
        (["FN:Mum"], "Mum", "Mum", ""),
        (["ORG:Acme\\; Sons;Sales"], "Acme; Sons", "", ""),
        (["FN:Pizza Place", "ORG:Pizza Place", "N:;;;;"], "Pizza Place", "", ""),
        (["N:Roe;Jo", "ORG:Acme", "X-ABShowAs:COMPANY"], "Acme", "Jo", "Roe"),
        (["N:王;小明;;;", "FN:小明 王"], "王小明", "小明", "王"),
        (["N:王;明;小;;", "FN:王小明"], "王小明", "小明", "王"),
        (["N:;欧阳修;;;"], "欧阳修", "修", "欧阳"),
        (["FN:王 伟"], "王伟", "伟", "王"),
        (["FN:妈妈"], "妈妈", "妈妈", ""),
        (
            ["N;ENCODING=QUOTED-PRINTABLE:M=C3=", "=BCller;Jo=", " Ann"],
            "Jo Ann Müller",
            "Jo Ann",
            "Müller",
        ),
        (["N;CHARSET=GB2312;QUOTED-PRINTABLE:=D2=B6;=86=B4"], "叶喆", "喆", "叶"),
        (["FN;CHARSET=ISO-8859-1;ENCODING=QUOTED-PRINTABLE:Zo=EB"], "Zoë", "Zoë", ""),
        (["FN;CHARSET=GB2312:王伟"], "王伟", "伟", "王"),
        (["FN;CHARSET=nonsense:Zoë"], "Zoë", "Zoë", ""),
        (["FN;QUOTED-PRINTABLE:Jo M=C3=BCl=", " ler"], "Jo Müller", "Jo", "Müller"),
        (["FN;QUOTED-PRINTABLE:=D0=AE=D0=", " =BB=", " =D1=8F"], "Юля", "Юля", ""),
        ([], "2015550123", "", ""),
    ],
)
def test_names(read, lines, name, given, family):
    contact = read(*lines, TEL)
    assert (contact.name, contact.given, contact.family) == (name, given, family)


@pytest.mark.parametrize(
    ("line", "encoding", "name"),
    [
        ("N;CHARSET=GB2312:叶;郑", "gbk", "叶郑"),  # these bytes are also valid UTF-8
        ("N:王;錦", "gbk", "王錦"),  # its last byte is a backslash
        ("FN:Zoë Müller", "cp1252", "Zoë Müller"),
        ("FN;CHARSET=UTF-8:Zoë", "utf-16", "Zoë"),
        ("FN:Zoë", "utf-8-sig", "Zoë"),
        ("FN:Ольга Смирнова", "cp1251", "Ольга Смирнова"),
        ("N;CHARSET=SHIFT_JIS:髙橋;能子", "cp932", "髙橋能子"),
    ],
)
def test_encodings(read, line, encoding, name):
    assert read(line, TEL, encoding=encoding).name == name


def test_a_fold_inside_a_character(write):
    data = vcard("FN:Zoë", TEL).encode().replace(b"\xc3", b"\xc3\r\n ")
    assert read_contacts(write(data)).contacts[0].name == "Zoë"


@pytest.mark.parametrize(
    ("lines", "label"),
    [
        (["TEL;CELL;VOICE:123"], "mobile"),
        (['TEL;TYPE="work,voice":123'], "work"),
        (["TEL;type=IPHONE;type=CELL:123"], "mobile"),
        (["TEL;WORK;FAX:123"], "work fax"),
        (["TEL;X-Boat:123"], "Boat"),
        (["TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=E8=88=B9):123"], "船"),
        (["item1.TEL:123", "item1.X-ABLabel:_$!<Mobile>!$_"], "mobile"),
        (["item1.X-ABLabel:_$!<HomeFAX>!$_", "item1.TEL:123"], "home fax"),
        (["item1.TEL;TYPE=HOME:123", "item1.X-ABLabel:Summer home"], "Summer home"),
        (["item1.TEL;TYPE=FAX:123", "item1.X-ABLabel:Shop"], "Shop fax"),
        (['TEL;X-ID="a:b;c":123'], "other"),
    ],
)
def test_labels(read, lines, label):
    assert lines_of(read("FN:A", *lines)) == [(label, "123")]


@pytest.mark.parametrize(
    "lines",
    [
        *(
            ["item1.TEL;PREF=1:999", f"item1.X-ABLabel:{label}"]
            for label in ("Faks (praca)", "Факс", "ファックス", "팩스", "فاكس", "Fax Büro Köln")
        ),
        ["item1.TEL:999", "item1.X-ABLabel:_$!<AssistantPhone>!$_"],
        ["item1.TEL;TYPE=CELL:999", "item1.X-ABLabel:Secrétaire"],
        ["TEL;TYPE=WORK,X-EVOLUTION-ASSISTANT:999"],
        ["TEL;X-Vorgesetzter:999"],
        ["X-MS-TEL;VOICE;ASSISTANT:999"],
        ["AGENT:", "BEGIN:VCARD", "FN:B", "TEL;CELL:999", "END:VCARD"],
    ],
)
def test_a_machine_or_another_person_is_kept_but_is_not_the_default(read, lines):
    contact = read("FN:A", *lines, "TEL:123")
    assert (contact.name, len(contact.numbers), contact.default_number.number) == ("A", 2, "123")


def test_a_relatives_line_is_the_default_on_their_own_card(read):
    assert read("FN:Mother", "TEL;X-Mother:123").default_number.number == "123"


def test_the_lowest_rank_is_preferred(read):
    contact = read(
        "FN:A", "TEL;TYPE=cell;PREF=2:111", "TEL;VALUE=uri;TYPE=work;PREF=1:tel:+1-222;ext=9"
    )
    assert contact.default_number == PhoneNumber("+1222", "work", "9", preferred=True)


def test_nicknames_and_phonetic_names(read):
    contact = read(
        "N:单;雄信",
        "NICKNAME:Al,Big\\, Al",
        "X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Boss;1;;",
        "X-PHONETIC-LAST-NAME:Shan",
        "SOUND;X-IRMC-N:;Xiongxin;;;",
    )
    assert contact.nicknames == ("Al", "Big, Al", "Boss")
    assert (contact.phonetic_family, contact.phonetic_given) == ("Shan", "Xiongxin")


def test_notes_and_photos_lend_no_numbers(read):
    contact = read(
        "FN:A",
        *("NOTE;ENCODING=QUOTED-PRINTABLE:old =", "TEL:999"),
        *("PHOTO;ENCODING=BASE64:", " AAAA", "BBBB", ""),
        "TEL:123",
    )
    assert (contact.name, lines_of(contact)) == ("A", [("other", "123")])


def test_bad_cards_do_not_lose_the_others(write):
    cut = "BEGIN:VCARD\r\nFN:Cut\r\nTEL:20155\r\n"
    garbled = vcard("FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=FF=81=FE", TEL)
    text = vcard("FN:Ada", TEL) + cut + garbled + vcard("FN:Bob", TEL, "TEL:1.4E+10") + cut
    reading = read_contacts(write(text))
    assert [contact.name for contact in reading.contacts] == ["Ada", "Bob"]
    assert [(problem.place, problem.skipped) for problem in reading.problems] == [
        ("line 6", True),
        ("line 9", True),
        ("line 14", False),
        ("line 20", True),
    ]


def test_files_joined_end_to_end(write):
    text = vcard("FN:Ada", TEL).strip() + "\ufeff" + vcard("FN:Bob", TEL)
    assert [contact.name for contact in read_contacts(write(text)).contacts] == ["Ada", "Bob"]


@pytest.mark.parametrize(("content", "cause"), [("", "empty"), ("hello\n", "BEGIN:VCARD")])
def test_a_file_without_cards(write, content, cause):
    with pytest.raises(SaydialError, match=rf"contacts\.vcf: .*{cause}"):
        read_contacts(write(content))


def test_limits(write, monkeypatch):
    with write("", "huge.vcf").open("r+b") as stream:
        stream.truncate(MAX_BYTES + 1)
    with pytest.raises(SaydialError, match="200 MB"):
        read_contacts(stream.name)
    monkeypatch.setattr(cards, "MAX_CONTACTS", 3)
    assert len(read_contacts(write(many_vcards(3))).contacts) == 3
    for path in (write(many_vcards(4)), write("Name,Phone\n" + "A,123\n" * 4, "a.csv")):
        with pytest.raises(SaydialError, match="limit of 3"):
            read_contacts(path)


def test_reading_loads_no_heavy_library(write):
    program = (
        "import sys; from saydial.contacts.formats.reading import read_contacts\n"
        "assert all(read_contacts(path).contacts for path in sys.argv[1:])\n"
        "assert not {'sqlalchemy', 'phonenumbers', 'pypinyin'} & set(sys.modules)"
    )
    files = [write(vcard("FN:王伟", TEL)), write("Name,Phone\nAda,123", "a.csv")]
    subprocess.run([sys.executable, "-c", program, *files], check=True)


@needs_shared
@pytest.mark.parametrize(
    ("file", "people", "numbers", "default"),
    [
        ("John_Doe_ANDROID", 4, 1, "55556666"),
        ("John_Doe_BLACK_BERRY", 1, 1, "+96123456789"),
        ("John_Doe_EVOLUTION", 1, 2, "9056661234"),
        ("John_Doe_GMAIL", 1, 2, "9055551234"),
        ("John_Doe_IPHONE", 1, 7, "9055551234"),
        ("John_Doe_LOTUS_NOTES", 1, 2, "+121220434456"),
        ("John_Doe_MAC_ADDRESS_BOOK", 1, 7, "9057771234"),
        ("John_Doe_MS_OUTLOOK", 1, 2, "9055551234"),
        ("fullcontact", 1, 9, "5555551113"),
        ("gmail-list", 3, 0, None),
        ("gmail-single", 1, 2, "5555551111"),
        ("gmail-single2", 1, 11, "5555551115"),
        ("outlook-2003", 1, 0, None),
        ("thunderbird", 1, 5, "5555555555"),
    ],
)
def test_real_exports(file, people, numbers, default):
    contacts = read_contacts(CONTACTS / f"{file}.vcf").contacts
    last = contacts[-1]
    assert (len(contacts), len(last.numbers)) == (people, numbers)
    assert (last.default_number and last.default_number.number) == default

import pytest

from saydial.contacts.vocabulary import is_heading_word
from saydial.files.code_pages import Evidence
from saydial.files.text_files import UnclearEncodingError, decode_text, known_encoding

LISTS = [
    ("鈴木一郎 ｽｽﾞｷ 髙橋", "cp932", "JP"),
    ("田中さくら 渡辺健", "euc_jp", "JP"),
    ("박지훈 최유진 정하은", "euc_kr", "KR"),
    ("陳大文 林志玲 黃淑芬", "big5", "TW"),
    ("Łukasz Wójcik Małgorzata Dąbrowska", "cp1250", "PL"),
    ("Śliwiński Bąk Kąkol", "iso8859-2", "PL"),
    ("Jiří Dvořák Šťastný", "cp1250", "CZ"),
    ("Иван Петров Юлия", "cp1251", "RU"),
    ("Иван Петров Юлия", "koi8-r", "RU"),
    ("Иван Петров Юлия", "cp866", "RU"),
    ("Νίκος Παπαδόπουλος", "cp1253", "GR"),
    ("Ayşe Yılmaz Çağrı Doğan", "cp1254", "TR"),
    ("דוד כהן שרה לוי", "cp1255", "IL"),
    ("محمد عبد الله", "cp1256", "EG"),
    ("Jānis Bērziņš Kalniņa", "cp1257", "LV"),
    ("สมชาย ใจดี สุดารัตน์", "cp874", "TH"),
    ("José Müller Françoise", "mac_roman", "FR"),
    ("山田", "iso2022_jp", "JP"),
]


@pytest.mark.parametrize("abroad", [False, True])
@pytest.mark.parametrize(("names", "encoding", "region"), LISTS, ids=[row[1] for row in LISTS])
def test_a_few_names_tell_the_code_page(names, encoding, region, abroad):
    text = f"Name,Phone\n{names},123\n"
    assert decode_text(text.encode(encoding), evidence=Evidence("US" if abroad else region)) == text


def test_two_plausible_readings_are_a_question_that_the_region_settles():
    data = "Name\nPetrič\n".encode("cp1250")
    with pytest.raises(UnclearEncodingError, match=r"Petriè.*Petrič|Petrič.*Petriè"):
        decode_text(data)
    assert "Petrič" in decode_text(data, evidence=Evidence("SI"))


def test_headings_outweigh_the_region():
    text = "이름,전화\n"
    assert decode_text(text.encode("euc_kr"), evidence=Evidence("CN", is_heading_word)) == text


def test_one_late_name_counts_among_many_that_read_the_same():
    text = "".join(f"Kovács{'a' * (n % 40)}{'b' * (n // 40)}\n" for n in range(800)) + "Szőllősi"
    assert decode_text(text.encode("cp1250"), evidence=Evidence("HU")) == text


def test_noise_is_refused():
    with pytest.raises(UnclearEncodingError):
        decode_text(bytes(range(255, 127, -3)) + b" \x81 \x8d\x90 a\x9d\xff")


def test_names_of_encodings():
    names = ["Shift-JIS", "windows-1250", "EUC-KR", "rot13", "none"]
    assert list(map(known_encoding, names)) == ["cp932", "cp1250", "cp949", "", ""]

import pytest

from saydial.contacts.formats.reading import read_contacts
from tests.support.address_book import vcard


@pytest.mark.parametrize(
    ("lines", "relations"),
    [
        (["a.X-ABRELATEDNAMES;type=pref:Ann", "a.X-ABLabel:_$!<Mother>!$_"], [("mother", "Ann")]),
        (["a.X-ABLabel:_$!<ElderSister>!$_", "a.X-ABRELATEDNAMES:Jo"], [("elder sister", "Jo")]),
        (["RELATED;TYPE=spouse;VALUE=text:Lee\\, Ann"], [("spouse", "Lee, Ann")]),
        (["RELATED;TYPE=kin,friend:urn:uuid:7"], [("kin", "urn:uuid:7"), ("friend", "urn:uuid:7")]),
        (["X-ANDROID-CUSTOM:vnd.android.cursor.item/relation;Bo;2;;;"], [("brother", "Bo")]),
        (["X-ANDROID-CUSTOM:vnd.android.cursor.item/relation;王芳;0;表姐"], [("表姐", "王芳")]),
        (["X-EVOLUTION-SPOUSE:Ann", "X-SPOUSE:Ann"], [("spouse", "Ann")]),
        (["X-ABRELATEDNAMES:Ann", "X-SPOUSE:", "X-MS-MANAGER:" + "x" * 400], []),
        (["X-ANDROID-CUSTOM:vnd.android.cursor.item/relation", "TITLE:" + "x" * 400], []),
    ],
)
def test_vcards(write, lines, relations):
    (contact,) = read_contacts(write(vcard("FN:Pat", "TEL:123", *lines))).contacts
    assert list(contact.relations) == relations


def test_the_columns_of_google_and_outlook(write):
    headings = "Name,Phone,Job Title,Relation 1 - Label,Relation 1 - Value,Spouse,Manager's Name"
    sheet = f"{headings}\nPat,123,Vet,Child,Al ::: Bo,Cy,\n"
    (contact,) = read_contacts(write(sheet, "a.csv")).contacts
    assert contact.job_title == "Vet"
    assert contact.relations == (("child", "Al"), ("child", "Bo"), ("spouse", "Cy"))


def test_a_new_import_replaces_only_the_kinds_that_it_names(book, write):
    book.import_file(write(vcard("FN:Pat", "TEL:123", "X-SPOUSE:Ann", "X-MANAGER:Bo")))
    book.import_file(write(vcard("FN:Pat", "TEL:123", "X-MANAGER:Cy")))
    assert book.contacts()[0].relations == (("spouse", "Ann"), ("manager", "Cy"))

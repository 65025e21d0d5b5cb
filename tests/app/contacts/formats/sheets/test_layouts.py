"""Columns are judged by their headings, in many languages, and by their values."""

import pytest

from saydial.contacts import importing
from saydial.contacts.formats.reading import Choices, read_contacts
from saydial.contacts.formats.sheets.tables import UnknownColumnsError
from tests.support.address_book import lines_of

A, B, C, D, E = (f"+1201555010{n}" for n in range(5))

# Given, middle and family name; the assistant, the fax at work, work, home and mobile.
OUTLOOK = [
    "Vorname|Weitere Vornamen|Nachname|Telefon Assistent|Fax geschäftlich|Telefon geschäftlich"
    "|Telefon (privat)|Mobiltelefon",
    "Prénom|Deuxième prénom|Nom|Téléphone de l'assistant(e)|Télécopie (bureau)|Téléphone (bureau)"
    "|Téléphone (domicile)|Tél. mobile",
    "Nombre|Segundo nombre|Apellidos|Teléfono del asistente|Fax del trabajo|Teléfono del trabajo"
    "|Particular|Teléfono móvil",
    "Nome|Secondo nome|Cognome|Telefono assistente|Fax (uff.)|Ufficio|Abitazione|Cellulare",
    "Primeiro nome|Segundo nome|Sobrenome|Telefone do assistente|Fax comercial|Telefone comercial"
    "|Telefone residencial|Telefone celular",
    "Voornaam|Middelste naam|Achternaam|Telefoon assistent|Fax op werk|Telefoon op werk"
    "|Telefoon thuis|Mobiele telefoon",
    "Förnamn|Mellannamn|Efternamn|Assistentens telefon|Fax, arbete|Arbetstelefon|Hemtelefon|Mobil",
    "Imię|Drugie imię|Nazwisko|Telefon asystenta|Faks służbowy|Telefon służbowy|Telefon domowy"
    "|Telefon komórkowy",
    "Ad|İkinci Ad|Soyadı|Yardımcının Telefonu|İş Faksı|İş Telefonu|Ev Telefonu|Cep Telefonu",
    "Имя|Отчество|Фамилия|Телефон помощника|Рабочий факс|Рабочий телефон|Домашний телефон"
    "|Телефон переносной",
    "名|ミドル ネーム|姓|秘書の電話|会社 FAX|会社電話|自宅電話|携帯電話",
    "이름|중간 이름|성|비서 전화 번호|근무처 팩스|근무처 전화|집 전화 번호|휴대폰",
    "名字|中間名|姓氏|助理電話|商務傳真|商務電話|住家電話|行動電話",
]


@pytest.fixture
def read(write):
    def read_sheet(text, region="US"):
        reading = read_contacts(write(text, "contacts.csv"), Choices(region))
        return importing.prepare(reading, lambda share: None)

    return read_sheet


def numbers(reading):
    return [[phone.number for phone in contact.numbers] for contact in reading.contacts]


@pytest.mark.parametrize("header", OUTLOOK, ids=range(len(OUTLOOK)))
def test_outlook_in_each_language(read, header):
    reading = read(f"{header}\nAda|Jo|King|{A}|{B}|{C}|{D}|{E}\nBob||Ray|{A}|{B}|{C}||\n")
    ada, bob = reading.contacts
    assert (ada.name, bob.default_number.number, reading.problems) == ("Ada Jo King", C, [])
    labels = ["assistant", "work fax", "work", "home", "mobile"]
    assert lines_of(ada) == list(zip(labels, (A, B, C, D, E), strict=True))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Nom,Prénom,Tél\nRoux,Léa,#", "Léa Roux"),
        ("Name,First name,Phone\nAda King,Ada,#", "Ada King"),
        ("Name,Surname,Phone\nAda King,King,#", "Ada King"),
        ("Nombre,Apellido paterno,Apellido materno,Cel\nAna,Gil,Gil Paz,#", "Ana Gil Paz"),
        ("Nombres,Primer apellido,Segundo apellido,Cel\nAna,Gil,Gil,#", "Ana Gil Gil"),
        ("Voornaam,Tussenvoegsel,Achternaam,Mobiel\nJan,van,Dijk,#", "Jan van Dijk"),
        ("Фамилия,Имя,Отчество,Тел.\nОрлов,Иван,Ильич,#", "Иван Ильич Орлов"),
        ("성,이름,전화번호\n박,지훈,#", "박지훈"),
        ("Patient first name,Patient last name,Doctor name,Tel\nAda,King,Dr Who,#", "Ada King"),
        ("Manager name,Employee name,Phone\nBob Ray,Ada King,#", "Ada King"),
        ("Parent name,Parent phone\nAda King,#", "Ada King"),
        ("Name,Type,Phone\nAda King,Partner,#", "Ada King"),
        ("Name,Country,Phone\nAda King,Germany,#", "Ada King"),
        ("Jina,Namba\nAmani Juma,#", "Amani Juma"),
        ("Our class\n7,Ada King,#,ada@example.com", "Ada King"),
    ],
)
def test_a_name_comes_whole(read, text, name):
    (contact,) = read(text.replace("#", "201 555 0100")).contacts
    assert (contact.name, contact.default_number.number) == (name, A)


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("No.", "88231"),
        ("Number", "2024000123"),
        ("Account number", "202-400-0123"),
        ("Kundennummer", "2024000123"),
        ("Phone ID", "4711"),
        ("Office", "214"),
        ("Joined", "03.04.2019"),
        ("Score", "2024000123"),
    ],
)
def test_other_figures_are_not_dialled(read, heading, value):
    reading = read(f"Name,{heading},Phone\nAda,{value},201-555-0100")
    assert numbers(reading) == [[A]]
    assert [sample.heading for sample in reading.tables[0].unused] == [heading]


def test_a_column_known_only_by_its_values_is_kept_but_not_first(read):
    (ada,) = read("Name,Signal,Phone\nAda,201-555-0101,201-555-0100").contacts
    assert lines_of(ada) == [("other", A), ("Signal", B)]


@pytest.mark.parametrize(
    "heading", ["Manager's phone", "Emergency contact number", "Spouse mobile", "Tel. Sekretariat"]
)
def test_somebody_elses_number_is_never_the_default(read, heading):
    ada, bob = read(f"Name,{heading},Phone\nAda,{B},{A}\nBob,{C},").contacts
    assert (ada.default_number.number, bob.default_number, len(bob.numbers)) == (A, None, 1)


def test_a_switchboard_is_the_default_only_for_want_of_another(read):
    ada, bob = read(f"Name,Company Main Phone,Home Phone\nAda,{B},{A}\nBob,{B},").contacts
    assert (ada.default_number.number, bob.default_number.number) == (A, B)


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Indicatif,Portable", "0033,06 12 34 56 78", ["+33612345678"]),
        ("Mobile,Dial code", "447400123456,UK (+44)", ["+447400123456"]),
        ("Country code,Phone", "39,06 6988 1234", ["+390669881234"]),
        ("Country code,Phone", "44,+1 201 555 0100", [A]),
        ("Country code,Phone", "IN,9876543210", ["+919876543210"]),
        ("Country,Phone", "Germany,0171 3920012", ["+491713920012"]),
        ("Prefix,Phone", "+49,171 3920012", ["+491713920012"]),
        ("Zone,Phone", "49,1713920012", ["+491713920012"]),
        ("Ländervorwahl,Vorwahl,Rufnummer", "49,030,23125001", ["+493023125001"]),
        ("Area code,Phone", "201,555-0100", [A]),
        ("CC,Mobile,CC,Home", "44,7400123456,1,2015550100", ["+447400123456", A]),
    ],
)
def test_a_code_in_another_column_joins_its_number(read, header, cells, expected):
    assert numbers(read(f"Name,{header}\nAda,{cells}")) == [expected]


def test_a_code_that_is_no_countrys_is_reported(read):
    reading = read("Name,Country code,Phone\nAda,999,2015550100")
    assert (reading.contacts, "999" in reading.problems[0].cause) == ([], True)


def test_each_number_has_the_label_beside_it(read):
    (ada,) = read(f"Name,Type,Phone,Type,Phone\nAda,Télécopie,{A},Maison,{B}").contacts
    assert lines_of(ada) == [("fax", A), ("home", B)]


def test_what_looks_like_a_name_or_number_is_not_dropped_in_silence(read):
    reading = read(
        "Front desk: 201 555 0104\nName,Phone,Notes,Mwenzi,City,E-mail\n"
        f"Ada,{A},or try 201 555 0101,Bob Ray,Leeds,a@example.com"
    )
    assert [problem.place for problem in reading.problems] == ["row 1", "column C", "column D"]


def test_short_figures_under_a_bare_heading_are_asked_about(read):
    with pytest.raises(UnknownColumnsError, match="holds the phone number"):
        read("Name,Number\nAda,48211\nBob,48305")


def test_two_columns_of_unheaded_words_are_asked_about(read):
    with pytest.raises(UnknownColumnsError, match="holds the name"):
        read(f"Leeds,Ada,{A}\nYork,Bob,{B}")

from dataclasses import replace

import pytest

from saydial.phrasebook.editing.sheet import export_sheet, import_sheet
from saydial.phrasebook.editing.survey import survey_sheet
from saydial.phrasebook.sets.manifest import read_manifest
from saydial.phrasebook.sets.phrase_set import Answer, PhraseSet, PhraseSetError
from tests.support.phrase_sets import clinic
from tests.support.ward import write_ward
from tests.support.workbooks import xlsx

EMPTY = PhraseSet(id="new", languages=())


@pytest.fixture
def read(tmp_path):
    def read(text, content=EMPTY, encoding="utf-8"):
        (tmp_path / "in.csv").write_bytes(text.encode(encoding))
        return import_sheet(survey_sheet(tmp_path / "in.csv"), content)

    return read


def test_an_export_comes_back_unchanged(tmp_path):
    export_sheet(clinic(), tmp_path / "out.csv")
    again = import_sheet(survey_sheet(tmp_path / "out.csv"), clinic())
    assert (again.content, again.added, again.changed) == (clinic(), 0, 0)
    fresh = import_sheet(survey_sheet(tmp_path / "out.csv"), EMPTY).content
    assert fresh.provenance.author == "model"
    for old, new in zip(clinic().phrases, fresh.phrases, strict=True):
        assert replace(new, reading={}) == replace(old, reading={})
    assert [value.text for value in fresh.lists["dose"]] == [
        value.text for value in clinic().lists["dose"]
    ]


def test_text_that_looks_like_a_formula_stays_text(read, tmp_path):
    content = read("English,Variants,Spanish\n=1+1,a \\| b | c,@sum\n").content
    export_sheet(content, tmp_path / "out.csv")
    assert "'=1+1" in (tmp_path / "out.csv").read_text(encoding="utf-8")
    assert import_sheet(survey_sheet(tmp_path / "out.csv"), EMPTY).content == content
    assert content.phrases[0].variants == {"en": ("a | b", "c")}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_sheet_as_a_person_writes_it(read, encoding):
    imported = read(
        "Ward phrases\n\nNo;Topic;English;Variants;العربية;Tigrinya (ti);Answer\n"
        '1;Pain; Does it hurt? ;"Is it sore\nAny pain";هل يؤلم؟;;Yes/No\n',
        encoding=encoding,
    )
    (phrase,) = imported.content.phrases
    assert imported.content.languages == ("en", "ar", "ti") and imported.ignored_columns == ("No",)
    assert (phrase.id, phrase.category, phrase.answer) == ("does-it-hurt", "pain", Answer.YES_NO)
    assert phrase.text == {"en": "Does it hurt?", "ar": "هل يؤلم؟"}
    assert phrase.variants == {"en": ("Is it sore", "Any pain")}


def test_a_translator_adds_a_language_and_nothing_else_changes(read):
    imported = read("English,German\nWhere does it hurt?,Wo tut es weh?\n", clinic())
    where = clinic().phrases[0]
    assert (imported.added, imported.changed) == (0, 1)
    assert imported.content.phrases[0] == replace(where, text=where.text | {"de": "Wo tut es weh?"})


def test_new_mandarin_text_gets_new_pinyin(read):
    imported = read("id,中文,拼音\nwhere,你好，请坐。,nǎ lǐ téng?\n", clinic())
    assert imported.content.phrases[0].reading == {"zh": "nǐ hǎo, qǐng zuò."}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Hello,Hola\n", "no column is headed by a language"),
        ("en,es\n", "no phrases"),
        ("en,English\na,b\n", "two columns"),
        ("id,en\na,One\na,Two\n", "row 3: an earlier row"),
        ("en,es\nYes, please,Sí\n", "row 2: it has more cells"),
        ("en,answer\nWhy?,maybe\n", "row 2: the answer must be"),
        ("en,critical\nStop,perhaps\n", "row 2: “critical” must be yes"),
        ("en\nTake {dose}\n", "row 2: there is no list"),
        ("en,reviewed\nHello,yes\n", "row 2: “reviewed” takes"),
    ],
)
def test_a_faulty_sheet_is_refused_with_the_cause(read, text, cause):
    with pytest.raises(PhraseSetError, match=rf"in\.csv: .*{cause}"):
        read(text)


def test_a_sheet_carries_all_that_a_phrase_holds(tmp_path):
    ward = read_manifest(write_ward(tmp_path / "ward"))
    export_sheet(ward, tmp_path / "out.csv")
    fresh = import_sheet(survey_sheet(tmp_path / "out.csv"), EMPTY).content
    assert [replace(each, reading={}) for each in fresh.phrases] == list(ward.phrases)
    assert fresh.lists["parts"][1].classes == {"es": "f", "ar": "f"}


def test_a_sheet_marks_critical_phrases(read):
    content = read("English,Critical\nDo not eat,X\nHello,\nSit down,No\n").content
    assert [phrase.critical for phrase in content.phrases] == [True, False, False]


@pytest.mark.parametrize(
    ("headings", "languages"),
    [
        ("Hungarian,amharic,Bangla,Oromo ", "hu am bn om"),
        ("Suomi,magyar,ትግርኛ,Shqip,Čeština", "fi hu ti sq cs"),
        ("Englisch,Arabisch,Tigrigna", "en ar ti"),
        ("Kurdish (Sorani),Kurdish (Kurmanji),Dari (Afghanistan)", "ckb ku prs-AF"),
        (
            "Portuguese (Brazil),Spanish (MX),Serbian (Latin),Chinese (Simplified)",
            "pt-BR es-MX sr-Latn zh",
        ),
        ("Malay / Indonesian,Malay,Farsi/Dari", "id ms fa"),
        ("French 1,French 2,Armenian script,Lithuanan", "fr fr-x-2 hy lt"),
    ],
)
def test_languages_are_known_by_the_names_that_people_write(read, headings, languages):
    imported = read(f"A note, for all\n{headings}\n" + ",".join("x" * len(languages.split())))
    assert imported.content.languages == tuple(languages.split())
    assert len(imported.content.phrases[0].text) == len(languages.split())


def test_no_column_is_dropped_without_a_word_and_the_user_can_name_it(read, tmp_path):
    text = "English,,Notes,,Status,Arabic,Arabic (phonetic)\nHello,Selam,ok,,ok,مرحبا,marhaban\n"
    imported = read(text)
    assert imported.ignored_columns == ("B", "Notes", "Status")
    assert imported.content.phrases[0].reading == {"ar": "marhaban"}
    survey = survey_sheet(tmp_path / "in.csv").corrected("b=Tigrinya").corrected("notes=category")
    (phrase,) = import_sheet(survey, EMPTY).content.phrases
    assert (phrase.text["ti"], phrase.category) == ("Selam", "ok")


def test_a_workbook_s_later_sheets_are_named_as_left_out(tmp_path):
    rows = [["English", "Spanish"], ["Sit down.", "Siéntese."]]
    (tmp_path / "a.xlsx").write_bytes(xlsx(Visit=rows, Doses=rows))
    assert survey_sheet(tmp_path / "a.xlsx").left_out == ("Doses!*",)

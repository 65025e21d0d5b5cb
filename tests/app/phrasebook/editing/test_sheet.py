from dataclasses import replace

import pytest

from saydial.phrasebook.editing.sheet import export_sheet, import_sheet
from saydial.phrasebook.sets.phrase_set import Answer, PhraseSet, PhraseSetError
from tests.support.phrase_sets import clinic

EMPTY = PhraseSet(id="new", languages=())


@pytest.fixture
def read(tmp_path):
    def read(text, content=EMPTY, encoding="utf-8"):
        (tmp_path / "in.csv").write_bytes(text.encode(encoding))
        return import_sheet(tmp_path / "in.csv", content)

    return read


def test_an_export_comes_back_unchanged(tmp_path):
    export_sheet(clinic(), tmp_path / "out.csv")
    again = import_sheet(tmp_path / "out.csv", clinic())
    assert (again.content, again.added, again.changed) == (clinic(), 0, 0)
    fresh = import_sheet(tmp_path / "out.csv", EMPTY).content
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
    assert import_sheet(tmp_path / "out.csv", EMPTY).content == content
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
        ("en\nTake {dose}\n", "row 2: there is no list"),
        ("en,reviewed\nHello,yes\n", "row 2: “reviewed” takes"),
    ],
)
def test_a_faulty_sheet_is_refused_with_the_cause(read, text, cause):
    with pytest.raises(PhraseSetError, match=rf"in\.csv: .*{cause}"):
        read(text)

import os
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saydial.phrasebook.sets import toml_files
from saydial.phrasebook.sets.manifest import (
    format_manifest,
    parse_manifest,
    read_manifest,
    write_manifest,
)
from saydial.phrasebook.sets.phrase_set import Answer, Author, PhraseSetError, Voice, recording_path

SAMPLE = """\
format = 1
id = "clinic"
languages = ["en", "ar", "id"]
title.en = "Clinic"

[provenance]
author = "model"
voice = "human"

[categories.pain]
en = "Pain"

[[phrases]]
id = "hurts"
category = "pain"
answer = "yes-no"
slots.part = "parts"
reviewed = ["ar"]
text.en = "Does your {part} hurt?"
text.ar = "هل {part:hurts}؟"
text.id = "Apakah {part} Anda sakit?"
variants.en = ["Any pain in your {part}"]

[[lists.parts]]
id = "head"
text.en = "head"
text.ar = "رأسك"
forms.hurts.text.ar = "يؤلمك رأسك"
"""


def test_reads_every_field():
    clinic = parse_manifest(SAMPLE.encode())
    (phrase,) = clinic.phrases
    assert (clinic.provenance.author, clinic.provenance.voice) == (Author.MODEL, Voice.HUMAN)
    assert (phrase.id, phrase.answer, phrase.reviewed) == ("hurts", Answer.YES_NO, {"ar"})
    assert phrase.variants == {"en": ("Any pain in your {part}",)}
    assert clinic.lists["parts"][0].forms["hurts"].text == {"ar": "يؤلمك رأسك"}


def test_writes_what_it_read():
    clinic = parse_manifest(SAMPLE.encode())
    assert parse_manifest(format_manifest(clinic)) == clinic


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_reads_what_notepad_saves(encoding):
    saved = SAMPLE.replace("\n", "\r\n").encode(encoding)
    assert parse_manifest(saved) == parse_manifest(SAMPLE.encode())


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.text(st.characters(exclude_categories=["Cc", "Cs"]), min_size=1).filter(str.strip))
def test_any_text_survives_writing(text):
    clinic = replace(parse_manifest(SAMPLE.encode()), title={"en": text})
    assert parse_manifest(format_manifest(clinic)) == clinic


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format = 1", "format = 3\nnovelty = 1", "later version"),
        ("format = 1", "", "“format” is missing"),
        ("format = 1", "format = true", "whole number"),
        ('id = "hurts"', "id = hurts", "not valid TOML.*line 14"),
        ('id = "hurts"', 'id = "../hurts"', "cannot be a phrase id"),
        ('id = "hurts"', 'id = "nul"', "Windows reserves"),
        ('id = "head"', 'id = "/etc/head"', "cannot be a value id"),
        ("forms.hurts", 'forms."a/b"', "cannot be a form id"),
        ('"id"]', '"id", "../x"]', "not a language code"),
        ('"id"]', '"id", "en"]', "“en” appears 2 times"),
        (', "id"]', "]", "“id” is not among the set's languages"),
        ("variants.en", "varients.en", "phrase “hurts”: “varients” is not a known key"),
        ('["Any pain in your {part}"]', '"Any pain"', "must be a list"),
        ('"yes-no"', '"maybe"', "must be yes-no / choice"),
        ('category = "pain"', 'category = "joy"', "no category “joy”"),
        ('= "parts"', '= "limbs"', "no list “limbs”"),
        ("Apakah {part}", "Apakah", "lacks the slot {part}"),
        ("Apakah {part}", "Apakah {prat}", "no list is given for the slot {prat}"),
        ("Apakah {part}", "Apakah {part", "stray brace"),
        ("{part:hurts}", "{part:aches}", "the form “aches”"),
        ("variants.en", 'reading.ar = "hal"\nvariants.en', "must have the slots of its text"),
        ('["ar"]', '["fr"]', "reviewed in “fr”"),
        ('"head"\ntext.ar', '"he\\nad"\ntext.ar', "line break"),
        ('"Clinic"', f'"{"x" * 1001}"', "longer than 1,000"),
        ("[[lists", '[[phrases]]\nid = "hurts"\ntext.en = "Ow"\n[[lists', "appears 2 times"),
    ],
    ids=lambda value: value[:24],
)
def test_names_the_fault(old, new, cause):
    assert old in SAMPLE
    with pytest.raises(PhraseSetError, match=cause):
        parse_manifest(SAMPLE.replace(old, new).encode())


@pytest.mark.parametrize("data", [b"", b"\xff\x00\xfe", b"a = " + b"[" * 5000], ids=len)
def test_refuses_what_is_no_manifest(tmp_path, data):
    (tmp_path / "manifest.toml").write_bytes(data)
    with pytest.raises(PhraseSetError, match=r"manifest\.toml: "):
        read_manifest(tmp_path)


def test_refuses_a_folder_without_a_manifest(tmp_path):
    with pytest.raises(PhraseSetError, match="not a phrase set"):
        read_manifest(tmp_path)


def test_refuses_a_manifest_past_the_limit(tmp_path, monkeypatch):
    write_manifest(parse_manifest(SAMPLE.encode()), tmp_path)
    monkeypatch.setattr(toml_files, "MAX_BYTES", 100)
    with pytest.raises(PhraseSetError, match="larger than"):
        read_manifest(tmp_path)


def test_a_faulty_set_does_not_replace_a_good_one(tmp_path):
    clinic = parse_manifest(SAMPLE.encode())
    write_manifest(clinic, tmp_path)
    with pytest.raises(PhraseSetError):
        write_manifest(replace(clinic, lists={}), tmp_path)
    assert read_manifest(tmp_path) == clinic
    assert [path.name for path in tmp_path.iterdir()] == ["manifest.toml"]


@pytest.mark.skipif(os.name != "posix", reason="links")
def test_a_link_cannot_lead_out_of_the_set(tmp_path):
    (tmp_path / "set").mkdir()
    (tmp_path / "set/recordings").symlink_to(tmp_path)
    with pytest.raises(PhraseSetError, match="outside"):
        recording_path(tmp_path / "set", "recordings/en/hurts.opus")

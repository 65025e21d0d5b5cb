"""Past a stated limit, a reader stops at once. To show it without a clock, each file here goes on
with something broken, of which a reader that read on would complain instead."""

import pytest

from saydial.contacts.formats import vcard_syntax
from saydial.contacts.formats.reading import read_contacts
from saydial.errors import SaydialError
from saydial.phrasebook.sets.manifest import parse_manifest, read_manifest
from saydial_recognizer import Grammar, RecognizerError, load_model
from saydial_recognizer.container import write_container
from saydial_recognizer.grammar import source
from saydial_recognizer.language_model.arpa import read_arpa

DEEP = 100_000


def read_set(path):
    return read_manifest(path.parent)


@pytest.mark.parametrize(
    ("read", "megabytes", "limit"),
    [(Grammar.from_file, 9, "8 MB"), (read_set, 17, "16 MB"), (read_contacts, 201, "200 MB")],
)
def test_a_file_that_is_too_large(tmp_path, read, megabytes, limit):
    with (path := tmp_path / "manifest.toml").open("wb") as file:
        file.truncate(megabytes * 2**20)
    with pytest.raises((SaydialError, RecognizerError), match=limit):
        read(path)


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (Grammar.from_file, "public <a> = " + "[(" * DEEP, "100 deep"),
        (Grammar.from_file, "public <a> = b" + "{c}" * DEEP, "100 deep"),
        (Grammar.from_file, "name a nodes 500001", "0 to 500000"),
        (Grammar.from_file, "name a nodes 1 b initial 0 final 0 transitions 500000", "500,000"),
        (read_arpa, "\\data\\\nngram 1=30000001\n", "30,000,000"),
        (read_arpa, "\\data\\\n" + "".join(f"ngram {n}=1\n" for n in range(1, 12)), "at most 10"),
        (read_arpa, "\\data\\\n" + "a" * 2**21, "longer than"),
    ],
    ids=range(7),
)
def test_too_many_or_too_deep(tmp_path, read, text, cause):
    (tmp_path / "file").write_text(text + " } broken")
    with pytest.raises(RecognizerError, match=cause):
        read(tmp_path / "file")


def test_too_many_tokens(monkeypatch):
    monkeypatch.setattr(source, "MAX_LINKS", 1000)
    with pytest.raises(RecognizerError, match="1,000 links"):
        Grammar.from_jsgf("public <a> = " + "b | " * 1100 + "} broken")


def test_too_many_contacts_are_counted_and_not_parsed(tmp_path, monkeypatch):
    monkeypatch.delattr(vcard_syntax, "read_properties")
    (tmp_path / "a.vcf").write_text("BEGIN:VCARD\nEND:VCARD\n" * 100_001)
    with pytest.raises(SaydialError, match="100,000"):
        read_contacts(tmp_path / "a.vcf")


@pytest.mark.parametrize("nested", ["[" * DEEP, "{a=" * DEEP], ids=["lists", "tables"])
def test_a_manifest_nested_past_the_stack(nested):
    with pytest.raises(SaydialError, match="not valid TOML"):
        parse_manifest(f"format = {nested}".encode())


def test_a_model_with_too_long_a_header(tmp_path):
    write_container(tmp_path / "a", "acoustic model", 1, {"note": "a" * 2**20}, {})
    with pytest.raises(RecognizerError, match="damaged"):
        load_model("en", tmp_path / "a")

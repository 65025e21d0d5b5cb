"""Seeded property tests of the readers and writers."""

import quopri
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from saydial.contacts import Contact, PhoneNumber, Relation
from saydial.contacts.editing import checked
from saydial.contacts.formats.exporting import export_contacts
from saydial.contacts.formats.reading import read_contacts
from saydial.contacts.numbers import normalize
from saydial.errors import SaydialError
from tests.support.address_book import vcard

seeded = settings(
    derandomize=True, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)

texts = st.text("aZé王伟😀 =+-@'\",;:\\n()", max_size=30).filter(lambda text: "::" not in text)
phones = st.builds(
    PhoneNumber,
    st.sampled_from(["+12015550123", "+8613800138000", "0123", "*21#", "112"]),
    st.sampled_from(["mobile", "home", "work", "other", "work fax", "pager", "=Boat; aft", "船"]),
    st.sampled_from(["", "12", "12#,3"]),
    st.booleans(),
)
people = st.builds(
    Contact,
    **dict.fromkeys(("formatted_name", "prefix", "given", "middle", "family", "suffix"), texts),
    **dict.fromkeys(("company", "phonetic_family", "pronunciation", "uid", "job_title"), texts),
    nicknames=st.lists(texts, max_size=2).map(tuple),
    numbers=st.lists(phones, min_size=1, max_size=3, unique_by=lambda p: p.number).map(tuple),
    relations=st.lists(st.builds(Relation, texts, texts), max_size=2).map(tuple),
    favourite=st.booleans(),
    is_user=st.booleans(),
)


@pytest.mark.parametrize("suffix", [".vcf", ".csv"])
@seeded
@given(st.lists(people, min_size=1, max_size=2))
def test_export_round_trips(tmp_path, suffix, typed):
    contacts = [checked(contact, contact, "") for contact in typed]
    export_contacts(contacts, tmp_path / f"out{suffix}")
    reading = read_contacts(tmp_path / f"out{suffix}")
    assert not reading.problems
    assert [replace(contact, id=0) for contact in reading.contacts] == contacts


@seeded
@given(st.text("abé王=", min_size=1, max_size=120), st.integers(1, 60), st.booleans())
def test_folds_and_soft_breaks_change_nothing(write, name, width, quoted):
    if quoted:
        line = b"FN;ENCODING=QUOTED-PRINTABLE:" + quopri.encodestring(name.encode())
    else:
        whole = f"FN:{name}".encode()
        line = b"\r\n\t".join(whole[at : at + width] for at in range(0, len(whole), width))
    path = write(vcard("@", "TEL:123").encode().replace(b"@", line))
    assert read_contacts(path).contacts[0].name == name


CARD = vcard(
    "N;CHARSET=GBK;QUOTED-PRINTABLE:=CD=F5;x", "item1.TEL;PREF=1:tel:+1-201;ext=3"
).encode()
SHEET = 'Name,Phone 1 - Type,Phone 1 - Value\n"Zoë, A",* Work,201 x3 ::: 202\n'.encode()
noise = st.sampled_from([b"", b"\n", b'"', b"=", b";", b":", b"\0", b"\xff", b"\\", b"AGENT:\n"])


@pytest.mark.parametrize(("sound", "name"), [(CARD, "a.vcf"), (SHEET, "a.csv")], ids=["vcf", "csv"])
@settings(seeded, max_examples=200)
@given(st.lists(st.tuples(st.integers(0, 130), st.integers(0, 9), noise | st.binary(max_size=4))))
def test_any_damage_gives_contacts_or_a_message(write, sound, name, edits):
    for at, length, inserted in edits:
        sound = sound[:at] + inserted + sound[at + length :]
    contacts = []
    with suppress(SaydialError):
        contacts = read_contacts(write(sound, name)).contacts
    for contact in contacts:
        assert contact.name.encode()
        assert all(normalize(phone, "").number for phone in contact.numbers)


@seeded
@given(st.lists(st.sampled_from(CARD.splitlines()) | st.binary(max_size=20), max_size=8))
def test_no_rubbish_between_cards_loses_them(write, rubbish):
    data = b"\n".join(
        [vcard("FN:Zoë", "TEL:111").encode(), *rubbish, vcard("FN:Bob", "TEL:222").encode()]
    )
    assert {"Zoë", "Bob"} <= {contact.name for contact in read_contacts(write(data)).contacts}

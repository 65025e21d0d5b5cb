"""Contacts from vCards, as phones and mail programs write them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from saydial.contacts.formats import relations, vcard_syntax
from saydial.contacts.formats.cards import Card, Place, WrittenNumber, check_count
from saydial.contacts.formats.number_lists import number_within
from saydial.contacts.formats.vcard_syntax import Property, split_value, unescape
from saydial.contacts.model import OTHER, PhoneNumber
from saydial.translation import Message

TEXT_PROPERTIES = {
    "UID": "uid",
    "FN": "formatted_name",
    "TITLE": "job_title",
    "X-PHONETIC-FIRST-NAME": "phonetic_given",
    "X-PHONETIC-MIDDLE-NAME": "phonetic_middle",
    "X-PHONETIC-LAST-NAME": "phonetic_family",
    "X-SAYDIAL-PRONUNCIATION": "pronunciation",
}
NAME_PARTS = ("family", "given", "middle", "prefix", "suffix")

_PHONETIC_PARTS = ("phonetic_family", "phonetic_given", "phonetic_middle")
_ANDROID_NICKNAME = "vnd.android.cursor.item/nickname"
_WANTED = {
    *TEXT_PROPERTIES,
    *relations.PROPERTIES,
    *("BEGIN", "END", "AGENT", "N", "ORG", "TEL", "NICKNAME", "SOUND", "CATEGORIES", "KIND"),
    *("X-ABLABEL", "X-ABSHOWAS", "X-ABUID", "X-ADDRESSBOOKSERVER-KIND", "X-ANDROID-CUSTOM"),
    *("X-NICKNAME", "NOTE", "X-MS-TEL"),
}
_KINDS_OF_LINE = {"cell", "mobile", "iphone", "home", "work", "fax", "pager"}
# Types that say what a line can carry, or how its value is written, rather than which it is.
_NOT_LABELS = {"voice", "pref", "msg", "text", "video", "internet", "quoted-printable", "8bit", ""}


def read_properties(data: bytes) -> list[Property]:
    """Those that a contact is made of, from a file that has been through `as_bytes`."""
    check_count(vcard_syntax.count_cards(data))
    found = vcard_syntax.read_properties(data, _WANTED)
    for each in found:
        if each.head.name == "NOTE":  # of which only a number is of interest
            each.raw = number_within(each.raw.replace(b"\\n", b"\n").decode("latin-1")).encode()
    return found


def read_cards(properties: list[Property], file: str = "") -> Iterator[Card]:
    """`properties` have been decoded, and `file` is its name within a folder."""
    for start, held, damage in _groups(properties):
        if start or held:
            yield from _card(Place(start or held[0].line, file), held, damage)


def _groups(properties: list[Property]) -> Iterator[tuple[int | None, list[Property], str]]:
    """The first line of each card, its properties, and why it cannot be trusted."""
    # Its last number may have lost digits, and so belong to someone else.
    cut_off = Message("contacts.card_cut_off", "the card is cut off before END:VCARD")
    headless = Message("contacts.card_without_begin", "the card has no BEGIN:VCARD")
    start = None  # the line of the open card's BEGIN
    held: list[Property] = []
    in_agent = False  # 2.1 nests the card of an assistant
    for found in properties:
        name = found.head.name
        if name not in ("BEGIN", "END"):
            if not in_agent:
                held.append(found)
            elif name == "TEL":
                held.append(replace(found, head=found.head._replace(types=("assistant",))))
        elif not found.value.strip().upper().startswith("VCARD"):
            continue
        elif name == "END" and in_agent:
            in_agent = False
            held = [each for each in held if each.head.name != "AGENT"]
        elif name == "END":
            yield start, held, "" if start else headless
            start, held = None, []
        elif start and held and held[-1].head.name == "AGENT" and not held[-1].value.strip():
            in_agent = True
        else:
            yield start, held, cut_off
            start, held = found.line, []
    yield start, held, cut_off


def _card(place: Place, properties: list[Property], damage: str) -> Iterator[Card]:
    card = Card(place, damage=damage)
    item_labels = {
        found.head.group: unescape(found.value)
        for found in properties
        if found.head.name == "X-ABLABEL" and found.head.group
    }
    first: dict[str, Property] = {}
    for found in properties:
        name = found.head.name
        first.setdefault(name, found)
        if name in ("NICKNAME", "X-NICKNAME"):
            card.nicknames += split_value(found.value, ",")
        elif name == "X-ANDROID-CUSTOM" and found.value.startswith(_ANDROID_NICKNAME):
            card.nicknames += split_value(found.value, ";")[1:2]
        elif name == "NOTE":
            card.noted_number = card.noted_number or found.value
        elif name == "CATEGORIES":
            card.groups += split_value(found.value, ",")
        elif name.startswith(("X-", "RELATED")):
            card.relations += relations.relations_of(found, item_labels)
    kind = first.get("KIND") or first.get("X-ADDRESSBOOKSERVER-KIND")
    if kind and kind.value.strip().lower() == "group" and "TEL" not in first:
        return
    card.texts = _texts(first, kind)
    card.numbers = _numbers(properties, item_labels)
    yield card


def _texts(first: dict[str, Property], kind: Property | None) -> dict[str, str]:
    texts: dict[str, str] = {}
    if (sound := first.get("SOUND")) and "X-IRMC-N" in map(str.upper, sound.head.types):
        texts.update(zip(_PHONETIC_PARTS, split_value(sound.value, ";"), strict=False))
    if apple_id := first.get("X-ABUID"):
        texts["uid"] = unescape(apple_id.value)
    for name, text_field in TEXT_PROPERTIES.items():
        if name in first:
            texts[text_field] = unescape(first[name].value)
    if parts := first.get("N"):
        # A bare comma separates several names of one kind, as in John;Richter,James.
        listed = re.sub(r"\\.|,", lambda found: " " if found[0] == "," else found[0], parts.value)
        texts.update(zip(NAME_PARTS, split_value(listed, ";"), strict=False))
    if organization := first.get("ORG"):
        texts["company"] = next(filter(str.strip, split_value(organization.value, ";")), "")
    shown_as = first.get("X-ABSHOWAS") or kind
    if shown_as and shown_as.value.strip().lower() in ("company", "org"):
        company = texts.get("company") or texts.get("formatted_name", "")
        texts.update(formatted_name=company, company=company)
    return texts


def _numbers(properties: list[Property], item_labels: dict[str, str]) -> list[WrittenNumber]:
    lines = [found for found in properties if found.head.name in ("TEL", "X-MS-TEL")]
    best = min((line.head.rank for line in lines if line.head.rank is not None), default=-1)
    return [
        WrittenNumber(
            unescape(line.value),
            _label(line.head.types, item_labels.get(line.head.group, "")),
            preferred=line.head.rank == best,
        )
        for line in lines
    ]


@lru_cache(maxsize=512)
def _label(types: tuple[str, ...], item_label: str) -> str:
    kinds = [kind for kind in map(str.lower, types) if kind in _KINDS_OF_LINE]
    own = [kind for kind in types if kind.lower() not in _KINDS_OF_LINE | _NOT_LABELS]
    own = [_own_label(kind) for kind in own]
    label = item_label.strip() or " ".join(kinds) or next(iter(own), OTHER)
    # Whatever else a fax or an assistant's line is called, it must not pass for the contact's own.
    foreign = [kind for kind in (*kinds, *own) if not PhoneNumber("", kind).is_own_line]
    if not foreign or not PhoneNumber("", label).is_own_line:
        return label
    return f"{label} {foreign[0]}" if item_label.strip() else foreign[0]


def _own_label(kind: str) -> str:
    label = re.sub("(?i)^X-(?:EVOLUTION-)?", "", kind)
    return label.lower() if label.isupper() else label

"""The many ways in which programs write down somebody's spouse, mother or manager."""

import re
from collections.abc import Iterator, Mapping

from saydial.contacts.formats.labels import split_words
from saydial.contacts.formats.vcard_syntax import Property, split_value, unescape
from saydial.contacts.model import Relation

_OWN_PROPERTIES = {
    f"X-{program}{kind.upper()}": kind
    for program in ("", "MS-", "EVOLUTION-")
    for kind in ("spouse", "manager", "assistant")
}
PROPERTIES = {"RELATED", "X-ABRELATEDNAMES", *_OWN_PROPERTIES}

_ANDROID = "vnd.android.cursor.item/relation"
# ContactsContract.CommonDataKinds.Relation. The type 0 has a label of its own.
_ANDROID_KINDS = {
    **{"1": "assistant", "2": "brother", "3": "child", "4": "domestic partner", "5": "father"},
    **{"6": "friend", "7": "manager", "8": "mother", "9": "parent", "10": "partner"},
    **{"11": "referred by", "12": "relative", "13": "sister", "14": "spouse"},
}


def relations_of(found: Property, item_labels: Mapping[str, str]) -> Iterator[Relation]:
    """`item_labels` are the card's X-ABLabels, by their group."""
    name = found.head.name
    if name in _OWN_PROPERTIES:
        yield Relation(_OWN_PROPERTIES[name], unescape(found.value))
    elif name in PROPERTIES:
        label = item_labels.get(found.head.group)
        for kind in [label] if label else found.head.types:
            if kind.lower() != "pref":
                yield Relation(_unwrapped(kind), unescape(found.value))
    elif name == "X-ANDROID-CUSTOM" and found.value.startswith(_ANDROID):
        _, person, kind, label, *_ = *split_value(found.value, ";"), "", "", ""
        yield Relation(_ANDROID_KINDS.get(kind, label), person)


def _unwrapped(label: str) -> str:
    """Apple's own labels look like _$!<YoungerSister>!$_."""
    built_in = re.fullmatch(r"_\$!<(.*)>!\$_", label)
    return split_words(built_in[1]) if built_in else label

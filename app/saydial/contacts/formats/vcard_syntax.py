"""The content lines of vCard 2.1, 3.0 and 4.0.

A file is taken apart as bytes: a fold may fall inside a character, and each value may have an
encoding of its own.
"""

import binascii
import codecs
import re
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from saydial.files.code_pages import Decoding, Evidence
from saydial.files.text_files import is_in, known_encoding, narrow_readings, wide_encoding

_LINE_END = re.compile(rb"\n(?![ \t])")
_FOLD = re.compile(rb"\n[ \t]")
_HEAD = re.compile(rb'((?:[^:"]|"[^"]{0,500}"){1,1000}):')
_PARAMETER = re.compile(r'(?:[^;"]|"[^"]*")+')
_BEGIN = re.compile(rb"BEGIN: ?VCARD", re.IGNORECASE)
_BEGIN_AFTER_END = re.compile(rb"END:VCARD(?=(?:\xef\xbb\xbf)?BEGIN:)")
_DOUBLE_BYTE = ("gb18030", "cp950", "big5hkscs", "cp949", "cp932", "euc_jp")


class Head(NamedTuple):
    """All that comes before a value, as in `item1.TEL;TYPE=CELL;PREF=1`."""

    group: str
    name: str  # in upper case
    types: tuple[str, ...]
    rank: int | None  # of preference: 1 is the most preferred
    charset: str  # a Python codec; "" where none is given, known or to be trusted
    quoted_printable: bool
    base64: bool


@dataclass(slots=True)
class Property:
    line: int
    head: Head
    raw: bytes
    value: str = ""  # decoded, but still with its backslash escapes


def as_bytes(data: bytes) -> bytes:
    """The file in an encoding that extends ASCII, with plain line ends."""
    if encoding := wide_encoding(data):
        data = data.decode(encoding, "replace").encode()
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return data


def count_cards(data: bytes) -> int:
    return len(_BEGIN.findall(data))


def starts_a_card(data: bytes) -> bool:
    return re.search(rb"(?im)^(?:\xef\xbb\xbf)?[ \t]*BEGIN: ?VCARD[ \t]*$", data) is not None


def read_properties(data: bytes, wanted: Container[str]) -> list[Property]:
    """The properties with the wanted names, in order, and not yet decoded."""
    return list(_properties(data, wanted))


def readings_of(properties: list[Property], evidence: Evidence) -> list[Decoding]:
    """The plausible encodings of the values that name none, and are not UTF-8."""
    unlabelled = [p.raw for p in properties if not p.head.charset and not p.raw.isascii()]
    strays = [raw for raw in unlabelled if not is_in(raw, "utf-8")]
    readings = narrow_readings(b"\n".join(strays), evidence)
    # A few strays in a file of UTF-8 are from another program, or else damaged.
    if len(readings) != 1 and 4 * len(strays) <= len(unlabelled):
        return [Decoding("utf-8")]
    return readings


def decode(properties: list[Property], encoding: str) -> None:
    """Give each property its value. What cannot be decoded becomes U+FFFD."""
    for found in properties:
        raw, head = found.raw, found.head
        is_plain = raw.isascii() and not (head.charset or head.base64 or b"\x1b" in raw)
        found.value = raw.decode() if is_plain else _decode(raw, head, encoding)


def split_value(value: str, separator: str) -> list[str]:
    """The unescaped parts of a list or a structured value."""
    if "\\" not in value:
        return value.split(separator)
    parts: list[list[str]] = [[]]
    for token in re.findall(r"\\.|.", value, re.DOTALL):
        if token == separator:
            parts.append([])
        else:
            parts[-1].append(token)
    return [unescape("".join(part)) for part in parts]


def unescape(value: str) -> str:
    if "\\" not in value:
        return value
    return re.sub(r"\\([\\,;:nN])", lambda found: "\n" if found[1] in "nN" else found[1], value)


def _properties(data: bytes, wanted: Container[str]) -> Iterator[Property]:
    lines = _LINE_END.split(_BEGIN_AFTER_END.sub(b"END:VCARD\n", data))  # files joined end to end
    index, next_number = 0, 1
    while index < len(lines):
        line, number = lines[index], next_number
        index, next_number = index + 1, next_number + line.count(b"\n") + 1
        written, colon, raw = line.partition(b":")
        if b'"' in written and (quoted := _HEAD.match(line)):
            written, raw = quoted[1], line[quoted.end() :]
        if not colon or len(written) > 2000:
            continue
        head = _parse_head(written)
        if head.quoted_printable:
            pieces = [raw]
            while pieces[-1].rstrip().endswith(b"=") and index < len(lines):
                if lines[index].upper().startswith(b"END:VCARD"):
                    break
                pieces.append(lines[index])
                index, next_number = index + 1, next_number + lines[index].count(b"\n") + 1
            joined = _without_soft_breaks(b"\n".join(pieces))
            raw = binascii.a2b_qp(_FOLD.sub(b"", joined))
        if head.name in wanted:
            folded = next_number > number + 1 and not head.quoted_printable
            yield Property(number, head, _FOLD.sub(b"", raw) if folded else raw)


def _without_soft_breaks(text: bytes) -> bytes:
    """A space after a break is part of the text, but some programs indent there as after a fold."""
    starts = re.findall(rb"=[ \t]*\n(.{0,3})", text)
    is_indented = all(start[:1] in b" \t" for start in starts) and (
        len(starts) > 1 or b"=20" in text or re.search(rb"\n(?:\t| [a-z;]| =[89AB])", text)
    )
    return re.sub(rb"=[ \t]*(?:\n[ \t]?|\Z)" if is_indented else rb"=[ \t]*(?:\n|\Z)", b"", text)


@lru_cache(maxsize=512)
def _parse_head(written: bytes) -> Head:
    written = _FOLD.sub(b"", written).removeprefix(codecs.BOM_UTF8)
    readings = narrow_readings(written)
    text = written.decode(readings[0].encoding if readings else "utf-8", "replace")
    full_name, _, parameters = text.partition(";")
    group, _, name = full_name.strip().upper().rpartition(".")
    types: list[str] = []
    named: dict[str, str] = {}
    for parameter in _PARAMETER.findall(parameters):
        key, equals, value = parameter.partition("=")
        if key.upper().startswith("X-CUSTOM(") or not equals:  # 2.1 leaves out TYPE=
            types.append(parameter.strip())
        elif key.strip().upper() == "TYPE":
            types += (item.strip() for item in value.replace('"', "").split(","))
        else:
            named[key.strip().upper()] = value.strip('" ')
    if "X-CUSTOM(" in parameters.upper():
        types = _with_android_label(parameters, types)
    flags = {named.get("ENCODING", "").upper(), *map(str.upper, types)}
    preference = named.get("PREF", "1" if "PREF" in flags else "")
    return Head(
        group,
        name,
        tuple(types),
        int(preference) if preference.isdecimal() else None,
        _codec(named.get("CHARSET", ""), "QUOTED-PRINTABLE" in flags),
        "QUOTED-PRINTABLE" in flags,
        bool(flags & {"B", "BASE64"}),
    )


def _with_android_label(parameters: str, types: list[str]) -> list[str]:
    """Unpack X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=E5=AE=B6) to X-家."""
    others = [kind for kind in types if not kind.upper().startswith("X-CUSTOM(")]
    if not (packed := re.search(r"(?i)X-CUSTOM\((?:[^()]*,)?([^,()]*)\)", parameters)):
        return others
    return [*others, "X-" + binascii.a2b_qp(packed[1].encode()).decode(errors="replace")]


def _codec(charset: str, is_quoted: bool) -> str:
    """An editor may have saved UTF-8 in a code page, but cannot have changed what is quoted."""
    codec = known_encoding(charset)
    return "" if codec == "ascii" or (codec == "utf-8" and not is_quoted) else codec


def _decode(raw: bytes, head: Head, usual: str) -> str:
    try:
        if head.base64:
            raw = binascii.a2b_base64(raw)
        encoding = head.charset or usual
        is_as_labelled = head.charset and head.quoted_printable
        return raw.decode(encoding if is_as_labelled or not _is_utf8(raw, encoding) else "utf-8")
    except ValueError:
        return "\ufffd"


def _is_utf8(raw: bytes, expected: str) -> bool:
    """As when an editor converted the file and left its CHARSET labels, or files were joined."""
    if raw.isascii() or not is_in(raw, "utf-8"):
        return False
    # A short East Asian name can be valid UTF-8 by chance, but only as sequences of two bytes.
    return expected not in _DOUBLE_BYTE or max(raw.decode()) >= "\u0800" or not is_in(raw, expected)

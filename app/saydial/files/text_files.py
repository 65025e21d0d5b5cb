"""Reading text files in whatever encoding a user's programs left them."""

import codecs
from collections.abc import Sequence
from pathlib import Path

from saydial.errors import SaydialError
from saydial.files.code_pages import Decoding, Evidence, plausible_readings, sample_words
from saydial.translation import Message, located

__all__ = [
    "UnclearEncodingError",
    "decode_text",
    "is_in",
    "known_encoding",
    "narrow_readings",
    "read_bytes",
    "read_text",
    "readings_of",
    "wide_encoding",
]

MAX_BYTES = 200_000_000

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_ARCHIVE_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_SHIFT_TO_JAPANESE = b"\x1b$B"
# Files labelled with one of these character sets routinely use its superset.
_SUPERSETS = {
    **{"gb2312": "gb18030", "gbk": "gb18030", "big5": "cp950", "shift_jis": "cp932"},
    **{"euc_kr": "cp949", "iso8859-1": "cp1252", "iso8859-9": "cp1254", "tis-620": "cp874"},
}
_ALIASES = {"windows-874": "cp874", "windows-31j": "cp932", "koi8": "koi8-u", "x-sjis": "cp932"}
_NO_EVIDENCE = Evidence()


class UnclearEncodingError(SaydialError):
    """The text has several plausible `readings`, or none, and the user must say which is right."""

    def __init__(self, readings: Sequence[Decoding]) -> None:
        if len(readings) > 1:
            message = Message(
                "files.unclear_encoding",
                "its text may be {first} (“{first_words}”) or {second} (“{second_words}”); "
                "save it again as UTF-8",
                first=readings[0].title,
                first_words=readings[0].example,
                second=readings[1].title,
                second_words=readings[1].example,
            )
        else:
            message = Message(
                "files.unknown_encoding",
                "cannot tell how its text is encoded; save it again as UTF-8",
            )
        super().__init__(message)
        self.readings = readings


def read_bytes(path: Path, max_bytes: int = MAX_BYTES) -> bytes:
    """The content of a file. A larger one is refused unread."""
    try:
        data = b""
        if (size := path.stat().st_size) <= max_bytes:
            with path.open("rb") as stream:
                data = stream.read(size or max_bytes + 1)  # a pipe has no size
    except OSError as error:
        raise SaydialError(
            Message(
                "files.unreadable",
                "{path}: cannot read the file: {cause}",
                path=path,
                cause=error.strerror,
            )
        ) from error
    if max(size, len(data)) > max_bytes:
        raise SaydialError(
            Message(
                "files.too_large",
                "{path}: the file is over the limit of {limit:g} MB",
                path=path,
                limit=max_bytes / 1e6,
            )
        )
    return data


def read_text(path: Path, max_bytes: int = MAX_BYTES) -> str:
    data = read_bytes(path, max_bytes)
    try:
        return decode_text(data)
    except SaydialError as error:
        raise SaydialError(located(path, error)) from error


def decode_text(data: bytes, encoding: str = "", evidence: Evidence = _NO_EVIDENCE) -> str:
    """Text in `encoding`, or else in the only one that is plausible. Stray bytes become U+FFFD."""
    if not encoding:
        readings = readings_of(data, evidence)
        if len(readings) != 1:
            raise UnclearEncodingError(readings)
        encoding = readings[0].encoding
    text = data.decode(encoding, "replace").rstrip("\0\x1a")  # padding, and DOS's end of file
    return text.lstrip("\ufeff").replace("\0", "\ufffd")


def readings_of(data: bytes, evidence: Evidence = _NO_EVIDENCE) -> list[Decoding]:
    """The encodings in which `data` reads as words, the best first. It raises if it is no text."""
    if data.startswith(_ARCHIVE_SIGNATURES):
        raise SaydialError(
            Message(
                "files.archive",
                "an archive, or an old or locked workbook; unpack it, or save it as .xlsx or CSV",
            )
        )
    if encoding := wide_encoding(data):
        return [Decoding(encoding)]
    if data.rstrip(b"\0").count(0) > 1 + len(data) / 1000:
        raise SaydialError(Message("files.not_text", "not a text file"))
    return narrow_readings(data, evidence)


def narrow_readings(data: bytes, evidence: Evidence = _NO_EVIDENCE) -> list[Decoding]:
    """The same for bytes that are known to be text in an encoding that extends ASCII."""
    if _SHIFT_TO_JAPANESE in data and data.isascii():
        return [Decoding("iso2022_jp_ext")]
    if data.startswith(codecs.BOM_UTF8) or is_in(data, "utf-8"):
        return [Decoding("utf-8")]
    words = sample_words(data)
    if sum(is_in(word, "utf-8") for word in words) >= 0.75 * len(words):
        return [Decoding("utf-8")]  # with some damage
    return plausible_readings(words, evidence)


def known_encoding(name: str) -> str:
    """The codec for the name of a character set, or "" if there is none."""
    name = _ALIASES.get(name.lower(), name.lower().replace("dos ", "cp"))
    try:
        b"ab".decode(name, "replace")  # refuses the codecs that are not for text
        codec = codecs.lookup(name).name
    except (LookupError, ValueError):
        return ""
    return _SUPERSETS.get(codec, codec)


def is_in(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def wide_encoding(data: bytes) -> str | None:
    """The UTF-16 or UTF-32 codec for `data`, told by its mark or by where its zero bytes fall."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    start = data[:4096]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > max(len(start) / 20, 4 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None

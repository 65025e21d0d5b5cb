"""Reading text files in whatever encoding a user's programs left them."""

import codecs
import io
import re
from itertools import islice
from pathlib import Path

from saydial.errors import SaydialError
from saydial.translation import Message, located

__all__ = ["decode_text", "detect_encoding", "read_bytes", "read_text", "wide_encoding"]

MAX_BYTES = 200_000_000

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_BEYOND_ASCII = re.compile(rb"[A-Za-z]?(?:[\x80-\xff]+[A-Za-z]?)+")
_WESTERN_SIGNS = frozenset("\xa0‘’“”„«»–—…•·´°ºª®©™€£§")
_SAMPLE_LINES = 5000
_SAMPLE_BYTES = 2_000_000


def read_bytes(path: Path, max_bytes: int = MAX_BYTES) -> bytes:
    """The content of a file that is meant to be text. A larger one is refused unread."""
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
    if data.startswith(_WORKBOOK_SIGNATURES):
        raise SaydialError(
            Message(
                "files.workbook",
                "{path}: a workbook or an archive, not text; save or unpack it as CSV",
                path=path,
            )
        )
    return data


def read_text(path: Path, max_bytes: int = MAX_BYTES) -> str:
    data = read_bytes(path, max_bytes)
    try:
        return decode_text(data)
    except SaydialError as error:
        raise SaydialError(located(path, error)) from error


def decode_text(data: bytes) -> str:
    """Text from UTF-8, UTF-16, UTF-32, Windows-1252, GBK or Big5. Stray bytes become U+FFFD."""
    encoding = wide_encoding(data)
    if encoding is None:
        data = data.rstrip(b"\0\x1a")  # padding, and the end-of-file mark of DOS
        if data.count(0) > 1 + len(data) / 1000:
            raise SaydialError(Message("files.not_text", "not a text file"))
        encoding = detect_encoding(data)
    if encoding is None:
        raise SaydialError(
            Message(
                "files.unknown_encoding",
                "cannot tell how its text is encoded; save it again as UTF-8",
            )
        )
    return data.decode(encoding, "replace").lstrip("\ufeff").replace("\0", "\ufffd")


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


def detect_encoding(data: bytes) -> str | None:
    """The codec in which `data` reads as words, or None if there is none.

    Statistical detectors need far more text than a short list of names has. "Müller" is also
    valid GBK, so the test is the spelling: accents stand alone or in pairs among plain letters,
    while Chinese fills whole runs with common characters.
    """
    if data.startswith(codecs.BOM_UTF8) or _decode(data, "utf-8") is not None:
        return "utf-8"
    lines = (line for line in io.BytesIO(data) if not line.isascii())
    sample = b"".join(islice(lines, _SAMPLE_LINES))[:_SAMPLE_BYTES]
    if not (words := _BEYOND_ASCII.findall(sample)):
        return None
    if sum(_decode(word, "utf-8") is not None for word in words) >= 0.75 * len(words):
        return "utf-8"  # with some damage
    western = sum(map(_is_western, words)) / len(words)
    if western < 0.9:
        if _is_chinese(sample.decode("gb18030", "replace"), "gb2312"):
            return "gb18030"
        # GBK can pass for Big5, but its common characters never end in an ASCII byte.
        if re.search(rb"[\xa4-\xc6][@-~]", sample) and _is_chinese(
            sample.decode("cp950", "replace"), "big5"
        ):
            return "cp950"
    return "cp1252" if western >= 0.7 else None


def _decode(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _is_western(word: bytes) -> bool:
    text = word.decode("cp1252", "replace")
    if not all(character.isalpha() or character in _WESTERN_SIGNS for character in text):
        return False
    if len(text) > 1 and not re.search("[A-Za-z\xa0]", text):
        return False
    # Too many accents in a row, a capital after a small letter, or a symbol inside a word.
    return not re.search(r"[À-ÿ]{4}|[a-zß-ÿ][À-ÞŠŒŽŸ]|\w[«»°®©™€£§•]\w", text)


def _is_chinese(text: str, common_set: str) -> bool:
    beyond = "".join(character for character in text if not character.isascii())
    chinese = re.findall(
        "[\u3400-\u9fff\u3000-\u301f\uff01-\uff5e\xb7\xe0-\u01dc\u2014-\u2026]", beyond
    )
    common = len("".join(chinese).encode(common_set, "ignore")) // 2
    return len(chinese) >= 0.95 * len(beyond) and common >= 0.4 * len(beyond)

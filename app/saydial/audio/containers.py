"""Just enough of each container to tell a cut-off file from one whose length was never filled in.

libsndfile reads the first silently, and takes the second at its word.
"""

import os
import re
import struct
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

_PCM = 1
_BYTE_ORDERS = {b"WAVE": "<", b"AIFF": ">", b"AIFC": ">"}
_CHUNK_NAME = re.compile(rb"[A-Za-z_][ -~]{3}")
_OGG_HEADER_BYTES = 27
_OGG_LARGEST_PAGE = _OGG_HEADER_BYTES + 255 + 255 * 255


class WavLayout(NamedTuple):
    rate: int
    channels: int
    start: int
    frames: int


class _Sound(NamedTuple):
    """The chunk that holds the samples."""

    start: int
    declared: int
    size: int
    is_cut_off: bool = False


def is_placeholder(declared: int, found: int) -> bool:
    """A writer that cannot seek back, as into a pipe, declares far more than it will write."""
    return declared >= 2**30 or declared > max(10 * found, 10_000_000)


def plain_wav(file: BinaryIO) -> WavLayout | None:
    """Where the samples of a 16-bit PCM WAV file are; None for any other file."""
    if _form(file) != b"WAVE" or not (sound := _sound(file)):
        return None
    for name, start, _ in _chunks(file, "<"):
        if name == b"fmt " and start < sound.start and len(fields := file.read(16)) == 16:
            encoding, channels, rate, _, _, bits = struct.unpack("<HHIIHH", fields)
            if (encoding, bits) == (_PCM, 16) and channels:
                return WavLayout(rate, channels, sound.start, sound.size // 2 // channels)
            break
    return None


def corrections(file: BinaryIO) -> dict[int, bytes]:
    """What to write where, so that the header of a WAV or AIFF file states its true length."""
    order = _BYTE_ORDERS.get(_form(file))
    if not order or not (sound := _sound(file)) or sound.size == sound.declared:
        return {}
    if (end := sound.start + sound.size) >= 2**32:
        return {}
    return {
        0: (b"RIFF" if order == "<" else b"FORM") + struct.pack(f"{order}I", end - 8),
        sound.start - 4: struct.pack(f"{order}I", sound.size),
    }


def is_cut_off(file: BinaryIO) -> bool:
    length = file.seek(0, os.SEEK_END)
    form = _form(file)
    if form == b"OggS":
        return not _ends_with_whole_page(file, length)
    if form == b"ftyp":
        return not _ends_with_whole_box(file, length)
    if form not in _BYTE_ORDERS:
        return False
    sound = _sound(file)
    return sound is None or sound.is_cut_off


def _form(file: BinaryIO) -> bytes:
    file.seek(0)
    head = file.read(12)
    if head[:4] in (b"RIFF", b"RF64", b"FORM"):
        return head[8:]
    return b"ftyp" if head[4:8] == b"ftyp" else head[:4]


def _sound(file: BinaryIO) -> _Sound | None:
    order, length = _BYTE_ORDERS[_form(file)], file.seek(0, os.SEEK_END)
    file.seek(4)
    (whole,) = struct.unpack(f"{order}I", file.read(4))
    long_size = 0
    for name, start, declared in _chunks(file, order):
        if name == b"ds64":  # RF64 keeps its lengths here
            long_size = int.from_bytes(file.read(16)[8:], "little")
        elif name in (b"data", b"SSND"):
            size, rest = long_size or declared, length - start
            if size > rest:
                # A file that is as long as its first bytes say has lost nothing.
                is_whole = whole + 8 <= length or is_placeholder(size, rest)
                return _Sound(start, declared, rest, not is_whole)
            is_true = (size and whole + 8 == length) or _is_boundary(file, start + size, order)
            return _Sound(start, declared, size if is_true else rest)
    return None


def _is_boundary(file: BinaryIO, position: int, byte_order: str) -> bool:
    """Whether tags follow rather than more sound, which a length that is too short leaves."""
    length = file.seek(0, os.SEEK_END)
    for start in (position, position + position % 2):  # not all writers pad
        file.seek(start)
        header = file.read(8)
        if len(header) < 8 or header[:3] in (b"ID3", b"TAG"):
            return True
        name, size = struct.unpack(f"{byte_order}4sI", header)
        if _CHUNK_NAME.fullmatch(name) and start + 8 + size <= length:
            return True
    return False


def _chunks(file: BinaryIO, byte_order: str) -> Iterator[tuple[bytes, int, int]]:
    """Each chunk's name, offset and declared size, with the file placed at its content."""
    position = file.seek(12)
    while len(header := file.read(8)) == 8:
        name, size = struct.unpack(f"{byte_order}4sI", header)
        yield name, position + 8, size
        position = file.seek(position + 8 + size + size % 2)


def _ends_with_whole_page(file: BinaryIO, length: int) -> bool:
    file.seek(max(0, length - _OGG_LARGEST_PAGE))
    tail = file.read()
    page = tail.rfind(b"OggS\0")
    table = page + _OGG_HEADER_BYTES
    if page < 0 or table > len(tail):
        return False
    body = table + tail[table - 1]
    return body + sum(tail[table:body]) <= len(tail)


def _ends_with_whole_box(file: BinaryIO, length: int) -> bool:
    """MP4: the index and the sound must be whole. Phones append other things."""
    position, names = 0, set()
    while position + 8 <= length:
        file.seek(position)
        size, name = struct.unpack(">I4s", file.read(8))
        size = int.from_bytes(file.read(8), "big") if size == 1 else size or length - position
        position += max(size, 8)
        if position > length and name in (b"moov", b"moof", b"mdat"):
            return False
        names.add(name)
    return names >= {b"moov", b"mdat"}

"""The file format of models and lexicons: named arrays, versioned, checksummed and mapped.

Layout: eight magic bytes, the CRC-32 of all that follows the first sixteen, the length of a
JSON header, the header, and then each array, little-endian, at a multiple of 64 bytes.
"""

import json
import math
import mmap
import os
import struct
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import DTypeLike, NDArray

from saydial_recognizer.errors import ModelError

_MAGIC = b"SAYDIAL\n"
_PREFIX = struct.Struct("<8sII")
_ALIGNMENT = 64
_MAX_HEADER_BYTES = 1 << 20
# Windows lets nobody replace or delete a mapped file, which would bar a rebuild or an upgrade.
_MAY_MAP = os.name != "nt"


@dataclass(frozen=True)
class Container:
    path: Path
    version: int
    checksum: int
    settings: dict[str, Any]
    arrays: dict[str, NDArray[Any]]

    def array(self, name: str, dtype: DTypeLike, *shape: int | None) -> NDArray[Any]:
        """An array that native code may trust to have this type and shape (None: any length)."""
        found = self.arrays.get(name)
        if (
            found is None
            or found.dtype != dtype
            or found.ndim != len(shape)
            or any(want not in (None, got) for want, got in zip(shape, found.shape, strict=True))
        ):
            raise self.damaged(f"'{name}' is missing or has the wrong shape")
        return found

    def damaged(self, cause: str) -> ModelError:
        return ModelError(f"{self.path} is damaged: {cause}")


def write_container(
    path: Path,
    kind: str,
    version: int,
    settings: Mapping[str, Any],
    arrays: Mapping[str, NDArray[Any]],
) -> None:
    """Replace `path` in one step, so that a reader that has the old file mapped keeps it."""
    index = {}
    data = bytearray()
    for name, array in arrays.items():
        data += bytes(-len(data) % _ALIGNMENT)
        index[name] = [array.dtype.str, array.shape, len(data)]
        data += array.tobytes()
    fields = {"kind": kind, "version": version, "settings": dict(settings), "arrays": index}
    header = json.dumps(fields, ensure_ascii=False, separators=(",", ":")).encode()
    header += b" " * (-(_PREFIX.size + len(header)) % _ALIGNMENT)
    body = header + data
    partial = path.with_name(path.name + ".partial")
    try:
        with partial.open("wb") as file:
            file.write(_PREFIX.pack(_MAGIC, zlib.crc32(body), len(header)) + body)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def read_container(path: Path, kind: str, newest_version: int) -> Container:
    try:
        with path.open("rb") as file:
            prefix = file.read(_PREFIX.size)
            if len(prefix) < _PREFIX.size or not prefix.startswith(_MAGIC):
                raise ModelError(f"{path} is not a Saydial {kind}")
            mapped = _content(file)
    except OSError as error:
        raise ModelError(f"cannot read {path}: {error.strerror}") from error

    _, checksum, header_size = _PREFIX.unpack(prefix)
    body = mapped[_PREFIX.size :]
    if zlib.crc32(body) != checksum or header_size > min(len(body), _MAX_HEADER_BYTES):
        raise ModelError(f"{path} is damaged: its checksum does not match")
    try:
        header = json.loads(bytes(body[:header_size]))
        if header["kind"] != kind:
            raise ModelError(f"{path} is not a Saydial {kind}")
        if header["version"] > newest_version:
            raise ModelError(f"{path} was made by a later version of Saydial")
        data = body[header_size:]
        arrays = {name: _view(data, *place) for name, place in header["arrays"].items()}
        return Container(path, header["version"], checksum, dict(header["settings"]), arrays)
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError) as error:
        raise ModelError(f"{path} is damaged: its header cannot be read") from error


def _content(file: BinaryIO) -> memoryview:
    """Read-only, and aligned to a page either way."""
    mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    if _MAY_MAP:
        return memoryview(mapped)
    with mapped:
        copy = mmap.mmap(-1, len(mapped))
        copy.write(mapped)
    return memoryview(copy).toreadonly()


def _view(data: memoryview, dtype: str, shape: list[int], offset: int) -> NDArray[Any]:
    if dtype not in {"|i1", "|u1", "<i2", "<u2", "<i4", "<u4", "<i8", "<u8", "<f2", "<f4", "<f8"}:
        raise ValueError(dtype)
    count = math.prod(shape)
    if offset % _ALIGNMENT or not all(0 <= n <= len(data) for n in (offset, count, *shape)):
        raise ValueError(offset)
    return np.frombuffer(data, dtype, count, offset).reshape(shape)

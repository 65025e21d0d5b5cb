"""Zip files of backups and phrase sets. They may come from anyone, so none is trusted."""

import os
import re
import shutil
import stat
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from saydial.files.writing import atomic_write
from saydial.translation import Message, located

DEEPEST = 20
# zipfile bounds the memory of one read only for these two methods.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ENCRYPTED_FLAG = 0x1
# On some system each of these leaves the folder, or names a device rather than a file. Windows
# drops trailing dots and spaces, and reads "c:" as a drive and "nul.txt" as a device.
_UNSAFE_PART = re.compile(
    r"[. ]*|.*[\\:\0-\x1f].*|(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\..*)?",
    re.DOTALL | re.IGNORECASE,
)
# Harmless, but Windows cannot make them. Surrogates stand for bytes that are no UTF-8.
_NOT_ON_WINDOWS = re.compile(r'[<>"|?*\ud800-\udfff]|[. ]$')

Members = dict[str, zipfile.ZipInfo]
# Told the files done and their number. It may raise to stop the work.
Progress = Callable[[int, int], None]


def unwatched(done: int, total: int) -> None:
    pass


class Refusal(Exception):
    """Why a file is not unpacked, or not written."""


class Limits(NamedTuple):
    files: int
    megabytes: int

    def check(self, files: int, size: int) -> None:
        if files > self.files:
            raise Refusal(
                Message(
                    "files.zip_too_many_files",
                    "it holds more than the limit of {limit:,} files",
                    limit=self.files,
                )
            )
        if size > self.megabytes * 1_000_000:
            raise Refusal(
                Message(
                    "files.zip_too_large",
                    "it unpacks to more than the limit of {limit:,} MB",
                    limit=self.megabytes,
                )
            )


def write(
    target: Path, files: Mapping[str, Path | bytes], limits: Limits, progress: Progress = unwatched
) -> None:
    """Write each file under its name, unless `checked_members` would refuse the result."""
    sizes = (
        len(file) if isinstance(file, bytes) else file.stat().st_size for file in files.values()
    )
    limits.check(len(files), sum(sizes))
    for name in files:
        _check_name(name)
    check_distinct(files)
    with atomic_write(target) as stream:
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for done, (name, file) in enumerate(files.items()):
                progress(done, len(files))
                if isinstance(file, bytes):
                    archive.writestr(name, file)
                else:
                    _add_file(archive, name, file)
        with opened(stream) as written:  # before it replaces an earlier one
            if written.testzip():
                raise Refusal(Message("common.damaged", "it is damaged"))


def _add_file(archive: zipfile.ZipFile, name: str, file: Path) -> None:
    try:
        archive.write(file, name)
    except PermissionError as error:  # or it would be laid at the door of the zip file
        raise Refusal(located(file, error.strerror)) from error


def is_portable(name: str) -> bool:
    """Whether every system can make a file of this name."""
    return not any(
        _UNSAFE_PART.fullmatch(part) or _NOT_ON_WINDOWS.search(part) for part in name.split("/")
    )


def folded(name: str) -> str:
    """As Windows and macOS compare names."""
    return unicodedata.normalize("NFC", name).casefold()


def check_distinct(names: Iterable[str]) -> None:
    seen: dict[str, str] = {}
    for name in names:
        if (other := seen.setdefault(folded(name), name)) != name:
            raise Refusal(
                Message(
                    "files.zip_case_twins",
                    "{name!r} and {other!r} are the same file on Windows and macOS; rename one",
                    name=name,
                    other=other,
                )
            )


@contextmanager
def opened(source: Path | BinaryIO) -> Iterator[zipfile.ZipFile]:
    """Whatever goes wrong with the file or the disk within the block becomes a `Refusal`."""
    try:
        with zipfile.ZipFile(source) as archive:
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError) as error:
        raise Refusal(Message("files.not_a_zip", "it is damaged, or not a zip file")) from error
    except (FileExistsError, NotADirectoryError) as error:
        raise Refusal(
            Message("files.zip_same_names", "two of its files have the same name")
        ) from error
    except OSError as error:
        raise Refusal(error.strerror or Message("common.damaged", "it is damaged")) from error


def checked_members(archive: zipfile.ZipFile, limits: Limits) -> Members:
    """The files by name, all of them safe to unpack."""
    # zipfile yields no more than a member declares, so the declared sizes bound the output.
    limits.check(len(archive.infolist()), sum(member.file_size for member in archive.infolist()))
    members: Members = {}
    for member in archive.infolist():
        # Some Windows programs write backslashes, and tar begins each name with ./
        name = member.filename.replace("\\", "/").removeprefix("./")
        if stat.S_IFMT(member.external_attr >> 16) not in (0, stat.S_IFREG, stat.S_IFDIR):
            raise Refusal(Message("files.zip_link", "{name!r} is a link or a device", name=name))
        if name:
            _check_name(name.removesuffix("/"))
        if not name or name.endswith("/"):
            continue
        if member.flag_bits & _ENCRYPTED_FLAG:
            raise Refusal(
                Message(
                    "files.zip_password", "it is protected by a password; zip it again without one"
                )
            )
        if member.compress_type not in _METHODS:
            raise Refusal(
                Message(
                    "files.zip_compression",
                    "it uses an unusual compression; zip it again with Deflate",
                )
            )
        if members.setdefault(name, member) is not member:
            raise Refusal(Message("files.zip_repeated_name", "it holds {name!r} twice", name=name))
    return members


def extract(
    archive: zipfile.ZipFile,
    members: Members,
    folder: Path,
    progress: Progress = unwatched,
    *,
    durably: bool = False,
) -> None:
    """Unpack checked members into an empty folder, for the user's eyes only."""
    if sum(member.file_size for member in members.values()) > shutil.disk_usage(folder).free:
        raise Refusal(Message("files.zip_no_room", "the disk has no room for it"))
    for done, (name, member) in enumerate(members.items()):
        progress(done, len(members))
        target = folder
        for part in name.split("/"):
            target.mkdir(mode=0o700, exist_ok=True)
            target /= part
        target.touch(mode=0o600, exist_ok=False)
        with archive.open(member) as packed, target.open("wb") as unpacked:
            shutil.copyfileobj(packed, unpacked)
            if durably:
                unpacked.flush()
                os.fsync(unpacked.fileno())


def _check_name(name: str) -> None:
    parts = name.split("/")
    if any(map(_UNSAFE_PART.fullmatch, parts)):
        raise Refusal(
            Message(
                "files.zip_bad_name",
                "{name!r} points outside the folder, or is not a name on every system",
                name=name,
            )
        )
    if len(parts) > DEEPEST:
        raise Refusal(
            Message(
                "files.zip_too_deep",
                "its folders are nested more than {limit} deep",
                limit=DEEPEST,
            )
        )

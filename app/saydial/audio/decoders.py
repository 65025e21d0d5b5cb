"""What phones record and libsndfile cannot read, decoded by a program of the system."""

import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from saydial import processes
from saydial.errors import SaydialError
from saydial.translation import Message

# By FFmpeg's names. It is told the format, so that no file can pass for a list of addresses.
_SIGNATURES = {
    "mp4": rb"....ftyp",
    "aac": rb"\xff[\xf0\xf1\xf8\xf9]",
    "amr": rb"#!AMR",
    "caf": rb"caff",
    "ogg": rb"OggS.{24}\x7fFLAC",
    "webm": rb"\x1a\x45\xdf\xa3",
    "asf": rb"\x30\x26\xb2\x75",
}
# Each program's arguments, and the formats that it is asked to read.
_PROGRAMS = {
    "ffmpeg": (
        "-nostdin -v error -xerror -protocol_whitelist file -f {kind} -i {source} -vn {target}",
        set(_SIGNATURES),
    ),
    "afconvert": ("-f WAVE -d LEI16 {source} {target}", {"mp4", "aac", "amr", "caf"}),
    "faad": ("-q -o {target} {source}", {"mp4", "aac"}),
}
_INSTALL = {"win32": "winget install Gyan.FFmpeg", "darwin": "brew install ffmpeg"}
_PATIENCE_S = 600


class DecoderError(SaydialError):
    """No program is there to decode a file, or none could."""


def kind_of(file: BinaryIO) -> str | None:
    file.seek(0)
    head = file.read(40)
    return next((kind for kind, sign in _SIGNATURES.items() if re.match(sign, head, re.S)), None)


@contextmanager
def as_wav(file: BinaryIO, kind: str) -> Iterator[BinaryIO]:
    programs = [
        name
        for name, (_, kinds) in _PROGRAMS.items()
        if kind in kinds and processes.is_installed(name)
    ]
    if not programs:
        raise DecoderError(
            Message(
                "audio.no_decoder",
                "this kind of recording needs FFmpeg; install it ({command}) and try again",
                command=_INSTALL.get(sys.platform, "sudo apt install ffmpeg"),
            )
        )
    with tempfile.TemporaryDirectory(prefix="saydial-") as folder:
        # A copy: the file may be a pipe, or have a name that a program would take for an option.
        source, target = Path(folder, f"recording.{kind}"), Path(folder, "decoded.wav")
        file.seek(0)
        with source.open("wb") as copy:
            shutil.copyfileobj(file, copy)
        if not any(_decode(program, kind, source, target) for program in programs):
            raise DecoderError(
                Message(
                    "audio.not_decoded",
                    "{programs} cannot decode it: it is damaged, holds no sound, or needs "
                    "a full build of FFmpeg",
                    programs=", ".join(programs),
                )
            )
        with target.open("rb") as decoded:
            yield decoded


def _decode(program: str, kind: str, source: Path, target: Path) -> bool:
    target.unlink(missing_ok=True)
    words = _PROGRAMS[program][0].split()
    arguments = [word.format(kind=kind, source=source, target=target) for word in words]
    try:
        complaints = processes.run([program, *arguments], timeout=_PATIENCE_S)
    except processes.ProgramError:
        return False
    return target.exists() and "Error" not in complaints  # faad fails with status 0

"""Reads audio files of any common format, rate, depth and channel count as mono samples."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import numpy as np

from saydial.audio import containers
from saydial.audio.samples import FULL_SCALE, SAMPLE_RATE, Converter, Samples, join
from saydial.errors import SaydialError
from saydial.translation import Message, located

__all__ = ["AudioFileError", "read_audio", "read_blocks", "write_wav"]

_BLOCK_FRAMES = 32_768
_RATES = range(4_000, 768_001)
# An MP3 file without an index has only an estimated length, so a small shortfall proves nothing.
_LEAST_SHARE_DECODED = 0.9


class AudioFileError(SaydialError):
    """A file that holds no usable audio."""


def read_audio(path: str | Path, rate: int = SAMPLE_RATE) -> Samples:
    """The whole file as mono samples at `rate`."""
    return join(list(read_blocks(path, rate)))


def read_blocks(path: str | Path, rate: int = SAMPLE_RATE) -> Iterator[Samples]:
    """The file a few seconds at a time, so that any length fits in memory."""
    path = Path(path)
    heard = False
    try:
        if path.is_dir():
            raise AudioFileError(
                Message("audio.is_folder", "{path}: this is a folder, not an audio file", path=path)
            )
        with path.open("rb") as file, _seekable(file) as seekable:
            for block in _decode(path, seekable, rate):
                if len(block):
                    heard = True
                    yield block
    except FileNotFoundError:
        raise AudioFileError(
            Message("audio.no_such_file", "{path}: there is no such file", path=path)
        ) from None
    except OSError as error:
        raise AudioFileError(
            Message(
                "audio.unreadable",
                "{path}: cannot be read: {cause}",
                path=path,
                cause=error.strerror,
            )
        ) from error
    if not heard:
        raise AudioFileError(
            Message("audio.empty_recording", "{path}: the recording is empty", path=path)
        )


def write_wav(path: str | Path, samples: Samples, rate: int = SAMPLE_RATE) -> None:
    import wave

    with Path(path).open("wb") as raw, wave.open(raw, "wb") as file:
        file.setparams((1, 2, rate, len(samples), "NONE", ""))
        file.writeframes(samples.astype(np.int16).tobytes())


def _seekable(file: BinaryIO) -> BinaryIO:
    """Decoders seek, so what comes down a pipe is gathered first."""
    if file.seekable():
        return file
    return _copy(file, {})


def _copy(file: BinaryIO, corrections: dict[int, bytes]) -> BinaryIO:
    import shutil
    import tempfile

    copy = tempfile.TemporaryFile()  # noqa: SIM115
    shutil.copyfileobj(file, copy)
    for position, content in corrections.items():
        copy.seek(position)
        copy.write(content)
    copy.flush()
    return copy


def _decode(path: Path, file: BinaryIO, rate: int) -> Iterator[Samples]:
    if file.seek(0, os.SEEK_END) == 0:
        raise AudioFileError(Message("audio.empty_file", "{path}: the file is empty", path=path))
    if containers.is_cut_off(file):
        raise _cut_off(path)
    if layout := containers.plain_wav(file):
        yield from _read_plain_wav(file, layout, _converter(path, layout.rate, rate))
    elif corrections := containers.corrections(file):
        file.seek(0)
        with _copy(file, corrections) as corrected:
            yield from _read_with_libsndfile(path, corrected, rate)
    else:
        yield from _read_with_libsndfile(path, file, rate)


def _read_plain_wav(
    file: BinaryIO, layout: containers.WavLayout, converter: Converter
) -> Iterator[Samples]:
    """The commonest case, spared the time that loading libsndfile takes."""
    file.seek(layout.start)
    for first in range(0, layout.frames, _BLOCK_FRAMES):
        count = min(_BLOCK_FRAMES, layout.frames - first)
        frames = np.frombuffer(file.read(count * layout.channels * 2), "<i2")
        yield converter.convert(frames.reshape(-1, layout.channels))
    yield converter.flush()


def _read_with_libsndfile(path: Path, file: BinaryIO, rate: int) -> Iterator[Samples]:
    import soundfile

    class Stream(soundfile.SoundFile):
        def seekable(self) -> bool:
            return False  # or each read ends with a seek, which fails if the length is unknown

    try:
        # By descriptor, so that the content decides the format and the file's name does not.
        position = os.lseek(file.fileno(), 0, os.SEEK_CUR)
        os.lseek(file.fileno(), 0, os.SEEK_SET)
        sound = Stream(os.dup(file.fileno()))
    except soundfile.SoundFileError:
        os.lseek(file.fileno(), position, os.SEEK_SET)  # where the file's buffer believes it is
        yield from _read_with_program(path, file, rate)
        return
    with sound:
        converter = _converter(path, sound.samplerate, rate)
        decoded = 0
        try:
            while len(frames := sound.read(_BLOCK_FRAMES, "float32", always_2d=True)):
                decoded += len(frames)
                yield converter.convert(frames * FULL_SCALE)
        except soundfile.SoundFileError:
            raise _cut_off(path) from None
        is_short = decoded < _LEAST_SHARE_DECODED * sound.frames
        if is_short and not containers.is_placeholder(sound.frames, decoded):
            raise _cut_off(path)
        yield converter.flush()


def _read_with_program(path: Path, file: BinaryIO, rate: int) -> Iterator[Samples]:
    from saydial.audio import decoders

    if not (kind := decoders.kind_of(file)):
        raise AudioFileError(
            Message(
                "audio.unknown_format",
                "{path}: not an audio file that can be read (use WAV, FLAC, Ogg, Opus, MP3, "
                "M4A or AIFF)",
                path=path,
            )
        )
    try:
        with decoders.as_wav(file, kind) as decoded:
            yield from _decode(path, decoded, rate)
    except decoders.DecoderError as error:
        raise AudioFileError(located(path, error.message)) from error


def _converter(path: Path, source_rate: int, rate: int) -> Converter:
    if source_rate not in _RATES:
        raise AudioFileError(
            Message(
                "audio.bad_rate",
                "{path}: a sample rate of {source_rate} Hz cannot be used",
                path=path,
                source_rate=source_rate,
            )
        )
    return Converter(source_rate, rate)


def _cut_off(path: Path) -> AudioFileError:
    return AudioFileError(
        Message("audio.damaged_recording", "{path}: the recording is cut off or damaged", path=path)
    )

"""Sound devices, through PortAudio, which may be missing and notices no change by itself."""

import re
import sys
import threading
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from saydial.errors import SaydialError
from saydial.translation import Message

__all__ = ["Device", "DeviceError", "microphones"]

# PortAudio is not thread-safe, and finds new devices only by a restart that closes every stream.
_lock = threading.RLock()
_streams: set[Any] = set()

# ALSA's converters and mixers are listed as if they were microphones.
_NOT_MICROPHONES = {"dmix", "lavrate", "samplerate", "speex", "speexrate", "upmix", "vdownmix"}


class DeviceError(SaydialError):
    """A microphone or loudspeaker that cannot be used."""


@dataclass(frozen=True)
class Device:
    name: str
    index: int
    channels: int
    rate: int
    is_default: bool


def portaudio() -> Any:
    """The sounddevice module."""
    try:
        import sounddevice
    except Exception as error:  # It starts PortAudio on import, and raises that library's errors.
        raise DeviceError(
            Message(
                "audio.no_portaudio",
                "Sound is unavailable because the PortAudio library could not be loaded. On "
                "Debian or Ubuntu, install libportaudio2.",
            )
        ) from error
    return sounddevice


def microphones(*, rescan: bool = True) -> list[Device]:
    """The input devices, one for each name. With `rescan`, those plugged in since the start too."""
    library = portaudio()
    with _lock:
        if rescan:
            find_new_devices()
        default = library.default.device[0]
        found: dict[str, Device] = {}
        for info in library.query_devices():
            # Windows lists every device once for each of four interfaces, under differing names.
            if sys.platform == "win32" and info["hostapi"] != library.default.hostapi:
                continue
            name, is_default = _lasting_name(info["name"]), info["index"] == default
            usable = info["max_input_channels"] > 0 and name not in _NOT_MICROPHONES
            if usable and (is_default or name not in found):
                rate = round(info["default_samplerate"])
                found[name] = Device(
                    name, info["index"], info["max_input_channels"], rate, is_default
                )
    return list(found.values())


def find_new_devices() -> None:
    """Restart PortAudio, unless that would cut off a stream."""
    library = portaudio()
    with _lock:
        if not _streams:
            # sounddevice has no public way to do this.
            with suppress(library.PortAudioError):
                library._terminate()
            try:
                library._initialize()
            except library.PortAudioError as error:
                raise DeviceError(
                    Message(
                        "audio.system_failed",
                        "The sound system did not start: {cause}",
                        cause=error,
                    )
                ) from error


def start_stream(kind: Any, **settings: Any) -> Any:
    """Open and start a 16-bit stream, which must be given to `close_stream` in the end."""
    with _lock:
        stream = kind(dtype="int16", **settings)
        _streams.add(stream)
        try:
            stream.start()
        except BaseException:
            close_stream(stream)
            raise
    return stream


def close_stream(stream: Any) -> None:
    with _lock:
        stream.close(ignore_errors=True)
        _streams.discard(stream)


def _lasting_name(name: str) -> str:
    """ALSA appends the card's number, which changes with the order of plugging in."""
    return re.sub(r" \(hw:\d+,\d+\)$", "", name)

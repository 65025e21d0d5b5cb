"""Plays samples on the default loudspeaker."""

import threading
from typing import Any

import numpy as np

from saydial.audio import devices
from saydial.audio.devices import DeviceError
from saydial.audio.samples import SAMPLE_RATE, Converter, Samples, join
from saydial.translation import Message

__all__ = ["play"]

_BLOCK_SECONDS = 0.02
_LATENCY_SECONDS = 0.08
_COMMON_RATES = (48_000, 44_100)


def play(samples: Samples, rate: int = SAMPLE_RATE, stop: threading.Event | None = None) -> bool:
    """Return when the sound has ended (True), or within a block of `stop` being set (False)."""
    library = devices.portaudio()
    stop = stop or threading.Event()
    stream = _open(library, rate)
    try:
        converter = Converter(rate, round(stream.samplerate))
        # Closing a stream drops what the device still holds, so let that be silence.
        padding = np.zeros(round((stream.latency + _LATENCY_SECONDS) * rate), np.int16)
        padded = join([samples, padding])
        step = round(rate * _BLOCK_SECONDS)
        for start in range(0, len(padded), step):
            if stop.is_set():
                return False
            block = converter.convert(padded[start : start + step, np.newaxis])
            stream.write(np.repeat(block, stream.channels).tobytes())
        return True
    except library.PortAudioError as error:
        raise DeviceError(
            Message(
                "audio.loudspeaker_stopped", "The loudspeaker stopped. Check that it is plugged in."
            )
        ) from error
    finally:
        devices.close_stream(stream)


def _open(library: Any, rate: int) -> Any:
    for rescan in (False, True):
        if rescan:
            devices.find_new_devices()
        for device_rate in dict.fromkeys((rate, *_COMMON_RATES)):
            for channels in (1, 2):
                try:
                    return devices.start_stream(
                        library.RawOutputStream,
                        samplerate=device_rate,
                        channels=channels,
                        latency=_LATENCY_SECONDS,
                    )
                except library.PortAudioError:
                    continue
    raise DeviceError(
        Message(
            "audio.no_loudspeaker", "No loudspeaker was found, or it is in use by another program."
        )
    )

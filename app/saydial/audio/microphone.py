"""An open microphone, heard as 16 kHz mono samples whatever the device prefers."""

import time
from typing import Any, Self

from saydial.audio import devices
from saydial.audio.devices import Device, DeviceError
from saydial.audio.permission import with_where_to_allow
from saydial.audio.ring import RingBuffer
from saydial.audio.samples import SAMPLE_RATE, Converter, Samples
from saydial.translation import Message

__all__ = ["Microphone"]

_BUFFER_SECONDS = 20  # Enough to go on recording while a large address book is being loaded.
_CALLBACK_SECONDS = 0.02
_DEVICE_UNAVAILABLE = -9985  # paDeviceUnavailable
_COMMON_RATES = (48_000, 44_100, 8_000)
# Unplugging often raises nothing: the callbacks just stop. Waking a headset takes about 2 s.
STALL_SECONDS = 4.0


class Microphone:
    """Records from the device called `name`, or from the default one while that is absent."""

    def __init__(self, name: str | None = None) -> None:
        self.wanted = name or None
        try:
            self._open(devices.microphones(rescan=False), substitute=False)
        except DeviceError:
            self._open(devices.microphones(rescan=True), substitute=True)
        self._last_heard = time.monotonic()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def is_substitute(self) -> bool:
        return self.wanted not in (None, self.device.name)

    @property
    def overruns(self) -> int:
        """How often audio was lost because the computer did not keep up."""
        return self._ring.overruns + self._device_overruns

    @property
    def is_lost(self) -> bool:
        return not self._stream.active or time.monotonic() - self._last_heard > STALL_SECONDS

    def read(self) -> Samples:
        """All that has arrived since the last read, which may be nothing. Never waits."""
        frames = self._ring.read()
        if not len(frames) and self.is_lost:
            raise DeviceError(
                Message(
                    "audio.microphone_stopped",
                    "The microphone stopped. Check that it is plugged in.",
                )
            )
        return self._converter.convert(frames)

    def keep_last(self, seconds: float) -> None:
        """Forget what has not been read yet, but for its last moments."""
        self._ring.keep_last(round(seconds * self.rate))

    def close(self) -> None:
        devices.close_stream(self._stream)

    def _open(self, available: list[Device], *, substitute: bool) -> None:
        library = devices.portaudio()
        self.device = device = self._choose(available, substitute)
        busy = False
        for rate in dict.fromkeys((SAMPLE_RATE, device.rate, *_COMMON_RATES)):
            for channels in sorted({1, min(2, device.channels), device.channels}):
                try:
                    return self._start(library, rate, channels)
                except library.PortAudioError as error:
                    busy = busy or _DEVICE_UNAVAILABLE in error.args
        if busy:
            raise DeviceError(
                Message(
                    "audio.microphone_busy",
                    "The microphone “{name}” is in use by another program.",
                    name=device.name,
                )
            )
        problem = Message(
            "audio.microphone_not_opened",
            "The microphone “{name}” could not be opened.",
            name=device.name,
        )
        raise DeviceError(with_where_to_allow(problem))

    def _choose(self, available: list[Device], substitute: bool) -> Device:
        for device in available:
            if device.name == self.wanted:
                return device
        if not available or (self.wanted and not substitute):
            raise DeviceError(
                Message(
                    "audio.no_microphone", "No microphone was found. Plug one in, then try again."
                )
            )
        return max(available, key=lambda device: device.is_default)

    def _start(self, library: Any, rate: int, channels: int) -> None:
        self._ring = RingBuffer(_BUFFER_SECONDS * rate, channels)
        self._device_overruns = 0
        self._stream = devices.start_stream(
            library.RawInputStream,
            device=self.device.index,
            samplerate=rate,
            channels=channels,
            blocksize=round(rate * _CALLBACK_SECONDS),
            callback=self._on_audio,
        )
        self.rate = rate
        self._converter = Converter(rate)

    def _on_audio(self, data: memoryview, frames: int, clock: object, status: Any) -> None:
        self._ring.write(data)
        self._device_overruns += status.input_overflow
        self._last_heard = time.monotonic()

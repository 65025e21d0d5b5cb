"""A stand-in for the sounddevice module, with microphones that misbehave as real ones do."""

import threading
import time
from dataclasses import dataclass, field
from types import SimpleNamespace

import numpy as np
import soxr

RATE = 16_000


class PortAudioError(Exception):
    pass


@dataclass
class FakeMicrophone:
    """Gives what it is told to `hear`, and a quiet room otherwise."""

    name: str = "Built-in Microphone"
    rates: tuple = (RATE, 48_000)
    channels: tuple = (1, 2)
    busy: bool = False
    muted: bool = False
    overflowing: bool = False
    plugged_in: bool = True
    waiting: list = field(default_factory=list)

    def hear(self, samples):
        """Queue 16 kHz samples for the open stream, or the next one."""
        self.waiting.append(np.asarray(samples, np.float32))


class FakeSound:
    """Like PortAudio, it lists the devices that were plugged in when it last started."""

    PortAudioError = PortAudioError

    def __init__(self, speed=10):
        self.speed = speed  # seconds of audio to one of the clock
        self.microphone = FakeMicrophone()
        self.microphones = [self.microphone]
        self.speaker_rates = None  # any
        self.played = []  # one FakeOutput for each sound
        self.inputs = []
        self._initialize()

    def _initialize(self):
        self._listed = [each for each in self.microphones if each.plugged_in]
        self.default = SimpleNamespace(device=(0 if self._listed else -1, 0), hostapi=0)

    def _terminate(self):
        assert not self.is_recording, "restarted under an open stream"

    @property
    def is_recording(self):
        return any(not stream.closed for stream in self.inputs)

    def query_devices(self):
        return [
            {
                "name": each.name,
                "index": index,
                "hostapi": 0,
                "max_input_channels": max(each.channels),
                "default_samplerate": float(each.rates[-1]),
            }
            for index, each in enumerate(self._listed)
        ]

    def RawInputStream(self, *, device, samplerate, channels, blocksize, callback, dtype):
        microphone = self._listed[device]
        if microphone.busy or not microphone.plugged_in:
            raise PortAudioError("Device unavailable", -9985)
        if samplerate not in microphone.rates:
            raise PortAudioError("Invalid sample rate", -9997)
        if channels not in microphone.channels:
            raise PortAudioError("Invalid number of channels", -9998)
        self.inputs.append(FakeInput(self, microphone, samplerate, channels, blocksize, callback))
        return self.inputs[-1]

    def RawOutputStream(self, *, samplerate, channels, latency, dtype):
        if self.speaker_rates is not None and samplerate not in self.speaker_rates:
            raise PortAudioError("Invalid sample rate", -9997)
        self.played.append(FakeOutput(self, samplerate, channels, latency))
        return self.played[-1]


class FakeInput(threading.Thread):
    active = True
    seconds = 0.0  # of audio so far
    _ungiven = 0

    def __init__(self, sound, microphone, rate, channels, block, callback):
        super().__init__(daemon=True)
        self.sound, self.microphone, self.callback = sound, microphone, callback
        self.rate, self.channels, self.block = rate, channels, block
        self.closed = False

    def run(self):
        noise = np.random.default_rng(0)
        pending = np.empty(0)
        while not self.closed and self.microphone.plugged_in:
            if self.microphone.waiting:
                heard = soxr.resample(self.microphone.waiting.pop(0), RATE, self.rate)
                pending = np.concatenate([pending, heard])
            if not len(pending) and self._unread() > self.rate // 2:
                # The room waits for a reader that a busy machine holds up, or it would seem silent.
                self.callback(b"", 0, None, SimpleNamespace(input_overflow=False))
                time.sleep(0.002)
                continue
            block = noise.normal(0, 8, self.block)
            block[: len(pending)] += pending[: self.block]
            pending = pending[self.block :]
            self._ungiven = len(pending)
            self.seconds += self.block / self.rate
            block = np.clip(block * (not self.microphone.muted), -32768, 32767).astype(np.int16)
            status = SimpleNamespace(input_overflow=self.microphone.overflowing)
            self.callback(np.repeat(block, self.channels).tobytes(), self.block, None, status)
            time.sleep(self.block / self.rate / self.sound.speed)

    @property
    def is_drained(self):
        """Whether all but a few seconds of what it was to give have been read."""
        return self._ungiven + self._unread() < 8 * self.rate

    def close(self, ignore_errors):
        self.closed = True

    def _unread(self):
        ring = self.callback.__self__._ring
        return ring.written - ring._read


class FakeOutput:
    def __init__(self, sound, rate, channels, latency):
        self.sound, self.samplerate, self.channels, self.latency = sound, rate, channels, latency
        self.closed = False
        self._data = bytearray()

    @property
    def samples(self):
        return np.frombuffer(bytes(self._data), np.int16)[:: self.channels]

    def start(self):
        pass

    def write(self, data):
        self._data += data
        time.sleep(len(data) / 2 / self.channels / self.samplerate / self.sound.speed)

    def close(self, ignore_errors):
        self.closed = True


def voice(seconds=1.0, peak=8000):
    """Not words, but enough like a voice for the speech detector."""
    time = np.arange(round(seconds * RATE)) / RATE
    phase = 2 * np.pi * np.cumsum(130 + 25 * np.sin(2 * np.pi * 1.5 * time)) / RATE
    sound = sum(np.sin(n * phase) / n for n in range(1, 48)) * (1.2 + np.sin(2 * np.pi * 4 * time))
    return np.clip(sound / abs(sound).max() * peak, -32768, 32767).astype(np.int16)


def silence(seconds):
    return np.zeros(round(seconds * RATE), np.int16)

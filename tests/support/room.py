"""A host whose microphone hears synthetic speech, on a clock that only the audio moves."""

import io
import subprocess
from functools import cache

import numpy as np
import soundfile
import soxr

from saydial.audio.capture import CapturedUtterance
from saydial.audio.samples import SAMPLE_RATE, join
from saydial.audio.utterance import Utterance
from tests.support.session import ManualHost

_BLOCK = SAMPLE_RATE // 5


@cache
def spoken(text, voice="en-us"):
    command = ["espeak-ng", "--stdout", "--stdin", "-s", "150", "-v", voice]
    wave = subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout
    samples, rate = soundfile.read(io.BytesIO(wave), dtype="float32")
    return (soxr.resample(samples, rate, SAMPLE_RATE) * 12000).astype(np.int16)


class Room(ManualHost):
    """It does on one thread what CaptureThread does, with the same spotter and utterances."""

    overruns = 0

    def __init__(self, language="en"):
        super().__init__(language)
        self._air = self._rest = join([])
        self._hiss = np.random.default_rng(0)

    def sound_out(self, samples, then_seconds=1.2):
        self._air = join([samples, np.zeros(round(then_seconds * SAMPLE_RATE), np.int16)])
        while len(self._air):
            self._hear() if self.request else self._stand_by()

    def listen(self, request):
        self.request = request
        self.listening = Utterance(pause_ms=request.pause_ms, held=request.held)
        return self.listening

    def stop_listening(self):
        self.listening.cancel()
        self.request = None

    def read(self):
        block = self._hiss.normal(0, 8, _BLOCK)
        heard, self._air = self._air[:_BLOCK], self._air[_BLOCK:]
        block[: len(heard)] += heard
        self.wait(_BLOCK / SAMPLE_RATE)
        return block.astype(np.int16)

    def _stand_by(self):
        block = self.read()
        if self.spotter and (spotted := self.spotter.accept(block, self.is_speaking)):
            self._rest = join([]) if spotted.rest is None else spotted.rest
            self.on_spotted(spotted.what)

    def _hear(self):
        request, utterance, stream = self.request, self.listening, self.request.open_stream()
        earlier, self._rest = self._rest, join([])
        for speech in utterance.listen(self, earlier=earlier):
            stream.accept(speech)
        if self.spotter:
            self.spotter.reset()
        if not utterance.cancelled:
            self.request, samples = None, utterance.samples
            request.on_heard(CapturedUtterance(stream.finish() if len(samples) else None, samples))

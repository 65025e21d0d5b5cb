import queue
import threading
from types import SimpleNamespace

import pytest

from saydial.audio.capture import CaptureThread, Standby
from saydial.audio.health import Problem, SilenceWatch
from saydial.audio.permission import with_where_to_allow
from saydial.translation import translate
from tests.support.fake_sound import FakeMicrophone, silence, voice
from tests.support.programs import PATIENCE


class Room:
    """A capture thread that stands by, with a clock that only the test moves."""

    def __init__(self, sound):
        self.sound, self.now, self.news = sound, 0.0, queue.Queue()
        self._polled = threading.Condition()
        self._step = 0.0
        self.spotter = SimpleNamespace(reset=lambda: None, accept=self._accept)
        self.capture = CaptureThread(self.news.put, lambda: False, self._clock)

    def stand_by(self, microphone=""):
        self.capture.submit(Standby(microphone, spotter=self.spotter))

    def wait_until(self, condition, *, seconds_a_look=0.0):
        self._step = seconds_a_look
        with self._polled:
            assert self._polled.wait_for(condition, PATIENCE)
        self._step = 0.0

    def listens_with(self, microphone):
        return self.sound.is_recording and self.sound.inputs[-1].microphone is microphone

    def _clock(self):
        self.now += self._step
        return self.now

    def _accept(self, samples, is_echo):
        with self._polled:
            self._polled.notify()


@pytest.fixture
def room(sound, monkeypatch):
    monkeypatch.setattr("saydial.audio.capture._STANDBY_POLL_SECONDS", 0.02)
    monkeypatch.setattr("saydial.audio.capture._RETRY_SECONDS", 0.02)
    made = Room(sound)
    yield made
    made.capture.close()


def test_after_sleep_it_listens_with_the_device_that_is_then_the_default(room, sound):
    room.stand_by()
    room.wait_until(lambda: room.listens_with(sound.microphone))
    sound.microphones.insert(0, dock := FakeMicrophone("Dock"))
    room.wait_until(lambda: room.listens_with(dock), seconds_a_look=3600)
    assert room.news.empty()


def test_a_headset_that_comes_late_is_taken_up(room, sound):
    room.stand_by("Headset")
    room.wait_until(lambda: room.listens_with(sound.microphone))
    sound.microphones.append(headset := FakeMicrophone("Headset"))
    room.wait_until(lambda: room.listens_with(headset), seconds_a_look=5)


def test_a_muted_microphone_is_reported_once_and_so_is_its_return(room, sound, monkeypatch):
    monkeypatch.setattr("saydial.audio.health._DEAD_SECONDS", 0.5)
    sound.microphone.muted = True
    room.stand_by()
    assert "only silence" in str(room.news.get(timeout=PATIENCE))
    room.stand_by()  # as when the warning is spoken
    room.wait_until(lambda: len(sound.inputs) > 1, seconds_a_look=5)
    sound.microphone.muted = False
    assert room.news.get(timeout=PATIENCE) is None


@pytest.mark.parametrize(("seconds_of_sound", "is_dead"), [(5, False), (120, True)])
@pytest.mark.parametrize("nothing", [silence(1), silence(0)], ids=["zeros", "no samples"])
def test_a_noise_gate_is_not_taken_for_a_dead_microphone(seconds_of_sound, is_dead, nothing):
    watch = SilenceWatch()
    for samples, seconds in ((nothing, 3), (voice(), seconds_of_sound), (nothing, 600)):
        watch.accept(samples, seconds)
    assert watch.is_dead == is_dead


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_the_advice_says_where_to_allow_the_microphone(platform):
    advice = with_where_to_allow(Problem.QUIET.value, platform)
    assert advice.startswith(Problem.QUIET.value) and "Privacy" in advice
    assert "隐私" in translate(advice, "zh")

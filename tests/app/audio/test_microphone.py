"""The commonest complaints about programs that listen, one by one."""

import sys
import threading

import numpy as np
import pytest

from saydial.audio import devices, microphone
from saydial.audio.cues import LISTENING_HZ, Cue
from saydial.audio.devices import DeviceError
from saydial.audio.files import read_audio
from saydial.audio.health import Problem
from saydial.audio.microphone import Microphone
from saydial.audio.playback import play
from saydial.audio.ring import RingBuffer
from saydial.audio.utterance import Utterance
from tests.support.fake_sound import FakeMicrophone, silence, voice
from tests.support.programs import wait_until


def listen(device, *sounds, name=None, **options):
    device.hear(np.concatenate(sounds))
    utterance = Utterance(**{"wait_seconds": 3} | options)
    with Microphone(name) as opened:
        for _ in utterance.listen(opened):
            pass
    return utterance


def energy(samples):
    return float(np.square(samples, dtype=float).sum())


def holds_all_of(utterance, speech):
    return energy(utterance.samples) == pytest.approx(energy(speech), rel=0.02)


def test_an_utterance_ends_at_the_pause_and_a_good_microphone_draws_no_advice(sound):
    utterance = listen(sound.microphone, silence(1), voice(), silence(8), voice())
    assert holds_all_of(utterance, voice())
    assert utterance.problem is None
    assert not sound.is_recording


@pytest.mark.parametrize(("rate", "channels"), [(44_100, 2), (48_000, 4), (96_000, 1)])
def test_a_device_that_refuses_16_khz_or_mono_is_opened_as_it_likes(sound, rate, channels):
    sound.microphone.rates, sound.microphone.channels = (rate,), (channels,)
    sound.speed = 4
    assert holds_all_of(listen(sound.microphone, silence(0.5), voice()), voice())


def test_a_telephone_band_headset_is_heard_and_named(sound):
    sound.microphone.rates = (8_000,)
    utterance = listen(sound.microphone, silence(0.5), voice())
    assert holds_all_of(utterance, voice())
    assert utterance.problem is Problem.TELEPHONE_BAND


def test_unplugging_while_listening_is_noticed_and_plugging_in_again_mends_it(sound, monkeypatch):
    with Microphone() as opened, monkeypatch.context() as patch:
        patch.setattr(microphone, "STALL_SECONDS", 0.1)
        sound.microphone.plugged_in = False
        with pytest.raises(DeviceError, match="stopped"):
            list(Utterance().listen(opened))
    with pytest.raises(DeviceError, match="No microphone"):
        Microphone()
    sound.microphone.plugged_in = True
    assert holds_all_of(listen(sound.microphone, silence(0.5), voice()), voice())


def test_a_device_is_remembered_by_name_wherever_and_whenever_it_is_plugged_in(sound):
    with Microphone("USB Headset") as opened:
        assert opened.is_substitute
    headset = FakeMicrophone("USB Headset (hw:3,0)")
    sound.microphones.append(headset)
    assert holds_all_of(listen(headset, silence(0.5), voice(), name="USB Headset"), voice())


def test_listing_devices_never_cuts_off_an_open_one(sound):
    with Microphone() as opened:
        assert [device.name for device in devices.microphones()] == ["Built-in Microphone"]
        assert not opened.is_lost


def test_a_busy_device_is_named(sound):
    sound.microphone.busy = True
    with pytest.raises(DeviceError, match="“Built-in Microphone” is in use"):
        Microphone()


def test_a_missing_portaudio_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "sounddevice", None)
    for attempt in (Microphone, devices.microphones, lambda: play(voice())):
        with pytest.raises(DeviceError, match="libportaudio2"):
            attempt()


def test_a_muted_microphone(sound):
    sound.microphone.muted = True
    utterance = listen(sound.microphone, voice())
    assert (utterance.problem, len(utterance.samples)) == (Problem.MUTED, 0)


@pytest.mark.parametrize(("peak", "problem"), [(120, Problem.QUIET), (90_000, Problem.CLIPPING)])
def test_a_very_quiet_or_clipping_microphone(sound, peak, problem):
    assert listen(sound.microphone, silence(0.5), voice(peak=peak)).problem is problem


def test_an_overrun_in_the_device(sound):
    sound.microphone.overflowing = True
    assert listen(sound.microphone, silence(0.5), voice()).problem is Problem.OVERRUN


def test_a_reader_that_falls_behind_counts_an_overrun_and_goes_on_in_order():
    ring = RingBuffer(100, 1)
    ramp = np.arange(400, dtype=np.int16)
    for start in range(0, 300, 30):
        ring.write(ramp[start : start + 30].tobytes())
    assert ring.read().ravel().tolist() == list(range(250, 300))
    ring.write(ramp[300:370].tobytes())
    assert ring.read().ravel().tolist() == list(range(300, 370))
    assert ring.overruns == 1


@pytest.mark.parametrize("cue_hz", [None, LISTENING_HZ])
def test_speech_that_starts_with_the_key_press_is_whole(sound, cue_hz):
    assert holds_all_of(listen(sound.microphone, voice(), cue_hz=cue_hz), voice())


def test_nothing_is_lost_while_the_recognizer_loads(sound):
    sound.microphone.hear(voice())
    utterance = Utterance()
    with Microphone() as opened:
        wait_until(lambda: sound.inputs[-1].seconds >= 1)
        list(utterance.listen(opened))
    assert holds_all_of(utterance, voice())


def test_the_listening_cue_is_not_taken_for_speech(sound):
    echo = (silence(0.15), read_audio(Cue.LISTENING.path), silence(1.5), voice())
    assert holds_all_of(listen(sound.microphone, *echo, cue_hz=LISTENING_HZ), voice())


def test_a_held_key_outlasts_a_pause(sound):
    speech = np.concatenate([silence(0.3), voice(), silence(1.5), voice()])
    assert holds_all_of(listen(sound.microphone, speech, held=True, limit_seconds=5), speech)


def test_playback_is_converted_for_a_loudspeaker_that_refuses_its_rate(sound):
    sound.speaker_rates = (48_000,)
    assert play(voice(), 16_000)
    assert energy(sound.played[0].samples) == pytest.approx(3 * energy(voice()), rel=0.01)
    assert sound.played[0].closed


def test_playback_stops_when_told(sound):
    stop = threading.Event()
    threading.Timer(0.05, stop.set).start()
    assert not play(silence(600), stop=stop)


def test_no_loudspeaker(sound):
    sound.speaker_rates = ()
    with pytest.raises(DeviceError, match="No loudspeaker"):
        play(voice())

"""The whole way: a loudspeaker's sound, PortAudio, the real window, and the call or translation."""

import sys
import time
from contextlib import suppress

import numpy as np
import pytest

from saydial.audio.files import read_audio
from saydial.contacts import Contact, PhoneNumber
from saydial.contacts.book import AddressBook
from saydial.dialer.samples import SAMPLES, sample_contacts_file
from saydial.paths import data_subfolder
from saydial.phrasebook.playback.recordings import RATE, write_recording
from saydial.phrasebook.sets.manifest import parse_manifest, write_manifest
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial.settings import update_settings
from saydial.store import open_database
from tests.benchmarks.speech_sets import cases
from tests.support.desktop import PATIENCE, PROGRAMS, LiveDesktop
from tests.support.marks import needs_shared
from tests.support.programs import Desktop, needs, wait_until
from tests.support.shared import SPEECH

pytestmark = needs(*PROGRAMS, "xdg-open")

# A loaded machine may drop audio, and then the user says it again. A wrong action is never excused.
ATTEMPTS = 3
REACTION_SECONDS = 30


@pytest.fixture(scope="module")
def live():
    with LiveDesktop() as desktop:
        yield desktop


@pytest.fixture
def calls(tmp_path, monkeypatch):
    """A new user with the sample contacts, and the program that takes their tel: links."""
    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path / "home"))
    handler = Desktop(tmp_path / "xdg", monkeypatch).register("tel")
    monkeypatch.delenv("WAYLAND_DISPLAY")
    update_settings(
        first_start_done=True,
        region="US",
        countdown_s=1,
        spoken_prompts=False,
        target_language="es",
    )
    with open_database() as database:
        AddressBook(database).import_file(sample_contacts_file("en"))
    return handler


def hold_space(live, speech):
    live.run("xdotool", "keydown", "space")
    try:
        wait_until(live.is_listening, REACTION_SECONDS)
        live.speak(np.pad(speech, 8000))
    finally:
        live.run("xdotool", "keyup", "space")


def ask_to_listen(live, speech):
    live.run(sys.executable, "-m", "saydial", "listen")
    wait_until(live.is_listening, PATIENCE)
    live.speak(np.pad(speech, 8000))


def say_until(reaction, say, live, speech):
    for _ in range(ATTEMPTS):
        with suppress(AssertionError):
            say(live, speech)
            return wait_until(reaction, REACTION_SECONDS)
        live.run("xdotool", "key", "Escape")
    pytest.fail("the window did not react")


def likeness(played, expected):
    """The best normalised correlation of any quarter second of `expected` with `played`."""
    size, best = 4000, 0.0
    if len(played) < len(expected):
        return best
    played = np.pad(played, (0, -len(played) % 2**16)).astype(float)  # a length quick to transform
    energies = np.cumsum(played**2)
    spreads = np.sqrt(energies[size:] - energies[:-size] + size)
    spectrum = np.fft.rfft(played)
    for start in range(0, len(expected) - size, size):
        piece = expected[start : start + size].astype(float)
        if piece.std() > expected.std() / 2:
            products = np.fft.irfft(spectrum * np.fft.rfft(piece, len(played)).conj(), len(played))
            best = max(
                best, (products[1 : len(spreads) + 1] / spreads).max() / np.linalg.norm(piece)
            )
    return best


def responds_to_space(live):
    live.run("xdotool", "key", "space")
    with suppress(AssertionError):
        return wait_until(live.is_listening, 3)


def hear_translation(live, speech, translation):
    with live.window(), live.loudspeaker() as played:

        def was_played():
            time.sleep(0.5)  # Comparing is costly, and would starve the window.
            return likeness(played(), translation) > 0.9

        live.run("xdotool", "key", "ctrl+2")
        wait_until(lambda: responds_to_space(live), PATIENCE)  # once the phrase sets are open
        live.run("xdotool", "key", "Escape")
        wait_until(lambda: not live.is_listening(), PATIENCE)
        return say_until(was_played, hold_space, live, speech)


def test_a_synthetic_voice_places_a_call(live, calls):
    maria_at_work = read_audio(SAMPLES / "en" / "dial-1-name-and-label.opus")
    with live.window():
        links = say_until(lambda: calls.runs, hold_space, live, maria_at_work)
    assert links == [["tel:+12015550111"]]


@needs_shared
def test_a_real_person_places_a_call(live, calls):
    # The first of these is said unclearly enough to draw a question.
    case = [case for case in cases("names-en") if " " in (case["contact"] or "")][1]
    given, family = case["contact"].split()
    with open_database() as database:
        number = PhoneNumber("+12015550199")
        AddressBook(database).add(Contact(given=given, family=family, numbers=(number,)))
    with live.window():
        links = say_until(
            lambda: calls.runs, ask_to_listen, live, read_audio(SPEECH / case["audio"])
        )
    assert links == [["tel:+12015550199"]]


def test_a_synthetic_voice_plays_a_translation(live, calls):
    recordings = bundled_sets()["emergency"] / "recordings"
    speech, translation = (
        read_audio(recordings / language / "give-me-your-hand.opus") for language in ("en", "es")
    )
    assert likeness(np.pad(speech, len(translation)), translation) < 0.9
    assert hear_translation(live, speech, translation)
    assert calls.runs == []


@needs_shared
def test_a_real_person_plays_a_translation(live, calls):
    case = next(c for c in cases("phrases") if c["in_set"] and c["group"] == "native")
    folder = data_subfolder("phrasesets") / "own"
    manifest = f"""
        format = 1
        id = "own"
        languages = ["en", "es"]
        title.en = "My own"
        categories.all.en = "All"
        [[phrases]]
        id = "read"
        category = "all"
        text = {{en = "{case["text"]}", es = "Una señal."}}
    """
    write_manifest(parse_manifest(manifest.encode()), folder)
    seconds = np.arange(RATE) / RATE
    sweep = (8000 * np.sin(2 * np.pi * (300 + 400 * seconds) * seconds)).astype(np.int16)
    write_recording(recording := folder / "recordings" / "es" / "read.opus", sweep)
    assert hear_translation(live, read_audio(SPEECH / case["audio"]), read_audio(recording))

"""Hands-free mode on talk that is not meant for it, and on a real wake phrase.

python -m tests.benchmarks.hands_free [--hours 10] [--phrase TEXT] [--prompts 60]

All of `commands` and `phrases` is played as one stream, with a second of faint noise after each
recording, and again until `hours` have passed. After a false waking the next utterance goes to a
dialer with 1,000 contacts, as it would in the window. The real wake phrases are the recorded words
of `names-en`, each tried with a detector for that word. With --prompts, recorded sentences stand
in for Saydial's voice, and espeak-ng says a stop word into each.
"""

import argparse
import itertools
import time
from collections import Counter
from functools import cache

import numpy as np

from saydial.contacts.formats.reading import read_contacts
from saydial.dialer.books import FixedBook
from saydial.dialer.outcomes import Countdown
from saydial.errors import SaydialError
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial.voice.interruption import InterruptionDetector, StopWords
from saydial.voice.wake import WakeDetector
from tests.benchmarks import speech_sets
from tests.benchmarks.speech_sets import RATE
from tests.benchmarks.standing_by import resident_megabytes
from tests.support.dialing import new_dialer
from tests.support.room import spoken
from tests.support.shared import SPEECH

VOICES = ("en-us", "en-us+f3", "en-gb", "en-us+m3")
BLOCK = RATE // 10
PAUSE = np.random.default_rng(1).normal(0, 10, RATE).astype(np.int16)


def wakes(detector, samples):
    audio = np.concatenate([samples, PAUSE])
    return sum(detector.accept(audio[at : at + BLOCK]) for at in range(0, len(audio), BLOCK))


def overhear(engine, phrase, hours):
    detector = WakeDetector(engine, phrase)
    dialer = new_dialer(engine, FixedBook(read_contacts(SPEECH / "contacts-en.vcf").contacts))
    dialer.prepare()
    cases = speech_sets.cases("commands") + speech_sets.cases("phrases")
    seconds = cpu = wakings = calls = woken = 0
    memory = []
    for count, case in enumerate(itertools.cycle(cases)):
        if count >= len(cases) and seconds >= hours * 3600:
            break
        samples = speech_sets.samples(case)
        started = time.process_time()
        if woken:
            stream = dialer.stream()
            stream.accept(samples)
            calls += isinstance(dialer.hear(stream.finish()), Countdown)
            dialer.cancel()
        woken = wakes(detector, samples)
        cpu += time.process_time() - started
        wakings += woken
        seconds += (len(samples) + len(PAUSE)) / RATE
        if seconds >= len(memory) * 3600:
            memory.append(resident_megabytes())
    memory.append(resident_megabytes())
    print(f"{seconds / 3600:.2f} hours of talk: {wakings} false wakings, {calls} calls started")
    print(f"CPU: {100 * cpu / seconds:.2f} % of one core")
    print("Resident MB at the start, each hour and the end:", *(f"{mb:.1f}" for mb in memory))


def answer(engine):
    @cache
    def detector_for(word):
        try:
            return WakeDetector(engine, word)
        except SaydialError:
            return None  # too short to be a wake phrase

    tried, heard = Counter(), Counter()
    for case in speech_sets.cases("names-en"):
        if (word := case["contact"]) and (detector := detector_for(word)):
            detector.reset()
            detector.accept(PAUSE)
            tried[word] += 1
            heard[word] += bool(wakes(detector, speech_sets.samples(case)))
    print(f"Real wake phrases heard: {heard.total()} of {tried.total()}")
    print(", ".join(f"{word} {heard[word]}/{count}" for word, count in tried.items()))


def is_cut_off(stop_words, text, sound):
    detector = InterruptionDetector(stop_words, text)
    audio = np.concatenate([sound, PAUSE[: RATE // 2]])
    return any(detector.accept(audio[at : at + BLOCK]) for at in range(0, len(audio), BLOCK))


def interrupt(engine, count):
    stop_words, words = StopWords(engine), engine.spoken.stop_words
    cases = [case for case in speech_sets.cases("phrases") if case["group"] == "native"]
    prompts = [(case["text"], speech_sets.samples(case)) for case in cases[:count]]
    alone = sum(is_cut_off(stop_words, *prompt) for prompt in prompts)
    print(f"Prompts that cut themselves off: {alone} of {len(prompts)}")
    for decibels in (30, 10, 0):
        heard = 0
        for at, (text, sound) in enumerate(prompts):
            word = spoken(words[at % len(words)], VOICES[at % len(VOICES)])
            mixed = np.pad(sound * (word.std() / sound.std() / 10 ** (decibels / 20)), (0, RATE))
            mixed[RATE // 2 : RATE // 2 + len(word)] += word
            heard += is_cut_off(stop_words, text, mixed.clip(-32768, 32767).astype(np.int16))
        print(f"Cut off by a word {decibels} dB above the echo: {heard} of {len(prompts)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=float, default=0, help="default: everything once")
    parser.add_argument("--phrase", default="", help="default: the built-in wake phrase")
    parser.add_argument("--prompts", type=int, help="in place of the rest, cut off this many")
    arguments = parser.parse_args()
    engine = SpeechSetup(Settings())
    if arguments.prompts:
        return interrupt(engine, arguments.prompts)
    overhear(engine, arguments.phrase, arguments.hours)
    answer(engine)


if __name__ == "__main__":
    main()

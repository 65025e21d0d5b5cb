"""What graph optimisation saves, how fast 7,000 phrases decode, and how long the user waits.

The speech is the bundled sets' own recordings, so this measures time and not accuracy. Waits are
those of the real page, off screen and with a stand-in for the sound device.
"""

import argparse
import os
import random
import statistics
import sys
import tempfile
import time
from dataclasses import replace

from saydial.audio.samples import SAMPLE_RATE, Converter
from saydial.phrasebook.playback.recordings import RATE, load_speech
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.recognition.recognizer import PhraseRecognizer
from saydial.phrasebook.sets.catalog import OpenSet, Sentence, open_folder
from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet, bundled_sets
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from tests.support.fake_sound import FakeSound

LARGE = 7_000
TRIES = 20


def timed(work, clock):
    start = clock()
    result = work()
    return result, clock() - start


def sentences(sets):
    """Every phrase, with its slots filled at random, in random order."""
    chance = random.Random(0)
    filled = [
        Sentence(
            source,
            phrase,
            {slot: chance.choice(source.content.lists[n]).id for slot, n in phrase.slots.items()},
        )
        for source in sets
        for phrase in source.content.phrases
    ]
    return chance.sample(filled, len(filled))


def recorded(sets, language):
    return [
        each
        for each in sentences(sets)
        if all((each.source.folder / name).exists() for name in each.utterance(language).recordings)
    ]


def large_set(sets, language, size=LARGE):
    """The bundled sentences, then crossings of the start of one with the end of another."""
    chance, lexicon = random.Random(0), SpeechSetup(Settings(), language=language).lexicon
    texts = dict.fromkeys(each.text(language) for each in sentences(sets))
    words = [lexicon.words(text) for text in texts]
    while len(texts) < size:
        start, end = chance.sample(words, 2)
        texts[" ".join(start[: len(start) // 2 + 1] + end[len(end) // 2 :])] = None
    phrases = tuple(Phrase(id=f"p{n}", text={language: text}) for n, text in enumerate(texts))
    return OpenSet(PhraseSet(id="large", languages=(language,), phrases=phrases), sets[0].folder)


def decoding_row(title, sets, language, speech, optimise=True):
    engine = SpeechSetup(Settings(), language=language)
    engine.search_settings = replace(engine.search_settings, optimise=optimise)
    phrases, building = timed(lambda: PhraseRecognizer(engine, sets), time.process_time)
    results, decoding = timed(
        lambda: [phrases.recognizer.recognize(samples) for _, samples in speech], time.process_time
    )
    right = sum(
        [each.text for each in phrases.interpret(result).candidates[:1]] == [text]
        for (text, _), result in zip(speech, results, strict=True)
    )
    active = statistics.mean(result.mean_active_states for result in results)
    speed = sum(len(samples) for _, samples in speech) / SAMPLE_RATE / decoding
    figures = f"{phrases.recognizer.state_count:,} | {active:.0f} | {building:.2f} s | {speed:.0f}"
    print(f"| {title} | {figures} | {right} of {len(speech)} |")


def decoding(language, count):
    sets = [open_folder(folder) for folder in bundled_sets().values()]
    speech = [
        (each.text(language), Converter(RATE).convert(load_speech(each, language)[:, None]))
        for each in recorded(sets, language)[:count]
    ]
    print("| Grammar | States | Mean active | To build | Times real time | Right |")
    print("| --- " * 6 + "|")
    decoding_row("Bundled sets, not optimised", sets, language, speech, optimise=False)
    decoding_row("Bundled sets", sets, language, speech)
    decoding_row(f"{LARGE:,} phrases", [large_set(sets, language)], language, speech)


def waits():
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    sys.modules["sounddevice"] = sound = FakeSound()
    from PySide6.QtWidgets import QApplication

    from saydial.contacts.book import AddressBook
    from saydial.gui.context import Context
    from saydial.gui.phrasebook.conversation_view import ConversationView
    from saydial.gui.theme import apply_theme
    from saydial.phrasebook.sets.library import Library
    from saydial.store import open_database

    application = QApplication([])
    apply_theme()

    def until(condition):
        application.processEvents()
        while not condition():
            time.sleep(0.001)
            application.processEvents()

    def switch(command):
        """Until the page is redrawn and the recognizer is ready."""
        view.mode.choose(command)
        until(lambda: context.tasks.is_idle)

    def play(meaning):
        """Until the sound device is opened."""
        before = len(sound.played)
        view.mode.choose(meaning)
        until(lambda: len(sound.played) > before)

    def row(title, action, meanings):
        seconds = []
        for meaning in (meanings * TRIES)[:TRIES]:
            seconds.append(timed(lambda each=meaning: action(each), time.perf_counter)[1])
            context.speaker.stop()
            until(lambda: context.tasks.is_idle)
        median, longest = 1000 * statistics.median(seconds), 1000 * max(seconds)
        print(f"| {title} | {median:.0f} ms | {longest:.0f} ms |")

    with open_database() as database:
        context = Context(database, AddressBook(database))
        view = ConversationView(context, Library(database))
        context.session.open_page("phrasebook")
        view.show()
        until(lambda: context.tasks.is_idle)
        sets = view.conversation.sets
        print("\n| Wait | Median | Longest |\n" + "| --- " * 3 + "|")
        scopes = [
            *(Command(Action.USE_SET, each.id) for each in sets),
            Command(Action.USE_ALL_SETS),
        ]
        row("Switch sets", switch, scopes)
        row("Switch your language", switch, [Command(Action.LISTEN_IN, c) for c in ("zh", "en")])
        row("Switch theirs", switch, [Command(Action.TRANSLATE_TO, c) for c in ("es", "zh")])
        playable = recorded(sets, "zh")
        row("Decision to playback", play, playable)
        row("The same, with slots", play, [each for each in playable if each.values])
        row("The same, slower", play, [Command(Action.SLOWER)])
        context.close()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language", choices=("en", "zh"), default="en")
    parser.add_argument("--utterances", type=int, default=100)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ["SAYDIAL_HOME"] = home
        decoding(arguments.language, arguments.utterances)
        waits()


if __name__ == "__main__":
    main()

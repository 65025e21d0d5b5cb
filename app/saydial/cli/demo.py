"""`saydial demo`: bundled recordings through the dialer and the phrasebook, with no device."""

import argparse
from pathlib import Path

from saydial.audio.files import read_audio
from saydial.calls import Action
from saydial.cli.dial import TerminalDialer
from saydial.cli.host import TerminalHost
from saydial.decision import Decision
from saydial.dialer.samples import SAMPLES, sample_book
from saydial.languages import DEFAULT_LANGUAGE, LANGUAGES
from saydial.phrasebook.recognition.recognizer import open_phrases
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.languages import language_name
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup

_PHRASE_SET = "travel"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--language", choices=LANGUAGES, default=DEFAULT_LANGUAGE, help="of the recordings"
    )


def run(arguments: argparse.Namespace) -> int:
    engine = SpeechSetup(
        Settings(
            language=arguments.language, call_backend="practice", countdown_s=0, keep_learning=False
        )
    )
    folder = SAMPLES / engine.language
    print("The recordings are synthetic speech. Nobody is called, and nothing is played or stored.")
    dialed = _dial(engine, sorted(folder.glob("dial-*.opus")))
    translated = _translate(engine, sorted(folder.glob("phrase-*.opus")))
    print("\nNext: “saydial contacts import FILE”, then “saydial dial”. See “saydial --help”.")
    return 0 if dialed and translated else 1


def _dial(engine: SpeechSetup, paths: list[Path]) -> bool:
    book = sample_book(engine.language)
    dialer = TerminalDialer(TerminalHost(), engine, book)
    print(f"\nThe dialer, with {len(book.contacts())} fictional contacts")
    understood = []
    for path in paths:
        print(f"\n> {path.name}")
        dialer.host.feed([read_audio(path)])
        dialer.hear_one_command()
        is_asked = dialer.session.is_asking
        if not is_asked:
            print(dialer.ending)
        understood.append(is_asked or dialer.has_succeeded)
        dialer.session.cancel()
        dialer.calls.act(Action.HANG_UP)
        dialer.host.run_until_idle()
    return any(understood)


def _translate(engine: SpeechSetup, paths: list[Path]) -> bool:
    phrases = open_phrases(str(bundled_sets()[_PHRASE_SET]), engine)
    target = engine.spoken.demo_target
    print(f"\nThe phrasebook, with the {_PHRASE_SET} set")
    any_understood = False
    for path in paths:
        print(f"\n> {path.name}")
        heard = phrases.interpret(phrases.recognizer.recognize(read_audio(path)))
        sentence = heard.candidates[0].meaning if heard.decision is not Decision.REJECT else None
        if not isinstance(sentence, Sentence):
            print("That was not understood.")
            continue
        any_understood = True
        doubt = "" if heard.decision is Decision.ACCEPT else " The window would ask first."
        print(f"Heard “{heard.candidates[0].text}”{doubt}")
        print(f"{language_name(target)}: {sentence.text(target)}")
    return any_understood

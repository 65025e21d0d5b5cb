"""`saydial recognize`: print what was said in audio files."""

import argparse
import json

from saydial.audio.files import read_blocks
from saydial.cli import recognition_targets as sources
from saydial.cli.console import EXPECTED_ERRORS, report
from saydial.cli.options import add_engine_options, engine_from
from saydial.cli.recognition_targets import Guess, PhraseGuess, Source, Verdict
from saydial.cli.stored import stored_contacts, stored_nicknames
from saydial.decision import Decision
from saydial.speech_setup import SpeechSetup

_MOST_ALTERNATIVES = 9


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_engine_options(parser)
    parser.add_argument("--json", action="store_true", help="one JSON object for each file")
    parser.add_argument(
        "--adapt", action="store_true", help="learn the voice from the files, and store the profile"
    )
    source = parser.add_argument_group(
        "what to listen for", "By default, dialing commands with the stored contacts."
    ).add_mutually_exclusive_group()
    source.add_argument(
        "--contacts", metavar="FILE", help="dialing commands with the contacts of a vCard or CSV"
    )
    source.add_argument(
        "--phrases", metavar="SET", help="a phrase set's name or folder, or a file of phrases"
    )
    source.add_argument("--grammar", metavar="FILE", help="a JSGF or PFSG grammar")
    source.add_argument("--dictation", action="store_true", help="free speech, as a draft")
    parser.add_argument("audio", nargs="+", metavar="AUDIO", help="each file is one utterance")


def run(arguments: argparse.Namespace) -> int:
    engine = engine_from(arguments)
    source = _source(arguments, engine)
    status = 0
    for path in arguments.audio:
        try:
            verdict = source(read_blocks(path))
        except EXPECTED_ERRORS as error:
            report(error)
            status = 1
            continue
        print(_as_json(path, verdict) if arguments.json else _as_text(path, verdict), flush=True)
        if arguments.adapt:
            engine.learner.learn(verdict.lesson())
    return status


def _source(arguments: argparse.Namespace, engine: SpeechSetup) -> Source:
    if arguments.dictation:
        return sources.dictation(engine)
    if arguments.grammar is not None:
        return sources.grammar(engine, arguments.grammar)
    if arguments.phrases is not None:
        return sources.phrases(engine, arguments.phrases)
    if arguments.contacts is not None:
        return sources.dialing(engine, sources.contacts_in(arguments.contacts))
    contacts = stored_contacts()
    if not contacts and not arguments.json:
        report("there are no contacts yet; add some with: saydial contacts import FILE")
    return sources.dialing(engine, contacts, stored_nicknames(engine))


def _as_json(path: str, verdict: Verdict) -> str:
    best, *others = (
        vars(guess) | {"confidence": round(guess.confidence, 4)}
        for guess in verdict.guesses[: 1 + _MOST_ALTERNATIVES] or [verdict.blank]
    )
    return json.dumps({"audio": path, "decision": verdict.decision, **best, "alternatives": others})


def _as_text(path: str, verdict: Verdict) -> str:
    if not verdict.guesses:
        return f"{path}: reject: nothing was understood"
    if verdict.said and verdict.decision is Decision.REJECT:
        return f"{path}: reject: no phrase says “{verdict.said}”"
    shown = verdict.guesses[: 4 if verdict.decision is Decision.ASK else 1]
    return f"{path}: {verdict.decision}: " + "\n    or: ".join(map(_describe, shown))


def _describe(guess: Guess) -> str:
    slots = "".join(f", {name}={value}" for name, value in guess.slots.items())
    if isinstance(guess, PhraseGuess) and guess.doubt:
        slots += ", heard “{heard}” for “{offered}”".format(**guess.doubt)
    return f"{guess.text} ({guess.confidence:.0%}{slots})"

"""Recognises the recorded sets against grammars of many sizes, and marks each hypothesis."""

import tempfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from saydial.cli.recognition_targets import by_meaning
from saydial.contacts.formats.reading import read_contacts
from saydial.dialer.recognition import CommandRecognizer
from saydial.phrasebook.recognition.recognizer import open_phrases
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Grammar, Recognizer, Result
from tests.benchmarks import near_misses
from tests.benchmarks.speech_sets import RATE, cases, has_answer, samples, tokens
from tests.support.shared import SPEECH

SMALL_BOOK = 30


@dataclass(frozen=True)
class Task:
    recognizer: Recognizer
    # From a case and a hypothesis: whether it is right.
    is_right: Callable
    # From a case and a result: the decision, the confidence, and whether the best guess is right.
    judge: Callable


@dataclass(frozen=True)
class Trial:
    name: str
    language: str
    speaker: str
    case: dict
    result: Result
    right: tuple[bool, ...]


def engine_for(language, model):
    return SpeechSetup(
        Settings(region="US"), language=language, model=model.format(language=language)
    )


def dialing(engine, contacts):
    commands = CommandRecognizer(engine, contacts)

    def is_right(case, hypothesis):
        holders = commands.directory.holders(hypothesis.slots.get("contact", ""))
        return any(holder.contact.name == case["contact"] for holder in holders)

    def judge(case, result):
        heard = commands.interpret(result)
        named = heard.candidates[0].meaning.slots.get("contact", "") if heard.candidates else ""
        return heard.decision, heard.confidence, named == case["contact"]

    return Task(commands.recognizer, is_right, judge)


def phrases(engine, path):
    opened = open_phrases(str(path), engine)

    def is_right(case, guess):
        return "".join(engine.lexicon.words(guess.text)) == "".join(
            engine.lexicon.words(case["text"])
        )

    def judge(case, result):
        heard = opened.interpret(result)
        best = heard.candidates[0] if heard.candidates else None
        return heard.decision, best.confidence if best else 0, bool(best and is_right(case, best))

    return Task(opened.recognizer, is_right, judge)


def grammar(engine, path):
    def is_right(case, hypothesis):
        if "slots" in case:
            return case["slots"].items() <= hypothesis.slots.items()
        return tokens(hypothesis.text) == tokens(case["text"])

    def judge(case, result):
        guesses = by_meaning(result)
        decision = engine.policy.decide([each.confidence for each in guesses], result)
        best = guesses[0] if guesses else None
        return decision, best.confidence if best else 0, bool(best and is_right(case, best))

    return Task(engine.recognizer(Grammar.from_file(path)), is_right, judge)


def plan(language, model):
    """Yield a name, a task, its cases and their condition."""
    engine = engine_for(language, model)
    names = cases(f"names-{language}")
    book = read_contacts(SPEECH / f"contacts-{language}.vcf").contacts
    whole = dialing(engine, book)
    yield f"names-{language}", whole, names, "clean"
    yield f"names-{language}, 12 dB", whole, names[1::3], "12dB"
    yield f"names-{language}, telephone", whole, names[::6], "telephone"
    yield f"names-{language}, no speech", whole, _no_speech(), "clean"

    # A small book, which also lacks a quarter of the names that are said in it.
    said = sorted({case["contact"] for case in names if case.get("group") != "many-names"} - {None})
    present = [name for number, name in enumerate(said) if number % 4]
    small = [contact for contact in book if contact.name in present]
    small += [contact for contact in book if contact.name not in said][: SMALL_BOOK - len(small)]
    chosen = [case for case in names[2::3] if case.get("group") != "many-names"]
    chosen = [case if case["contact"] in present else case | {"contact": None} for case in chosen]
    yield f"names-{language}, {SMALL_BOOK} contacts", dialing(engine, small), chosen, "clean"

    similar = read_contacts(SPEECH / f"contacts-{language}-near.csv").contacts
    yield (
        f"names-{language}-near",
        dialing(engine, similar),
        cases(f"names-{language}-near"),
        "clean",
    )

    if language == "en":
        near = phrases(engine, SPEECH / "phrases-near.txt")
        yield "phrases-near", near, cases("phrases-near"), "clean"
        changed = near_misses.one_word_made_likelier(cases("phrases")[::3], language)
        yield "phrases, near", _listed(engine, (c["listed"] for c in changed)), changed, "clean"
        listed = phrases(engine, SPEECH / "phrases.txt")
        yield "phrases", listed, cases("phrases"), "clean"
        yield "phrases, 12 dB", listed, cases("phrases")[::6], "12dB"
        orders = grammar(engine, SPEECH / "commands.jsgf")
        yield "commands", orders, cases("commands"), "clean"
        yield "commands, 6 dB", orders, cases("commands"), "6dB"
        yield "digits", grammar(engine, SPEECH / "digits.jsgf"), cases("digits"), "clean"
    else:
        sentences = [c | {"in_set": n % 4 > 0} for n, c in enumerate(cases("dictation-zh"))]
        listed = _listed(engine, (case["text"] for case in sentences if case["in_set"]))
        yield "dictation-zh, as phrases", listed, sentences, "clean"
        changed = near_misses.one_character_changed(cases("dictation-zh"))
        listed = _listed(engine, (case["listed"] for case in changed))
        yield "dictation-zh, near", listed, changed, "clean"


def run(language, model, every=1):
    """Yield each trial with its task."""
    for name, task, chosen, condition in plan(language, model):
        for case in chosen[::every]:
            audio = case["samples"] if "samples" in case else samples(case, condition)
            result = task.recognizer.recognize(audio)
            right = (has_answer(case) and task.is_right(case, each) for each in result.hypotheses)
            speaker = case.get("speaker") or case["audio"]
            # One voice says all the rarer Mandarin names, so there the word is what is held out.
            speaker = case["audio"] if case.get("group") == "many-names" else speaker
            # The audio and its costs would fill the memory.
            careful = result.careful[:0].copy() if result.second_pass else None
            result = replace(result, samples=audio[:0].copy(), careful=careful)
            yield Trial(name, language, speaker, case, result, tuple(right)), task


def fold_of(trial, folds):
    return zlib.crc32(trial.speaker.encode()) % folds


def _listed(engine, sentences):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "sentences.txt"
        path.write_text("\n".join(sentences), "utf-8")
        return phrases(engine, path)


def _no_speech():
    """Stretches of a real kitchen, and made-up silence, hiss and cough-like bursts."""
    rng = np.random.default_rng(0)
    kitchen = samples({"audio": "audio/kitchen.opus"}).astype(float)
    sounds = []
    for _ in range(20):
        hiss = rng.standard_normal(2 * RATE)
        dull = np.convolve(hiss, np.hanning(rng.integers(3, 16)), "same")
        since = np.arange(2 * RATE) / RATE - 0.5
        burst = dull * (since > 0) * np.exp(-np.abs(since) / rng.uniform(0.04, 0.2))
        stretch = kitchen[rng.integers(len(kitchen) - 2 * RATE) :][: 2 * RATE]
        sounds += [
            hiss * 10 ** rng.uniform(-1, 3.5),
            burst * 15000 / np.abs(burst).max() + 20 * hiss,
            stretch * 15000 / np.abs(stretch).max(),
        ]
    return [
        {"audio": f"no speech {n}", "contact": None, "samples": sound.astype(np.int16)}
        for n, sound in enumerate(sounds)
    ]

"""How often a sentence in the speaker's own words finds its phrase, typed and spoken.

The sentences are those of ../shared/wordings/phrasebook.jsonl, or with --development those of
own_wordings.txt, on which the weights were fitted. Speech is synthetic.
"""

import argparse
import json
import os
import tempfile
import time
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from saydial.audio.files import read_audio
from saydial.decision import Decision
from saydial.phrasebook.meaning.likeness import Query
from saydial.phrasebook.meaning.nearest import WEIGHTS, PhraseFinder
from saydial.phrasebook.recognition.candidates import PhraseDecision
from saydial.phrasebook.recognition.listening import PhraseStream
from saydial.phrasebook.recognition.own_words import offers
from saydial.phrasebook.recognition.recognizer import PhraseRecognizer
from saydial.phrasebook.sets.catalog import open_set
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from tests.benchmarks import synthetic_voice
from tests.benchmarks.phrasebook import large_set, timed
from tests.support.shared import SHARED

DEVELOPMENT = Path(__file__).with_name("own_wordings.txt")
LARGE = 3_500
# A needless offer costs the speaker less than a phrase that is not found.
WEIGHT_OF_LEFT_OUT = 0.15
RIDGE = 0.1


class Case(NamedTuple):
    say: str
    language: str
    set: str
    kind: str
    ids: list
    slots: dict

    @property
    def group(self):
        return self.language, self.kind if self.ids or self.kind != "natural" else "no phrase"


def shared_cases():
    lines = (SHARED / "wordings" / "phrasebook.jsonl").read_text("utf-8").splitlines()
    return [Case(**json.loads(line)) for line in lines]


def development_cases():
    cases = []
    for line in DEVELOPMENT.read_text("utf-8").splitlines():
        if line.startswith("["):
            set_id, language = line.strip("[]").split()
        elif not line.startswith("#"):
            say, ids, slots = (*line.split(" | "), "")[:3]
            kind = {"-": "unrelated", "!": "near-miss"}.get(ids, "natural")
            values = dict(pair.split("=") for pair in slots.split())
            cases.append(Case(say, language, set_id, kind, ids.strip("-!").split(), values))
    return cases


@cache
def recognizer(set_id, language, model):
    return PhraseRecognizer(
        SpeechSetup(Settings(), language=language, model=model), [open_set(set_id)]
    )


@cache
def finder(phrases):
    return PhraseFinder(phrases.wordings, phrases.engine.spoken)


def typed(case, phrases):
    nearest = finder(phrases).nearest(Query(phrases.lexicon.words(case.say)))
    return offers(PhraseDecision(Decision.REJECT), nearest, phrases.lexicon, lambda each: each.text)


def spoken(path, phrases):
    """The decision, and the processor time from the end of the audio to it."""
    phrases.prepare_own_words()
    stream = PhraseStream(phrases)
    stream.accept(read_audio(path))
    return timed(stream.finish, time.process_time)


def marks(case, heard):
    """A phrase counts only if it is accepted or asked about, with the case's slot values."""
    shown = {Decision.ACCEPT: heard.candidates[:1], Decision.ASK: heard.choices[:3]}
    right = [
        each.meaning.phrase.id in case.ids and case.slots.items() <= each.slots.items()
        for each in shown.get(heard.decision, ())
    ]
    return {
        "right first": any(right[:1]),
        "in three": any(right),
        "accepted, not its phrase": heard.decision is Decision.ACCEPT and not right[0],
        "asked, with no word in doubt": heard.decision is Decision.ASK
        and not heard.choices[0].doubt,
        "rejected": heard.decision is Decision.REJECT,
    }


def report(outcomes, verbose):
    totals, counts = Counter(), defaultdict(Counter)
    for case, heard in outcomes:
        totals[case.group] += 1
        counts[case.group].update(found := {k: int(v) for k, v in marks(case, heard).items()})
        if verbose and not found["right first" if case.ids else "rejected"]:
            print(f"{case.kind}: {case.say} [{heard.said}] {heard.decision} {case.ids}")
            for each in heard.candidates[:3]:
                print(f"    {each.confidence:.2f} {each.text} {each.doubt or ''}")
    print("| Sentences | Cases |", " | ".join(found), "|\n" + "| --- " * (len(found) + 2) + "|")
    for group, total in sorted(totals.items()):
        shares = " | ".join(f"{count} ({count / total:.0%})" for count in counts[group].values())
        print(f"| {', '.join(group)} | {total} | {shares} |")


def recordings(case, voices):
    voices = voices if case.language == "en" else synthetic_voice.MANDARIN_VOICES[1:]
    return [synthetic_voice.wav(case.say, voice) for voice in voices]


def fit(cases, voices, model):
    """A softmax over each shortlist and "none". With its phrase left out, a case means none."""
    rows = []
    for case in cases:
        phrases = recognizer(case.set, case.language, model)
        queries = [Query(phrases.lexicon.words(case.say))]
        for path in recordings(case, voices) if voices else ():
            stream = phrases.recognizer.stream()
            stream.accept(read_audio(path))
            queries.append(phrases.prepare_own_words()[0].hear(stream.finish()))
        for query in queries if case.kind != "near-miss" else ():
            found = finder(phrases).nearest(query)
            table = np.array(
                [[0] * len(WEIGHTS), *([*map(n.evidence.get, WEIGHTS)] for n in found)]
            )
            right = np.array([not case.ids, *(n.sentence.phrase.id in case.ids for n in found)])
            if right.any():
                rows.append((table, right, 1))
            if case.ids:
                rows.append((table[~right], np.arange(sum(~right)) == 0, WEIGHT_OF_LEFT_OUT))

    def loss(weights):
        scores = ((table @ weights, right, share) for table, right, share in rows)
        total = np.logaddexp.reduce
        misfit = sum(share * (total(each) - total(each[right])) for each, right, share in scores)
        return misfit + RIDGE * weights[:-1] @ weights[:-1]

    from scipy.optimize import minimize

    best = minimize(loss, np.array([*WEIGHTS.values()]))
    print(f"{best.fun / len(rows):.4f}", dict(zip(WEIGHTS, best.x.round(1).tolist(), strict=True)))


def time_a_large_set(cases, voices, model):
    """The bundled sentences, and crossings of them. Only sentences that get dictated count."""
    language = cases[0].language
    large = large_set([open_set(each) for each in bundled_sets()], language, LARGE)
    phrases = PhraseRecognizer(SpeechSetup(Settings(), language=language, model=model), [large])
    _, preparing = timed(phrases.prepare_own_words, time.process_time)
    paths = (recordings(case, voices[:1])[0] for case in cases if case.language == language)
    waits = [wait for heard, wait in (spoken(path, phrases) for path in paths) if heard.said]
    print(f"{LARGE:,} phrases take {preparing:.1f} s to prepare. {described(waits)}")


def described(waits):
    median, high, most = np.percentile(waits, [50, 95, 100]) * 1000
    return f"After the audio: median {median:.0f} ms, 95 % within {high:.0f}, most {most:.0f}"


def measure(cases, voices, model, verbose):
    outcomes, waits = [], []
    for case in cases:
        phrases = recognizer(case.set, case.language, model)
        if not voices:
            outcomes.append((case, typed(case, phrases)))
        for path in recordings(case, voices) if voices else ():
            heard, wait = spoken(path, phrases)
            outcomes.append((case, heard))
            waits.append(wait)
    report(outcomes, verbose)
    if waits:
        print(f"\n{described(waits)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--development", action="store_true")
    parser.add_argument("--typed", action="store_true", help="give the text, and no speech")
    parser.add_argument("--fit", action="store_true", help="print new weights for nearest.py")
    parser.add_argument("--large", action="store_true", help=f"time a set of {LARGE} phrases")
    parser.add_argument("--language", choices=("en", "zh"))
    parser.add_argument("--voices", nargs="+", default=synthetic_voice.VOICES, help="for English")
    parser.add_argument("--model", default="default")
    parser.add_argument("--verbose", action="store_true", help="list what went wrong")
    arguments = parser.parse_args()
    cases = development_cases() if arguments.development or arguments.fit else shared_cases()
    cases = [each for each in cases if arguments.language in (None, each.language)]
    voices = [] if arguments.typed else arguments.voices
    if arguments.fit:
        fit(cases, voices, arguments.model)
    elif arguments.large:
        time_a_large_set(cases, arguments.voices, arguments.model)
    else:
        measure(cases, voices, arguments.model, arguments.verbose)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as os.environ["SAYDIAL_HOME"]:
        main()

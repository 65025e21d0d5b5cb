"""Dictation's errors, speed and memory in both languages. Reads /proc, so it needs Linux."""

import argparse
import multiprocessing
import re
import time
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from saydial_recognizer import Lexicon, load_model
from saydial_recognizer.dictation import Dictation
from saydial_recognizer.language_model.model import load_language_model
from saydial_recognizer.units import without_tone
from tests.benchmarks.accuracy import print_row
from tests.benchmarks.speech_sets import (
    RATE,
    cases,
    samples,
    token_errors,
    tokens,
)

# Memory is measured over one stream of this many recordings, fed as a microphone would.
MEMORY_CASES = 40
BLOCK = RATE // 10
ARC_ARRAYS = ["arc_words", "arc_weights", "opens_state"]
STATE_ARRAYS = ["first_arcs", "backoff_states", "backoff_weights"]


def chosen_cases(language):
    if language == "zh":
        return cases("dictation-zh")
    return [case for case in cases("phrases") if case.get("group") == "native"]


def private_megabytes():
    return int(re.search(r"RssAnon:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1000


def added_memory(language, model_name):
    """The most that models, graph and stream add to a process that has only imported them."""
    recordings = [samples(case) for case in chosen_cases(language)[:MEMORY_CASES]]
    before = private_megabytes()
    stream = Dictation(load_model(language, model_name)).stream()
    peak = private_megabytes()
    for recording in recordings:
        for start in range(0, len(recording), BLOCK):
            stream.accept(recording[start : start + BLOCK])
            peak = max(peak, private_megabytes())
    stream.finish()
    return max(peak, private_megabytes()) - before


def best_texts(drafts):
    return [draft.best.text if draft.best else "" for draft in drafts]


def closest_text(reference, draft):
    texts = [hypothesis.text for hypothesis in draft.hypotheses[:10]] or [""]
    return min(texts, key=lambda text: Levenshtein.distance(tokens(reference), tokens(text)))


def syllable_errors(references, texts):
    lexicon = Lexicon("zh")

    def syllables(text):
        units = [without_tone(unit) for unit in lexicon.transcribe(text)]
        return list(zip(units[::2], units[1::2], strict=False))

    pairs = [(syllables(a), syllables(b)) for a, b in zip(references, texts, strict=True)]
    return 100 * sum(Levenshtein.distance(*pair) for pair in pairs) / sum(len(a) for a, _ in pairs)


def figures(language, model_name, unquantized):
    references = [case["text"] for case in chosen_cases(language)]
    recordings = [samples(case) for case in chosen_cases(language)]
    model, language_model = load_model(language, model_name), load_language_model(language)
    started = time.process_time()
    dictation = Dictation(model, language_model)
    built = time.process_time()
    drafts = [dictation.recognize(recording) for recording in recordings]
    seconds = time.process_time() - built
    errors = token_errors(references, best_texts(drafts))

    yield "Sentences", len(references)
    yield "Words in the model", len(language_model)
    yield "Token errors (%)", errors
    if language == "zh":
        yield "Toneless syllable errors (%)", syllable_errors(references, best_texts(drafts))
    closest = list(map(closest_text, references, drafts))
    yield "Oracle errors of the ten best (%)", token_errors(references, closest)
    yield "Times real time", sum(map(len, recordings)) / RATE / seconds
    yield "Seconds to build the tree", f"{built - started:.2f}"
    with multiprocessing.get_context("spawn").Pool(1) as fresh:
        yield "Private memory added (MB)", fresh.apply(added_memory, (language, model_name))
    yield "File (MB)", language_model.container.path.stat().st_size / 1e6
    arrays, arcs = language_model.container.arrays, language_model.graph.arc_count
    yield "Bytes for each arc", f"{sum(arrays[name].nbytes for name in ARC_ARRAYS) / arcs:.2f}"
    with_states = sum(arrays[name].nbytes for name in ARC_ARRAYS + STATE_ARRAYS)
    yield "The same, with its share of the states", f"{with_states / arcs:.2f}"
    if language in unquantized:
        exact = Dictation(model, unquantized[language])
        texts = best_texts(map(exact.recognize, recordings))
        yield "Points lost to 8-bit weights", f"{errors - token_errors(references, texts):.2f}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language", choices=["en", "zh"], help="only this one")
    parser.add_argument("--model", default="default")
    parser.add_argument(
        "--unquantized",
        nargs="+",
        default=[],
        metavar="FILE",
        help="twins of the shipped language models that keep exact weights",
    )
    arguments = parser.parse_args()
    twins = {twin.language: twin for twin in map(load_language_model, arguments.unquantized)}
    print_row("Language", "Figure", "Value")
    print_row(*["---"] * 3)
    for language in [arguments.language] if arguments.language else ["en", "zh"]:
        for name, value in figures(language, arguments.model, twins):
            print_row(language, name, value)


if __name__ == "__main__":
    main()

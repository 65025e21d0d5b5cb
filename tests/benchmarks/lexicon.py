"""The CPU time of pronouncing names, and the size and fit of the shipped language models."""

import argparse
import random
import time
from pathlib import Path

from saydial_recognizer.language_model.model import load_language_model
from saydial_recognizer.languages.zh.names import SURNAMES
from saydial_recognizer.lexicon import Lexicon
from tests.benchmarks.speech_sets import cases

NAMES = 5000


def time_names():
    rng = random.Random(0)
    words = load_language_model("en")
    listed = [words.word(index) for index in rng.sample(range(4, len(words)), NAMES)]
    invented = [a[: len(a) // 2 + 1] + b[-4:] for a, b in zip(listed, listed[::-1], strict=True)]
    characters = [name for name in SURNAMES if len(name) == 1]
    chinese = ["".join(rng.choices(characters, k=3)) for _ in range(NAMES)]
    for title, lexicon, names in [
        ("English, in the dictionary", Lexicon("en"), listed),
        ("English, invented", Lexicon("en"), invented),
        ("English, in Mandarin", Lexicon("zh"), listed),
        ("Chinese, of polyphones", Lexicon("zh"), chinese),
        ("Chinese, regional pairs merged", Lexicon("zh", merge_regional=True), chinese),
        ("Chinese, in English", Lexicon("en"), chinese),
    ]:
        start = time.process_time()
        variants = sum(len(lexicon.pronounce_name(name)) for name in names)
        micros = (time.process_time() - start) / NAMES * 1e6
        print(f"{title}: {micros:.0f} µs and {variants / NAMES:.1f} variants a name")


def describe(name):
    model = load_language_model(name)
    graph, arrays, lexicon = model.graph, model.container.arrays, Lexicon(model.language)
    size = sum(a.nbytes for n, a in arrays.items() if not n.startswith(("words", "spellings")))
    if model.language == "zh":
        chosen = cases("dictation-zh")
    else:
        chosen = [case for case in cases("phrases") if case["group"] == "native"]
    sentences = [lexicon.words(case["text"]) for case in chosen]
    unknown = [model.index(word) < 0 for words in sentences for word in words]
    print(
        f"{name}: {model.container.path.stat().st_size:,} bytes, {len(model):,} words, "
        f"{graph.arc_count:,} n-grams, {graph.state_count:,} back-off arcs, "
        f"{size / (graph.arc_count + graph.state_count):.2f} bytes an arc with all tables; "
        f"perplexity {model.perplexity(sentences):.1f}, "
        f"{sum(unknown) / len(unknown):.1%} of words unknown"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", type=Path, help="more language models to describe")
    for name in ("en", "zh", *parser.parse_args().models):
        describe(name)
    time_names()

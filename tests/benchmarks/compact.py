"""The compact models' size, memory and CPU time, and what their shortcuts cost in accuracy.

Memory is read from glibc's allocator, so it needs Linux.
"""

import argparse
import ctypes
import gc
import multiprocessing
import os
import time
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from saydial.cli import recognition_targets as sources
from saydial.contacts.formats.reading import read_contacts
from saydial_recognizer import Entry, Grammar, Lexicon, Recognizer, load_model
from saydial_recognizer.acoustic.arithmetic import KERNELS
from saydial_recognizer.acoustic.gaussian.parameters import WEIGHT_ONE
from saydial_recognizer.acoustic.gaussian.scorer import SPAN
from saydial_recognizer.acoustic.network.layers import Network
from saydial_recognizer.acoustic.scorer import NAT, TableScorer
from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.frontend.cepstra import Cepstra
from saydial_recognizer.frontend.level import normalise
from saydial_recognizer.resources import RESOURCES
from tests.benchmarks.accuracy import print_row
from tests.benchmarks.speech_sets import (
    RATE,
    SOURCES,
    cases,
    has_answer,
    is_right,
    samples,
    token_errors,
)
from tests.benchmarks.trials import engine_for
from tests.support.shared import SPEECH

NAMES = 500
NEVER = 1 << 20


class AllocatorTotals(ctypes.Structure):
    _fields_ = (("counts", ctypes.c_size_t * 10),)


@cache
def mallinfo():
    function = ctypes.CDLL(None).mallinfo2
    function.restype = AllocatorTotals
    return function


def allocated_bytes():
    counts = mallinfo()().counts
    return counts[4] + counts[7]  # in mapped blocks, and on the heap


def working_memory():
    """The most KB that a model, a lexicon, the names and a live stream hold between chunks."""
    contacts = read_contacts(SPEECH / "contacts-en.vcf").contacts[:NAMES]
    recordings = [samples(case) for case in cases("names-en")[::4]]
    grammar = Grammar.from_jsgf("public <call> = [call] <names> {name};", replaceable=["names"])

    def peak(count):
        gc.collect()
        lexicon = Lexicon("en")
        entries = [Entry(tuple(lexicon.name_words(c.name)), c.name, is_name=True) for c in contacts]
        before = most = allocated_bytes()
        recognizer = Recognizer(load_model("en", "compact"), grammar)
        recognizer.replace_rule("names", entries[:count])
        for audio in recordings[:count]:
            stream = recognizer.stream()
            for start in range(0, len(audio), RATE // 10):
                stream.accept(audio[start : start + RATE // 10])
                most = max(most, allocated_bytes())
            stream.finish()
            most = max(most, allocated_bytes())
        return (most - before) // 1000

    peak(1)  # so that modules loaded on first use are not counted
    return peak(NAMES)


def retuned(**changes):
    def prepare(model):
        tuning = replace(model.parameters.tuning, **changes)
        model.parameters = replace(model.parameters, tuning=tuning)

    return prepare


def thorough(model):
    model.search_effort = 0.5


def on_kernel(kernel):
    def prepare(model):
        model._network = Network(model.weights, kernel)

    return prepare


def in_floats(folder):
    """The unquantized model, to be compared with `every-step`: a table has no steady steps."""
    from saydial_recognizer.training.compact.trainer import Checkpoint

    checkpoints = {path.name[:2]: Checkpoint.read(path) for path in folder.glob("*.checkpoint")}

    def scorer(model, audio):
        own, tuning = checkpoints[model.language], model.parameters.tuning
        frames = Analyser(model.tables, model.with_pitch).analyse(audio)
        normalise(frames)
        starts = np.arange(0, len(frames), tuning.frames_per_step)
        spans = starts[:, None] + np.arange(SPAN) - (SPAN - tuning.frames_per_step) // 2
        inputs = Cepstra(own.cepstra).convert_all(frames)[spans.clip(0, len(frames) - 1)]
        features = (
            inputs.reshape(len(starts), -1) @ own.projection[:, :-1].T + own.projection[:, -1]
        )
        scores = own.mixtures.scores(features, np.arange(model.topology.state_count)).T
        scores[:, 0] += tuning.silence_bonus / NAT
        return TableScorer(like(scores, model, audio))

    def prepare(model):
        retuned(least_change=0)(model)
        return lambda audio: setattr(model, "scorer", lambda transform: scorer(model, audio))

    return prepare


def like(scores, model, audio):
    """Log densities as costs, cut off in each step where the model's own costs are."""
    costs = type(model).scorer(model).score_all(audio)
    weighted = scores * (NAT * model.parameters.tuning.weight / WEIGHT_ONE)
    excess = weighted.max(axis=1, keepdims=True) - weighted
    found = np.minimum(costs.min(axis=1, keepdims=True) + excess, costs.max(axis=1, keepdims=True))
    return np.where(costs[:, 1:2] == 64 * NAT, costs, np.rint(found))


class Run:
    """One variant on one set. `prepare` may return a function to call before each recording."""

    def __init__(self, name, model, prepare):
        engine = engine_for("zh" if name.endswith("-zh") else "en", model)
        self.before_each = prepare and prepare(engine.model)
        option, path = map(str, SOURCES[name][-2:])
        if option == "--contacts":
            self.source = sources.dialing(engine, sources.contacts_in(path))
        else:
            self.source = getattr(sources, option.removeprefix("--"))(engine, path)
        self.lines, self.seconds = [], 0.0

    def hear(self, audio):
        started = time.process_time()
        if self.before_each:
            self.before_each(audio)
        self.lines.append(vars((self.source([audio]).guesses or [sources.Guess()])[0]))
        self.seconds += time.process_time() - started


def measure(name, variants, every):
    """Yield each variant's figure and time. They take turns, so all meet the same machine."""
    chosen = [case for case in cases(name) if has_answer(case)][::every]
    runs = [Run(name, *variant) for variant in variants]
    for audio in map(samples, chosen):
        for run in runs:
            run.hear(audio)
    for run in runs:
        if name == "digits":
            figure = token_errors([c["text"] for c in chosen], [x["text"] for x in run.lines])
        else:
            figure = 100 * np.mean(list(map(is_right, chosen, run.lines)))
        yield f"{figure:.1f} ({run.seconds / runs[0].seconds:.2f})"


def main():
    variants = {
        "default": ("default", None),
        **{f"default-{kernel}": ("default", on_kernel(kernel)) for kernel in KERNELS[1:]},
        "compact": ("compact", None),
        "thorough": ("compact", thorough),
        "scoring-in-silence": ("compact", retuned(settled_steps=NEVER)),
        "no-ceiling": ("compact", retuned(ceiling=56 * NAT)),
        "every-step": ("compact", retuned(least_change=0)),
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--variants", nargs="*", default=list(variants), choices=variants)
    parser.add_argument("--checkpoints", type=Path, help="training's folder, for floating point")
    parser.add_argument("--every", type=int, default=1, help="take only every Nth case")
    arguments = parser.parse_args()
    variants = {label: variants[label] for label in arguments.variants}
    if arguments.checkpoints:
        variants["floating-point"] = "compact", in_floats(arguments.checkpoints)

    for path in sorted((RESOURCES / "models").glob("*-compact.model")):
        print(f"{path.name}: {path.stat().st_size:,} bytes")
    # So that every object is counted, and no freed block is.
    os.environ.update(PYTHONMALLOC="malloc", GLIBC_TUNABLES="glibc.malloc.tcache_count=0")
    with multiprocessing.get_context("spawn").Pool(1) as fresh:
        print(f"Working memory with {NAMES} names: {fresh.apply(working_memory)} KB\n")
    print("Percent right (token errors for digits), and CPU time against the first row's:\n")
    print_row("Variant", *SOURCES)
    print_row(*["---"] * (1 + len(SOURCES)))
    columns = [list(measure(name, variants.values(), arguments.every)) for name in SOURCES]
    for row in zip(variants, *columns, strict=True):
        print_row(*row)


if __name__ == "__main__":
    main()

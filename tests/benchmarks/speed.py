"""CPU time beside PocketSphinx, start-up, where the engine's time goes, and threads."""

import argparse
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from saydial_recognizer import Grammar, Recognizer, acoustic, load_model
from saydial_recognizer.acoustic.arithmetic import KERNELS
from saydial_recognizer.acoustic.base import MODEL_KIND, MODEL_VERSION
from saydial_recognizer.acoustic.encoder.model import ENCODER_KIND, ENCODER_VERSION
from saydial_recognizer.acoustic.model import CAREFUL_MODEL
from saydial_recognizer.acoustic.network.model import NetworkModel
from saydial_recognizer.container import read_container
from saydial_recognizer.frontend.analyser import Analyser
from saydial_recognizer.resources import RESOURCES
from tests.benchmarks import programs
from tests.benchmarks.speech_sets import RATE, SOURCES, cases, samples, wav
from tests.support.shared import SPEECH

# The peer needs minutes for the whole of the larger sets.
EVERY = {"commands": 1, "names-en": 4, "phrases": 4}


def beside_the_peer(names):
    print("| Set | Files | PocketSphinx, CPU s | `default` | `quick` |")
    print("| --- | --- | --- | --- | --- |")
    for name in names:
        files = [wav(case) for case in cases(name)[:: EVERY[name]]]
        programs.peer(name, files[:1], wide_beams=False)  # fills its cache of pronunciations
        for file in files:
            file.read_bytes()  # or whichever ran first would pay for the disk
        runs = (
            programs.saydial([*SOURCES[name], "--model", m], files) for m in ("default", "quick")
        )
        ours = [run.cpu_seconds for run in runs]
        theirs = programs.peer(name, files, wide_beams=False).cpu_seconds
        ratios = " | ".join(f"{own:.1f} s, 1/{theirs / own:.1f}" for own in ours)
        print(f"| {name} | {len(files)} | {theirs:.1f} | {ratios} |")


def one_short_file():
    print("\n| One file | Seconds | Peak MB |\n| --- | --- | --- |")
    for name, source in SOURCES.items():
        runs = [programs.saydial(source, [wav(cases(name)[0])]) for _ in range(3)]
        run = sorted(runs, key=lambda each: each.wall_seconds)[1]
        print(f"| {name} | {run.wall_seconds:.2f} | {run.peak_megabytes:.0f} |")


def inside_the_engine():
    utterances = [samples(case) for case in cases("commands")[::4]]
    seconds = sum(map(len, utterances)) / RATE
    model = load_model("en", "quick")
    recognizer = Recognizer(model, Grammar.from_file(SPEECH / "commands.jsgf"))

    def cost(work):
        started = time.process_time()
        for utterance in utterances:
            work(utterance)
        return 1000 * (time.process_time() - started) / seconds

    front_end = cost(lambda audio: Analyser(model.tables).analyse(audio))
    print("\n| Part | CPU ms a second of audio |\n| --- | --- |")
    print(f"| front end | {front_end:.2f} |")
    file = read_container(RESOURCES / "models" / "en-default.model", MODEL_KIND, MODEL_VERSION)
    scorers = {}
    for kernel in KERNELS:
        variant = NetworkModel(file, kernel)
        scorers[kernel] = cost(lambda audio, m=variant: m.scorer().score_all(audio)) - front_end
        print(f"| network, {kernel} | {scorers[kernel]:.2f} |")
    search = cost(recognizer.recognize) - front_end - scorers[model.kernel]
    print(f"| search, rivals and result | {search:.2f} |")

    def elapsed(threads):
        started = time.perf_counter()
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(recognizer.recognize, 2 * utterances))
        return time.perf_counter() - started

    print(f"\nTwo threads give {elapsed(1) / elapsed(2):.2f} times the throughput of one.")


def kernels_against_peak():
    """The processor's peak is its quickest instructions', and the first kernel uses those."""
    folder = Path(acoustic.__file__).with_name("kernels")
    sources = [Path(__file__).with_name("kernels.c"), *folder.glob("*.c")]
    with tempfile.TemporaryDirectory() as scratch:
        program = Path(scratch) / "kernels"
        subprocess.run(["cc", "-O3", "-fwrapv", "-I", folder, *sources, "-o", program], check=True)
        rows = [line.split() for line in subprocess.check_output(program, text=True).splitlines()]
    print("\n| Kernel | Multiply-adds a ns | Of its instructions' peak | Of the processor's |")
    print("| --- | --- | --- | --- |")
    for name, rate, own_peak in rows:
        peaks = float(own_peak), float(rows[0][2])
        shares = (f"{100 * float(rate) / peak:.0f} %" if peak else "" for peak in peaks)
        print(f"| {name} | {float(rate):.0f} | {' | '.join(shares)} |")
    return float(rows[0][2])


def encoder_against_peak(peak):
    """All of its time counts, but only the multiply-adds of its weights and of attention."""
    file = read_container(CAREFUL_MODEL, ENCODER_KIND, ENCODER_VERSION)
    careful, speech = load_model("en").careful, [samples(case) for case in cases("phrases")[::20]]
    weights = sum(a.size for name, a in file.arrays.items() if a.dtype == np.int8 and a.ndim == 4)
    steps = [len(careful.costs(each)) for each in speech]
    started = time.process_time()
    for each in speech:
        careful.costs(each)
    spent = time.process_time() - started
    layers, width = 6, 512
    rate = sum(n * (weights + 2 * n * layers * width) for n in steps) / spent / 1e9
    a_second = 1000 * spent / (sum(steps) * careful.step_ms / 1000)
    print(f"\nThe encoder takes {a_second:.1f} ms a second: {100 * rate / peak:.0f} % of the peak.")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sets", nargs="*", default=list(EVERY), choices=EVERY)
    beside_the_peer(parser.parse_args().sets)
    one_short_file()
    inside_the_engine()
    encoder_against_peak(kernels_against_peak())


if __name__ == "__main__":
    main()

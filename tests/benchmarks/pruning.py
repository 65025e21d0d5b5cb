"""Accuracy, time and active states of each kind of pruning, among 200 to 20,000 Chinese names.

The recordings and the first 200 names are those of `names-zh`; the other names are generated.
As in the dialer paper, the grammar is a bare name and only the best is sought. The audio is scored
once, so the times are the search's alone. No pruning is slow, so on the longer lists it hears only
a sample, and "Differ" counts the answers in that sample which pruning changed.
"""

import argparse
import time
from itertools import product
from operator import ne
from pathlib import Path
from random import Random
from typing import NamedTuple

from saydial.contacts.formats.reading import read_contacts
from saydial_recognizer import (
    Entry,
    Grammar,
    Lexicon,
    Pruning,
    Recognizer,
    SearchSettings,
    load_model,
)
from saydial_recognizer.acoustic.scorer import TableScorer
from tests.benchmarks.accuracy import print_row
from tests.benchmarks.speech_sets import cases, has_answer, samples
from tests.support.shared import SPEECH

# The number of names, and every how-manieth recording is heard without pruning.
SIZES = {200: 1, 2_000: 10, 20_000: 100}
COLUMNS = ("Names", "Pruning", "Cases", "Right", "Differ", "ms a second", "Peak", "Mean states")
LABELS = {
    Pruning.NONE: "No pruning",
    Pruning.BEAM: "Fixed beam",
    Pruning.HISTOGRAM: "Fixed histogram",
    Pruning.DYNAMIC: "Dynamic histogram",
}
SURNAMES = (
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏"
)
GIVEN = "伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英华玉萍红玲芬燕彬鹏辉建国志文斌宇浩凯俊帆晨欣"


class Measured(NamedTuple):
    right: float
    milliseconds: float
    peak_states: int
    mean_states: float
    answers: list


def entries(size, lexicon):
    names = [contact.name for contact in read_contacts(SPEECH / "contacts-zh.vcf").contacts]
    generated = ["".join(name) for name in product(SURNAMES, GIVEN, ["", *GIVEN])]
    names += Random(0).sample(generated, size - len(names))
    return [Entry(tuple(lexicon.name_words(name)), name, is_name=True) for name in names]


def measure(recognizer, recordings):
    seconds = peak = active = steps = 0
    answers = []
    for _, costs in recordings:
        scorer = TableScorer(costs)
        started = time.process_time()
        result = recognizer.stream(scorer=scorer).finish()
        seconds += time.process_time() - started
        answers.append(result.best and result.best.slots["name"])
        peak = max(peak, result.peak_active_states)
        active += result.mean_active_states * result.steps
        steps += result.steps
    audio_seconds = steps * recognizer.model.step_ms / 1000
    right = sum(answer == name for answer, (name, _) in zip(answers, recordings, strict=True))
    milliseconds = 1000 * seconds / audio_seconds
    return Measured(100 * right / len(answers), milliseconds, peak, active / steps, answers)


def plot(table, path):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 3.2), layout="constrained")
    titles = ("Right (%)", "Search time (ms per second of audio)", "Peak active states")
    for column, (axes, title) in enumerate(zip(figure.subplots(1, 3), titles, strict=True)):
        for (pruning, label), marker in zip(LABELS.items(), "s^Do", strict=True):
            # Accuracy on a sample cannot be set beside accuracy on all.
            count = len(table[min(SIZES), pruning].answers)
            sizes = [n for n in SIZES if column or len(table[n, pruning].answers) == count]
            values = [table[size, pruning][column] for size in sizes]
            axes.plot(sizes, values, marker=marker, fillstyle="none", label=label)
        axes.set(title=title, xlabel="Names", xscale="log", yscale="log" if column else "linear")
        axes.set_xticks(list(SIZES), [f"{size:,}" for size in SIZES])
        axes.grid(alpha=0.3)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=4)
    figure.savefig(path, dpi=110)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", default="default")
    parser.add_argument("--all", action="store_true", help="hear every recording at every size")
    parser.add_argument("--plot", type=Path, help="an image file to write")
    arguments = parser.parse_args()

    model, lexicon = load_model("zh", arguments.model), Lexicon("zh")
    grammar = Grammar.from_jsgf("public <call> = <names> {name};", replaceable=["names"])
    recordings = [
        (case["contact"], model.scorer().score_all(samples(case)))
        for case in filter(has_answer, cases("names-zh"))
    ]
    print_row(*COLUMNS)
    print_row(*["---"] * len(COLUMNS))
    table = {}
    for size, stride in dict.fromkeys(SIZES, 1).items() if arguments.all else SIZES.items():
        names = entries(size, lexicon)
        for pruning, label in LABELS.items():
            settings = SearchSettings(pruning=pruning, alternatives=1, alternatives_beam=0)
            recognizer = Recognizer(model, grammar, lexicon, settings)
            recognizer.replace_rule("names", names)
            unpruned = pruning is Pruning.NONE
            heard = recordings[::stride] if unpruned else recordings
            row = table[size, pruning] = measure(recognizer, heard)
            exact = table[size, Pruning.NONE].answers
            differ = None if unpruned else sum(map(ne, row.answers[::stride], exact))
            cells = f"{row.milliseconds:.2f}", row.peak_states, round(row.mean_states)
            print_row(size, label, len(heard), row.right, differ, *cells)
    if arguments.plot:
        plot(table, arguments.plot)


if __name__ == "__main__":
    main()

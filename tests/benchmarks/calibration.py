"""Fits the constants of the confidence, and measures it on speakers that the fit has not heard."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

import numpy as np

from saydial.decision import Decision
from saydial_recognizer.verification.confidence import (
    CALIBRATIONS,
    Calibration,
    calibration_key,
    evidence,
)
from tests.benchmarks import trials
from tests.benchmarks.accuracy import print_row
from tests.benchmarks.speech_sets import has_answer

FOLDS = 5
BIN_EDGES = (0.1, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99)
COLUMNS = (
    "Set", "Cases", "Right", "Acted right", "Acted wrong", "False accepts", "Calibration error",
)  # fmt: skip
_RIDGE = 0.05
_LONGEST_STEP = 1.0


class Judged(NamedTuple):
    name: str
    has_answer: bool
    accepted: bool
    confidence: float
    right: bool


def fit(chosen):
    """Maximum likelihood, by Newton's method, over the hypotheses and "none of these"."""
    chosen = [trial for trial in chosen if trial.result.best and trial.result.complete]
    names = list(evidence(chosen[0].result))
    rows, is_right, starts = [], [], []
    for trial in chosen:
        starts.append(len(rows))
        best = trial.result.best
        rows += [[best.cost - each.cost] + [0] * len(names) for each in trial.result.hypotheses]
        rows.append([0, *(-value for value in evidence(trial.result).values())])
        is_right += [*trial.right, not any(trial.right)]
    rows, is_right = np.array(rows), np.array(is_right)
    owner = np.searchsorted(starts, np.arange(len(rows)), "right") - 1

    def shares(scores):
        odds = np.exp(scores - np.maximum.reduceat(scores, starts)[owner])
        return odds / np.add.reduceat(odds, starts)[owner]

    weights = np.zeros(rows.shape[1])
    for _ in range(60):
        scores = rows @ weights
        expected, wanted = shares(scores), shares(np.where(is_right, scores, -np.inf))
        centred = rows - np.add.reduceat(rows * expected[:, np.newaxis], starts)[owner]
        curvature = (centred.T * expected) @ centred + _RIDGE * np.eye(len(weights))
        step = np.linalg.solve(curvature, (wanted - expected) @ rows - _RIDGE * weights)
        weights += step / max(1, np.abs(step).max() / _LONGEST_STEP)
    sharpness, *others = weights.round(3).tolist()
    return Calibration(sharpness, dict(zip(names, others, strict=True)))


def cross_validated(pairs):
    for fold in range(FOLDS):
        calibration = fit(trial for trial, _ in pairs if trials.fold_of(trial, FOLDS) != fold)
        for trial, task in pairs:
            if trials.fold_of(trial, FOLDS) == fold:
                decision, confidence, right = task.judge(trial.case, calibration.rate(trial.result))
                answerable = has_answer(trial.case)
                accepted = decision is Decision.ACCEPT
                yield Judged(trial.name, answerable, accepted, confidence, answerable and right)


def reliability(judged):
    """For each bin of confidence that has cases: their mean confidence, share right and number."""
    confidence, right = np.array([(each.confidence, each.right) for each in judged]).T
    bins = np.digitize(confidence, BIN_EDGES)
    members = (bins == number for number in np.unique(bins))
    return np.array([(confidence[m].mean(), right[m].mean(), m.sum()) for m in members])


def report(name, judged):
    def percent(flags):
        return 100 * float(np.mean(flags)) if flags else None

    answerable = [each for each in judged if each.has_answer]
    confidence, right, count = reliability(judged).T
    print_row(
        name,
        len(judged),
        percent([each.right for each in answerable]),
        percent([each.accepted and each.right for each in answerable]),
        percent([each.accepted and not each.right for each in answerable]),
        percent([each.accepted for each in judged if not each.has_answer]),
        100 * float(np.average(np.abs(confidence - right), weights=count)),
    )


def plot(judged, folder):
    import matplotlib

    matplotlib.use("svg")
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "saydial"})
    from matplotlib import pyplot

    figure, (left, right) = pyplot.subplots(1, 2, figsize=(10, 4.4), layout="constrained")
    left.plot([0, 1], [0, 1], ":", color="grey")
    left.set(title="Calibration", xlabel="Confidence", ylabel="Share that is right")
    right.set(title="As the threshold moves", xlabel="False accepts, %", ylabel="Misses, %")
    right.set_xscale("symlog", linthresh=1)
    right.set_xticks([0, 1, 2, 5, 10, 20, 50], ["0", "1", "2", "5", "10", "20", "50"])
    right.set(xlim=(0, 50), ylim=(0, 100))
    small = f", {trials.SMALL_BOOK} contacts"
    for name in ("names-en", "names-en" + small, "names-zh", "names-zh" + small, "phrases"):
        own = [each for each in judged if each.name == name]
        bins = reliability(own) if own else np.empty((0, 3))
        left.plot(*bins[bins[:, 2] >= 15, :2].T, "o-", label=name)
        thresholds = 1 / (1 + np.exp(-np.linspace(-6, 9, 150)))[:, np.newaxis]
        hits = np.array([each.confidence * each.right for each in own if each.has_answer])
        strays = np.array([each.confidence for each in own if not each.has_answer])
        if own:
            right.plot(100 * (strays >= thresholds).mean(1), 100 * (hits < thresholds).mean(1))
    left.legend()
    for axes in (left, right):
        axes.grid(alpha=0.3)
    figure.savefig(folder / "confidence.svg", metadata={"Date": None, "Creator": None})


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", default="default", help="{language} in a path is filled in")
    parser.add_argument("--languages", nargs="+", default=["en", "zh"], choices=["en", "zh"])
    parser.add_argument("--every", type=int, default=1, help="take only every Nth case")
    parser.add_argument("--fit", action="store_true", help=f"write {CALIBRATIONS.name}")
    parser.add_argument("--plot", type=Path, metavar="FOLDER", help="write confidence.svg there")
    arguments = parser.parse_args()

    print_row(*COLUMNS)
    print_row(*["---"] * len(COLUMNS))
    judged, fitted = [], {}
    for language in arguments.languages:
        pairs = list(trials.run(language, arguments.model, arguments.every))
        judged += cross_validated(pairs)
        for name in dict.fromkeys(trial.name for trial, _ in pairs):
            report(name, [each for each in judged if each.name == name])
        key = calibration_key(pairs[0][1].recognizer.model)
        fitted[key] = asdict(fit(trial for trial, _ in pairs))
    report("all", judged)
    print("\n| Confidence | Right | Cases |\n| --- | --- | --- |")
    for confidence, right, count in reliability(judged):
        print_row(100 * confidence, 100 * right, int(count))
    if arguments.fit:
        stored = json.loads(CALIBRATIONS.read_text()) | fitted
        CALIBRATIONS.write_text(json.dumps(stored, indent=2) + "\n")
    if arguments.plot:
        plot(judged, arguments.plot)


if __name__ == "__main__":
    main()

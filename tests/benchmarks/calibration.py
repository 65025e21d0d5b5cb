"""Fits the constants of the confidence, and measures it on speakers that the fit has not heard."""

import argparse
from pathlib import Path
from typing import NamedTuple

import numpy as np

from saydial.decision import Decision
from saydial_recognizer.acoustic.base import MODEL_KIND, MODEL_VERSION
from saydial_recognizer.acoustic.calibration import Calibration, write_calibration
from saydial_recognizer.acoustic.encoder.model import ENCODER_KIND, ENCODER_VERSION
from saydial_recognizer.acoustic.model import CAREFUL_MODEL, model_path
from saydial_recognizer.verification.confidence import evidence, rated
from tests.benchmarks import trials
from tests.benchmarks.accuracy import print_row
from tests.benchmarks.speech_sets import has_answer, tokens

FOLDS = 5
BIN_EDGES = (0.1, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99)
COLUMNS = (
    "Set", "Cases", "Right", "Right and not let go", "Acted right", "Acted wrong",
    "False accepts", "Calibration error", "Second pass",
)  # fmt: skip
UNLIKE = (
    "constant",
    "length",
    "misfit",
    "worst_unit",
    "clarity",
    "passed_over",
    "crowding",
    "rival",
)
NEAR = ("constant", "length", "accent", "clarity", "rival")
# How much a near miss counts in the fit. The Gaussians can hardly tell one from the real thing, and
# would ask every time if near misses were as common as they are among these cases.
NEAR_WEIGHTS = {"default": 0.7, "quick": 0.5, "compact": 0.03}
_BY_GROUP = ("phrases", "phrases-near", "phrases, near")
_RIDGE = 0.05
_LONGEST_STEP = 1.0


class Judged(NamedTuple):
    name: str
    group: str
    has_answer: bool
    decision: Decision
    confidence: float
    right: bool
    second_pass: bool

    @property
    def accepted(self):
        return self.decision is Decision.ACCEPT


def fit(chosen, near_weight):
    """Maximum likelihood, by Newton's method, over the hypotheses, "near" and "unlike"."""
    chosen = [trial for trial in chosen if trial.result.best and trial.result.complete]
    rows, is_right, starts = [], [], []
    for trial in chosen:
        starts.append(len(rows))
        best, known = trial.result.best, evidence(trial.result)
        near, unlike = ([known[name] for name in names] for names in (NEAR, UNLIKE))
        rest = [0] * (len(NEAR) + len(UNLIKE))
        rows += [[best.cost - each.cost, *rest] for each in trial.result.hypotheses]
        rows += [[0, *near, *rest[len(NEAR) :]], [0, *rest[: len(NEAR)], *unlike]]
        is_near = _is_near_miss(trial)
        is_right += [*trial.right, is_near, not is_near and not any(trial.right)]
    rows, is_right = np.array(rows), np.array(is_right)
    owner = np.searchsorted(starts, np.arange(len(rows)), "right") - 1

    def shares(scores):
        odds = np.exp(scores - np.maximum.reduceat(scores, starts)[owner])
        return odds / np.add.reduceat(odds, starts)[owner]

    counts = np.array([near_weight if "listed" in trial.case else 1 for trial in chosen])[owner]
    weights = np.zeros(rows.shape[1])
    for _ in range(40):
        scores = rows @ weights
        expected, wanted = shares(scores), shares(np.where(is_right, scores, -np.inf))
        centred = rows - np.add.reduceat(rows * expected[:, np.newaxis], starts)[owner]
        curvature = (centred.T * expected * counts) @ centred + _RIDGE * np.eye(len(weights))
        step = np.linalg.solve(curvature, (wanted - expected) * counts @ rows - _RIDGE * weights)
        weights += step / max(1, np.abs(step).max() / _LONGEST_STEP)
    sharpness, *others = weights.round(3).tolist()
    near, unlike = others[: len(NEAR)], others[len(NEAR) :]
    return Calibration(
        sharpness, dict(zip(UNLIKE, unlike, strict=True)), dict(zip(NEAR, near, strict=True))
    )


def _is_near_miss(trial):
    """Whether the best hypothesis is the sentence or name that was listed in the place of this."""
    listed = tokens(trial.case.get("listed", ""))
    return bool(listed) and "".join(listed) in "".join(tokens(trial.result.best.text))


def last_pass(pairs):
    """The trials that the model of the last pass has rated."""
    has_two = pairs[0][1].recognizer.model.careful is not None
    return [trial for trial, _ in pairs if trial.result.second_pass == has_two]


def cross_validated(pairs, near_weight):
    """With two passes, what was beyond doubt in the first keeps the confidence that it had."""
    fitted = last_pass(pairs)
    for fold in range(FOLDS):
        others = [trial for trial in fitted if trials.fold_of(trial, FOLDS) != fold]
        calibration = fit(others, near_weight)
        for trial, task in pairs:
            if trials.fold_of(trial, FOLDS) == fold:
                result = trial.result
                if result.second_pass == fitted[0].result.second_pass:
                    result = rated(result, calibration)
                decision, confidence, right = task.judge(trial.case, result)
                answerable = has_answer(trial.case)
                yield Judged(
                    trial.name,
                    trial.case.get("group", ""),
                    answerable,
                    decision,
                    confidence,
                    answerable and right,
                    result.second_pass,
                )


def store(calibration, language, name):
    if name == "default":
        file = CAREFUL_MODEL, ENCODER_KIND, ENCODER_VERSION
    else:
        file = model_path(language, name.format(language=language)), MODEL_KIND, MODEL_VERSION
    write_calibration(*file, language, calibration)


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
        percent([each.right and each.decision is not Decision.REJECT for each in answerable]),
        percent([each.accepted and each.right for each in answerable]),
        percent([each.accepted and not each.right for each in answerable]),
        percent([each.accepted for each in judged if not each.has_answer]),
        100 * float(np.average(np.abs(confidence - right), weights=count)),
        percent([each.second_pass for each in judged]),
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
    parser.add_argument(
        "--fit", action="store_true", help="store the constants in the model's file"
    )
    parser.add_argument("--plot", type=Path, metavar="FOLDER", help="write confidence.svg there")
    arguments = parser.parse_args()

    print_row(*COLUMNS)
    print_row(*["---"] * len(COLUMNS))
    judged, near_weight = [], NEAR_WEIGHTS.get(arguments.model, NEAR_WEIGHTS["quick"])
    for language in arguments.languages:
        pairs = list(trials.run(language, arguments.model, arguments.every))
        judged += cross_validated(pairs, near_weight)
        for name in dict.fromkeys(trial.name for trial, _ in pairs):
            own = [each for each in judged if each.name == name]
            report(name, own)
            for group in ("native", "accented") if name in _BY_GROUP else ():
                report(f"{name}: {group}", [each for each in own if each.group == group])
        if arguments.fit:
            store(fit(last_pass(pairs), near_weight), language, arguments.model)
    report("all", judged)
    print("\n| Confidence | Right | Cases |\n| --- | --- | --- |")
    for confidence, right, count in reliability(judged):
        print_row(100 * confidence, 100 * right, int(count))
    if arguments.plot:
        plot(judged, arguments.plot)


if __name__ == "__main__":
    main()

"""Measures spoken nicknames and `--adapt`, through the command line's own code.

Each speaker has a new data folder. The commands run in this process, which saves their start-up.
"""

import argparse
import contextlib
import io
import json
import os
import tempfile
from itertools import groupby

from saydial import cli
from tests.benchmarks.accuracy import print_row
from tests.benchmarks.speech_sets import SOURCES, cases, figures, has_answer, is_right, wav
from tests.support.shared import SPEECH

ADAPTED = {
    "names-en": ("accented", ("clean", "12dB")),
    "names-zh": ("many-voices", ("clean", "12dB")),
    "phrases": ("native", ("clean",)),
}
TUNED_ON = {f"s{number:02}" for number in range(8)}


@contextlib.contextmanager
def new_home():
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SAYDIAL_HOME"] = folder
        yield


def saydial(*arguments):
    """What it printed, and its warnings."""
    output, errors = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(errors):
        status = cli.main(list(map(str, arguments)))
    if status:
        raise SystemExit(errors.getvalue())
    return output.getvalue(), errors.getvalue()


def recognize(arguments, chosen, condition):
    output, _ = saydial("recognize", "--json", *arguments, *(wav(c, condition) for c in chosen))
    return list(zip(chosen, map(json.loads, output.splitlines()), strict=True))


def nickname_cases():
    """The set's own, and the same words from the further speakers of the sets of names."""
    listed = cases("nicknames")
    known = {case["speaker"] for case in listed}
    further = {case["speaker"] for case in cases("names-en") if case["group"] == "accented"} - known
    return listed + [
        case | {"speaker": speaker, "audio": case["audio"].replace(min(known), speaker)}
        for speaker in sorted(further)
        for case in listed
        if case["speaker"] == min(known)
    ]


def by_speaker(chosen, every):
    """Of the numbered speakers, only those on whom no threshold was chosen."""
    speakers = sorted({case["speaker"] for case in chosen} - TUNED_ON)[every - 1 :: every]
    return [[case for case in chosen if case["speaker"] == speaker] for speaker in speakers]


def nicknames(model, every):
    model = ["--model", model.format(language="en")]
    heard, warned = {"clean": [], "12dB": []}, []
    for own in by_speaker(nickname_cases(), every):
        with new_home():
            saydial("contacts", "import", SPEECH / "contacts-nicknames.vcf")
            for name, takes in groupby((c for c in own if c["enroll"]), lambda c: c["contact"]):
                warned.append(bool(saydial("enroll", *model, name, *map(wav, takes))[1]))
            for condition, pairs in heard.items():
                pairs += recognize(model, [case for case in own if not case["enroll"]], condition)
    print("| Nicknames heard | Cases | Right | Acted right | Acted wrong |")
    print_row(*["---"] * 5)
    for condition, pairs in heard.items():
        found = figures(pairs)
        print_row(condition, len(pairs), found.right, found.acted_right, found.acted_wrong)
    print(f"\n{sum(warned)} of {len(warned)} enrolments drew a warning.\n")


def adaptation(names, model, every):
    """Errors on new words count only the first time that a speaker says each."""
    print(
        "| Set | Heard | Cases | Errors | With `--adapt` | Removed, % | Removed on new words, % "
        "| Acted right, % | Acted wrong, % |"
    )
    print_row(*["---"] * 9)
    for name in names:
        group, conditions = ADAPTED[name]
        language = "zh" if name.endswith("-zh") else "en"
        source = [*SOURCES[name], "--model", model.format(language=language)]
        speakers = by_speaker([case for case in cases(name) if case["group"] == group], every)
        chosen = [case for own in speakers for case in own]
        first = {(c["speaker"], c.get("contact") or c["text"]): c["audio"] for c in chosen[::-1]}
        for condition in conditions:
            with new_home():
                before = recognize(source, chosen, condition)
            after = []
            for own in speakers:
                with new_home():
                    after += recognize([*source, "--adapt"], own, condition)
            wrong = [_wrong(before), _wrong(after)]
            new = [audio & set(first.values()) for audio in wrong]
            plain, adapted = figures(before), figures(after)
            print_row(
                f"{name}: {group}",
                condition,
                len(chosen),
                *map(len, wrong),
                _removed(*wrong),
                _removed(*new),
                f"{plain.acted_right:.1f} to {adapted.acted_right:.1f}",
                f"{plain.acted_wrong:.1f} to {adapted.acted_wrong:.1f}",
            )


def _wrong(pairs):
    return {case["audio"] for case, line in pairs if has_answer(case) and not is_right(case, line)}


def _removed(before, after):
    return 100 * (1 - len(after) / len(before)) if before else None


def main():
    everything = ["nicknames", *ADAPTED]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sets", nargs="+", default=everything, choices=everything)
    parser.add_argument("--model", default="default", help="{language} in a path is filled in")
    parser.add_argument("--every", type=int, default=1, help="take only every Nth speaker")
    arguments = parser.parse_args()
    if "nicknames" in arguments.sets:
        nicknames(arguments.model, arguments.every)
    if adapted := [name for name in arguments.sets if name in ADAPTED]:
        adaptation(adapted, arguments.model, arguments.every)


if __name__ == "__main__":
    main()

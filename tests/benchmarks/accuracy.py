"""Scores the recorded sets through `saydial recognize`, and optionally through PocketSphinx."""

import argparse

from tests.benchmarks import programs
from tests.benchmarks.speech_sets import (
    CONDITIONS,
    NEAR_MISSES,
    SOURCES,
    cases,
    figures,
    token_errors,
    wav,
)

SETS = SOURCES | NEAR_MISSES
COLUMNS = (
    "Set", "Heard", "Program", "Cases", "Right", "Right and offered", "Acted right", "Acted wrong",
    "False accepts", "Token errors",
)  # fmt: skip


def print_row(*cells):
    shown = ("" if c is None else f"{c:.1f}" if isinstance(c, float) else str(c) for c in cells)
    print("|", " | ".join(shown), "|", flush=True)


def report(name, condition, program, chosen, lines):
    pairs = list(zip(chosen, lines, strict=True))
    errors = None
    if name == "digits":
        errors = token_errors([c["text"] for c in chosen], [line["text"] for line in lines])
    print_row(name, condition, program, len(pairs), *vars(figures(pairs)).values(), errors)
    for group in sorted({case["group"] for case in chosen if "group" in case} - {"other-speech"}):
        own = [pair for pair in pairs if pair[0]["group"] == group]
        print_row(
            f"{name}: {group}", condition, program, len(own), *vars(figures(own)).values(), None
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sets", nargs="+", default=list(SETS), choices=SETS)
    parser.add_argument("--conditions", nargs="+", default=["clean"], choices=CONDITIONS)
    parser.add_argument("--model", default="default", help="{language} in a path is filled in")
    parser.add_argument("--peer", action="store_true", help="PocketSphinx too, on the English sets")
    parser.add_argument("--every", type=int, default=1, help="take only every Nth case")
    arguments = parser.parse_args()

    print_row(*COLUMNS)
    print_row(*["---"] * len(COLUMNS))
    for name in arguments.sets:
        language = "zh" if "-zh" in name else "en"
        source = [*SETS[name], "--model", arguments.model.format(language=language)]
        chosen = cases(name)[:: arguments.every]
        for condition in arguments.conditions:
            files = [wav(case, condition) for case in chosen]
            report(name, condition, "Saydial", chosen, programs.saydial(source, files).lines)
            if arguments.peer and language == "en" and name in SOURCES:
                lines = programs.peer(name, files, wide_beams=True).lines
                report(name, condition, "PocketSphinx", chosen, lines)


if __name__ == "__main__":
    main()

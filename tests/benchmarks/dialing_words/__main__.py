"""Dialing in people's own words, said by **synthetic voices**, through `saydial recognize`.

Each set's own address book is joined to that of the recorded names in its language. The status is 1
if fewer than 95 % are right, or if anything is acted on wrongly.
"""

import argparse
import json
import sys
import tempfile
from pathlib import Path

from tests.benchmarks import programs
from tests.benchmarks.accuracy import print_row
from tests.benchmarks.speech_sets import token_errors
from tests.benchmarks.synthetic_voice import MANDARIN_VOICES, VOICES, wav
from tests.support.shared import SPEECH

HERE = Path(__file__).parent
EXAMPLES = SPEECH.parent / "wordings"
# The language, the sentences and the address book.
SETS = {
    "examples": ("en", EXAMPLES / "dialer.jsonl", EXAMPLES / "book.vcf"),
    "en": ("en", HERE / "en.txt", HERE / "en.vcf"),
    "zh": ("zh", HERE / "zh.txt", HERE / "zh.vcf"),
}
COLUMNS = (
    "Set", "Cases", "Right", "Acted right", "Acted wrong", "No intent", "Acted on", "Body errors",
)  # fmt: skip
LEAST_RIGHT = 95


def cases(path):
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("{"):
            yield json.loads(line)
        elif line[:1] not in "#[":
            say, *answer = line.split(" | ")
            slots = dict(each.split("=") for each in answer[1:])
            yield {"say": say, "intent": answer[0] if answer else None, "slots": slots}


def takes(language, all_cases):
    """Mandarin is slow to synthesize, so its voices take turns."""
    if language == "zh":
        return [(case, MANDARIN_VOICES[len(case["say"]) % 2]) for case in all_cases]
    return [(case, voice) for case in all_cases for voice in VOICES]


def is_right(case, line):
    """Accepted or offered first. A body has to be there or not, and its words are scored apart."""
    slots = line["slots"]
    return (
        line["decision"] != "reject"
        and line["intent"] == case["intent"]
        and all(
            bool(value) == (name in slots) if name == "body" else slots.get(name) == value
            for name, value in case["slots"].items()
        )
    )


def heard(language, path, book):
    chosen = takes(language, cases(path))
    with tempfile.TemporaryDirectory() as folder:
        joined = Path(folder, "book.vcf")
        joined.write_bytes(book.read_bytes() + (SPEECH / f"contacts-{language}.vcf").read_bytes())
        files = [wav(case["say"], voice) for case, voice in chosen]
        lines = programs.saydial(["--language", language, "--contacts", joined], files).lines
    return [(case, line) for (case, _), line in zip(chosen, lines, strict=True)]


def report(name, pairs):
    """Whether the set meets the aims."""
    meant = [(is_right(c, x), x["decision"] == "accept") for c, x in pairs if c["intent"]]
    right = 100 * sum(right for right, _ in meant) / len(meant)
    acted_right = 100 * sum(right and acted for right, acted in meant) / len(meant)
    acted_wrong = sum(acted and not right for right, acted in meant)
    idle = [line["decision"] == "accept" for case, line in pairs if not case["intent"]]
    bodies = [(c["slots"].get("body"), x["slots"].get("body")) for c, x in pairs]
    bodies = list(filter(all, bodies))
    errors = token_errors(*zip(*bodies, strict=True)) if bodies else None
    print_row(name, len(meant), right, acted_right, acted_wrong, len(idle), sum(idle), errors)
    return right >= LEAST_RIGHT and not acted_wrong and not any(idle)


def list_misses(pairs, with_questions):
    for case, line in pairs:
        is_acted_on = line["decision"] == "accept"
        is_miss = not is_right(case, line) if case["intent"] else is_acted_on
        if is_miss or (with_questions and case["intent"] and not is_acted_on):
            got = (line[field] for field in ("decision", "confidence", "text", "slots", "audio"))
            print("MISS" if is_miss else "asks", case["say"], "->", *got, file=sys.stderr)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sets", nargs="+", default=list(SETS), choices=SETS)
    parser.add_argument("--questions", action="store_true", help="list those that draw one too")
    arguments = parser.parse_args()
    results = {name: heard(*SETS[name]) for name in arguments.sets}
    for pairs in results.values():
        list_misses(pairs, arguments.questions)
    print_row(*COLUMNS)
    print_row(*["---"] * len(COLUMNS))
    verdicts = [report(name, pairs) for name, pairs in results.items()]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())

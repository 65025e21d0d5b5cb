"""Transcribes every recording back with Whisper, marks those that differ, and can redo them."""

import argparse
import random
from pathlib import Path

from tools.recordings.command import make_parser, run
from tools.recordings.comparison import LANGUAGES
from tools.recordings.listening import Listener
from tools.recordings.mending import differing, items_of, mark_failures, mend
from tools.recordings.studio import TAKES, Studio


def main(arguments: argparse.Namespace) -> None:
    listener = Listener(arguments.journal, arguments.models)
    studio = Studio(arguments.mend) if arguments.mend else None
    for language in arguments.languages:
        items = items_of(arguments.sets, language)
        if arguments.critical:
            items = [item for item in items if item.is_critical]
        if arguments.sample:
            items = random.Random(0).sample(items, min(arguments.sample, len(items)))
        wrong = differing(items, language, listener)
        if studio:
            for take in TAKES[language][1:]:
                print(f"{language}: {len(wrong)} differ; trying {take}", flush=True)
                mend(items, language, take, studio, listener)
                wrong = differing(items, language, listener)
        if not arguments.sample:
            mark_failures(items, wrong)
        for item in wrong:
            print(f"  {item.folder.name}/{item.line.name}: {item.line.utterance.text}")
        for kind, has_slots in (("whole", False), ("assembled", True)):
            total, missed = (
                sum(item.line.is_assembled == has_slots for item in group)
                for group in (items, wrong)
            )
            print(f"{language}: {total - missed} of {total} {kind} lines match", flush=True)


if __name__ == "__main__":
    parser = make_parser(__doc__, LANGUAGES)
    scope = parser.add_mutually_exclusive_group()
    scope.add_argument("--mend", type=Path, metavar="VOICES", help="record again with these voices")
    scope.add_argument("--sample", type=int, metavar="N", help="hear only N lines of each language")
    parser.add_argument("--critical", action="store_true", help="hear only critical lines")
    parser.add_argument(
        "--models",
        nargs="+",
        default=["base", "small"],
        help="sizes of Whisper; each hears only what those before it missed",
    )
    parser.add_argument(
        "--journal",
        type=Path,
        default=Path("build/recordings/heard.jsonl"),
        help="where transcripts are kept, so that no recording is heard twice",
    )
    run(main, parser)

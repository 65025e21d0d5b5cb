"""What the two commands share."""

import argparse
import sys
from collections.abc import Callable, Collection
from pathlib import Path

from saydial.errors import SaydialError
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial_recognizer.errors import RecognizerError


def make_parser(description: str, languages: Collection[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument(
        "--sets",
        type=Path,
        nargs="+",
        default=list(bundled_sets().values()),
        metavar="FOLDER",
        help="default: the bundled sets",
    )
    parser.add_argument("--languages", nargs="+", choices=languages, default=languages)
    return parser


def run(action: Callable[[argparse.Namespace], None], parser: argparse.ArgumentParser) -> None:
    try:
        action(parser.parse_args())
    except (SaydialError, RecognizerError, OSError) as error:
        sys.exit(str(error))

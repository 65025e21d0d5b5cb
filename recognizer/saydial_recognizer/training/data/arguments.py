"""The command-line arguments that name the training speech."""

import argparse
from pathlib import Path

from saydial_recognizer.training.data.dataset import Example, Source, load_examples
from saydial_recognizer.units import UNITS


def add_corpus_arguments(parser: argparse.ArgumentParser) -> None:
    parser.fromfile_prefix_chars = "@"
    parser.add_argument(
        "corpora",
        nargs="+",
        type=_source,
        metavar="LANGUAGE,WEIGHT,FOLDER",
        help="a corpus in its publisher's layout; @FILE reads arguments from a file",
    )
    parser.add_argument("--work", type=Path, required=True, help="for caches and checkpoints")
    parser.add_argument(
        "--reserved-speakers", type=Path, help="a file of speaker id prefixes to leave out"
    )


def examples_by_language(arguments: argparse.Namespace) -> dict[str, list[Example]]:
    listed = arguments.reserved_speakers
    reserved = listed.read_text(encoding="utf-8").split() if listed else []
    return {
        language: load_examples(language, arguments.corpora, arguments.work, reserved)
        for language in sorted({source.language for source in arguments.corpora})
    }


def _source(argument: str) -> Source:
    try:
        language, weight, folder = argument.split(",", 2)
        if language in UNITS and float(weight) > 0:
            return Source(language, Path(folder).resolve(), float(weight))
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{argument}' is not like en,1,LibriSpeech/dev-clean")

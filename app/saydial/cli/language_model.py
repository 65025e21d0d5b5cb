"""`saydial language-model`: build a dictation model from the user's own text."""

import argparse
from pathlib import Path

from saydial.cli.console import report
from saydial.languages import DEFAULT_LANGUAGE, LANGUAGES
from saydial_recognizer.language_model import build
from saydial_recognizer.language_model.model import FIRST_WORD, load_language_model

_MEGABYTE = 1_000_000
_SHOWN_WORDS = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "sources",
        nargs="+",
        type=Path,
        metavar="SOURCE",
        help="plain text, an ARPA file (either may be gzipped), or a model built before",
    )
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE")
    parser.add_argument(
        "--language", choices=LANGUAGES, default=DEFAULT_LANGUAGE, help="default: %(default)s"
    )
    parser.add_argument(
        "--everyday",
        action="store_true",
        help="add the shipped model of everyday language as the last source",
    )
    weighting = parser.add_mutually_exclusive_group()
    weighting.add_argument(
        "--weights", type=_weights, metavar="W,W,...", help="one for each source (default: equal)"
    )
    weighting.add_argument(
        "--tune", type=Path, metavar="TEXT", help="choose the weights that predict this text best"
    )
    parser.add_argument(
        "--order",
        type=int,
        default=build.DEFAULT_ORDER,
        metavar="N",
        help="the longest n-grams taken from text (default: %(default)s)",
    )
    parser.add_argument(
        "--words",
        type=int,
        default=build.DEFAULT_WORDS,
        metavar="N",
        help="keep the commonest N words (default: %(default)s)",
    )
    parser.add_argument(
        "--size",
        type=_bytes,
        default=build.DEFAULT_BYTES,
        metavar="MB",
        help=f"prune the model to this size (default: {build.DEFAULT_BYTES // _MEGABYTE})",
    )
    parser.add_argument(
        "--unquantized",
        action="store_true",
        help="the same n-grams without 8-bit weights, to measure what those lose",
    )


def run(arguments: argparse.Namespace) -> int:
    sources = list(arguments.sources)
    if arguments.everyday:
        sources.append(load_language_model(arguments.language).container.path)
    draft = build.build_language_model(
        sources,
        arguments.language,
        arguments.output,
        weights=arguments.weights,
        tuning=arguments.tune,
        order=arguments.order,
        max_words=arguments.words,
        max_bytes=arguments.size,
        quantized=not arguments.unquantized,
    )
    if lost := draft.vocabulary.unspeakable:
        more = f" and {len(lost) - _SHOWN_WORDS:,} more" if len(lost) > _SHOWN_WORDS else ""
        report(f"left out what cannot be pronounced: {', '.join(lost[:_SHOWN_WORDS])}{more}")
    print(
        f"Wrote {arguments.output}: {len(draft.vocabulary) - FIRST_WORD:,} words, "
        f"{len(draft.ngrams):,} n-grams, {arguments.output.stat().st_size / _MEGABYTE:.2f} MB"
    )
    if arguments.tune:
        for source, weight in zip(sources, draft.weights, strict=True):
            print(f"{weight:.3f}  {source}")
    return 0


def _weights(text: str) -> list[float]:
    try:
        return [float(weight) for weight in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a list such as 0.7,0.3") from None


def _bytes(megabytes: str) -> int:
    try:
        return int(float(megabytes) * _MEGABYTE)
    except (ValueError, OverflowError):
        raise argparse.ArgumentTypeError(f"{megabytes!r} is not a number of megabytes") from None

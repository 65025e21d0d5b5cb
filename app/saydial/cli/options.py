"""Options that several commands share."""

import argparse

from saydial.languages import LANGUAGES
from saydial.speech_setup import SpeechSetup
from saydial_recognizer.acoustic.model import SHIPPED_MODELS


def add_engine_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--language", choices=LANGUAGES, help="the language spoken (default: the setting)"
    )
    parser.add_argument(
        "--model",
        metavar="|".join((*SHIPPED_MODELS, "FILE")),
        help="the acoustic model (default: the setting)",
    )


def engine_from(arguments: argparse.Namespace) -> SpeechSetup:
    return SpeechSetup(language=arguments.language, model=arguments.model)

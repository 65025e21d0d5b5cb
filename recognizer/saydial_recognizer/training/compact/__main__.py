"""Trains the compact models: from corpora to quantized model files. Run it again to resume."""

import argparse
import sys
from functools import partial
from pathlib import Path

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.training.compact.speech import hear
from saydial_recognizer.training.compact.trainer import PLANS, train
from saydial_recognizer.training.data.arguments import add_corpus_arguments, examples_by_language
from saydial_recognizer.training.data.recordings import load_noise


def train_all(arguments: argparse.Namespace) -> None:
    work, output = arguments.work, arguments.output or arguments.work
    examples = examples_by_language(arguments)
    noises = [n for folder in arguments.noise for n in load_noise(folder, work / folder.name)]
    output.mkdir(parents=True, exist_ok=True)
    for language, own in examples.items():
        speech = partial(hear, language, own, noises, arguments.hours)
        for model in train(language, speech, PLANS[language], arguments.rounds, output):
            print(f"{language}: {model.discriminative_rounds} discriminative rounds", flush=True)
    print(f"models are in {output}")


def main() -> None:
    name = "python -m saydial_recognizer.training.compact"
    parser = argparse.ArgumentParser(name, description=__doc__)
    add_corpus_arguments(parser)
    parser.add_argument(
        "--noise", type=Path, action="append", required=True, help="a folder of noise recordings"
    )
    parser.add_argument("--output", type=Path, help="for models and checkpoints, if not --work")
    parser.add_argument("--hours", type=float, default=12, help="of cuts drawn for each stage")
    parser.add_argument("--rounds", type=int, default=1, help="of discriminative training")
    arguments = parser.parse_args()
    if not 0.1 <= arguments.hours <= 1000:
        parser.error("--hours must be from 0.1 to 1,000")
    try:
        train_all(arguments)
    except (RecognizerError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

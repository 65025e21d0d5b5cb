"""Trains the default models: from corpora to quantized model files. Run it again to resume."""

import argparse
import sys
from pathlib import Path

import numpy as np

from saydial_recognizer.acoustic.network.model import write_network_model
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.languages import LANGUAGES
from saydial_recognizer.training.data.arguments import add_corpus_arguments, examples_by_language
from saydial_recognizer.training.data.dataset import unit_counts
from saydial_recognizer.training.data.recordings import hours, load_noise
from saydial_recognizer.training.quick.batches import Batches
from saydial_recognizer.training.quick.quantization import quantize
from saydial_recognizer.training.quick.trainer import Trainer

_BATCHES_PER_UPDATE = {"en": 3, "zh": 1}


def train(arguments: argparse.Namespace) -> None:
    work = arguments.work
    examples = examples_by_language(arguments)
    for source in arguments.corpora:
        used = (e.recording for e in examples[source.language] if e.source == source)
        print(f"{source.name}: {hours(used):.2f} h", flush=True)
    noises = [n for folder in arguments.noise for n in load_noise(folder, work / folder.name)]
    trainer = Trainer(examples, work / "checkpoint.pt", arguments.start_from)
    rng = np.random.default_rng(trainer.updates)

    def write_models() -> None:
        for language, own in examples.items():
            weights = quantize(trainer.average, language, unit_counts(language, own))
            path = work / f"{language}-default.model"
            write_network_model(path, language, LANGUAGES[language].tonal, weights)

    supplies = [
        Batches(language, own, noises, own_rng)
        for language, own in examples.items()
        for own_rng in rng.spawn(_BATCHES_PER_UPDATE[language])
    ]
    trainer.run(supplies, 60 * arguments.minutes, write_models)
    write_models()
    print(f"{trainer.updates} updates in {trainer.seconds / 60:.0f} minutes; models are in {work}")


def main() -> None:
    parser = argparse.ArgumentParser(
        "python -m saydial_recognizer.training.quick", description=__doc__
    )
    add_corpus_arguments(parser)
    parser.add_argument(
        "--noise", type=Path, action="append", required=True, help="a folder of noise recordings"
    )
    parser.add_argument("--minutes", type=float, default=120, help="how long to train in all")
    parser.add_argument(
        "--start-from", type=Path, metavar="FOLDER", help="of default models to train further"
    )
    try:
        train(parser.parse_args())
    except (RecognizerError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

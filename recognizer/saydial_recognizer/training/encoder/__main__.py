"""Trains the careful encoder: from corpora to a quantized model file. Run it again to resume."""

import argparse
import sys
from pathlib import Path

import numpy as np
import torch

from saydial_recognizer.acoustic.encoder.model import write_encoder
from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.training.data.arguments import add_corpus_arguments, examples_by_language
from saydial_recognizer.training.data.dataset import unit_counts
from saydial_recognizer.training.data.recordings import load_noise, load_rooms
from saydial_recognizer.training.encoder.batches import Batches
from saydial_recognizer.training.encoder.network import Encoder
from saydial_recognizer.training.encoder.quantization import quantize
from saydial_recognizer.training.encoder.trainer import Trainer

# Quantization measures each channel's range on this many.
_MEASURED_BATCHES = 4


def train(arguments: argparse.Namespace) -> None:
    work = arguments.work
    examples = examples_by_language(arguments)
    noises = [n for folder in arguments.noise for n in load_noise(folder, work / folder.name)]
    rooms = load_rooms(arguments.rooms) if arguments.rooms else []
    torch.manual_seed(0)
    encoder = Encoder(list(examples))
    encoder.take_whisper("openai/whisper-base")
    trainer = Trainer(encoder, work / "encoder.pt")
    batches = Batches(examples, noises, rooms, np.random.default_rng(trainer.updates))
    trainer.run(batches, 60 * arguments.minutes)
    heard = [utterance.frames for _ in range(_MEASURED_BATCHES) for utterance in batches.next()]
    counts = {language: unit_counts(language, own) for language, own in examples.items()}
    write_encoder(work / "careful.model", quantize(encoder, heard, counts))
    print(f"{trainer.updates} updates in {trainer.seconds / 60:.0f} minutes; see {work}")


def main() -> None:
    parser = argparse.ArgumentParser(f"python -m {__package__}", description=__doc__)
    add_corpus_arguments(parser)
    parser.add_argument(
        "--noise", type=Path, action="append", required=True, help="a folder of noise recordings"
    )
    parser.add_argument("--rooms", type=Path, help="a folder of measured room responses")
    parser.add_argument("--minutes", type=float, default=90, help="processor time to spend in all")
    try:
        train(parser.parse_args())
    except (RecognizerError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

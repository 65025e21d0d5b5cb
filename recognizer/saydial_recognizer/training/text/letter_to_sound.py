"""Trains letter-to-sound on CMUdict.

python -m saydial_recognizer.training.text.letter_to_sound
"""

import argparse
import tempfile
import zlib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
from rapidfuzz.distance import Levenshtein

from saydial_recognizer.container import read_container
from saydial_recognizer.language_model.ngram.estimation import estimate
from saydial_recognizer.language_model.ngram.packing import pack
from saydial_recognizer.language_model.ngram.pruning import prune
from saydial_recognizer.language_model.ngram.tables import token_stream
from saydial_recognizer.languages.en.letter_to_sound import LetterToSound
from saydial_recognizer.languages.en.units import ENGLISH_PHONES
from saydial_recognizer.languages.files import FOLDER, KIND, VERSION, write_resource
from saydial_recognizer.languages.variants import ranked
from saydial_recognizer.training.text.dictionaries import read_cmudict

Dictionary = Mapping[str, Sequence[tuple[str, ...]]]

ORDER = 8
MAX_BYTES = 2_500_000
ALIGNMENT_ROUNDS = 6
RAREST_GRAPHONE = 8
"""Rarer ones come from abbreviations and mistakes, so the words that need them are left out."""
HELD_OUT_ONE_IN = 20

# While aligning, a graphone is the index of [letter, first phone, second phone] in this shape.
_SILENT = len(ENGLISH_PHONES)
_SHAPE = (128, _SILENT + 1, _SILENT + 1)


class Batch:
    """Words with the same numbers of letters and of phones, which are aligned together."""

    def __init__(self, pairs: Sequence[tuple[str, tuple[str, ...]]]) -> None:
        letters = np.array([list(word.encode()) for word, _ in pairs]).T[:, None]
        phones = np.array([list(map(ENGLISH_PHONES.index, said)) for _, said in pairs]).T[None]
        self.letters, self.phones, self.size = len(letters), phones.shape[1], len(pairs)
        silent = np.full((1, self.phones + 1, self.size), _SILENT)
        sounds = [(silent, silent), (phones, silent[:, 1:]), (phones[:, :-1], phones[:, 1:])]
        # graphones[n][letter, phone, word]: the letter takes n phones, from that phone on.
        self.graphones = [np.ravel_multi_index((letters, *pair), _SHAPE) for pair in sounds]

    def _forward(self, weights: list[np.ndarray], join: np.ufunc) -> np.ndarray:
        table = np.zeros((self.letters + 1, self.phones + 1, self.size))
        table[0, 0] = 1
        for at in range(self.letters):
            for n, weight in enumerate(weights):
                reached = table[at + 1, n:]
                join(reached, table[at, : len(reached)] * weight[at], out=reached)
        return table

    def add_expected_counts(self, probabilities: np.ndarray, counts: np.ndarray) -> None:
        weights = [probabilities[graphones] for graphones in self.graphones]
        forward = self._forward(weights, np.add)
        backward = self._forward([weight[::-1, ::-1] for weight in weights], np.add)[::-1, ::-1]
        total = forward[-1, -1].clip(min=1e-300)
        for n, weight in enumerate(weights):
            shares = forward[:-1, : self.phones + 1 - n] * weight * backward[1:, n:] / total
            np.add.at(counts, self.graphones[n].ravel(), shares.ravel())

    def best_alignments(self, probabilities: np.ndarray) -> Iterator[np.ndarray]:
        """The graphones of each word that can be aligned, last letter first."""
        weights = [probabilities[graphones] for graphones in self.graphones]
        best = self._forward(weights, np.maximum)
        words = np.flatnonzero(best[-1, -1] > 0)
        phone, path = np.full(len(words), self.phones), []
        for at in reversed(range(self.letters)):
            options, scores = np.zeros((3, len(words)), int), np.zeros((3, len(words)))
            for n, graphones in enumerate(self.graphones):
                can = phone >= n
                place = at, phone[can] - n, words[can]
                options[n, can], scores[n, can] = graphones[place], best[place] * weights[n][place]
            # The nudge settles ties alike in every word: a doubled letter sounds at its first.
            taken = (scores * [[1 + 2e-9], [1 + 1e-9], [1]]).argmax(axis=0)
            path.append(np.choose(taken, options))
            phone -= taken
        yield from np.array(path).T


def align(dictionary: Dictionary) -> list[np.ndarray]:
    """Spells each pronunciation in graphones, whose probabilities are learnt by EM."""
    by_shape = defaultdict(list)
    for word, variants in dictionary.items():
        for phones in variants:
            by_shape[len(word), len(phones)].append((word, phones))
    batches = [Batch(pairs) for pairs in by_shape.values()]
    start = np.full(_SHAPE, 0.01)
    start[:, :, _SILENT] = 1
    probabilities = start.ravel()
    for _ in range(ALIGNMENT_ROUNDS):
        counts = np.zeros_like(probabilities)
        for batch in batches:
            batch.add_expected_counts(probabilities, counts)
        probabilities = counts / counts.sum()
    probabilities[counts < RAREST_GRAPHONE] = 0
    return [path for batch in batches for path in batch.best_alignments(probabilities)]


def train(dictionary: Dictionary, path: Path) -> None:
    alignments = align(dictionary)
    # The first two symbols of any n-gram are the sentence marks.
    inventory = np.concatenate([[0, 0], np.unique(np.concatenate(alignments))])
    tokens = token_stream([np.searchsorted(inventory, word).tolist() for word in alignments])
    model = estimate(tokens, np.ones(len(inventory)), ORDER)
    model = prune(model, MAX_BYTES, np.bincount(tokens) / len(tokens))
    graphones = np.stack(np.unravel_index(inventory, _SHAPE), axis=1).astype(np.uint8)
    graphones[:, 1:][graphones[:, 1:] == _SILENT] = 255
    write_resource(path, {"graphones": graphones, **pack(model)})


def evaluate(dictionary: Dictionary) -> None:
    """Trains without some of the words, and prints the errors on those."""
    held_out = [word for word in dictionary if zlib.crc32(word.encode()) % HELD_OUT_ONE_IN == 0]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "rules")
        train({word: dictionary[word] for word in dictionary.keys() - set(held_out)}, path)
        rules = LetterToSound(read_container(path, KIND, VERSION))
        guesses = [[p.units for p in ranked(rules.guess(word), 5)] or [()] for word in held_out]
    pairs = [(found, dictionary[word]) for found, word in zip(guesses, held_out, strict=True)]
    print(f"{len(pairs)} held-out words")
    for depth in (1, 3, 5):
        wrong = sum(set(found[:depth]).isdisjoint(right) for found, right in pairs)
        print(f"words with no right guess among the best {depth}: {wrong / len(pairs):.1%}")
    nearest = [
        min((Levenshtein.distance(found[0], r), len(r)) for r in right) for found, right in pairs
    ]
    errors, phones = np.sum(nearest, axis=0)
    print(f"phone errors of the best guess: {errors / phones:.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Train English letter-to-sound on CMUdict.")
    parser.add_argument("--output", type=Path, default=FOLDER / "en.letter-to-sound")
    parser.add_argument(
        "--evaluate", action="store_true", help="write nothing; report errors on held-out words"
    )
    arguments = parser.parse_args()
    if arguments.evaluate:
        evaluate(read_cmudict())
    else:
        train(read_cmudict(), arguments.output)


if __name__ == "__main__":
    main()

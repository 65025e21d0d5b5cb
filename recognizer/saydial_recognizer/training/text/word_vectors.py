"""Distils a sentence encoder into the shipped tables of static word vectors.

python -m saydial_recognizer.training.text.word_vectors

A term starts from the teacher's vector for it alone. Then all are moved, so that the sum over each
training sentence points where the teacher's vector for that sentence does.
"""

import argparse
import json
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate, chain, pairwise
from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

from saydial_recognizer.language_model.word_vectors import FOLDER, terms_of, write_word_vectors
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.resources import RESOURCES
from saydial_recognizer.training.text import texts
from saydial_recognizer.training.text.language_models import Barred, word_list
from saydial_recognizer.training.text.teacher import Teacher

TERMS = 18_000
DIMENSIONS = 192
EPOCHS = 6
BATCH = 512
LEARNING_RATE = 0.004
LONGEST_SENTENCE = 16
# A word as common as this starts at half the length of a rare one (Arora, Liang and Ma, 2017).
HALF_WEIGHT_FREQUENCY = 2e-3
# With one of these a verb often means something new: "pass out".
PARTICLES = frozenset(("up", "down", "out", "off", "over", "away", "back"))
LEAST_PAIR_COUNT = 2

Example = tuple[list[str], str]
"""The words of a sentence, and the text that the teacher reads for it."""


def read_examples(lexicon: Lexicon, folder: Path, barred: Barred) -> list[Example]:
    """The teacher reads Tatoeba in English, which it knows best, for both languages."""
    tatoeba = folder / "hsk-annotated-corpus"
    column = {"en": "translation", "zh": "sentence"}[lexicon.language]
    own = texts.phrase_sets(RESOURCES.parent / "phrasesets", lexicon.language)
    if lexicon.language == "en":
        own = chain(own, texts.consultations(folder / "primock57"))
    lines = dict(
        zip(*(texts.tatoeba_pairs(tatoeba, each) for each in (column, "translation")), strict=True)
    )
    lines |= {line: line for line in own}
    examples = ((lexicon.words(line), read) for line, read in lines.items())
    return [
        (words, read)
        for words, read in examples
        if 0 < len(words) <= LONGEST_SENTENCE and words not in barred
    ]


def choose_terms(lexicon: Lexicon, sentences: Sequence[list[str]]) -> dict[str, float]:
    """The commonest, in the language at large and in the sentences, with their frequencies."""
    counts = Counter(chain.from_iterable(sentences))
    total, general = counts.total(), word_list(lexicon)
    pairs = Counter(pair for words in sentences for pair in pairwise(words) if pair[1] in PARTICLES)
    scale = 2 * sum(general.values())
    shares = Counter({word: share / scale for word, share in general.items()})
    shares.update({word: count / total / 2 for word, count in counts.items()})
    for (first, particle), count in pairs.items():
        if count >= LEAST_PAIR_COUNT and shares[first] < HALF_WEIGHT_FREQUENCY:
            shares[f"{first} {particle}"] = count / total  # type: ignore[assignment]
    return dict(shares.most_common(TERMS))


def fit(start: Tensor, bags: Sequence[list[int]], targets: Tensor) -> Tensor:
    """Each term learns a length and a step aside. One that is in no sentence stays as it was."""
    lengths = torch.zeros(len(start), 1, requires_grad=True)
    shifts = torch.zeros_like(start, requires_grad=True)
    optimizer = torch.optim.Adam(
        [{"params": [lengths], "lr": 4 * LEARNING_RATE}, {"params": [shifts], "eps": 1e-4}],
        lr=LEARNING_RATE,
    )
    for epoch in range(EPOCHS):
        losses = []
        for batch in torch.randperm(len(bags)).split(BATCH):
            chosen = [bags[n] for n in batch]
            used, terms = torch.tensor(list(chain(*chosen))).unique(return_inverse=True)
            offsets = torch.tensor([0, *accumulate(map(len, chosen[:-1]))])
            table = lengths[used].exp() * (start[used] + shifts[used])
            sums = functional.embedding_bag(terms, table, offsets, mode="sum")
            loss = 1 - functional.cosine_similarity(sums, targets[batch]).mean()
            optimizer.zero_grad()
            loss.backward()
            optimizer.step()
            losses.append(loss.item())
        print(f"epoch {epoch + 1}: cosine {1 - sum(losses) / len(losses):.3f}", flush=True)
    return (lengths.exp() * (start + shifts)).detach()


def build(lexicon: Lexicon, examples: Sequence[Example], teacher: Teacher, output: Path) -> None:
    torch.manual_seed(0)
    shares = choose_terms(lexicon, [words for words, _ in examples])
    numbers = {term: number for number, term in enumerate(shares)}
    bags = [[numbers[t] for t in terms_of(words, numbers) if t in numbers] for words, _ in examples]
    targets = teacher.read([read for (_, read), bag in zip(examples, bags, strict=True) if bag])
    alone = teacher.read(list(shares))
    # What all sentences share, or all single words, tells none of them from another.
    targets, alone = targets - targets.mean(dim=0), alone - alone.mean(dim=0)
    axes = torch.linalg.eigh(targets.T.cov() + alone.T.cov()).eigenvectors[:, -DIMENSIONS:]
    # Turned at random, the axes vary equally, and four bits serve each as well.
    axes = axes @ torch.linalg.qr(torch.randn(DIMENSIONS, DIMENSIONS)).Q
    weights = HALF_WEIGHT_FREQUENCY / (HALF_WEIGHT_FREQUENCY + torch.tensor([*shares.values()]))
    start = functional.normalize(alone @ axes) * weights[:, None]
    table = fit(start, list(filter(None, bags)), targets @ axes)
    write_word_vectors(output, dict(zip(shares, table.numpy(), strict=True)))
    print(f"{output.name}: {len(shares):,} terms from {len(targets):,} sentences")


def evaluation_lines(files: Iterable[Path]) -> list[str]:
    cases = (json.loads(line) for file in files for line in file.read_text("utf-8").splitlines())
    return [case["say"] for case in cases]


def main() -> None:
    parser = argparse.ArgumentParser(description="Build a shipped table of word vectors.")
    parser.add_argument("language", choices=("en", "zh"))
    parser.add_argument("texts", type=Path, help="the folder of corpora that the card lists")
    parser.add_argument("barred", type=Path, nargs="+", help="files of cases that are measured on")
    parser.add_argument("--output", type=Path, default=FOLDER, help="the folder to write to")
    parser.add_argument("--cache", type=Path, help="a file that keeps the teacher's vectors")
    arguments = parser.parse_args()
    lexicon = Lexicon(arguments.language)
    barred = Barred(evaluation_lines(arguments.barred), lexicon)
    examples = read_examples(lexicon, arguments.texts, barred)
    output = arguments.output / f"{arguments.language}.vectors"
    build(lexicon, examples, Teacher(arguments.cache), output)


if __name__ == "__main__":
    main()

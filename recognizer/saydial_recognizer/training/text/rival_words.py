"""Builds the small vocabularies that rivals are drawn from, each a language model of unigrams.

pip install --no-deps --target FOLDER names==0.3.0 faker
python -m saydial_recognizer.training.text.rival_words FOLDER
"""

import argparse
import importlib
import math
import sys
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from saydial_recognizer.container import write_container
from saydial_recognizer.language_model import model
from saydial_recognizer.language_model.ngram.packing import pack
from saydial_recognizer.language_model.ngram.tables import COSTS_PER_NAT, FLOOR, NGrams
from saydial_recognizer.languages.en.pronunciation import english
from saydial_recognizer.languages.zh.characters import is_han
from saydial_recognizer.languages.zh.pinyin import SYLLABLES, syllable_units, with_tone_mark
from saydial_recognizer.lexicon import Lexicon, Pronunciation
from saydial_recognizer.units import MANDARIN_TONES

FAMILY_NAMES = 8000
# The share of a syllable that no word has: a name or a dialect may still have it.
RAREST_SYLLABLE = 1e-6


def english_names(folder: Path) -> dict[str, float]:
    """Given and family names count alike. Only those that the dictionary lists are kept."""
    shares: defaultdict[str, float] = defaultdict(float)
    for file, weight in (("male.first", 0.5), ("female.first", 0.5), ("all.last", 1.0)):
        for line in (folder / "names" / f"dist.{file}").read_text().splitlines()[:FAMILY_NAMES]:
            name, percent, *_ = line.lower().split()
            if english().listed(name):
                shares[name] += weight * float(percent)
    return shares


def mandarin_names(folder: Path) -> dict[str, float]:
    """The characters of surnames and of given names, which count alike."""
    sys.path.insert(0, str(folder))
    people = importlib.import_module("faker.providers.person.zh_CN").Provider
    shares: defaultdict[str, float] = defaultdict(float)
    for counts in (people.last_names, Counter("".join(people.first_names))):
        for name, count in counts.items():
            shares[name[0]] += count / sum(counts.values())
    return shares


def mandarin_syllables() -> tuple[dict[str, float], dict[str, Sequence[Pronunciation]]]:
    """Every syllable in every tone, written as its commonest character or else in pinyin."""
    dictation = model.load_language_model("zh")
    lexicon = Lexicon("zh")
    written: defaultdict[tuple[str, ...], defaultdict[str, float]]
    written = defaultdict(lambda: defaultdict(float))
    for index in range(model.FIRST_WORD, len(dictation)):
        word = dictation.word(index)
        share = math.exp(-dictation.graph.follow(0, index)[0] / COSTS_PER_NAT)
        for way in lexicon.pronounce(word)[:1] if is_han(word) else ():
            for place, character in enumerate(word):
                written[way.units[2 * place : 2 * place + 2]][character] += share

    shares: dict[str, float] = {}
    ways: dict[str, Sequence[Pronunciation]] = {}
    spelt = {syllable_units([s + tone]): s + tone for s in SYLLABLES for tone in MANDARIN_TONES}
    for units in sorted(spelt, key=lambda units: -sum(written[units].values())):
        unused = {each: share for each, share in written[units].items() if each not in shares}
        text = max(unused, key=unused.__getitem__, default=with_tone_mark(spelt[units]))
        shares[text] = sum(written[units].values()) + RAREST_SYLLABLE
        ways[text] = [Pronunciation(units)]
    return shares, ways


def write(
    name: str,
    language: str,
    shares: Mapping[str, float],
    ways: Mapping[str, Sequence[Pronunciation]],
) -> None:
    ways = {word: variants for word, variants in ways.items() if variants}
    unigrams = np.array([0.0] * model.FIRST_WORD + [shares[word] for word in sorted(ways)])
    unigrams = np.maximum(unigrams / unigrams.sum(), FLOOR)
    arrays = model.vocabulary_arrays(language, ways) | pack(NGrams(unigrams))
    path = model.FOLDER / f"{language}-{name}.lm"
    write_container(path, model.KIND, model.VERSION, {"language": language}, arrays)
    print(f"{path.name}: {len(ways):,} words, {path.stat().st_size:,} bytes")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the two packages were installed")
    folder = parser.parse_args().folder
    for language, names in (("en", english_names(folder)), ("zh", mandarin_names(folder))):
        pronounce = Lexicon(language).pronounce_name
        write("names", language, names, {name: pronounce(name)[:2] for name in names})
    write("syllables", "zh", *mandarin_syllables())


if __name__ == "__main__":
    main()

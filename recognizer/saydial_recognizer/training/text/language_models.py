"""Builds the shipped language models.

python -m saydial_recognizer.training.text.language_models
"""

import argparse
import json
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from pathlib import Path

from saydial_recognizer.language_model.build import DEFAULT_BYTES, mix
from saydial_recognizer.language_model.model import CONTACT, FOLDER, SPECIAL_WORDS
from saydial_recognizer.language_model.sentences import dictated, plain_sentences
from saydial_recognizer.language_model.sources import Source, Text, WordList
from saydial_recognizer.languages.en.pronunciation import english
from saydial_recognizer.languages.zh.characters import is_han
from saydial_recognizer.lexicon import Lexicon
from saydial_recognizer.resources import RESOURCES
from saydial_recognizer.training.text import texts
from saydial_recognizer.training.text.dictionaries import jieba_counts

Parts = dict[str, tuple[float, Iterable[str]]]

WORD_LIST_WEIGHT = 0.05
WORD_LIST_LENGTH = 100_000
# Where the texts name someone, a message would name a contact.
NAMES = {
    "tom", "mary", "john", "sami", "layla", "ken", "jim", "jane", "bob", "mike", "tony", "betty",
    "nancy", "alice", "george", "david", "susan", "peter", "paul", "ann", "kate", "lucy", "sarah",
    "汤姆", "玛丽", "约翰", "小王", "小李", "小张", "小明", "老王", "老张", "老李", "张三", "李四",
}  # fmt: skip
NAMES_KEPT_ONE_IN = 16


def english_parts(folder: Path) -> Parts:
    everyday = chain(
        texts.tatoeba_pairs(folder / "hsk-annotated-corpus", "translation"),
        texts.plain(folder / "LASER", "data/tatoeba/v1/*.eng"),
        texts.tanaka(folder / "small_parallel_enja"),
    )
    conversation = chain(
        texts.self_dialogues(folder / "self_dialogue_corpus"),
        texts.json_strings(folder / "Topical-Chat", "conversations/*_*.json", "message"),
        texts.schema_guided_users(folder / "dstc8-schema-guided-dialogue"),
    )
    prose = chain(
        texts.standard_ebooks(folder / "standardebooks"),
        texts.librispeech(folder / "LibriSpeech"),
        texts.common_voice(folder / "common-voice-en"),
    )
    return {
        "everyday": (0.33, everyday),
        "conversation": (0.25, conversation),
        "prose": (0.32, prose),
    }


def mandarin_parts(folder: Path) -> Parts:
    everyday = chain(
        texts.tatoeba_pairs(folder / "hsk-annotated-corpus", "sentence"),
        texts.plain(folder / "cc0-sentences", "zh-TW/*.txt"),
    )
    conversation = chain(
        texts.json_strings(folder / "KdConv", "data/*/[dt]e*.json", "message"),
        texts.json_strings(folder / "CrossWOZ", "data/crosswoz/[tv][ea]*.json.zip", "content"),
    )
    prose = chain(
        texts.json_strings(folder / "cmrc2018", "data/cmrc2018_[dt]*[vl].json", "context_text"),
        texts.json_strings(folder / "DRCD", "DRCD_[dt]e*.json", "context"),
        texts.json_strings(folder / "DRCD", "DRCD_[dt]e*.json", "question"),
        texts.common_voice(folder / "common-voice-zh"),
    )
    return {
        "everyday": (0.42, everyday),
        "conversation": (0.13, conversation),
        "prose": (0.35, prose),
    }


def word_list(lexicon: Lexicon) -> Mapping[str, float]:
    """wordfreq's frequencies and, for Mandarin, jieba's, over the lexicon's own words."""
    import wordfreq

    lists = [wordfreq.get_frequency_dict(lexicon.language)]
    lists += [jieba_counts()] if lexicon.language == "zh" else []
    found: dict[str, float] = defaultdict(float)
    for frequencies in lists:
        total = sum(frequencies.values())
        for text, frequency in Counter(frequencies).most_common(WORD_LIST_LENGTH):
            for word in lexicon.words(text) if text.replace("'", "").isalpha() else ():
                found[word] += frequency / total
    return found


class Barred:
    """Finds the sentences that repeat one kept for measuring, in whole or in large part."""

    def __init__(self, lines: Iterable[str], lexicon: Lexicon) -> None:
        # Mandarin is compared by characters, since its words depend on their context.
        self._by_character = lexicon.language == "zh"
        self._shortest, longest = (6, 10) if self._by_character else (4, 7)
        lines = list(lines)
        wholes = [*map(lexicon.words, lines), *plain_sentences(lines, lexicon)]
        self._sentences = {self._symbols(words) for words in wholes}
        self._stretches = defaultdict(set)
        for symbols in self._sentences:
            for start in range(max(1, len(symbols) - longest + 1)):
                stretch = symbols[start : start + longest]
                self._stretches[stretch[: self._shortest]].add(stretch)

    def _symbols(self, words: list[str]) -> tuple[str, ...]:
        return tuple("".join(words) if self._by_character else words)

    def __contains__(self, words: list[str]) -> bool:
        symbols = self._symbols(words)
        openings = zip(*(symbols[n:] for n in range(self._shortest)), strict=False)
        return symbols in self._sentences or any(
            symbols[start : start + len(stretch)] == stretch
            for start, opening in enumerate(openings)
            for stretch in self._stretches.get(opening, ())
        )


def evaluation_lines(speech: Path, folder: Path, language: str) -> Iterator[str]:
    """The sentences of the evaluation sets, and the others of the same speakers."""
    yield from (json.loads(case).get("text") or "" for case in texts.plain(speech, "*.jsonl"))
    yield from texts.plain(speech, "phrases.txt")
    if language == "zh":
        reserved = list(filter(None, texts.plain(speech, "reserved-zh-speakers.txt")))
        yield from texts.common_voice(folder / "common-voice-zh", reserved)
    else:
        prompts = texts.plain(folder / "speechocean762", "test/text")
        yield from (line.split(maxsplit=1)[1] for line in prompts)


def read_parts(language: str, folder: Path, speech: Path) -> Iterator[tuple[Source, float]]:
    lexicon = Lexicon(language)
    barred, removed = Barred(evaluation_lines(speech, folder, language), lexicon), []

    def edit(words: list[str]) -> list[str]:
        if words in barred:
            removed.append(words)
            return []
        if NAMES.isdisjoint(words) or zlib.crc32("".join(words).encode()) % NAMES_KEPT_ONE_IN == 0:
            return words
        return [SPECIAL_WORDS[CONTACT] if word in NAMES else word for word in words]

    parts = english_parts(folder) if language == "en" else mandarin_parts(folder)
    messages = chain(
        texts.plain(FOLDER, f"{language}-messages.txt"),
        texts.phrase_sets(RESOURCES.parent / "phrasesets", language),
    )
    for name, (weight, lines) in (parts | {"messages": (0.05, messages)}).items():
        # Repeated lines, which some corpora are full of, would distort the discounts.
        text = Text(dictated(dict.fromkeys(lines), lexicon, edit))
        print(f"{name}: {len(text):,} words, weight {weight}, {len(removed)} sentences removed")
        removed.clear()
        yield text, weight
    yield WordList(word_list(lexicon)), WORD_LIST_WEIGHT


def main() -> None:
    parser = argparse.ArgumentParser(description="Build a shipped language model.")
    parser.add_argument("language", choices=("en", "zh"))
    parser.add_argument("texts", type=Path, help="the folder of corpora that the card lists")
    parser.add_argument("speech", type=Path, help="the evaluation sets, whose text is removed")
    parser.add_argument("--output", type=Path, default=FOLDER, help="the folder to write to")
    parser.add_argument("--unquantized", type=Path, metavar="FILE", help="also write this twin")
    arguments = parser.parse_args()
    language = arguments.language
    sources, weights = zip(*read_parts(language, arguments.texts, arguments.speech), strict=True)
    common = {word for word, share in sources[-1].frequencies().items() if share > 1e-6}

    def admits(word: str) -> bool:
        """Keeps out misspellings and the invented names of fiction."""
        if language == "zh":
            return is_han(word) or word in common
        return word.isascii() and (
            word in common or bool(english().listed(word.removesuffix("'s")))
        )

    draft = mix(sources, language, weights=weights, admits=admits)
    print(f"before pruning: {[len(level) for level in draft.ngrams.levels]} n-grams")
    draft = draft.pruned(DEFAULT_BYTES)
    print(f"after pruning: {[len(level) for level in draft.ngrams.levels]} n-grams")
    draft.write(arguments.output / f"{language}.lm")
    if arguments.unquantized:
        draft.write(arguments.unquantized, quantized=False)


if __name__ == "__main__":
    main()

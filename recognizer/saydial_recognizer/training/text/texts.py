"""Readers for the public text that the shipped language models are built from.

Each takes the folder of one corpus, in its publisher's layout, and yields lines of text.
"""

import csv
import html
import json
import re
import tomllib
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

Lines = Iterator[str]

# CMU ARCTIC, which we measure on, took its sentences from books by these authors.
_ARCTIC_AUTHORS = re.compile(r"Jack London|Curwood|Robert W[\w.]* Service")


def plain(folder: Path, pattern: str) -> Lines:
    for path in _files(folder, pattern):
        yield from path.read_text("utf-8").splitlines()


def tanaka(folder: Path) -> Lines:
    """Undoes the tokenizer's splitting of contractions."""
    return (re.sub(" (?='|n't)", "", line) for line in plain(folder, "train.en"))


def tatoeba_pairs(folder: Path, column: str) -> Lines:
    return (row[column] for row in _table(folder, "**/sentences_tatoeba.csv"))


def json_strings(folder: Path, pattern: str, key: str) -> Lines:
    """Every string under `key`, at any depth, of JSON files or of JSON files in zip files."""
    for path in _files(folder, pattern):
        if path.suffix == ".zip":
            with zipfile.ZipFile(path) as archive:
                yield from _strings(json.loads(archive.read(path.stem)), key)
        else:
            yield from _strings(json.loads(path.read_bytes()), key)


def schema_guided_users(folder: Path) -> Lines:
    for path in _files(folder, "train/dialogues_0[0-2]*.json"):
        turns = (turn for dialogue in json.loads(path.read_bytes()) for turn in dialogue["turns"])
        yield from (turn["utterance"] for turn in turns if turn["speaker"] == "USER")


def self_dialogues(folder: Path) -> Lines:
    blocked = set(plain(folder, "blocked_workers.txt"))
    for row in _table(folder, "corpus/*/*.csv"):
        if row["WorkerId"] not in blocked and row["AssignmentStatus"] != "Rejected":
            yield from (text for key, text in row.items() if key.startswith("Answer.") and text)


def standard_ebooks(folder: Path) -> Lines:
    for path in _files(folder, "*/src/epub/text/*.xhtml"):
        page = path.read_text("utf-8")
        if re.search('<body[^>]*"bodymatter', page):
            for paragraph in re.findall(r"(?s)<p\b[^>]*>(.*?)</p>", page):
                yield html.unescape(re.sub("<[^>]*>", "", paragraph))


def librispeech(folder: Path) -> Lines:
    books = (line.split("|", 1) for line in plain(folder, "BOOKS.TXT") if "|" in line)
    barred = {book.strip() for book, credits in books if _ARCTIC_AUTHORS.search(credits)}
    rows = ([cell.strip() for cell in line.split("|")] for line in plain(folder, "CHAPTERS.TXT"))
    chapters = {row[0] for row in rows if len(row) > 5 and row[5] in barred}
    for line in plain(folder, "*/*/*/*.trans.txt"):
        utterance, _, text = line.partition(" ")
        if utterance.split("-")[1] not in chapters:
            yield text


def common_voice(folder: Path, speakers: Sequence[str] = ("",)) -> Lines:
    """The sentences read by speakers whose ids start with one of `speakers`."""
    for row in _table(folder, "*/*.tsv", delimiter="\t", quoting=csv.QUOTE_NONE):
        if row.get("sentence") and row.get("client_id", "").startswith(tuple(speakers)):
            yield row["sentence"]


def consultations(folder: Path) -> Lines:
    """The sentences of PriMock57, without its marks and hesitations."""
    for line in plain(folder, "transcripts/*.TextGrid"):
        if turn := re.fullmatch(r'\s*text = "(.+)"\s*', line):
            text = re.sub(r"(?i)<[^>]*>|\b(?:um|uh)\b[,.]?", "", turn[1])
            yield from re.split(r"(?<=[.?!]) ", " ".join(text.split()))


def phrase_sets(folder: Path, language: str) -> Lines:
    """The bundled phrases, which the phrasebook looks for in dictated text, cut at their slots."""
    for path in _files(folder, "*/**/*.toml"):
        for text in _strings(tomllib.loads(path.read_text("utf-8")), language):
            if language != "zh" or re.search("[一-鿿]", text):
                yield from re.split("{.*?}", text)


def _strings(value: Any, key: str, is_under_key: bool = False) -> Lines:
    if isinstance(value, dict):
        for name, item in value.items():
            yield from _strings(item, key, name == key)
    elif isinstance(value, list):
        for item in value:
            yield from _strings(item, key, is_under_key)
    elif is_under_key and isinstance(value, str):
        yield value


def _table(folder: Path, pattern: str, **dialect: Any) -> Iterator[dict[str, str]]:
    for path in _files(folder, pattern):
        with path.open(encoding="utf-8", errors="replace", newline="") as file:
            yield from csv.DictReader(file, **dialect)


def _files(folder: Path, pattern: str) -> list[Path]:
    if not (paths := sorted(path for path in folder.glob(pattern) if path.name[0] != ".")):
        raise SystemExit(f"{folder} has no {pattern}")
    return paths

"""Lists the utterances of a corpus in its publisher's own layout, and writes our own in Kaldi's."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
from numpy.typing import NDArray

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.frontend.tables import SAMPLE_RATE

_DIGITS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


@dataclass(frozen=True)
class Utterance:
    audio: Path
    speaker: str
    text: str


def read_corpus(folder: Path) -> list[Utterance]:
    """Recognises the layout by the files in it. Utterances without their audio are left out."""
    for reader in (_kaldi, _common_voice, _aishell3, _librispeech, _speech_commands, _fsdd):
        if utterances := [u for u in reader(folder) if u.audio.is_file()]:
            return utterances
    raise RecognizerError(f"{folder} holds no corpus in a layout that the trainer knows")


def kaldi_names(folder: Path) -> list[str]:
    return list(_table(folder / "wav.scp"))


def add_to_kaldi(
    folder: Path, name: str, speaker: str, samples: NDArray[np.number], **tables: str
) -> None:
    """Each keyword names a table, such as `text`, and gives the utterance's line in it."""
    (folder / "wav").mkdir(parents=True, exist_ok=True)
    soundfile.write(folder / f"wav/{name}.wav", samples, SAMPLE_RATE)
    # wav.scp comes last, so that whatever it lists is complete.
    for table, line in {**tables, "utt2spk": speaker, "wav.scp": f"wav/{name}.wav"}.items():
        with (folder / table).open("a", encoding="utf-8") as file:
            file.write(f"{name} {line}\n")


def _table(path: Path) -> dict[str, str]:
    lines = path.read_text(encoding="utf-8").splitlines() if path.is_file() else []
    rows = (line.split(maxsplit=1) for line in lines)
    return {row[0]: row[1] for row in rows if len(row) == 2}


def _kaldi(folder: Path) -> Iterator[Utterance]:
    texts, speakers = _table(folder / "text"), _table(folder / "utt2spk")
    for name, path in _table(folder / "wav.scp").items():
        audio = folder / path if (folder / path).exists() else folder.parent / path
        if name in texts:
            yield Utterance(audio, speakers.get(name, name), texts[name])


def _common_voice(folder: Path) -> Iterator[Utterance]:
    if not (table := folder / "validated.tsv").is_file():
        return
    clips = {clip.name: clip for clip in folder.rglob("*.mp3")}
    with table.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            if row["path"] in clips:
                yield Utterance(clips[row["path"]], row["client_id"], row["sentence"])


def _aishell3(folder: Path) -> Iterator[Utterance]:
    for name, characters_and_pinyin in _table(folder / "content.txt").items():
        speaker = name[:7]
        clips = folder / "wav" if (folder / "wav").is_dir() else folder
        yield Utterance(
            clips / speaker / name, speaker, "".join(characters_and_pinyin.split()[::2])
        )


def _librispeech(folder: Path) -> Iterator[Utterance]:
    for table in sorted(folder.rglob("[0-9]*.trans.txt")):
        for name, text in _table(table).items():
            yield Utterance(table.with_name(f"{name}.flac"), name.split("-")[0], text)


def _speech_commands(folder: Path) -> Iterator[Utterance]:
    for clip in sorted(folder.glob("*/*_nohash_*.wav")):
        yield Utterance(clip, clip.name.split("_")[0], clip.parent.name)


def _fsdd(folder: Path) -> Iterator[Utterance]:
    for clip in sorted(folder.glob("[0-9]_*_*.wav")):
        digit, speaker, _ = clip.stem.split("_", 2)
        yield Utterance(clip, speaker, _DIGITS[int(digit)])

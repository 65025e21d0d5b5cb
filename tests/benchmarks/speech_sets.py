"""The recorded sets beside the checkout, the conditions they are heard in, and their figures."""

import json
import os
import re
import tempfile
import zlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import soundfile
import soxr
from rapidfuzz.distance import Levenshtein

from tests.support.shared import SPEECH

RATE = 16000
CACHE = Path(tempfile.gettempdir()) / "saydial-benchmark-audio"
CONDITIONS = ("clean", "12dB", "6dB", "telephone", "quiet")
SOURCES = {
    "commands": ["--grammar", SPEECH / "commands.jsgf"],
    "digits": ["--grammar", SPEECH / "digits.jsgf"],
    "phrases": ["--phrases", SPEECH / "phrases.txt"],
    "names-en": ["--contacts", SPEECH / "contacts-en.vcf"],
    "names-zh": ["--language", "zh", "--contacts", SPEECH / "contacts-zh.vcf"],
}
NEAR_MISSES = {
    "phrases-near": ["--phrases", SPEECH / "phrases-near.txt"],
    "names-en-near": ["--contacts", SPEECH / "contacts-en-near.csv"],
    "names-zh-near": ["--language", "zh", "--contacts", SPEECH / "contacts-zh-near.csv"],
}


def cases(name):
    lines = (SPEECH / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()
    return [json.loads(line) for line in lines]


def wav(case, condition="clean"):
    """The case's audio as a WAV file, decoded once."""
    path = (CACHE / condition / case["audio"]).with_suffix(".wav")
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        if condition == "clean":
            audio = _decoded(case["audio"])
        else:
            audio = _degraded(soundfile.read(wav(case))[0], condition, case["audio"])
        partial = path.with_suffix(f".{os.getpid()}")
        soundfile.write(partial, np.clip(audio, -1, 1), RATE, "PCM_16", format="WAV")
        partial.replace(path)
    return path


def samples(case, condition="clean"):
    return soundfile.read(wav(case, condition), dtype="int16")[0]


def _decoded(name):
    audio, rate = soundfile.read(SPEECH / name)
    return soxr.resample(audio, rate, RATE)


@cache
def _kitchen():
    return _decoded("audio/kitchen.opus")


def _degraded(audio, condition, seed_text):
    if condition == "quiet":
        return audio * 10 ** (-30 / 20)
    if condition == "telephone":
        hertz = np.fft.rfftfreq(len(audio), 1 / RATE)
        passed = np.interp(hertz, [200, 300, 3400, 3700], [0, 1, 1, 0])
        return np.fft.irfft(np.fft.rfft(audio) * passed, len(audio))
    rng = np.random.default_rng(zlib.crc32(seed_text.encode()))
    start = rng.integers(len(_kitchen()) - len(audio))
    noise = _kitchen()[start : start + len(audio)]
    ratio = 10 ** (int(condition.removesuffix("dB")) / 10)
    mixed = audio + noise * np.sqrt(_loudest_frame(audio) / _loudest_frame(noise) / ratio)
    return mixed * 0.5 / np.abs(mixed).max()


def _loudest_frame(audio, size=2048):
    return np.square(audio[: len(audio) // size * size]).reshape(-1, size).sum(axis=1).max()


def tokens(text):
    """Words, or characters for Mandarin, without case or punctuation."""
    return re.findall(r"[\u3400-\u9fff]|[a-z0-9]+(?:'[a-z]+)?", text.lower())


def token_errors(references, texts):
    """In percent."""
    pairs = [(tokens(a), tokens(b)) for a, b in zip(references, texts, strict=True)]
    return 100 * sum(Levenshtein.distance(*pair) for pair in pairs) / sum(len(a) for a, _ in pairs)


def has_answer(case):
    return case.get("in_set", True) and case.get("contact", "") is not None


def is_right(case, line):
    """`line` is what `saydial recognize --json` printed for the case."""
    if "slots" in case:
        return all(line["slots"].get(name) == value for name, value in case["slots"].items())
    if "contact" in case:
        return line["slots"].get("contact") == case["contact"]
    return tokens(line["text"]) == tokens(case["text"])


@dataclass(frozen=True)
class Figures:
    """In percent, or None where the set has no such cases."""

    right: float | None
    # Right, and either accepted or offered first.
    offered: float | None
    acted_right: float | None
    acted_wrong: float | None
    false_accepts: float | None


def figures(pairs):
    """Of (case, line) pairs."""
    pairs = list(pairs)
    answered = [(is_right(c, x), x["decision"] == "accept") for c, x in pairs if has_answer(c)]
    return Figures(
        _percent([right for right, _ in answered]),
        _percent([is_right(c, x) and x["decision"] != "reject" for c, x in pairs if has_answer(c)]),
        _percent([right and acted for right, acted in answered]),
        _percent([acted and not right for right, acted in answered]),
        _percent([x["decision"] == "accept" for c, x in pairs if not has_answer(c)]),
    )


def _percent(flags):
    return 100 * sum(flags) / len(flags) if flags else None

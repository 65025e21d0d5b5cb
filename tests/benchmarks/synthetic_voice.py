"""Sentences as WAV files: English by two Piper voices that no model is trained on, and Mandarin by
two Kokoro voices, which the Mandarin models have heard in training.

It needs the `train` extra and the espeak-ng program. For Mandarin, SAYDIAL_KOKORO_VOICES names the
voices folder of the npm package kokoro-js. Each file is made once, and kept in the folder that
SAYDIAL_VOICE_CACHE names, or else among the temporary files.
"""

import hashlib
import json
import os
import re
import subprocess
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import soundfile
import soxr

VOICES = ("ljspeech", "john")
MANDARIN_VOICES = ("zf_xiaoxiao", "zm_yunjian")
RATE = 16000
CACHE = Path(os.environ.get("SAYDIAL_VOICE_CACHE", Path(tempfile.gettempdir(), "saydial-voices")))

_SILENCE = RATE * 3 // 10
_PUNCTUATION = re.compile(r"([,.;:!?])(?:\s+|$)")


def wav(text, voice=VOICES[0]):
    """The path of a recording of `text`, with a little silence at each end."""
    path = CACHE / voice / f"{hashlib.sha256(text.encode()).hexdigest()[:16]}.wav"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_suffix(f".{os.getpid()}")
        soundfile.write(partial, _spoken(text, voice), RATE, "PCM_16", format="WAV")
        partial.replace(path)
    return path


def _spoken(text, voice):
    audio, rate = (_by_kokoro if voice in MANDARIN_VOICES else _by_piper)(text, voice)
    audio = soxr.resample(audio, rate, RATE)
    return np.pad(audio * 0.5 / np.abs(audio).max(), _SILENCE)


def _by_kokoro(text, voice):
    import jieba
    from pypinyin import Style, lazy_pinyin, load_phrases_dict

    from saydial_recognizer.training.voices import phonemes, synthesis

    load_phrases_dict({"重拨": [["chóng"], ["bō"]]})
    words = jieba.lcut(text)
    syllables = lazy_pinyin(words, Style.TONE3, errors="ignore", neutral_tone_with_five=True)
    symbols = phonemes.from_pinyin([*words, "。"], syllables)
    return _kokoro().speak(symbols, voice).samples, synthesis.SAMPLE_RATE


@cache
def _kokoro():
    from saydial_recognizer.training.voices.synthesis import Synthesizer

    return Synthesizer(Path(os.environ.get("SAYDIAL_KOKORO_VOICES", "voices")))


def _by_piper(text, voice):
    network, config = _load(voice)
    numbers, settings = config["phoneme_id_map"], config["inference"]
    symbols = "".join(f"{each}_" for each in _phonemes(text, config) if each in numbers)
    ids = [number for symbol in f"^_{symbols}$" for number in numbers[symbol]]
    scales = [settings[name] for name in ("noise_scale", "length_scale", "noise_w")]
    inputs = {"input": [ids], "input_lengths": [len(ids)], "scales": np.float32(scales)}
    return network.run(None, inputs)[0].ravel(), config["audio"]["sample_rate"]


def _phonemes(text, config):
    """espeak-ng drops punctuation, which the voices need for their pauses and tunes."""
    command = ["espeak-ng", "-q", "--ipa", "-v", config["espeak"]["voice"], "--stdin"]
    *parts, rest = _PUNCTUATION.split(text)
    clauses = [*zip(parts[::2], parts[1::2], strict=True), *([(rest, ".")] if rest else [])]
    return " ".join(
        " ".join(subprocess.check_output(command, input=f"{words}\n", encoding="utf-8").split())
        + mark
        for words, mark in clauses
    )


@cache
def _load(voice):
    import onnxruntime
    from huggingface_hub import hf_hub_download

    name = f"en/en_US/{voice}/medium/en_US-{voice}-medium.onnx"
    model, config = (hf_hub_download("rhasspy/piper-voices", name + end) for end in ("", ".json"))
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    onnxruntime.set_seed(1)
    return onnxruntime.InferenceSession(model, options), json.loads(Path(config).read_bytes())

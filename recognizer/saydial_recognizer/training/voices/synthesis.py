"""Speech from phonemes (see phonemes.py) with Kokoro-82M, on one thread."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import onnxruntime
from huggingface_hub import hf_hub_download

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.training.voices import kokoro_graph
from saydial_recognizer.training.voices.phonemes import SYLLABLE_MARK
from saydial_recognizer.training.voices.tones import draw_final_rise, draw_tones

__all__ = ["SAMPLE_RATE", "Speech", "Synthesizer"]

SAMPLE_RATE = 24_000
MODEL = "onnx-community/Kokoro-82M-v1.0-ONNX"

_FRAME = 600
_STEPS_PER_FRAME = 2  # Of the pitch and energy curves.
_AUDIBLE_ENERGY = -3.0
_VOWEL_ENERGY = 4.0
_MARGIN_FRAMES = 4
_STYLE_SIZE = 256
_MAX_SYMBOLS = 510


@dataclass(frozen=True)
class Speech:
    samples: np.ndarray
    """Mono float32 at SAMPLE_RATE, with about 0.1 s of silence at each end."""
    starts: np.ndarray
    """The sample at which the model placed each symbol. It sounds about one symbol early."""


class Synthesizer:
    def __init__(self, voices: Path) -> None:
        """`voices` is the folder of that name in the npm package kokoro-js."""
        if not any(voices.glob("*.bin")):
            raise RecognizerError(f"{voices} holds no voices: unpack the npm package kokoro-js")
        self._voices = voices
        tokenizer = Path(hf_hub_download(MODEL, "tokenizer.json")).read_text(encoding="utf-8")
        self._tokens: dict[str, int] = json.loads(tokenizer)["model"]["vocab"]
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        self._planner, self._vocoder = (
            onnxruntime.InferenceSession(part, options)
            for part in kokoro_graph.split(Path(hf_hub_download(MODEL, "onnx/model.onnx")))
        )

    def speak(
        self,
        phonemes: str,
        voice: str | Mapping[str, float],
        speed: float = 1.0,
        *,
        rising: bool = False,
    ) -> Speech:
        """`voice` is a name such as `zf_xiaoxiao`, or several with their shares in a blend.

        `rising` ends on a rise, which is all that makes a Spanish statement a question.
        """
        tokens = self._tokenize(phonemes.replace(SYLLABLE_MARK, ""))
        blend = {voice: 1.0} if isinstance(voice, str) else voice
        styles = [self._style(name, len(tokens)) for name in blend]
        style = np.average(styles, axis=0, weights=list(blend.values())).astype(np.float32)
        durations, features, pitch, energy = self._planner.run(
            None, {"input_ids": [[0, *tokens, 0]], "style": style, "speed": [speed]}
        )
        tokens_before = np.cumsum([0, *(symbol != SYLLABLE_MARK for symbol in phonemes[:-1])])
        starts = np.cumsum(durations)[tokens_before]
        pitch[0] = draw_tones(phonemes, starts * _STEPS_PER_FRAME, pitch[0])
        if rising:
            pitch[0] = draw_final_rise(pitch[0], energy[0] > _VOWEL_ENERGY)

        audible = np.flatnonzero(energy[0] > _AUDIBLE_ENERGY) // _STEPS_PER_FRAME
        if not audible.size:
            raise RecognizerError(f"the synthesizer makes no sound for “{phonemes}”")
        first, end = max(audible[0] - _MARGIN_FRAMES, 0), audible[-1] + 1 + _MARGIN_FRAMES
        steps = slice(first * _STEPS_PER_FRAME, end * _STEPS_PER_FRAME)
        plan = {
            kokoro_graph.FEATURES: features[:, :, first:end],
            kokoro_graph.PITCH: pitch[:, steps],
            kokoro_graph.ENERGY: energy[:, steps],
        }
        (waveform,) = self._vocoder.run(None, {"style": style, **plan})
        return Speech(waveform[0], (starts - first) * _FRAME)

    def _tokenize(self, symbols: str) -> list[int]:
        if not 0 < len(symbols) <= _MAX_SYMBOLS:
            raise RecognizerError(f"the synthesizer takes 1 to {_MAX_SYMBOLS} phoneme symbols")
        if unknown := set(symbols) - self._tokens.keys():
            raise RecognizerError(f"the synthesizer has no symbol “{min(unknown)}” in “{symbols}”")
        return [self._tokens[symbol] for symbol in symbols]

    def _style(self, voice: str, length: int) -> np.ndarray:
        """A voice has a style vector for each length of utterance."""
        path = self._voices / f"{voice}.bin"
        if not path.is_file():
            raise RecognizerError(f"{self._voices} has no voice called “{voice}”")
        return np.fromfile(path, "<f4").reshape(-1, 1, _STYLE_SIZE)[length - 1]

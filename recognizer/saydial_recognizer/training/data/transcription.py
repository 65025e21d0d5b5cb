"""Speech to text with Whisper, with 8-bit weights and on one thread."""

import tempfile
from collections.abc import Sequence

import numpy as np

__all__ = ["SAMPLE_RATE", "WINDOW_SECONDS", "Transcriber"]

SAMPLE_RATE = 16_000
WINDOW_SECONDS = 30


class Transcriber:
    def __init__(self, size: str = "base") -> None:
        import ctranslate2
        from transformers import WhisperProcessor

        name = f"openai/whisper-{size}"
        self._processor = WhisperProcessor.from_pretrained(name)
        with tempfile.TemporaryDirectory() as folder:
            converter = ctranslate2.converters.TransformersConverter(name)
            converter.convert(folder, quantization="int8", force=True)
            self._model = ctranslate2.models.Whisper(folder, compute_type="int8", intra_threads=1)

    def transcribe(self, windows: Sequence[np.ndarray], language: str) -> list[str]:
        """One batch of float samples. Each window costs the same, up to WINDOW_SECONDS long."""
        from ctranslate2 import StorageView

        features = self._processor(list(windows), sampling_rate=SAMPLE_RATE, return_tensors="np")
        prompt = ["<|startoftranscript|>", f"<|{language}|>", "<|transcribe|>", "<|notimestamps|>"]
        results = self._model.generate(
            StorageView.from_array(np.ascontiguousarray(features.input_features)),
            [prompt] * len(windows),
            beam_size=1,
        )
        return [self._processor.decode(result.sequences_ids[0]) for result in results]

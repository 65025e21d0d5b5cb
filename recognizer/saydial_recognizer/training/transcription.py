"""Speech to text with Whisper, on one thread."""

import copy
from collections.abc import Sequence

import numpy as np

__all__ = ["SAMPLE_RATE", "WINDOW_SECONDS", "Transcriber"]

SAMPLE_RATE = 16_000
WINDOW_SECONDS = 30

_MAX_TOKENS = 200


class Transcriber:
    def __init__(self, size: str = "base") -> None:
        import torch
        from transformers import WhisperForConditionalGeneration, WhisperProcessor

        torch.set_num_threads(1)
        name = f"openai/whisper-{size}"
        # Without the processor's own support, bfloat16 is many times slower than float32.
        self._type = torch.bfloat16 if torch.cpu._is_avx512_bf16_supported() else torch.float32
        self._processor = WhisperProcessor.from_pretrained(name)
        self._model = WhisperForConditionalGeneration.from_pretrained(name, dtype=self._type)
        # The fused attention kernel suits the encoder, but takes twice as long for a single token.
        plain = copy.deepcopy(self._model.config)
        plain._attn_implementation = "eager"
        for module in self._model.model.decoder.modules():
            if hasattr(module, "config"):
                module.config = plain

    def transcribe(self, windows: Sequence[np.ndarray], language: str) -> list[str]:
        """One batch of float samples. Each window costs the same, up to WINDOW_SECONDS long."""
        import torch

        features = self._processor(list(windows), sampling_rate=SAMPLE_RATE, return_tensors="pt")
        with torch.inference_mode():
            tokens = self._model.generate(
                features.input_features.to(self._type),
                language=language,
                task="transcribe",
                max_length=_MAX_TOKENS,
            )
        return list(self._processor.batch_decode(tokens, skip_special_tokens=True))

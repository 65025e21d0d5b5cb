"""The sentence encoder that the word vectors learn from."""

from collections.abc import Sequence
from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

NAME = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
_BATCH = 128


class Teacher:
    def __init__(self, cache: Path | None = None) -> None:
        self._cache = cache
        self._known: dict[str, Tensor] = {}
        if cache and cache.exists():
            self._known = dict(zip(*torch.load(cache), strict=True))

    def read(self, lines: Sequence[str]) -> Tensor:
        """A vector of length one for each line."""
        if new := sorted(set(lines) - self._known.keys()):
            self._encode(new)
            if self._cache:
                torch.save((list(self._known), torch.stack([*self._known.values()])), self._cache)
        return functional.normalize(torch.stack([self._known[line] for line in lines]).float())

    @torch.no_grad()
    def _encode(self, lines: list[str]) -> None:
        from transformers import AutoModel, AutoTokenizer

        tokenizer = AutoTokenizer.from_pretrained(NAME)
        model = AutoModel.from_pretrained(NAME, dtype=torch.bfloat16).eval()
        lengths = dict(zip(lines, map(len, tokenizer(lines).input_ids), strict=True))
        lines = sorted(lines, key=lengths.__getitem__)  # so that a batch has little padding
        for start in range(0, len(lines), _BATCH):
            batch = lines[start : start + _BATCH]
            tokens = tokenizer(batch, padding=True, return_tensors="pt")
            states = model(**tokens).last_hidden_state * tokens.attention_mask[:, :, None]
            self._known.update(zip(batch, states.sum(dim=1), strict=True))

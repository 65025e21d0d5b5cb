"""Whisper's encoder in floating point, on utterances of their true length, with our outputs."""

from collections.abc import Sequence

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from saydial_recognizer.acoustic.encoder.features import FEATURE_MAX, MEL_BANDS
from saydial_recognizer.training.data.transcript import alignment_topology
from saydial_recognizer.training.quick.network import unit_parts
from saydial_recognizer.units import UNITS

HEAD_WIDTH = 64
# Whisper's features span 2, and speech at an ordinary level peaks about here.
FEATURE_STEP = 2 / FEATURE_MAX
FEATURE_FLOOR = 1.2 - 2


class Layer(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.attention_norm = nn.LayerNorm(width)
        self.attend = nn.Linear(width, 3 * width)  # queries, keys and values
        self.mix = nn.Linear(width, width)
        self.feed_norm = nn.LayerNorm(width)
        self.expand = nn.Linear(width, 4 * width)
        self.project = nn.Linear(4 * width, width)

    def forward(self, x: Tensor, lengths: Sequence[int]) -> Tensor:
        parts = self.attend(self.attention_norm(x)).split(list(lengths))
        x = x + self.mix(torch.cat([_attention(part) for part in parts]))
        return x + self.project(functional.gelu(self.expand(self.feed_norm(x))))


class Head(nn.Module):
    """One language's units and, for training alone, its aligned states."""

    def __init__(self, width: int, language: str) -> None:
        super().__init__()
        self.register_buffer("parts", unit_parts(UNITS[language]))
        self.output = nn.Linear(width, self.parts.shape[1])
        self.states = nn.Linear(width, alignment_topology(language).state_count)

    def forward(self, x: Tensor) -> Tensor:
        return functional.linear(x, *self.unit_weights())

    def unit_weights(self) -> tuple[Tensor, Tensor]:
        return self.parts @ self.output.weight, self.parts @ self.output.bias


class Encoder(nn.Module):
    """Both convolutions are matrices over three frames side by side, as in the integer code."""

    def __init__(self, languages: Sequence[str], width: int = 512, depth: int = 6) -> None:
        super().__init__()
        self.frames = nn.Linear(3 * MEL_BANDS, width)
        self.steps = nn.Linear(3 * width, width)
        self.layers = nn.ModuleList(Layer(width) for _ in range(depth))
        self.norm = nn.LayerNorm(width)
        self.heads = nn.ModuleDict({language: Head(width, language) for language in languages})

    def forward(self, utterances: Sequence[NDArray[np.uint8]]) -> Sequence[Tensor]:
        """Each utterance's states. It must have an even number of frames."""
        lengths = [len(frames) // 2 for frames in utterances]
        stacked = np.concatenate([_three_at_a_time(frames) for frames in utterances])
        inputs = torch.from_numpy(stacked) * FEATURE_STEP + FEATURE_FLOOR
        pairs = functional.gelu(self.frames(inputs)).unflatten(0, (-1, 2))
        # The frame before each step's pair. The first step repeats its own second frame.
        before = np.arange(-1, len(pairs) - 1)
        before[np.cumsum([0, *lengths[:-1]])] += 1
        x = functional.gelu(self.steps(torch.cat([pairs[before, 1], pairs.flatten(1)], dim=1)))
        table = positions(max(lengths), x.shape[1])
        x = x.float() + torch.cat([table[:length] for length in lengths])
        for layer in self.layers:
            x = layer(x, lengths)
        return self.norm(x).split(lengths)

    @torch.no_grad()
    def take_whisper(self, name: str) -> None:
        from huggingface_hub import hf_hub_download
        from safetensors.torch import load_file

        saved = load_file(hf_hub_download(name, "model.safetensors"))

        def take(module: nn.Module, *names: str) -> None:
            weights = [saved[f"model.encoder.{each}.weight"] for each in names]
            # Keys have no bias.
            biases = [
                saved.get(f"model.encoder.{each}.bias", torch.zeros(len(weight)))
                for each, weight in zip(names, weights, strict=True)
            ]
            weight = torch.cat(weights)
            module.weight.copy_(weight.transpose(1, 2).flatten(1) if weight.ndim == 3 else weight)
            module.bias.copy_(torch.cat(biases))

        take(self.frames, "conv1")
        take(self.steps, "conv2")
        take(self.norm, "layer_norm")
        for number, layer in enumerate(self.layers):
            own = f"layers.{number}"
            take(layer.attention_norm, f"{own}.self_attn_layer_norm")
            take(layer.attend, *(f"{own}.self_attn.{part}_proj" for part in "qkv"))
            take(layer.mix, f"{own}.self_attn.out_proj")
            take(layer.feed_norm, f"{own}.final_layer_norm")
            take(layer.expand, f"{own}.fc1")
            take(layer.project, f"{own}.fc2")


def positions(steps: int, width: int) -> Tensor:
    angles = torch.outer(torch.arange(steps), 10_000 ** -torch.linspace(0, 1, width // 2))
    return torch.cat([angles.sin(), angles.cos()], dim=1)


def _three_at_a_time(frames: NDArray[np.uint8]) -> NDArray[np.uint8]:
    padded = np.pad(frames, ((1, 1), (0, 0)), "edge")
    return np.hstack([padded[:-2], padded[1:-1], padded[2:]])


def _attention(parts: Tensor) -> Tensor:
    """Written out: on a processor, Torch's fused attention takes twice as long at these lengths."""
    by_head = parts.view(len(parts), 3, -1, HEAD_WIDTH).permute(1, 2, 0, 3).contiguous()
    queries, keys, values = by_head
    shares = (queries * HEAD_WIDTH**-0.5 @ keys.mT).softmax(dim=-1)
    return (shares @ values).transpose(0, 1).flatten(1)

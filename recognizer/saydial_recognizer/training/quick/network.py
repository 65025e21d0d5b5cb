"""The network in floating point: one trunk for all languages, and a few blocks for each."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn
from torch.nn import functional

from saydial_recognizer.acoustic.network.architecture import INPUT_FRAMES
from saydial_recognizer.frontend.analyser import FEATURES
from saydial_recognizer.training.data.transcript import alignment_topology
from saydial_recognizer.training.quick.block import Block, FilterAndNorm
from saydial_recognizer.units import MANDARIN_TONES, UNITS, without_tone

WIDTH = 192
HIDDEN = 512
# Each shared block looks one step ahead: 240 ms, and 10 ms more in the input layer.
SHARED_BLOCKS = 8
OWN_BLOCKS = 1


def _norm(x: Tensor) -> Tensor:
    return FilterAndNorm.apply(x, torch.ones(1, WIDTH), 0)


class Head(nn.Module):
    """One language's last blocks and outputs."""

    def __init__(self, language: str) -> None:
        super().__init__()
        self.blocks = nn.ModuleList(Block(WIDTH, HIDDEN, ahead=0) for _ in range(OWN_BLOCKS))
        self.register_buffer("parts", unit_parts(UNITS[language]))
        self.output = nn.Linear(WIDTH, self.parts.shape[1])
        self.states = nn.Linear(WIDTH, alignment_topology(language).state_count)

    def forward(self, x: Tensor, inside: Tensor) -> tuple[Tensor, Tensor]:
        """The logits of the blank and the units, and, for training alone, of aligned states."""
        states = self.states(_norm(x))
        for block in self.blocks:
            x = block(x, inside)
        return functional.linear(_norm(x), *self.unit_weights()), states

    def unit_weights(self) -> tuple[Tensor, Tensor]:
        return self.parts @ self.output.weight, self.parts @ self.output.bias


class Network(nn.Module):
    """Takes many utterances end to end; `inside` is 0 in the gaps that keep them apart."""

    def __init__(self, languages: Sequence[str]) -> None:
        super().__init__()
        self.input = nn.Linear(INPUT_FRAMES * FEATURES, WIDTH)
        self.blocks = nn.ModuleList(Block(WIDTH, HIDDEN, ahead=1) for _ in range(SHARED_BLOCKS))
        self.heads = nn.ModuleDict({language: Head(language) for language in languages})

    def forward(self, steps: Tensor, inside: Tensor, language: str) -> tuple[Tensor, Tensor]:
        x = self.input(steps).float() * inside
        for block in self.blocks:
            x = block(x, inside)
        return self.heads[language](x, inside)


def unit_parts(units: Sequence[str]) -> Tensor:
    """A tonal Final's weights are the sum of its Final's and its tone's, so rare ones learn too."""
    sounds = ["blank", *dict.fromkeys(map(without_tone, units))]
    tones = list(MANDARIN_TONES) if len(sounds) <= len(units) else []
    rows = [
        [sound == without_tone(unit) for sound in sounds] + [unit.endswith(tone) for tone in tones]
        for unit in ("blank", *units)
    ]
    return torch.tensor(rows, dtype=torch.float32)

"""One residual block for training, with our own loops between the matrix products."""

from typing import Any

import torch
from torch import Tensor, nn
from torch.autograd import Function
from torch.nn import functional

from saydial_recognizer.acoustic.network.architecture import (
    ACTIVATION_MAX,
    ACTIVATION_ONE,
    ACTIVATION_ZERO,
    TAPS,
)
from saydial_recognizer.training.quick import block_loops

# Of the matrix products. Without the processor's own support, bfloat16 is many times slower.
PRECISION = torch.bfloat16 if torch.cpu._is_avx512_bf16_supported() else torch.float32

# Training clips where the integers will, so quantization needs no calibration.
_NORM_LIMIT = (ACTIVATION_MAX - ACTIVATION_ZERO) / ACTIVATION_ONE
_RELU_LIMIT = ACTIVATION_MAX / ACTIVATION_ONE


def working_precision() -> torch.autocast:
    """The network must run inside this."""
    return torch.autocast("cpu", torch.bfloat16, enabled=PRECISION is torch.bfloat16)


class Block(nn.Module):
    def __init__(self, width: int, hidden: int, ahead: int) -> None:
        super().__init__()
        self.ahead, self.behind = ahead, TAPS - 1 - ahead
        distance = (torch.arange(TAPS) - self.behind).abs().unsqueeze(1)
        self.taps = nn.Parameter(torch.randn(TAPS, width) * 0.4 / (1 + 0.5 * distance))
        self.expand = nn.Linear(width, hidden)
        self.project = nn.Linear(hidden, width)

    def forward(self, x: Tensor, inside: Tensor) -> Tensor:
        normed = FilterAndNorm.apply(x, self.taps, self.behind)
        hidden = _Rectify.apply(functional.linear(normed, self.expand.weight), self.expand.bias)
        change = functional.linear(hidden, self.project.weight)
        return _AddResidual.apply(x, change, self.project.bias, inside)


class FilterAndNorm(Function):
    @staticmethod
    def forward(context: Any, x: Tensor, taps: Tensor, behind: int) -> Tensor:
        context.save_for_backward(x, taps)
        context.behind = behind
        out = torch.empty_like(x, dtype=PRECISION)
        block_loops.filter_and_norm(_array(x), _array(taps), behind, _NORM_LIMIT, _array(out))
        return out

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, Tensor, None]:
        x, taps = context.saved_tensors
        of_x, of_taps = torch.zeros_like(x), torch.zeros_like(taps)
        block_loops.filter_and_norm_backward(
            _array(x),
            _array(taps),
            context.behind,
            _NORM_LIMIT,
            *map(_array, (gradient, of_x, of_taps)),
        )
        return of_x, of_taps, None


class _Rectify(Function):
    @staticmethod
    def forward(context: Any, hidden: Tensor, bias: Tensor) -> Tensor:
        block_loops.rectify(_array(hidden), _array(bias), _RELU_LIMIT)
        context.mark_dirty(hidden)
        context.save_for_backward(hidden)
        return hidden

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, Tensor]:
        (hidden,) = context.saved_tensors
        of_bias = torch.zeros(hidden.shape[1])
        block_loops.rectify_backward(_array(hidden), _RELU_LIMIT, _array(gradient), _array(of_bias))
        return gradient, of_bias


class _AddResidual(Function):
    @staticmethod
    def forward(context: Any, x: Tensor, change: Tensor, bias: Tensor, inside: Tensor) -> Tensor:
        context.save_for_backward(inside)
        out = torch.empty_like(x)
        block_loops.add_residual(*map(_array, (x, change, bias, inside, out)))
        return out

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, Tensor, Tensor, None]:
        gradient = gradient * context.saved_tensors[0]
        return gradient, gradient.to(PRECISION), gradient.sum(dim=0), None


def _array(tensor: Tensor) -> Any:
    tensor = tensor.detach()
    return (tensor.view(torch.uint16) if tensor.dtype == torch.bfloat16 else tensor).numpy()

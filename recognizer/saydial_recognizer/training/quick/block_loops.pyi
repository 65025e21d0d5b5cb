import numpy as np
from numpy.typing import NDArray

_Floats = NDArray[np.float32]
_Operands = _Floats | NDArray[np.uint16]

def filter_and_norm(
    x: _Floats, taps: _Floats, behind: int, limit: float, out: _Operands
) -> None: ...
def filter_and_norm_backward(
    x: _Floats,
    taps: _Floats,
    behind: int,
    limit: float,
    out_gradient: _Operands,
    x_gradient: _Floats,
    taps_gradient: _Floats,
) -> None: ...
def rectify(hidden: _Operands, bias: _Floats, limit: float) -> None: ...
def rectify_backward(
    hidden: _Operands, limit: float, gradient: _Operands, bias_gradient: _Floats
) -> None: ...
def add_residual(
    x: _Floats, change: _Operands, bias: _Floats, inside: _Floats, out: _Floats
) -> None: ...

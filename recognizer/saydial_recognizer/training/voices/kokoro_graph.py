"""Splits Kokoro's ONNX graph in two, and makes the second half faster on one core.

The planner decides timing, pitch and loudness, and the vocoder turns its plan into sound. Between
the two we can correct the pitch and drop the silence that the model puts around every utterance.

Most of the time goes to the vocoder's convolutions. The published 8-bit model runs them through
ConvInteger, which onnxruntime has barely tuned; as matrix products they reach its VNNI kernels.
"""

from pathlib import Path
from typing import Any

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper

DURATIONS = "/encoder/Gather_output_0"
FEATURES = "/encoder/MatMul_1_output_0"
PITCH = "/encoder/Reshape_output_0"
ENERGY = "/encoder/Reshape_1_output_0"


def split(path: Path) -> tuple[bytes, bytes]:
    """The planner and the vocoder, from the published float model at `path`."""
    model = onnx.load(path)
    plan = [
        helper.make_tensor_value_info(name, TensorProto.FLOAT, None)
        for name in (FEATURES, PITCH, ENERGY)
    ]
    durations = helper.make_tensor_value_info(DURATIONS, TensorProto.INT64, None)
    style = next(each for each in model.graph.input if each.name == "style")
    return (
        _extract(model, model.graph.node, model.graph.input, [durations, *plan]),
        _extract(model, _faster_nodes(model.graph), [style, *plan], model.graph.output),
    )


def _faster_nodes(graph: Any) -> list[Any]:
    weights = {tensor.name: tensor for tensor in graph.initializer}
    by_name = {node.name: node for node in graph.node}
    nodes = []
    for node in graph.node:
        scope = node.name.rpartition("/")[0]
        if node.op_type == "Conv" and _is_wide_and_unstrided(node, weights):
            nodes += _integer_convolution(node, numpy_helper.to_array(weights[node.input[1]]))
        elif "/adain" in scope and node.name.endswith("/Add_3"):
            nodes += _fused_normalisation(node, by_name[f"{scope}/Sub"], by_name[f"{scope}/Mul_3"])
        elif node.op_type == "Pow" and numpy_helper.to_array(weights[node.input[1]]) == 2:
            nodes.append(helper.make_node("Mul", [node.input[0]] * 2, node.output))
        else:
            nodes.append(node)
    return nodes


class _Replacement:
    """The nodes that take the place of one node, and end in its output."""

    def __init__(self, node: Any) -> None:
        self._node = node
        self.nodes: list[Any] = []

    def add(self, operator: str, *inputs: str, outputs: int = 1, **attributes: Any) -> str:
        names = [f"{self._node.name}/{len(self.nodes)}.{index}" for index in range(outputs)]
        self.nodes.append(helper.make_node(operator, inputs, names, **attributes))
        return names[0]

    def constant(self, values: Any) -> str:
        return self.add("Constant", value=numpy_helper.from_array(np.asarray(values)))

    def slice(self, tensor: str, skip_first: int, skip_last: int, axis: int) -> str:
        limits = (skip_first, -skip_last or 2**31, axis)
        return self.add("Slice", tensor, *(self.constant([limit]) for limit in limits))

    def finish(self) -> list[Any]:
        self.nodes[-1].output[0] = self._node.output[0]
        return self.nodes


def _is_wide_and_unstrided(node: Any, weights: dict[str, Any]) -> bool:
    return (
        node.name.startswith("/decoder/")
        and node.input[1] in weights
        and min(weights[node.input[1]].dims[:2]) >= 128
        and helper.get_node_attr_value(node, "strides") == [1]
    )


def _integer_convolution(node: Any, weight: np.ndarray) -> list[Any]:
    """A length-preserving convolution as one 8-bit product of shifted copies of its input."""
    channels, _, taps = weight.shape
    dilation = helper.get_node_attr_value(node, "dilations")[0]
    reach = dilation * (taps - 1)
    matrix = weight.transpose(2, 1, 0).reshape(-1, channels)
    weight_scale = np.abs(matrix).max(axis=0) / 127

    new = _Replacement(node)
    signal = new.add("DynamicQuantizeLinear", node.input[0], outputs=3)
    _, scale, zero = new.nodes[-1].output
    signal = new.add("Transpose", signal, perm=[0, 2, 1])
    signal = new.add("Pad", signal, new.constant([0, reach // 2, 0] * 2), zero)
    shifts = [new.slice(signal, lag, reach - lag, axis=1) for lag in range(0, reach + 1, dilation)]
    product = new.add(
        "MatMulIntegerToFloat",
        new.add("Concat", *shifts, axis=2),
        new.constant(np.round(matrix / weight_scale).astype(np.int8)),
        scale,
        new.constant(weight_scale),
        zero,
        "",
        *node.input[2:],
        domain="com.microsoft",
    )
    new.add("Transpose", product, perm=[0, 2, 1])
    return new.finish()


def _fused_normalisation(shift: Any, centre: Any, scale: Any) -> list[Any]:
    """One operator for the seven passes in which the export spells out instance normalisation."""
    new = _Replacement(shift)
    flat = new.constant([-1])
    gain, offset = (new.add("Reshape", name, flat) for name in (scale.input[0], shift.input[1]))
    new.add("InstanceNormalization", centre.input[0], gain, offset)
    return new.finish()


def _extract(model: Any, nodes: Any, inputs: Any, outputs: Any) -> bytes:
    """A model of just the nodes and weights that lead from `inputs` to `outputs`."""
    given = {each.name for each in inputs}
    needed = {each.name for each in outputs}
    kept = []
    for node in reversed(nodes):
        if needed.intersection(node.output):
            needed |= set(node.input) - given
            kept.append(node)
    weights = [tensor for tensor in model.graph.initializer if tensor.name in needed]
    graph = helper.make_graph(kept[::-1], "kokoro", inputs, outputs, weights)
    part = helper.make_model(graph, opset_imports=model.opset_import, ir_version=model.ir_version)
    return bytes(part.SerializeToString())

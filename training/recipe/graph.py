"""A small builder for ONNX graphs with integer weights."""

from pathlib import Path
from typing import Any

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor, nn

from .model import rotation

RUNTIME_OPERATORS = {"DynamicQuantizeMatMul", "Gelu", "RotaryEmbedding"}
# Seven bits, because processors without VNNI overflow on products of two full bytes.
LARGEST_WEIGHT = 63
LONGEST_SEQUENCE = 1024


def quantized(weight: Tensor) -> tuple[Any, Any, Any]:
    """The transposed integer matrix, a scale for each output, and the zero point."""
    matrix = weight.detach().numpy().T
    scales = np.maximum(np.abs(matrix).max(axis=0), 1e-8) / LARGEST_WEIGHT
    return np.ascontiguousarray(np.rint(matrix / scales).astype(np.int8)), scales.astype(np.float32), np.int8(0)


class Graph:
    def __init__(self) -> None:
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[TensorProto] = []
        self.inputs: list[onnx.ValueInfoProto] = []
        self.outputs: list[onnx.ValueInfoProto] = []
        self.rotation: list[str] = []

    def input(self, name: str, shape: list[int | str], kind: int = TensorProto.FLOAT) -> str:
        self.inputs.append(helper.make_tensor_value_info(name, kind, shape))
        return name

    def output(self, name: str, value: str, kind: int = TensorProto.FLOAT) -> None:
        self.nodes.append(helper.make_node("Identity", [value], [name]))
        self.outputs.append(helper.make_tensor_value_info(name, kind, None))

    def constant(self, value: Any) -> str:
        array = value.detach().numpy() if isinstance(value, Tensor) else np.asarray(value)
        name = f"c{len(self.constants)}"
        self.constants.append(
            numpy_helper.from_array(array.astype(np.float32) if array.dtype == float else array, name)
        )
        return name

    def many(self, count: int, operator: str, *inputs: Any, **attributes: Any) -> list[str]:
        """Adds a node. An input that is not a name becomes a constant."""
        names = [value if isinstance(value, str) else self.constant(value) for value in inputs]
        results = [f"n{len(self.nodes)}_{index}" for index in range(count)]
        domain = "com.microsoft" if operator in RUNTIME_OPERATORS else ""
        self.nodes.append(helper.make_node(operator, names, results, domain=domain, **attributes))
        return results

    def __call__(self, operator: str, *inputs: Any, **attributes: Any) -> str:
        return self.many(1, operator, *inputs, **attributes)[0]

    def product(self, value: str, weight: Tensor, bias: Tensor | None = None) -> str:
        return self("DynamicQuantizeMatMul", value, *quantized(weight), *(() if bias is None else (bias,)))

    def linear(self, value: str, layer: nn.Linear) -> str:
        return self.product(value, layer.weight, layer.bias)

    def exact_linear(self, value: str, layer: nn.Linear) -> str:
        """In floating point, for inputs whose few huge values would leave the rest no bits."""
        return self("Add", self("MatMul", value, layer.weight.T), layer.bias)

    def norm(self, value: str, layer: nn.LayerNorm) -> str:
        # ONNX Runtime 1.17 crashes on a norm with no bias.
        return self("LayerNormalization", value, layer.weight, 0 * layer.weight)

    def rotate(self, value: str, first_position: Any) -> str:
        self.rotation = self.rotation or [self.constant(table) for table in rotation(LONGEST_SEQUENCE)]
        return self("RotaryEmbedding", value, first_position, *self.rotation, interleaved=1)

    def save(self, path: Path) -> None:
        graph = helper.make_graph(self.nodes, path.stem, self.inputs, self.outputs, self.constants)
        opsets = [helper.make_opsetid("", 17), helper.make_opsetid("com.microsoft", 1)]
        onnx.save(helper.make_model(graph, opset_imports=opsets, ir_version=8), path)

"""Turns exported graphs back into a checkpoint, so that training can go on from the shipped weights."""

import argparse
from pathlib import Path
from typing import Any

import onnx
import torch
from onnx.numpy_helper import to_array
from torch import Tensor

from .export import GRAPHS
from .graph import Graph
from .labels import Vocabulary
from .model import RadioModel
from .stock import stock_model
from .train import FROZEN


class Retraced(Graph):
    """Builds a graph again, and pairs each weight that goes into it with the one stored in that place."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.stored = [torch.tensor(to_array(tensor)) for tensor in onnx.load(path).graph.initializer]
        self.pairs: list[tuple[Tensor, Tensor]] = []

    def constant(self, value: Any) -> str:
        if isinstance(value, Tensor) and value.requires_grad:
            self.pairs.append((value, self.stored[len(self.constants)]))
        return super().constant(value)

    def product(self, value: str, weight: Tensor, bias: Tensor | None = None) -> str:
        integers, scales = self.stored[len(self.constants) :][:2]
        self.pairs.append((weight, (integers * scales).T))
        return super().product(value, weight, bias)


def reopened(work: Path, models: Path) -> RadioModel:
    model = stock_model(work, Vocabulary(work))
    model.add_branch()
    frozen = {name: weight.clone() for name, weight in model.state_dict().items() if name.startswith(FROZEN)}
    parameters = [torch.nn.init.ones_(parameter) for parameter in model.parameters()]
    pairs: list[tuple[Tensor, Tensor]] = []
    for name, build in GRAPHS.items():
        graph = Retraced(models / name)
        build(graph, model)
        pairs += graph.pairs
    # Export only moves and scales weights, so sending the stored values backwards through it undoes that.
    built, stored = zip(*pairs)
    sums, scales = (
        torch.autograd.grad(built, parameters, values, retain_graph=True, allow_unused=True)
        for values in (stored, [weight.detach() for weight in built])
    )
    for parameter, total, scale in zip(parameters, sums, scales):
        if total is not None:
            parameter.data = total / scale
    model.load_state_dict(frozen, strict=False)
    return model


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("models", type=Path)
    args = parser.parse_args()
    if (args.work / "checkpoint.pt").exists():
        parser.error("the work folder already has a checkpoint")
    progress = {"step": 0, "round": 0, "seconds": 0}
    weights = reopened(args.work, args.models).state_dict()
    torch.save({"progress": progress, "average": weights}, args.work / "checkpoint.pt")

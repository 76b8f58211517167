"""Reads the weights out of Moonshine tiny's quantized ONNX files."""

from pathlib import Path

import numpy as np
import onnx
import torch
from onnx.numpy_helper import to_array
from scipy.signal import firwin

from .clips import Samples
from .labels import Vocabulary
from .model import RadioModel


def read_graph(path: Path) -> dict[str, Samples]:
    graph = onnx.load(path).graph
    stored = {tensor.name: to_array(tensor).astype(np.float32) for tensor in graph.initializer}
    branches = [attribute.g for node in graph.node if node.op_type == "If" for attribute in node.attribute]
    weights = dict(stored)
    for node in (node for part in (graph, *branches) for node in part.node):
        if node.op_type == "MatMulInteger":
            name = node.name.strip("/").rsplit("/", 1)[0].replace("/", ".")
            weights[f"{name}.weight"] = dequantized(stored, node.input[1].removesuffix("_quantized")).T
    return {
        name.removeprefix("model.decoder.").replace("_merged_0", "").replace(".mlp.", "."): weight
        for name, weight in weights.items()
    }


def dequantized(stored: dict[str, Samples], name: str) -> Samples:
    return (stored[f"{name}_quantized"] - stored[f"{name}_zero_point"]) * stored[f"{name}_scale"]


def stock_model(work: Path, vocabulary: Vocabulary) -> RadioModel:
    encoder = read_graph(work / "stock/encoder_model.onnx")
    for name in ("conv1.weight", "conv2.weight", "conv3.weight"):
        kernel = encoder[f"{name}_quantized"] * encoder[f"{name}_scale"] + encoder[f"{name}_zero_point"]
        encoder[name] = kernel.transpose(0, 2, 1).reshape(len(kernel), -1)
    # Radio has nothing above 4 kHz, so upsampling from 8 kHz is folded into the first filters.
    interpolator = 2 * firwin(65, 0.48)
    encoder["conv1.weight"] = np.stack([np.convolve(row, interpolator)[::2] for row in encoder["conv1.weight"]])
    encoder["groupnorm.weight"] = encoder["onnx::Mul_1488"][:, 0]
    encoder["groupnorm.bias"] = encoder["onnx::Add_1489"][:, 0]
    decoder = read_graph(work / "stock/decoder_model_merged.onnx")
    decoder["embed_tokens.weight"] = dequantized(decoder, "embed_tokens.weight")[vocabulary.stock_ids]

    model = RadioModel(len(vocabulary.pieces))
    for part, weights in ((model.encoder, encoder), (model.decoder, decoder)):
        part.load_state_dict({name: torch.tensor(weights[name]) for name in part.state_dict()})
    return model

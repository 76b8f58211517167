"""Writes a checkpoint as the three ONNX graphs and the labels that the product loads."""

import argparse
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import torch
from onnx import TensorProto
from scipy.signal import firwin, upfirdn
from torch import nn

from .checkpoint import load_model
from .graph import Graph, quantized
from .labels import END, KEYWORDS, LETTERS, PHONES, Vocabulary, phone_ids
from .model import FILTER_STRIDE, HEAD_WIDTH, HEADS, TAPPED_LAYER, WIDTH, Attention, Heads, RadioModel

CANDIDATES = 24
SCALE = HEAD_WIDTH**-0.5


def windows(graph: Graph, frames: str, size: int, stride: int) -> str:
    count = graph("Gather", graph("Shape", frames), 1)
    starts = graph("Unsqueeze", graph("Range", 0, graph("Sub", count, size - 1), stride), [1])
    return graph("Reshape", graph("Gather", frames, graph("Add", starts, np.arange(size)), axis=1), [0, 0, -1])


def by_head(graph: Graph, value: str, keys: bool = False) -> str:
    split = graph("Reshape", value, [0, 0, HEADS, HEAD_WIDTH])
    return graph("Transpose", split, perm=[0, 2, 3, 1] if keys else [0, 2, 1, 3])


def attend(graph: Graph, attention: Attention, queries: str, keys: str, values: str) -> str:
    weights = graph("Softmax", graph("MatMul", by_head(graph, queries), keys))
    mixed = graph("Transpose", graph("MatMul", weights, values), perm=[0, 2, 1, 3])
    return graph.linear(graph("Reshape", mixed, [0, 0, WIDTH]), attention.dense)


def project(graph: Graph, attention: Attention, hidden: str, position: Any) -> tuple[str, str, str]:
    weight = torch.cat([attention.q_proj.weight * SCALE, attention.k_proj.weight, attention.v_proj.weight])
    queries, keys, values = graph.many(3, "Split", graph.product(hidden, weight), axis=-1)
    return graph.rotate(queries, position), graph.rotate(keys, position), values


def encoder_graph(graph: Graph, model: RadioModel) -> None:
    """16 kHz samples through the shared layers, and on to the heads' scores. The spotter needs only this graph."""
    encoder = model.encoder
    # The first filters take in the step down to 8 kHz.
    filters = upfirdn(firwin(65, 0.48), encoder.conv1.weight.detach().numpy(), up=2)[:, None]
    bands = graph(
        "Conv", graph.input("samples", [1, 1, "samples"]), filters, strides=[2 * FILTER_STRIDE], pads=[32, 32]
    )
    flat = graph("Reshape", graph("Tanh", graph("Transpose", bands, perm=[0, 2, 1])), [1, 1, -1])
    hidden = graph("Reshape", graph("InstanceNormalization", flat, [1.0], [0.0]), [1, -1, WIDTH])
    hidden = graph("Add", graph("Mul", hidden, encoder.groupnorm.weight), encoder.groupnorm.bias)
    hidden = graph("Gelu", graph.linear(windows(graph, hidden, 7, 3), encoder.conv2))
    hidden = graph("Gelu", graph.exact_linear(windows(graph, hidden, 3, 2), encoder.conv3))
    tapped = through(graph, hidden, encoder.layers[: TAPPED_LAYER + 1])
    graph.output("memory", tapped)
    add_heads(graph, model.heads, through(graph, tapped, model.branch), tapped)


def through(graph: Graph, hidden: str, layers: Iterable[nn.Module]) -> str:
    for layer in layers:
        if isinstance(layer, nn.LayerNorm):
            return graph.norm(hidden, layer)
        queries, keys, values = project(graph, layer.self_attn, graph.norm(hidden, layer.input_layernorm), [0])
        attended = attend(graph, layer.self_attn, queries, by_head(graph, keys, keys=True), by_head(graph, values))
        hidden = graph("Add", hidden, attended)
        inner = graph("Gelu", graph.linear(graph.norm(hidden, layer.post_attention_layernorm), layer.fc1))
        hidden = graph("Add", hidden, graph.linear(inner, layer.fc2))
    return hidden


def add_heads(graph: Graph, heads: Heads, memory: str, tapped: str) -> None:
    both = graph("Concat", graph.norm(memory, heads.memory_norm), graph.norm(tapped, heads.tapped_norm), axis=-1)
    hidden = graph("Gelu", graph.linear(both, heads.mix))
    around = windows(graph, graph("Pad", hidden, [0, 2, 0, 0, 2, 0]), 5, 1)
    hidden = graph("Add", hidden, graph("Gelu", graph.linear(around, heads.context)))
    scores = graph.exact_linear(hidden, heads.scores)
    letters, phones, keywords = graph.many(3, "Split", scores, Heads.SIZES, axis=-1)
    graph.output("letters", graph("Softmax", letters))
    graph.output("phones", graph("Softmax", phones))
    graph.output("keywords", keywords)


def memory_graph(graph: Graph, model: RadioModel) -> None:
    """The encoder's upper layers, then cross-attention's keys and values, once for every beam and step."""
    upper = [*model.encoder.layers[TAPPED_LAYER + 1 :], model.encoder.layer_norm]
    memory = through(graph, graph.input("memory", [1, "frames", WIDTH]), upper)
    for index, layer in enumerate(model.decoder.layers):
        graph.output(f"keys{index}", by_head(graph, graph.linear(memory, layer.encoder_attn.k_proj), keys=True))
        graph.output(f"values{index}", by_head(graph, graph.linear(memory, layer.encoder_attn.v_proj)))


def decoder_graph(graph: Graph, model: RadioModel) -> None:
    """One step for all beams at once: their last tokens in, the likeliest next tokens out."""
    decoder = model.decoder
    tokens, parents = (graph.input(name, ["beams"], TensorProto.INT32) for name in ("tokens", "parents"))
    position = graph("Cast", graph.input("position", [1], TensorProto.INT32), to=TensorProto.INT64)
    embedding, scales, zero = (graph.constant(part) for part in quantized(decoder.embed_tokens.weight))
    columns = graph("Cast", graph("Gather", embedding, tokens, axis=1), to=TensorProto.FLOAT)
    hidden = graph("Unsqueeze", graph("Transpose", graph("Mul", columns, graph("Gather", scales, tokens))), [1])
    for index, layer in enumerate(decoder.layers):
        queries, *latest = project(graph, layer.self_attn, graph.norm(hidden, layer.input_layernorm), position)
        history = []
        for name, value in zip((f"Keys{index}", f"Values{index}"), latest):
            past = graph("Gather", graph.input(f"past{name}", ["parents", HEADS, "steps", HEAD_WIDTH]), parents)
            history.append(graph("Concat", past, graph("Reshape", value, [0, HEADS, 1, HEAD_WIDTH]), axis=2))
            graph.output(f"next{name}", history[-1])
        keys = graph("Transpose", history[0], perm=[0, 1, 3, 2])
        hidden = graph("Add", hidden, attend(graph, layer.self_attn, queries, keys, history[1]))

        # The beams stand in one row here, so that the memory is not copied for each.
        row = graph("Reshape", graph.norm(hidden, layer.post_attention_layernorm), [1, -1, WIDTH])
        queries = graph.product(row, layer.encoder_attn.q_proj.weight * SCALE)
        keys = graph.input(f"keys{index}", [1, HEADS, HEAD_WIDTH, "frames"])
        values = graph.input(f"values{index}", [1, HEADS, "frames", HEAD_WIDTH])
        heard = attend(graph, layer.encoder_attn, queries, keys, values)
        hidden = graph("Add", hidden, graph("Reshape", heard, [-1, 1, WIDTH]))

        inner, gate = graph.many(
            2, "Split", graph.linear(graph.norm(hidden, layer.final_layernorm), layer.up_proj), axis=-1
        )
        gated = graph("Mul", graph("Mul", gate, graph("Sigmoid", gate)), inner)
        hidden = graph("Add", hidden, graph.linear(gated, layer.down_proj))
    final = graph("Reshape", graph.norm(hidden, decoder.norm), [-1, WIDTH])
    log_probs = graph("LogSoftmax", graph("DynamicQuantizeMatMul", final, embedding, scales, zero))
    best, candidates = graph.many(2, "TopK", log_probs, [CANDIDATES])
    graph.output("logProbs", best)
    graph.output("candidates", graph("Cast", candidates, to=TensorProto.INT32), TensorProto.INT32)
    graph.output("endLogProbs", graph("Gather", log_probs, END, axis=1))


GRAPHS = {"encoder.onnx": encoder_graph, "memory.onnx": memory_graph, "decoder.onnx": decoder_graph}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("models", type=Path)
    args = parser.parse_args()
    tuned = load_model(args.work, args.work / "checkpoint.pt")
    if not tuned.branch:
        parser.error("run recipe.blend first")
    for name, build in GRAPHS.items():
        built = Graph()
        build(built, tuned)
        built.save(args.models / name)
    labels = {"tokens": Vocabulary(args.work).pieces, "letters": LETTERS, "phones": PHONES}
    keywords = [{"words": keyword, "phones": phone_ids(keyword)} for keyword in KEYWORDS]
    (args.models / "labels.json").write_text(json.dumps({**labels, "keywords": keywords}) + "\n")

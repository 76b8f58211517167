"""Tunes the model, going on from the checkpoint in the work folder if there is one."""

import argparse
import copy
import time
from pathlib import Path

import numpy as np
import torch

from .checkpoint import load_model
from .clips import RATE, Samples
from .examples import Examples
from .labels import Vocabulary
from .losses import WEIGHTS, losses
from .model import RadioModel
from .stock import stock_model

SEED = 20
# The decoder moves slowly, so that it keeps the ordinary English that these corpora cannot teach.
PEAK_RATES = {"encoder": 1.5e-4, "decoder": 4e-5, "heads": 1.5e-3, "branch": 4e-4}
WARM_UP_STEPS, AVERAGE_STEPS, ROUNDS_PER_CHECKPOINT = 100, 300, 5
FROZEN = ("encoder.conv1", "encoder.groupnorm", "decoder.embed_tokens")


def optimizer_for(model: RadioModel) -> torch.optim.AdamW:
    for name, parameter in model.named_parameters():
        parameter.requires_grad = not name.startswith((*FROZEN, "encoder") if model.branch else FROZEN)
    groups = [{"params": [p for p in getattr(model, part).parameters() if p.requires_grad]} for part in PEAK_RATES]
    return torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0, fused=True)


def validation_loss(model: RadioModel, vocabulary: Vocabulary, batches: list[tuple[Samples, list[str]]]) -> str:
    with torch.no_grad():
        results = [losses(model.eval(), vocabulary, *batch) for batch in batches]
    return " ".join(f"{name} {np.mean([float(result[name]) for result in results]):.3f}" for name in WEIGHTS)


def train(work: Path, steps: int, decay_from: int, rate: float) -> None:
    vocabulary, examples = Vocabulary(work), Examples(work)
    validation = Examples(work, held_out=True).batches(np.random.default_rng(SEED), 100)
    checkpoint = work / "checkpoint.pt"
    model = load_model(work, checkpoint).train() if checkpoint.exists() else stock_model(work, vocabulary)
    average, optimizer = copy.deepcopy(model), optimizer_for(model)
    parts: dict[str, torch.nn.Module | torch.optim.AdamW] = {"model": model, "average": average, "optimizer": optimizer}
    progress = {"step": 0, "round": 0, "seconds": 0}
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        progress = saved["progress"]
        for name in parts.keys() & saved.keys():
            parts[name].load_state_dict(saved[name])

    while progress["step"] < steps:
        progress["round"] += 1
        torch.manual_seed(SEED + progress["round"])
        for samples, texts in examples.batches(np.random.default_rng([SEED, progress["round"]])):
            step = progress["step"] = progress["step"] + 1
            progress["seconds"] += samples.size // RATE
            share = min(1, step / WARM_UP_STEPS, max(0.05, (steps - step) / (steps - decay_from)) if decay_from else 1)
            for group, peak in zip(optimizer.param_groups, PEAK_RATES.values()):
                group["lr"] = rate * peak * share
            loss = losses(model, vocabulary, samples, texts)
            torch.stack([WEIGHTS[name] * value for name, value in loss.items()]).sum().backward()
            torch.nn.utils.clip_grad_norm_(model.parameters(), 2.0, foreach=True)
            optimizer.step()
            optimizer.zero_grad()
            if step % 10 == 0:
                for mean, value in zip(average.parameters(), model.parameters()):
                    mean.data.lerp_(value.data, min(1, 10 / min(AVERAGE_STEPS, step / 8)))
        if progress["round"] % ROUNDS_PER_CHECKPOINT == 0 or progress["step"] >= steps:
            torch.save({"progress": progress, **{n: p.state_dict() for n, p in parts.items()}}, work / "saving.pt")
            (work / "saving.pt").replace(checkpoint)
            print(time.strftime("%X"), progress, validation_loss(average, vocabulary, validation), flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("--steps", type=int, required=True, help="stop at the end of the round that reaches this")
    parser.add_argument("--decay-from", type=int, default=0, help="the step where the rate starts to fall")
    parser.add_argument("--rate", type=float, default=1, help="multiplies the learning rates")
    args = parser.parse_args()
    torch.manual_seed(SEED)
    train(args.work, args.steps, args.decay_from, args.rate)

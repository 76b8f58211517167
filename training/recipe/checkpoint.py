"""Loads the averaged weights of a checkpoint."""

from pathlib import Path

import torch

from .labels import Vocabulary
from .model import RadioModel


def load_model(work: Path, checkpoint: Path) -> RadioModel:
    model = RadioModel(len(Vocabulary(work).pieces))
    weights = torch.load(checkpoint)["average"]
    if any(name.startswith("branch.") for name in weights):
        model.add_branch()
    model.load_state_dict(weights)
    return model.eval()

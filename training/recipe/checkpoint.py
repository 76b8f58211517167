"""Loads the averaged weights of a checkpoint."""

from pathlib import Path

import torch

from .labels import Vocabulary
from .model import RadioModel


def load_model(work: Path, checkpoint: Path) -> RadioModel:
    model = RadioModel(len(Vocabulary(work).pieces))
    model.load_state_dict(torch.load(checkpoint)["average"])
    return model.eval()

"""Moves the tuned encoder halfway back to the stock one, and gives the heads the tuned upper layers.

Tuning on read and synthetic speech makes the encoder forget conversation; the average of the two keeps both.
Training after this step leaves the encoder alone.
"""

import argparse
from pathlib import Path

import torch

from .checkpoint import load_model
from .labels import Vocabulary
from .stock import stock_model

STOCK_SHARE = 0.5

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    args = parser.parse_args()
    checkpoint = args.work / "checkpoint.pt"
    model = load_model(args.work, checkpoint)
    if model.branch:
        parser.error("this checkpoint is already blended")
    model.add_branch()
    for tuned, stock in zip(
        model.encoder.parameters(), stock_model(args.work, Vocabulary(args.work)).encoder.parameters()
    ):
        tuned.data.lerp_(stock.data, STOCK_SHARE)
    progress = torch.load(checkpoint)["progress"]
    checkpoint.replace(args.work / "unblended.pt")
    torch.save({"progress": progress, "average": model.state_dict()}, checkpoint)

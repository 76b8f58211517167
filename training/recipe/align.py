"""Finds where each phone of the real recordings is, with the phone head of an early checkpoint."""

import argparse
from pathlib import Path

import numpy as np
import torch

from .checkpoint import load_model
from .clips import RATE, Clip, Samples, load, save
from .examples import LEVEL
from .labels import phone_ids, phones_of
from .model import FRAME_OFFSET, FRAME_SAMPLES, RadioModel
from .splice import PAUSE, Alignment

PAUSE_MARGIN = int(0.14 * RATE)


def best_path(log_probs: Samples, ids: list[int]) -> Samples:
    """The CTC state of each frame; state 2k + 1 is phone k."""
    states = np.zeros(2 * len(ids) + 1, int)
    states[1::2] = ids
    no_skip = np.where((states != 0) & (states != np.roll(states, 2)), 0, -np.inf)
    score = np.full(len(states) + 2, -np.inf)
    score[2] = 0
    moves = []
    for frame in log_probs[:, states]:
        options = np.stack([score[2:], score[1:-1], score[:-2] + no_skip])
        moves.append(options.argmax(axis=0))
        score[2:] = options.max(axis=0) + frame
    state, path = len(states) - 2 + int(score[-2:].argmax()), []
    for move in reversed(moves):
        path.append(state)
        state -= move[state]
    return np.array(path[::-1])


def align(model: RadioModel, clip: Clip) -> Alignment:
    # Few distinct lengths keep the matrix kernels cached.
    samples = np.pad(clip.samples.astype(np.float32) * LEVEL, (0, -len(clip.samples) % (RATE // 2)))
    with torch.no_grad(), torch.autocast("cpu", torch.bfloat16):
        _, (_, phones, _) = model.listen(torch.tensor(samples)[None])
    path = best_path(phones[0].numpy(), phone_ids(clip.text))
    alignment: Alignment = []
    for index, phone in enumerate(phones_of(clip.text)):
        frames = np.flatnonzero(path == 2 * index + 1)
        if not len(frames):
            return []
        middle = int(frames.mean() * FRAME_SAMPLES) + FRAME_OFFSET
        if not alignment or middle - alignment[-1][1] > 2.5 * PAUSE_MARGIN:
            alignment += [(PAUSE, alignment[-1][1] + int(1.5 * PAUSE_MARGIN))] if alignment else []
            alignment.append((PAUSE, max(0, middle - PAUSE_MARGIN)))
        alignment.append((phone, middle))
    return [*alignment, (PAUSE, alignment[-1][1] + 2 * PAUSE_MARGIN)]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("checkpoint", type=Path)
    args = parser.parse_args()
    aligner = load_model(args.work, args.checkpoint)
    clips: list[Clip] = load(args.work / "real.pickle")
    save(args.work / "alignments.pickle", [align(aligner, c) if c.source == "librispeech" else [] for c in clips])

"""Speech with its words, and how sets of it are kept in the work folder."""

import pickle
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

RATE = 8000
Samples = NDArray[np.floating[Any]]
Rng = np.random.Generator


@dataclass
class Clip:
    samples: Samples
    text: str
    speaker: str
    source: str


def save(path: Path, value: object) -> None:
    path.write_bytes(pickle.dumps(value))


def load(path: Path) -> Any:
    return pickle.loads(path.read_bytes())


def pick(rng: Rng, choices: Any) -> Any:
    return choices[int(rng.integers(len(choices)))]


def frame_levels(samples: Samples, size: int = 160) -> Samples:
    padded = np.pad(samples.astype(np.float32), (0, -len(samples) % size))
    return np.sqrt(np.mean(padded.reshape(-1, size) ** 2, axis=1))


def active_level(samples: Samples) -> float:
    """The level of the vowels, which a click does not move; src/speech/builtin/front-end.ts measures the same."""
    levels = frame_levels(samples)
    return max(float(np.quantile(levels, 0.9)), float(levels.max()) / 50, 1e-7)


def levelled(samples: Samples, level: float = 1.0) -> Samples:
    return samples.astype(np.float32) * np.float32(level / active_level(samples))


def trimmed(samples: Samples, margin_frames: int = 4) -> Samples:
    loud = np.flatnonzero(frame_levels(samples) > 0.06 * active_level(samples))
    if not len(loud):
        return samples
    return samples[max(0, loud[0] - margin_frames) * 160 : (loud[-1] + 1 + margin_frames) * 160]
